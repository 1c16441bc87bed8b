using Exacta.CompilerServices;

namespace Exacta.Tests.Numerics;

public class FunctionTests
{
    /// <summary>The platform's functions have errors of their own, of up to this many units in the last place.</summary>
    private const double PlatformError = 4;

    // The bounds are those that docs/functions.md states.
    private static readonly Dictionary<string, Function> Functions = new()
    {
        ["Exp"] = new(1, (x, _) => ScalarMath.Exp(x), (x, _) => Math.Exp(x)),
        ["Log"] = new(1, (x, _) => ScalarMath.Log(x), (x, _) => Math.Log(x)),
        ["Log2"] = new(1, (x, _) => ScalarMath.Log2(x), (x, _) => Math.Log2(x)),
        ["Log10"] = new(1, (x, _) => ScalarMath.Log10(x), (x, _) => Math.Log10(x)),
        ["Cbrt"] = new(1, (x, _) => ScalarMath.Cbrt(x), (x, _) => Math.Cbrt(x)),
        ["Sin"] = new(1, (x, _) => ScalarMath.Sin(x), (x, _) => Math.Sin(x)),
        ["Cos"] = new(1, (x, _) => ScalarMath.Cos(x), (x, _) => Math.Cos(x)),
        ["Tan"] = new(3, (x, _) => ScalarMath.Tan(x), (x, _) => Math.Tan(x)),
        ["Asin"] = new(3, (x, _) => ScalarMath.Asin(x), (x, _) => Math.Asin(x)),
        ["Acos"] = new(3, (x, _) => ScalarMath.Acos(x), (x, _) => Math.Acos(x)),
        ["Atan"] = new(2, (x, _) => ScalarMath.Atan(x), (x, _) => Math.Atan(x)),
        ["Sinh"] = new(2, (x, _) => ScalarMath.Sinh(x), (x, _) => Math.Sinh(x)),
        ["Cosh"] = new(2, (x, _) => ScalarMath.Cosh(x), (x, _) => Math.Cosh(x)),
        ["Tanh"] = new(2, (x, _) => ScalarMath.Tanh(x), (x, _) => Math.Tanh(x)),
        ["Atan2"] = new(3, ScalarMath.Atan2, Math.Atan2),
        ["Pow"] = new(1, ScalarMath.Pow, Math.Pow),
        ["NormalCdf"] = new(50, (x, _) => ScalarMath.NormalCdf(x), null),
        ["NormalQuantile"] = new(10, (x, _) => ScalarMath.NormalQuantile(x), null),
        ["LogGamma"] = new(10, (x, _) => ScalarMath.LogGamma(x), null),
        ["Remainder"] = new(0, ScalarMath.Remainder, (x, y) => x % y),
    };

    private static readonly double[] Edges =
    [
        .. new[]
        {
            0, double.Epsilon, 1e-310, 2.2250738585072014e-308, 1e-200, 1e-17, 0.5, Math.BitDecrement(1), 1, Math.BitIncrement(1), 1.5, 2, 3, Math.PI / 2, Math.PI,
            709.78, 709.79, 710.47, 710.48, 745.13, 745.14, 1023, 1024, 1074, 1075, 1 << 20, Math.BitIncrement(1 << 20), (1L << 52) + 1, (1L << 53) - 1, 1L << 53,
            1e22, double.MaxValue, double.PositiveInfinity, double.NaN,
        }.SelectMany(x => new[] { x, -x }),
    ];

    public static TheoryData<string> All => [.. Functions.Keys];

    public static TheoryData<string> Approximated => [.. Functions.Keys.Where(name => Functions[name].Bound > 0)];

    public static TheoryData<string> InMath => [.. Functions.Keys.Where(name => Functions[name].Platform is not null)];

    [Theory]
    [MemberData(nameof(Approximated))]
    public void The_error_from_the_exact_value_is_within_the_stated_bound(string name)
    {
        (double error, double x) = Repository.Reference("functions.json").GetProperty(name).EnumerateArray()
            .Select(row => row.EnumerateArray().Select(cell => cell.GetDouble()).ToArray())
            .Max(row => (Math.Abs(Ulps(Functions[name].Ours(row[0], row[1]), row[^2]) - row[^1]), row[0]));

        TestContext.Current.TestOutputHelper?.WriteLine($"{name}: {error:F2} units in the last place, at {x:R}");
        Assert.InRange(error, 0, Functions[name].Bound);
    }

    [Theory]
    [MemberData(nameof(InMath))]
    public void It_agrees_with_the_platform_over_the_whole_range_and_at_the_edges(string name)
    {
        Function function = Functions[name];
        foreach ((double x, double y) in Arguments(100_000))
        {
            double expected = function.Platform!(x, y), actual = function.Ours(x, y);
            bool close = expected == 0 || !double.IsFinite(expected) || function.Bound == 0
                ? SameBits.Of(expected) == SameBits.Of(actual)
                : Math.Abs(Ulps(actual, expected)) <= function.Bound + PlatformError;
            if (!close)
                Assert.Fail($"{name}({x:R}, {y:R}) is {actual:R}, not {expected:R}.");
        }
    }

    [Theory]
    [MemberData(nameof(All))]
    public void Every_width_gives_the_bits_of_the_scalar_function(string name) => new Twins(name).Run();

    // Seeded results rest on these bits. The digest must hold on every processor, and in every release that keeps their seeds.
    [Fact]
    public void The_bits_are_those_on_record() =>
        Assert.Equal(11961781646929240805, SameBits.Digest(Functions.Values.SelectMany(function => Arguments(2000).Select(pair => function.Ours(pair.X, pair.Y)))));

    // This double is extremely close to a multiple of pi / 2, and some platforms miss its cosine by several units.
    [Fact]
    public void A_huge_angle_is_reduced_exactly() => Assert.Equal(-4.6871659242546276e-19, ScalarMath.Cos(Math.ScaleB(6381956970095103, 797)));

    [Fact]
    public void Results_that_a_double_can_hold_are_exact()
    {
        for (int power = -1074; power <= 1023; power++)
        {
            Assert.Equal(Math.ScaleB(1, power), ScalarMath.Pow(2, power));
            Assert.Equal(power, ScalarMath.Log2(Math.ScaleB(1, power)));
        }

        for (long root = -1000; root <= 1000; root++)
        {
            Assert.Equal(root, ScalarMath.Pow(root, 1));
            Assert.Equal(root * root * root, ScalarMath.Pow(root, 3));
            Assert.Equal(Math.Abs(root), ScalarMath.Pow(root * root, 0.5));
            Assert.Equal(root, ScalarMath.Cbrt(root * root * root));
        }

        for (double power = 0, value = 1; power <= 22; power++, value *= 10)
        {
            Assert.Equal(value, ScalarMath.Pow(10, power));
            Assert.Equal(power, ScalarMath.Log10(value));
        }
    }

    [Theory]
    [InlineData("NormalCdf", 0, 0.5)]
    [InlineData("NormalCdf", -40, 0)]
    [InlineData("NormalCdf", 9, 1)]
    [InlineData("NormalCdf", double.NegativeInfinity, 0)]
    [InlineData("NormalCdf", double.PositiveInfinity, 1)]
    [InlineData("NormalCdf", double.NaN, double.NaN)]
    [InlineData("NormalQuantile", 0, double.NegativeInfinity)]
    [InlineData("NormalQuantile", 0.5, 0)]
    [InlineData("NormalQuantile", 1, double.PositiveInfinity)]
    [InlineData("NormalQuantile", -double.Epsilon, double.NaN)]
    [InlineData("NormalQuantile", 1.0000000000000002, double.NaN)]
    [InlineData("NormalQuantile", double.PositiveInfinity, double.NaN)]
    [InlineData("NormalQuantile", double.NaN, double.NaN)]
    [InlineData("LogGamma", 0, double.PositiveInfinity)]
    [InlineData("LogGamma", 1, 0)]
    [InlineData("LogGamma", 2, 0)]
    [InlineData("LogGamma", -0.5, double.NaN)]
    [InlineData("LogGamma", double.MaxValue, double.PositiveInfinity)]
    [InlineData("LogGamma", double.PositiveInfinity, double.PositiveInfinity)]
    [InlineData("LogGamma", double.NaN, double.NaN)]
    public void The_special_functions_have_their_limits(string name, double x, double expected) => SameBits.Equal(expected, Functions[name].Ours(x, 0), name);

    private static double Ulps(double actual, double expected) =>
        (actual - expected) / Math.Max(double.Epsilon, Math.ScaleB(1, Math.Max(Math.ILogB(expected), -1022) - 52));

    /// <summary>All pairs of edge cases, and then numbers of every size, with more of the everyday sizes.</summary>
    private static IEnumerable<(double X, double Y)> Arguments(int count)
    {
        foreach (double x in Edges)
        {
            foreach (double y in Edges)
                yield return (x, y);
        }

        Rng rng = new(1);
        double Next() => Math.ScaleB(rng.Uniform(-2, 2), rng.Next(3) switch { 0 => 0, 1 => rng.Next(-12, 12), _ => rng.Next(-1074, 1024) });
        for (int i = 0; i < count; i++)
            yield return (Next(), Next());
    }

    private sealed record Function(double Bound, Func<double, double, double> Ours, Func<double, double, double>? Platform);

    private sealed class Twins(string name) : AtEveryWidth
    {
        protected override void Verify<T>()
        {
            foreach ((double X, double Y)[] block in Arguments(5000).Chunk(T.Count).Where(block => block.Length == T.Count))
            {
                T result = Apply(Pack<T>(lane => block[lane].X), Pack<T>(lane => block[lane].Y));
                for (int lane = 0; lane < T.Count; lane++)
                    SameBits.Equal(Functions[name].Ours(block[lane].X, block[lane].Y), Lane.Of(ref result, lane), name);
            }
        }

        private T Apply<T>(T x, T y)
            where T : unmanaged, ILanes<T> => name switch
            {
                "Exp" => T.Exp(x),
                "Log" => T.Log(x),
                "Log2" => T.Log2(x),
                "Log10" => T.Log10(x),
                "Cbrt" => T.Cbrt(x),
                "Sin" => T.Sin(x),
                "Cos" => T.Cos(x),
                "Tan" => T.Tan(x),
                "Asin" => T.Asin(x),
                "Acos" => T.Acos(x),
                "Atan" => T.Atan(x),
                "Sinh" => T.Sinh(x),
                "Cosh" => T.Cosh(x),
                "Tanh" => T.Tanh(x),
                "Atan2" => T.Atan2(x, y),
                "Pow" => T.Pow(x, y),
                "NormalCdf" => T.NormalCdf(x),
                "NormalQuantile" => T.NormalQuantile(x),
                "LogGamma" => T.LogGamma(x),
                "Remainder" => T.Remainder(x, y),
                _ => throw new InvalidOperationException(name),
            };
    }
}
