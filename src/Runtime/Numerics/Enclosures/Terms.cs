using System.Runtime.CompilerServices;

namespace Exacta;

/// <summary>
/// Room for the coefficients of a polynomial without its constant. Each multiplies a term that lies between -1 and 1. In
/// several variables, there is one for each variable and then, if it is quadratic, one for each pair (i, j) with j up to i.
/// </summary>
internal interface ITerms
{
    /// <summary>The number of variables.</summary>
    static abstract int Variables { get; }

    /// <summary>The number of coefficients.</summary>
    static abstract int Count { get; }
}

/// <summary>
/// The Chebyshev polynomials of degrees 1 to 4. What a product drops is far smaller than with powers, and the unit-root
/// test needs about a third of the boxes that a quadratic does.
/// </summary>
[InlineArray(4)]
internal struct QuarticInOne<T> : ITerms
    where T : unmanaged
{
    private T first;

    public static int Variables => 1;

    public static int Count => 4;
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
