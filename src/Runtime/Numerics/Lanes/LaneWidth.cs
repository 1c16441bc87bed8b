using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Exacta;

/// <summary>Work that is written once for every width of lanes.</summary>
internal interface IWithLanes<out TResult>
{
    TResult With<T>()
        where T : unmanaged, IVector<T>;
}

/// <summary>Chooses the lanes at run time. Every width works on every machine, if slowly, and gives the same bits.</summary>
internal static class LaneWidth
{
    /// <summary>The number of lanes of each type, widest first.</summary>
    public static ReadOnlySpan<int> All => [16, 8, 4, 1];

    /// <summary>The widest lanes that this machine accelerates.</summary>
    public static int Widest =>
        Vector512.IsHardwareAccelerated ? 16 : Vector256.IsHardwareAccelerated && Avx2.IsSupported ? 8 : Vector128.IsHardwareAccelerated ? 4 : 1;

    public static TResult Dispatch<TResult>(int lanes, IWithLanes<TResult> work) => lanes switch
    {
        16 => Run512(work),
        8 => Run256(work),
        4 => Run128(work),
        1 => RunOne(work),
        _ => throw new ArgumentOutOfRangeException(nameof(lanes), lanes, "There are lanes of width 16, 8, 4 and 1."),
    };

    // Apart, so that the first call loads only the type that it uses.
    private static TResult Run512<TResult>(IWithLanes<TResult> work) => work.With<Lanes512>();

    private static TResult Run256<TResult>(IWithLanes<TResult> work) => work.With<Lanes256>();

    private static TResult Run128<TResult>(IWithLanes<TResult> work) => work.With<Lanes128>();

    private static TResult RunOne<TResult>(IWithLanes<TResult> work) => work.With<OneLane>();
}
