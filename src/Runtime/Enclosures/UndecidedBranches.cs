using Exacta.CompilerServices;

namespace Exacta;

/// <summary>
/// Ends an evaluation over a box that keeps meeting branches it cannot decide. A loop whose condition is undecided
/// would otherwise never end. A smaller box has fewer such branches, so giving up costs only a split.
/// </summary>
internal static class UndecidedBranches
{
    [ThreadStatic]
    private static long remaining;

    /// <summary>Starts an evaluation on this thread, for samples of a total length.</summary>
    public static void Allow(int length) => remaining = 500 + 20L * length;

    public static void Count()
    {
        if (--remaining < 0)
            throw new LaneFaultException();
    }
}
