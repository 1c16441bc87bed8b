namespace Exacta.Analyzers;

/// <summary>
/// The intrinsics that take numbers. They need not match the runtime to the last bit, since only their own results are
/// compared. An analyzer can load neither the runtime nor Math.NET, so the three that <see cref="Math"/> lacks are here.
/// </summary>
internal static class ElementaryFunctions
{
    private const double LogRootTwoPi = 0.91893853320467274;

    public static Func<double>? Find(string name, Func<double>[] arguments) => arguments switch
    {
        [var x] when OfOne(name) is { } function => () => function(x()),
        [var x, var y] when OfTwo(name) is { } function => () => function(x(), y()),
        [var x, var y, var z] when name == "FusedMultiplyAdd" => () => x() * y() + z(),
        _ => null,
    };

    public static double NormalCdf(double x)
    {
        double size = Math.Abs(x), density = Math.Exp(-0.5 * x * x - LogRootTwoPi);
        if (size < 3)
        {
            // The series x + x^3 / 3 + x^5 / (3 5) + ..., whose terms all have one sign.
            double sum = x, term = x;
            for (int k = 3; Math.Abs(term) > 1e-17 * size; k += 2)
                sum += term *= x * x / k;
            return 0.5 + density * sum;
        }

        // Laplace's continued fraction for the tail.
        double fraction = size;
        for (int k = 50; k > 0; k--)
            fraction = size + k / fraction;
        return x < 0 ? density / fraction : 1 - density / fraction;
    }

    private static double NormalQuantile(double p)
    {
        if (!(p > 0 && p < 1))
            return p == 0 ? double.NegativeInfinity : p == 1 ? double.PositiveInfinity : double.NaN;
        if (p >= 0.5)
            return p == 0.5 ? 0 : -NormalQuantile(1 - p);

        // Hastings' approximation is good to 0.003, and each step of Halley's method triples the digits.
        double root = Math.Sqrt(-2 * Math.Log(p)), x = (2.30753 + 0.27061 * root) / (1 + root * (0.99229 + 0.04481 * root)) - root;
        for (int step = 0; step < 2; step++)
        {
            double newton = (NormalCdf(x) - p) / Math.Exp(-0.5 * x * x - LogRootTwoPi);
            x -= newton / (1 + 0.5 * x * newton);
        }

        return x;
    }

    // Stirling's series, once the recurrence has carried the argument to where it is accurate.
    private static double LogGamma(double x)
    {
        if (!(x > 0))
            return x == 0 ? double.PositiveInfinity : double.NaN;

        double product = 1;
        for (; x < 15; x++)
            product *= x;
        double s = 1 / (x * x);
        return (x - 0.5) * Math.Log(x) - x + LogRootTwoPi + (1.0 / 12 - s * (1.0 / 360 - s * (1.0 / 1260 - s / 1680))) / x - Math.Log(product);
    }

    private static double CopySign(double size, double sign) => BitConverter.DoubleToInt64Bits(sign) < 0 ? -Math.Abs(size) : Math.Abs(size);

    private static Func<double, double>? OfOne(string name) => name switch
    {
        "Abs" => Math.Abs,
        "Sqrt" => Math.Sqrt,
        "Floor" => Math.Floor,
        "Ceiling" => Math.Ceiling,
        "Truncate" => Math.Truncate,
        "Round" => Math.Round,
        "Exp" => Math.Exp,
        "Log" => Math.Log,
        "Log2" => x => Math.Log(x, 2),
        "Log10" => Math.Log10,
        "Cbrt" => x => CopySign(Math.Pow(Math.Abs(x), 1.0 / 3), x),
        "Sin" => Math.Sin,
        "Cos" => Math.Cos,
        "Tan" => Math.Tan,
        "Asin" => Math.Asin,
        "Acos" => Math.Acos,
        "Atan" => Math.Atan,
        "Sinh" => Math.Sinh,
        "Cosh" => Math.Cosh,
        "Tanh" => Math.Tanh,
        "NormalCdf" => NormalCdf,
        "NormalQuantile" => NormalQuantile,
        "LogGamma" => LogGamma,
        _ => null,
    };

    private static Func<double, double, double>? OfTwo(string name) => name switch
    {
        "Min" => Math.Min,
        "Max" => Math.Max,
        "CopySign" => CopySign,
        "Pow" => Math.Pow,
        "Atan2" => Math.Atan2,
        _ => null,
    };
}
