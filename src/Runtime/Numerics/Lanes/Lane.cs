using System.Runtime.CompilerServices;
using Exacta.CompilerServices;

namespace Exacta;

/// <summary>Reaches a single lane. That keeps the variable in memory, so use it on copies, away from hot arithmetic.</summary>
internal static class Lane
{
    [MethodImpl(Hot.Inline)]
    public static ref double Of<T>(ref T lanes, int lane)
        where T : unmanaged, IVector<T> => ref Unsafe.Add(ref Unsafe.As<T, double>(ref lanes), lane);

    [MethodImpl(Hot.Inline)]
    public static ref long Of<T>(ref WholeLanes<T> lanes, int lane)
        where T : unmanaged, IVector<T> => ref Unsafe.Add(ref Unsafe.As<WholeLanes<T>, long>(ref lanes), lane);

    [MethodImpl(Hot.Inline)]
    public static bool IsSet<T>(ref Mask<T> mask, int lane)
        where T : unmanaged, IVector<T> => Unsafe.Add(ref Unsafe.As<Mask<T>, long>(ref mask), lane) != 0;

    /// <summary>Copies one lane of each element out to plain numbers.</summary>
    [MethodImpl(Hot.Kernel)]
    public static void Read<T>(ReadOnlySpan<T> source, int lane, Span<double> destination)
        where T : unmanaged, IVector<T>
    {
        for (int i = 0; i < source.Length; i++)
            destination[i] = Of(ref Unsafe.AsRef(in source[i]), lane);
    }

    /// <summary>Copies plain numbers into one lane of each element.</summary>
    [MethodImpl(Hot.Kernel)]
    public static void Write<T>(ReadOnlySpan<double> source, Span<T> destination, int lane)
        where T : unmanaged, IVector<T>
    {
        for (int i = 0; i < source.Length; i++)
            Of(ref destination[i], lane) = source[i];
    }
}
