using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace Exacta.CompilerServices;

/// <summary>What lifted code needs to give C#'s operations their meaning in each lane. A masked-off lane never faults.</summary>
/// <typeparam name="T">The lanes.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
[System.Diagnostics.CodeAnalysis.SuppressMessage("Design", "CA1000", Justification = "Generated code names the lanes once, so that plain numbers convert to them.")]
public static partial class Lifted<T>
    where T : unmanaged, ILanes<T>
{
    /// <summary>Takes each lane from one of two values.</summary>
    [MethodImpl(Hot.Inline)]
    public static WholeLanes<T> Select(Mask<T> condition, WholeLanes<T> whenTrue, WholeLanes<T> whenFalse) =>
        new(T.Select(condition, whenTrue.Bits, whenFalse.Bits));

    /// <summary>Takes each lane from one of two values.</summary>
    [MethodImpl(Hot.Inline)]
    public static Mask<T> Select(Mask<T> condition, Mask<T> whenTrue, Mask<T> whenFalse) => (condition & whenTrue) | (!condition & whenFalse);

    /// <summary>The lanes where the two are equal.</summary>
    [MethodImpl(Hot.Inline)]
    public static Mask<T> Equal(WholeLanes<T> left, WholeLanes<T> right) => T.Equal(left, right);

    /// <summary>As a cast from <see cref="long"/> to <see cref="int"/>.</summary>
    [MethodImpl(Hot.Inline)]
    public static WholeLanes<T> Wrap(WholeLanes<T> value) => T.WrapToInt32(value);

    /// <summary>As a cast to <see cref="double"/>.</summary>
    [MethodImpl(Hot.Inline)]
    public static T ToDouble(WholeLanes<T> value) => T.ToDouble(value);

    /// <summary>As a cast to <see cref="long"/>, which saturates and takes NaN to zero.</summary>
    [MethodImpl(Hot.Inline)]
    public static WholeLanes<T> ToInt64(T value) => T.ToInt64(value);

    /// <summary>As a cast to <see cref="int"/>, which saturates and takes NaN to zero.</summary>
    [MethodImpl(Hot.Inline)]
    public static WholeLanes<T> ToInt32(T value) => T.ToInt64(T.Min(T.Max(value, int.MinValue), int.MaxValue));

    /// <summary>The quotient, for integers whose least value is <paramref name="least"/>.</summary>
    /// <exception cref="LaneFaultException">An active lane divides by zero or overflows.</exception>
    [MethodImpl(Hot.Kernel)]
    public static WholeLanes<T> Divide(in WholeLanes<T> left, in WholeLanes<T> right, long least, in Mask<T> active) =>
        T.Apply(WholeOperation.Divide, left, Divisor(left, right, least, active));

    /// <summary>The remainder, for integers whose least value is <paramref name="least"/>.</summary>
    /// <exception cref="LaneFaultException">An active lane divides by zero or overflows.</exception>
    [MethodImpl(Hot.Kernel)]
    public static WholeLanes<T> Remainder(in WholeLanes<T> left, in WholeLanes<T> right, long least, in Mask<T> active) =>
        T.Apply(WholeOperation.Remainder, left, Divisor(left, right, least, active));

    [MethodImpl(Hot.Inline)]
    private static WholeLanes<T> Divisor(WholeLanes<T> left, WholeLanes<T> right, long least, Mask<T> active)
    {
        Require(!(Equal(right, 0) | (Equal(right, -1) & Equal(left, least))), active);
        return Select(active, right, 1);
    }

    [MethodImpl(Hot.Inline)]
    private static void Require(Mask<T> condition, Mask<T> active)
    {
        if ((active & !condition).Any)
            Fault();
    }

    private static void Fault() => throw new LaneFaultException();
}
