namespace Exacta.CompilerServices;

// What WholeLanes<T> is made of. Each operation means what it means for a long, unchecked.
public partial interface ILanes<T>
{
    internal static abstract WholeLanes<T> Broadcast(long value);

    internal static abstract WholeLanes<T> Add(WholeLanes<T> left, WholeLanes<T> right);

    internal static abstract WholeLanes<T> Subtract(WholeLanes<T> left, WholeLanes<T> right);

    internal static abstract WholeLanes<T> Multiply(WholeLanes<T> left, WholeLanes<T> right);

    internal static abstract Mask<T> Less(WholeLanes<T> left, WholeLanes<T> right);

    internal static abstract Mask<T> Equal(WholeLanes<T> left, WholeLanes<T> right);

    /// <summary>The operations too rare to deserve members of their own. No lane has a divisor of zero, or overflows in dividing.</summary>
    internal static abstract WholeLanes<T> Apply(WholeOperation operation, WholeLanes<T> left, WholeLanes<T> right);

    /// <summary>As a cast from <see cref="long"/> to <see cref="int"/>.</summary>
    internal static abstract WholeLanes<T> WrapToInt32(WholeLanes<T> value);

    /// <summary>As a cast from <see cref="double"/> to <see cref="long"/>, which saturates and takes NaN to zero.</summary>
    internal static abstract WholeLanes<T> ToInt64(T value);

    internal static abstract T ToDouble(WholeLanes<T> value);
}
