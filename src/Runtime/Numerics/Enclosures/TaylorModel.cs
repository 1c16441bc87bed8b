using System.Runtime.CompilerServices;
using Exacta.CompilerServices;

namespace Exacta;

/// <summary>
/// In each lane, a polynomial in variables that run from -1 to 1 across a box, and a remainder: the computed value is
/// within the remainder of the polynomial everywhere in the box. Unlike an interval, it remembers how values move
/// together, so that they cancel. A model with any part infinite or NaN says nothing.
/// </summary>
/// <remarks>Results are written through <see langword="out"/> because models are large. A result must not be an operand.</remarks>
[SkipLocalsInit]
internal struct TaylorModel<T, TTerms>
    where T : unmanaged, IVector<T>, ILanes<T>
    where TTerms : unmanaged, ITerms
{
    public T Center, Remainder;
    public TTerms Terms;

    [MethodImpl(Hot.Inline)]
    public static ref T Term(in TaylorModel<T, TTerms> model, int index) =>
        ref Unsafe.Add(ref Unsafe.As<TTerms, T>(ref Unsafe.AsRef(in model.Terms)), index);

    /// <summary>The model that knows only the bounds.</summary>
    [MethodImpl(Hot.Kernel)]
    public static void Flat(in Bounds<T> bounds, out TaylorModel<T, TTerms> result)
    {
        result = default;
        T center = 0.5 * bounds.Low + 0.5 * bounds.High;
        T radius = T.Max(bounds.High - center, center - bounds.Low);
        result.Center = center;
        result.Remainder = radius + Rounding(T.Abs(center) + radius);
    }

    [MethodImpl(Hot.Inline)]
    public static void Add(in TaylorModel<T, TTerms> x, in TaylorModel<T, TTerms> y, out TaylorModel<T, TTerms> result)
    {
        Unsafe.SkipInit(out result);
        T remainder = x.Remainder + y.Remainder;
        T size = remainder + T.Abs(result.Center = x.Center + y.Center);
        for (int k = 0; k < TTerms.Count; k++)
            size += T.Abs(Term(result, k) = Term(x, k) + Term(y, k));
        result.Remainder = remainder + Rounding(size);
    }

    [MethodImpl(Hot.Inline)]
    public static void Subtract(in TaylorModel<T, TTerms> x, in TaylorModel<T, TTerms> y, out TaylorModel<T, TTerms> result)
    {
        Unsafe.SkipInit(out result);
        T remainder = x.Remainder + y.Remainder;
        T size = remainder + T.Abs(result.Center = x.Center - y.Center);
        for (int k = 0; k < TTerms.Count; k++)
            size += T.Abs(Term(result, k) = Term(x, k) - Term(y, k));
        result.Remainder = remainder + Rounding(size);
    }

    [MethodImpl(Hot.Inline)]
    public static void Multiply(in TaylorModel<T, TTerms> x, in TaylorModel<T, TTerms> y, out TaylorModel<T, TTerms> result)
    {
        if (TTerms.Variables == 1)
            MultiplyInOne(x, y, out result);
        else
            MultiplyInSeveral(x, y, out result);
    }

    /// <summary>The model of <c>factor * x + shift</c>.</summary>
    [MethodImpl(Hot.Kernel)]
    public static void Scale(in TaylorModel<T, TTerms> x, T factor, T shift, out TaylorModel<T, TTerms> result)
    {
        Unsafe.SkipInit(out result);
        T remainder = T.Abs(factor) * x.Remainder, product = factor * x.Center;
        T size = remainder + T.Abs(product) + T.Abs(shift);
        result.Center = product + shift;
        for (int k = 0; k < TTerms.Count; k++)
            size += T.Abs(Term(result, k) = factor * Term(x, k));
        result.Remainder = remainder + Rounding(size);
    }

    /// <summary>A model of a value that is one of two, and may change from one to the other within the box.</summary>
    [MethodImpl(Hot.Kernel)]
    public static void Hull(in TaylorModel<T, TTerms> x, in TaylorModel<T, TTerms> y, out TaylorModel<T, TTerms> result)
    {
        Unsafe.SkipInit(out result);
        T gap = T.Abs(x.Center - y.Center), size = T.Abs(result.Center = 0.5 * (x.Center + y.Center));
        for (int k = 0; k < TTerms.Count; k++)
        {
            gap += T.Abs(Term(x, k) - Term(y, k));
            size += T.Abs(Term(result, k) = 0.5 * (Term(x, k) + Term(y, k)));
        }

        T remainder = 0.5 * gap + T.Max(x.Remainder, y.Remainder);
        result.Remainder = remainder + Rounding(size + remainder);
    }

    /// <summary>Replaces some lanes with those of another model.</summary>
    [MethodImpl(Hot.Kernel)]
    public void Take(Mask<T> lanes, in TaylorModel<T, TTerms> other)
    {
        Center = T.Select(lanes, other.Center, Center);
        Remainder = T.Select(lanes, other.Remainder, Remainder);
        for (int k = 0; k < TTerms.Count; k++)
            Term(this, k) = T.Select(lanes, Term(other, k), Term(this, k));
    }

    /// <summary>Adds an error to the remainder.</summary>
    [MethodImpl(Hot.Inline)]
    public void Widen(T error)
    {
        T remainder = Remainder + error;
        Remainder = remainder + Rounding(remainder);
    }

    /// <summary>Bounds that the value lies strictly between; not finite if the model says nothing.</summary>
    [MethodImpl(Hot.Kernel)]
    public readonly Bounds<T> Range()
    {
        T reach = Remainder;
        for (int k = 0; k < TTerms.Count; k++)
            reach += T.Abs(Term(this, k));
        reach += Rounding(T.Abs(Center) + reach);
        return new(Center - reach, Center + reach);
    }

    /// <summary>The product of Chebyshev polynomials of degrees i and j is the mean of those of degrees i + j and |i - j|.</summary>
    [MethodImpl(Hot.Kernel)]
    private static void MultiplyInOne(in TaylorModel<T, TTerms> x, in TaylorModel<T, TTerms> y, out TaylorModel<T, TTerms> result)
    {
        Unsafe.SkipInit(out result);
        T a0 = x.Center, a1 = Term(x, 0), a2 = Term(x, 1), a3 = Term(x, 2), a4 = Term(x, 3);
        T b0 = y.Center, b1 = Term(y, 0), b2 = Term(y, 1), b3 = Term(y, 2), b4 = Term(y, 3), half = 0.5;
        T p12 = a1 * b2 + a2 * b1, p13 = a1 * b3 + a3 * b1, p14 = a1 * b4 + a4 * b1, p11 = a1 * b1, p22 = a2 * b2;
        T p23 = a2 * b3 + a3 * b2, p24 = a2 * b4 + a4 * b2, p34 = a3 * b4 + a4 * b3, p33 = a3 * b3, p44 = a4 * b4;
        result.Center = a0 * b0 + half * (p11 + p22 + p33 + p44);
        Term(result, 0) = a0 * b1 + b0 * a1 + half * (p12 + p23 + p34);
        Term(result, 1) = a0 * b2 + b0 * a2 + half * (p11 + p13 + p24);
        Term(result, 2) = a0 * b3 + b0 * a3 + half * (p12 + p14);
        Term(result, 3) = a0 * b4 + b0 * a4 + half * (p13 + p22);

        T dropped = half * (T.Abs(p14 + p23) + T.Abs(p24 + p33) + T.Abs(p34) + T.Abs(p44));
        T sizeX = T.Abs(a0) + T.Abs(a1) + T.Abs(a2) + T.Abs(a3) + T.Abs(a4);
        T wholeY = T.Abs(b0) + T.Abs(b1) + T.Abs(b2) + T.Abs(b3) + T.Abs(b4) + y.Remainder;
        result.Remainder = dropped + x.Remainder * wholeY + y.Remainder * sizeX + Rounding((sizeX + x.Remainder) * wholeY);
    }

    [MethodImpl(Hot.Kernel)]
    private static void MultiplyInSeveral(in TaylorModel<T, TTerms> x, in TaylorModel<T, TTerms> y, out TaylorModel<T, TTerms> result)
    {
        Unsafe.SkipInit(out result);
        T centerX = x.Center, centerY = y.Center, linearX = default, linearY = default, quadraticX = default, quadraticY = default;
        result.Center = centerX * centerY;
        for (int i = 0; i < TTerms.Variables; i++)
        {
            T a = Term(x, i), b = Term(y, i);
            Term(result, i) = centerX * b + centerY * a;
            linearX += T.Abs(a);
            linearY += T.Abs(b);
        }

        T dropped;
        if (TTerms.Count > TTerms.Variables)
        {
            for (int i = 0; i < TTerms.Variables; i++)
            {
                for (int j = 0; j <= i; j++)
                {
                    int k = TTerms.Variables + i * (i + 1) / 2 + j;
                    T a = Term(x, k), b = Term(y, k), cross = Term(x, i) * Term(y, j);
                    if (j < i)
                        cross += Term(x, j) * Term(y, i);
                    Term(result, k) = centerX * b + centerY * a + cross;
                    quadraticX += T.Abs(a);
                    quadraticY += T.Abs(b);
                }
            }

            dropped = linearX * quadraticY + quadraticX * (linearY + quadraticY);
        }
        else
        {
            dropped = linearX * linearY;
        }

        T sizeX = T.Abs(centerX) + linearX + quadraticX, wholeY = T.Abs(centerY) + linearY + quadraticY + y.Remainder;
        result.Remainder = dropped + x.Remainder * wholeY + y.Remainder * sizeX + Rounding((sizeX + x.Remainder) * wholeY);
    }

    // 64 units in the last place of everything an operation touched cover its own rounding, that of up to eleven
    // coefficients, and that of the remainder; the constant covers underflow. The size is doubled first, so that
    // the remainder is infinite before the value can be.
    [MethodImpl(Hot.Inline)]
    private static T Rounding(T size) => (size + size) * (1.0 / (1L << 48)) + 1e-300;
}
