using System.Runtime.CompilerServices;
using Exacta.CompilerServices;

namespace Exacta;

internal partial interface IVector<T>
{
    [MethodImpl(Hot.Kernel)]
    static T ILanes<T>.Gather(ReadOnlySpan<T> values, WholeLanes<T> index)
    {
        T result = default;
        for (int lane = 0; lane < T.Count; lane++)
            Lane.Of(ref result, lane) = Lane.Of(ref Unsafe.AsRef(in values[(int)Lane.Of(ref index, lane)]), lane);
        return result;
    }

    [MethodImpl(Hot.Kernel)]
    static T ILanes<T>.Gather(ReadOnlySpan<double> values, WholeLanes<T> index)
    {
        T result = default;
        for (int lane = 0; lane < T.Count; lane++)
            Lane.Of(ref result, lane) = values[(int)Lane.Of(ref index, lane)];
        return result;
    }

    [MethodImpl(Hot.Kernel)]
    static void ILanes<T>.Scatter(Span<T> values, WholeLanes<T> index, T value, Mask<T> active)
    {
        for (int lane = 0; lane < T.Count; lane++)
        {
            if (Lane.IsSet(ref active, lane))
                Lane.Of(ref values[(int)Lane.Of(ref index, lane)], lane) = Lane.Of(ref value, lane);
        }
    }

    static void ILanes<T>.Sort(Span<T> values, Workspace workspace) => LaneSort<T>.Sort(values);

    static void ILanes<T>.Ranks(ReadOnlySpan<T> values, Span<T> ranks, Workspace workspace) => LaneSort<T>.Ranks(values, ranks, workspace);
}
