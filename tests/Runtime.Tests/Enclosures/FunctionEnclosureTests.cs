using Exacta.CompilerServices;
using Curve = Exacta.Enclosure<Exacta.OneLane, Exacta.QuarticInOne<Exacta.OneLane>>;

namespace Exacta.Tests;

/// <summary>Each operation alone, on ranges that end at its poles, turns and cuts, against its values at points.</summary>
public sealed class FunctionEnclosureTests
{
    private const double Infinity = double.PositiveInfinity;

    private static readonly Interval[] Ranges =
    [
        .. from start in (double[])[-40, -7, -2.5, -1, -0.3, 0, 1e-4, 0.02, 0.3, 0.9, 1.4, 2, 3, 9, 40, 700, 2e6]
           from width in (double[])[0, 1e-9, 0.01, 0.3, 1, 3.3]
           select new Interval(start, start + width),
        new(-Infinity, -1), new(-Infinity, 1), new(0, Infinity), new(1, Infinity), new(Infinity, Infinity), new(double.NaN, double.NaN),
        new(-0.0, -0.0), new(-1, -0.0), new(1e-200, 2e-200), new(1e-70, 2e-70), new(1e100, 2e100), new(1e200, 2e200), new(1e15, 1e15 + 0.5),
    ];

    private static readonly Interval[] Operands =
    [
        new(-3, -3), new(-2, -2), new(-1, -1), new(-0.0, -0.0), new(0, 0), new(0.5, 0.5), new(1, 1), new(2, 2), new(3, 3), new(4, 4), new(Infinity, Infinity),
        new(-3, -2), new(-2.25, -2.125), new(-1, 0), new(-1, -0.0), new(-0.5, 2), new(0, 1), new(1, 2), new(2, 3), new(2.125, 2.25), new(3, 7),
        new(-0.0, 1), new(-Infinity, -1), new(0, Infinity), new(-Infinity, Infinity), new(double.NaN, double.NaN),
    ];

    public static TheoryData<string> OfOne => [.. Table<OneLane>.OfOne.Keys];

    public static TheoryData<string> OfTwo => [.. Table<OneLane>.OfTwo.Keys];

    [Theory]
    [MemberData(nameof(OfOne))]
    public void A_function_of_one_number_is_enclosed(string name)
    {
        foreach (Interval range in Ranges)
            AssertEncloses(range, new(0, 0), (x, _) => Table<Curve>.OfOne[name](x), (x, _) => Table<OneLane>.OfOne[name](x));
    }

    [Theory]
    [MemberData(nameof(OfTwo))]
    public void A_function_of_two_numbers_is_enclosed(string name)
    {
        foreach (Interval first in Operands)
        {
            foreach (Interval second in Operands)
                AssertEncloses(first, second, Table<Curve>.OfTwo[name], Table<OneLane>.OfTwo[name]);
        }
    }

    [Fact]
    public void A_smooth_function_has_a_remainder_of_third_order()
    {
        foreach (string name in "Sqrt Cbrt Exp Log Log2 Log10 Sin Cos Atan Tanh Sinh Cosh NormalCdf Reciprocal Cube Power".Split(' '))
            Assert.True(Table<Curve>.OfOne[name](Variable(new(1.699, 1.701))).Model.Remainder.Value < 1e-7, name);
    }

    /// <summary>The first operand is the model's variable, and the second is known by its bounds alone.</summary>
    private static void AssertEncloses(Interval first, Interval second, Func<Curve, Curve, Curve> enclosed, Func<OneLane, OneLane, OneLane> plain)
    {
        Curve result = enclosed(Variable(first), new(new Bounds<OneLane>(second.Low, second.High)));
        Box box = new([double.IsFinite(first.High - first.Low) ? first : new(0, 0)]);
        StatisticEnclosure? enclosure = StatisticEnclosure.FromLane(box, result, 0);
        foreach (double x in Points(first, 8))
        {
            Interval? bounds = enclosure?.Within(box.IsPoint ? box : new([new(x, x)]), [0]).Bounds;
            foreach (double y in Points(second, 2))
            {
                double value = plain(x, y).Value;
                bool isPoint = first.Low == first.High && second.Low == second.High && double.IsFinite(x + y + value);
                if (bounds is { } known ? !known.Contains(value) : isPoint)
                    Assert.Fail($"At {x} in {first} and {y} in {second}, {value} is enclosed by {bounds?.ToString() ?? "nothing"}.");
            }
        }
    }

    private static Curve Variable(Interval range)
    {
        Bounds<OneLane> bounds = new(range.Low, range.High);
        if (!double.IsFinite(range.High - range.Low))
            return new(bounds);

        Box box = new([range]);
        return Curve.Variable(0, bounds, box.Center(0), box.Radius(0));
    }

    /// <summary>A range with NaN ends, or with no ends, stands for any value and for NaN.</summary>
    private static IEnumerable<double> Points(Interval range, int steps) =>
        double.IsNaN(range.Low) || range == new Interval(-Infinity, Infinity) ? [double.NaN, -1, 0, 2]
        : range.Low == range.High ? [range.Low]
        : Enumerable.Range(1, steps - 1).Select(i => range.Low + (range.High - range.Low) * i / steps)
            .Concat([1e-9, -1e-9, 1.46163]).Where(x => x > range.Low && x < range.High).Concat([range.Low, range.High]);

    private static class Table<T>
        where T : unmanaged, ILanes<T>
    {
        public static readonly Dictionary<string, Func<T, T>> OfOne = new()
        {
            ["Abs"] = T.Abs,
            ["Floor"] = T.Floor,
            ["Ceiling"] = T.Ceiling,
            ["Truncate"] = T.Truncate,
            ["Round"] = T.Round,
            ["Sqrt"] = T.Sqrt,
            ["Cbrt"] = T.Cbrt,
            ["Exp"] = T.Exp,
            ["Log"] = T.Log,
            ["Log2"] = T.Log2,
            ["Log10"] = T.Log10,
            ["Sin"] = T.Sin,
            ["Cos"] = T.Cos,
            ["Tan"] = T.Tan,
            ["Asin"] = T.Asin,
            ["Acos"] = T.Acos,
            ["Atan"] = T.Atan,
            ["Sinh"] = T.Sinh,
            ["Cosh"] = T.Cosh,
            ["Tanh"] = T.Tanh,
            ["NormalCdf"] = T.NormalCdf,
            ["NormalQuantile"] = T.NormalQuantile,
            ["LogGamma"] = T.LogGamma,
            ["Reciprocal"] = x => 1.0 / x,
            ["Cube"] = x => T.Pow(x, 3.0),
            ["Power"] = x => T.Pow(x, 1.5),
        };

        public static readonly Dictionary<string, Func<T, T, T>> OfTwo = new()
        {
            ["+"] = (x, y) => x + y,
            ["-"] = (x, y) => x - y,
            ["*"] = (x, y) => x * y,
            ["/"] = (x, y) => x / y,
            ["%"] = T.Remainder,
            ["<"] = (x, y) => T.Select(x < y, 1.0, 0.0),
            ["<="] = (x, y) => T.Select(x <= y, 1.0, 0.0),
            ["=="] = (x, y) => T.Select(T.Equal(x, y), 1.0, 0.0),
            ["Max"] = T.Max,
            ["Min"] = T.Min,
            ["Pow"] = T.Pow,
            ["Atan2"] = T.Atan2,
            ["CopySign"] = T.CopySign,
            ["FusedMultiplyAdd"] = (x, y) => T.FusedMultiplyAdd(x, y, y),
        };
    }
}
