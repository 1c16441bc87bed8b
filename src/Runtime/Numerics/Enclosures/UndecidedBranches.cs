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

    [ThreadStatic]
    private static bool? assumed;

    /// <summary>Starts an evaluation on this thread, for samples of a total length.</summary>
    public static void Allow(int length) => remaining = 500 + 20L * length;

    /// <summary>
    /// Gives the next undecided comparison on this thread an outcome, in every lane. What follows is then enclosed only for
    /// the points that have that outcome, so the caller must also run with the other.
    /// </summary>
    public static void Assume(bool? outcome) => assumed = outcome;

    /// <summary>The outcome to assume, which serves once.</summary>
    public static bool? TakeAssumption()
    {
        (bool? outcome, assumed) = (assumed, null);
        return outcome;
    }

    public static void Count()
    {
        if (--remaining < 0)
            throw new LaneFaultException();
    }
}
