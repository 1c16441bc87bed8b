using System.Runtime.CompilerServices;

namespace Exacta;

/// <summary>
/// Room for the coefficients of a polynomial without its constant: one for each variable and then, if it is quadratic,
/// one for each pair (i, j) with j up to i.
/// </summary>
internal interface ITerms
{
    /// <summary>The number of variables.</summary>
    static abstract int Variables { get; }

    /// <summary>The number of coefficients.</summary>
    static abstract int Count { get; }
}

[InlineArray(2)]
internal struct QuadraticInOne<T> : ITerms
    where T : unmanaged
{
    private T first;

    public static int Variables => 1;

    public static int Count => 2;
}

[InlineArray(5)]
internal struct QuadraticInTwo<T> : ITerms
    where T : unmanaged
{
    private T first;

    public static int Variables => 2;

    public static int Count => 5;
}

[InlineArray(9)]
internal struct QuadraticInThree<T> : ITerms
    where T : unmanaged
{
    private T first;

    public static int Variables => 3;

    public static int Count => 9;
}

/// <summary>Affine arithmetic, for more variables than a quadratic can afford.</summary>
[InlineArray(10)]
internal struct LinearInTen<T> : ITerms
    where T : unmanaged
{
    private T first;

    public static int Variables => 10;

    public static int Count => 10;
}
