using System.Runtime.CompilerServices;

namespace Exacta;

// The bounds of a function come from the ends of its monotone pieces, and its model from Taylor's theorem.
internal partial struct Enclosure<T, TTerms>
{
    // The relative error allowed to the lanes' elementary functions, a hundred times the largest that their tests accept.
    private const double FunctionError = 1e-12;

    // Beyond this, a sine's reduction to one period is not relied on.
    private const double LargestAngle = 1e6;

    public static Enclosure<T, TTerms> Floor(Enclosure<T, TTerms> x) => Step(x, T.Floor);

    public static Enclosure<T, TTerms> Ceiling(Enclosure<T, TTerms> x) => Step(x, T.Ceiling);

    public static Enclosure<T, TTerms> Truncate(Enclosure<T, TTerms> x) => Step(x, T.Truncate);

    public static Enclosure<T, TTerms> Round(Enclosure<T, TTerms> x) => Step(x, T.Round);

    [MethodImpl(Hot.Kernel)]
    public static Enclosure<T, TTerms> Sqrt(Enclosure<T, TTerms> x)
    {
        Bounds<T> range = x.Range(), roots = new(T.Sqrt(range.Low), T.Sqrt(range.High));
        T at = x.Anchor(range), root = T.Sqrt(at), third = OnlyIfModerate(range, 0.375 / (range.Low * range.Low * roots.Low));
        return x.Smooth(range, roots, at, new(root, 0.5 / root, -0.25 / (at * root), third, roots.High));
    }

    public static Enclosure<T, TTerms> Cbrt(Enclosure<T, TTerms> x)
    {
        Bounds<T> range = x.Range(), roots = Monotone(range, T.Cbrt), size = range.Abs();
        T at = x.Anchor(range), root = T.Cbrt(at), third = OnlyIfModerate(size, 0.38 * T.Cbrt(size.Low) / (size.Low * size.Low * size.Low));
        return x.Smooth(range, roots, at, new(root, root / (3.0 * at), -2.0 * root / (9.0 * at * at), third, roots.Magnitude));
    }

    public static Enclosure<T, TTerms> Exp(Enclosure<T, TTerms> x)
    {
        Bounds<T> range = x.Range(), values = Monotone(range, T.Exp);
        T at = x.Anchor(range), value = T.Exp(at);
        return x.Smooth(range, new(T.Max(values.Low, 0.0), values.High), at, new(value, value, value, values.High, values.High));
    }

    public static Enclosure<T, TTerms> Log(Enclosure<T, TTerms> x) => Logarithm(x, T.Log, 1);

    public static Enclosure<T, TTerms> Log2(Enclosure<T, TTerms> x) => Logarithm(x, T.Log2, 1.4426950408889634);

    public static Enclosure<T, TTerms> Log10(Enclosure<T, TTerms> x) => Logarithm(x, T.Log10, 0.4342944819032518);

    public static Enclosure<T, TTerms> Sin(Enclosure<T, TTerms> x) => Wave(x, T.Sin, T.Cos);

    public static Enclosure<T, TTerms> Cos(Enclosure<T, TTerms> x) => Wave(x, T.Cos, static angle => -T.Sin(angle));

    public static Enclosure<T, TTerms> Tan(Enclosure<T, TTerms> x)
    {
        // Across a pole, and over less than a period, the tangent ends lower than it began.
        Bounds<T> range = x.Range();
        var smooth = (range.High - range.Low < 1.0) & (range.Magnitude < LargestAngle) & (T.Tan(range.Low) <= T.Tan(range.High));
        return new(Monotone(range, T.Tan, 1).OnlyIf(smooth | range.IsPoint));
    }

    public static Enclosure<T, TTerms> Asin(Enclosure<T, TTerms> x) => new(Monotone(x.Range(), T.Asin));

    public static Enclosure<T, TTerms> Acos(Enclosure<T, TTerms> x) => new(Monotone(x.Range(), T.Acos));

    public static Enclosure<T, TTerms> NormalQuantile(Enclosure<T, TTerms> probability) => new(Monotone(probability.Range(), T.NormalQuantile, 1));

    public static Enclosure<T, TTerms> Atan(Enclosure<T, TTerms> x)
    {
        Bounds<T> range = x.Range();
        T at = x.Anchor(range), slope = 1.0 / (1.0 + at * at);
        return x.Smooth(range, Monotone(range, T.Atan), at, new(T.Atan(at), slope, -2.0 * at * slope * slope, 2.0, 2.0));
    }

    public static Enclosure<T, TTerms> Tanh(Enclosure<T, TTerms> x)
    {
        Bounds<T> range = x.Range();
        T at = x.Anchor(range), value = T.Tanh(at), slope = 1.0 - value * value;
        return x.Smooth(range, Monotone(range, T.Tanh), at, new(value, slope, -2.0 * value * slope, 2.0, 8.0));
    }

    public static Enclosure<T, TTerms> Sinh(Enclosure<T, TTerms> x)
    {
        Bounds<T> range = x.Range();
        T at = x.Anchor(range), value = T.Sinh(at), largest = T.Cosh(range.Magnitude);
        return x.Smooth(range, Monotone(range, T.Sinh), at, new(value, T.Cosh(at), value, largest, largest));
    }

    public static Enclosure<T, TTerms> Cosh(Enclosure<T, TTerms> x)
    {
        Bounds<T> range = x.Range(), values = Exact(range, T.Cosh, Monotone(range.Abs(), T.Cosh, exactAtPoints: false));
        T at = x.Anchor(range), value = T.Cosh(at);
        return x.Smooth(range, values, at, new(value, T.Sinh(at), value, values.High, values.High));
    }

    public static Enclosure<T, TTerms> NormalCdf(Enclosure<T, TTerms> x)
    {
        Bounds<T> range = x.Range(), values = Monotone(range, T.NormalCdf);
        T at = x.Anchor(range), density = 0.3989422804014327 * T.Exp(-0.5 * at * at);
        return x.Smooth(range, new(T.Max(values.Low, 0.0), T.Min(values.High, 1.0)), at, new(T.NormalCdf(at), density, -at * density, 0.4, 1.0));
    }

    public static Enclosure<T, TTerms> LogGamma(Enclosure<T, TTerms> x)
    {
        // It falls to -0.12149 at 1.46163, and rises from there.
        Bounds<T> range = x.Range(), ends = Monotone(range, T.LogGamma, 1);
        T least = T.Select((range.Low < 1.4617) & (range.High > 1.4616), -0.1215, ends.Low);
        return new(Exact(range, T.LogGamma, new Bounds<T>(least, ends.High).OnlyIf((range.Low > 0.0) & range.IsFinite)));
    }

    public static Enclosure<T, TTerms> Atan2(Enclosure<T, TTerms> y, Enclosure<T, TTerms> x)
    {
        // Away from the cut along the negative axis, the angles of a rectangle are extreme at its corners.
        Bounds<T> up = y.Range(), across = x.Range(), corners = Corners(up, across, T.Atan2);
        var uncut = ((across.Low > 0.0) | (up.Low > 0.0) | (up.High < 0.0)) & up.IsFinite & across.IsFinite;
        Bounds<T> angles = Bounds<T>.Select(uncut, Padded(corners, 0), new(-3.1416, 3.1416));
        return new(Bounds<T>.Select(up.IsPoint & across.IsPoint, corners, angles).OnlyIf(up.IsKnown & across.IsKnown));
    }

    public static Enclosure<T, TTerms> Pow(Enclosure<T, TTerms> x, Enclosure<T, TTerms> power)
    {
        Bounds<T> range = x.Range(), powers = power.Range();
        var whole = powers.IsPoint & T.Equal(T.Floor(powers.Low), powers.Low);
        var even = whole & T.Equal(2.0 * T.Floor(0.5 * powers.Low), powers.Low);
        var exact = range.IsPoint & powers.IsPoint;
        Bounds<T> basis = Bounds<T>.Select(even & !exact, range.Abs(), range), corners = Corners(basis, powers, T.Pow);
        var monotone = (basis.Low > 0.0) | ((basis.Low >= 0.0) & (powers.Low > 0.0)) | (whole & ((powers.Low > 0.0) | (basis.High < 0.0)));
        Bounds<T> values = Padded(corners, 0).OnlyIf(monotone & range.IsFinite & powers.IsFinite);
        values = Bounds<T>.Select(exact, corners, new(T.Select(even | (range.Low > 0.0), T.Max(values.Low, 0.0), values.Low), values.High));

        // Small whole powers are products, whatever the sign.
        TaylorModel<T, TTerms> model = Exp(power * Log(x)).model;
        Enclosure<T, TTerms> product = x;
        for (int degree = 1; degree <= 4; degree++, product *= x)
            model.Take(whole & T.Equal(powers.Low, degree), product.model);
        model.Widen(FunctionError * values.Magnitude);
        return new(values, model);
    }

    public static Enclosure<T, TTerms> Remainder(Enclosure<T, TTerms> x, Enclosure<T, TTerms> divisor)
    {
        // The operation is exact, and rises with x until it wraps.
        Bounds<T> range = x.Range(), divisors = divisor.Range(), size = divisors.Abs();
        Bounds<T> ends = new(T.Remainder(range.Low, divisors.Low), T.Remainder(range.High, divisors.Low));
        var unwrapped = divisors.IsPoint & range.HasOneSign & (range.High - range.Low < 0.5 * size.Low) & (ends.Low <= ends.High);
        Bounds<T> any = new(T.Select(range.Low > 0.0, 0.0, -size.High), size.High);
        return new(Bounds<T>.Select(unwrapped, ends, any).OnlyIf(range.IsFinite & (size.Low > 0.0)));
    }

    private static Enclosure<T, TTerms> Step(in Enclosure<T, TTerms> x, Func<T, T> function)
    {
        Bounds<T> range = x.Range();
        return new(new Bounds<T>(function(range.Low), function(range.High)));
    }

    private static Enclosure<T, TTerms> Logarithm(in Enclosure<T, TTerms> x, Func<T, T> function, double scale)
    {
        Bounds<T> range = x.Range(), values = Monotone(range, function);
        T at = x.Anchor(range), third = OnlyIfModerate(range, 2 * scale / (range.Low * range.Low * range.Low));
        return x.Smooth(range, values, at, new(function(at), scale / at, -scale / (at * at), third, values.Magnitude));
    }

    private static Enclosure<T, TTerms> Wave(in Enclosure<T, TTerms> x, Func<T, T> function, Func<T, T> derivative)
    {
        Bounds<T> range = x.Range();
        T at = x.Anchor(range), value = function(at);
        var reduced = range.Magnitude < LargestAngle;
        T reach = T.Select(reduced, T.Max(range.High - at, at - range.Low), 2.0);
        Bounds<T> values = Padded(new(T.Max(value - reach, -1.0), T.Min(value + reach, 1.0)), 1).OnlyIf(range.IsFinite);
        return x.Smooth(range, Exact(range, function, values), at, new(value, derivative(at), -value, T.Select(reduced, 1.0, double.NaN), 4.0));
    }

    /// <summary>The bounds of a function that only rises or only falls. Its error is relative to its value plus the floor.</summary>
    private static Bounds<T> Monotone(in Bounds<T> range, Func<T, T> function, double floor = 0, bool exactAtPoints = true)
    {
        T first = function(range.Low), last = function(range.High);
        Bounds<T> ends = new(T.Min(first, last), T.Max(first, last));
        return Bounds<T>.Select(range.IsPoint & exactAtPoints, ends, Padded(ends, floor)).OnlyIf(range.IsKnown);
    }

    private static Bounds<T> Exact(in Bounds<T> range, Func<T, T> function, in Bounds<T> otherwise)
    {
        T value = function(range.Low);
        return Bounds<T>.Select(range.IsPoint, new(value, value), otherwise);
    }

    private static Bounds<T> Corners(in Bounds<T> x, in Bounds<T> y, Func<T, T, T> function) =>
        Bounds<T>.Around(function(x.Low, y.Low), function(x.Low, y.High), function(x.High, y.Low), function(x.High, y.High));

    [MethodImpl(Hot.Kernel)]
    private static Bounds<T> Padded(in Bounds<T> values, double floor) => new(
        values.Low - (FunctionError * (T.Abs(values.Low) + floor) + 1e-300),
        values.High + (FunctionError * (T.Abs(values.High) + floor) + 1e-300));

    /// <summary>Spoils a derivative's bound unless the argument is positive, and its fourth power far from overflow and underflow.</summary>
    private static T OnlyIfModerate(in Bounds<T> range, T bound) => T.Select((range.Low > 1e-60) & (range.High < 1e60), bound, double.NaN);

    /// <summary>The point of the range at which to expand a function.</summary>
    private readonly T Anchor(in Bounds<T> range) => T.Select(model.Center > range.Low, T.Min(model.Center, range.High), range.Low);

    private readonly Enclosure<T, TTerms> Smooth(in Bounds<T> range, in Bounds<T> values, T at, in Derivatives function)
    {
        Expand(range, at, function, out TaylorModel<T, TTerms> result);
        return new(values, result);
    }

    /// <summary>The model of a function of this value: its Taylor polynomial of degree two, with Lagrange's remainder.</summary>
    [MethodImpl(Hot.Kernel)]
    private readonly void Expand(in Bounds<T> range, T at, in Derivatives function, out TaylorModel<T, TTerms> result)
    {
        TaylorModel<T, TTerms>.Scale(model, 1.0, -at, out TaylorModel<T, TTerms> step);
        TaylorModel<T, TTerms>.Scale(step, 0.5 * function.Second, function.First, out TaylorModel<T, TTerms> slope);
        TaylorModel<T, TTerms>.Multiply(step, slope, out TaylorModel<T, TTerms> rise);
        TaylorModel<T, TTerms>.Scale(rise, 1.0, function.Value, out result);

        T reach = T.Max(range.High - at, at - range.Low);
        T size = function.Largest + reach * (T.Abs(function.First) + reach * T.Abs(function.Second));
        result.Widen(0.1667 * function.ThirdAtMost * reach * reach * reach + FunctionError * size);
    }

    /// <summary>
    /// A function and two derivatives at a point, then bounds over the range: on the size of the third derivative, and on the
    /// size to which the function's own error is relative.
    /// </summary>
    private readonly record struct Derivatives(T Value, T First, T Second, T ThirdAtMost, T Largest);
}
