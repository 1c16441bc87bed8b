using Exacta.CompilerServices;
using Curve = Exacta.Enclosure<Exacta.OneLane, Exacta.QuarticInOne<Exacta.OneLane>>;
using Whole = Exacta.CompilerServices.WholeLanes<Exacta.Enclosure<Exacta.OneLane, Exacta.QuarticInOne<Exacta.OneLane>>>;

namespace Exacta.Tests;

/// <summary>Ranges of integers, against C#'s own arithmetic on the values in them.</summary>
public sealed class IntegerEnclosureTests
{
    private static readonly long[] Landmarks =
        [long.MinValue, -(1L << 62), -(1L << 32), int.MinValue - 1L, int.MinValue, -7, -2, -1, 0, 1, 2, 5, 6, int.MaxValue, 1L << 31, 1L << 32, 1L << 62, long.MaxValue];

    private static readonly Dictionary<string, (Func<long, long, long> Plain, Func<Whole, Whole, Whole> Enclosed)> Operations = new()
    {
        ["+"] = ((x, y) => x + y, (x, y) => x + y),
        ["-"] = ((x, y) => x - y, (x, y) => x - y),
        ["*"] = ((x, y) => x * y, (x, y) => x * y),
        ["/"] = ((x, y) => x / y, (x, y) => Curve.Apply(WholeOperation.Divide, x, y)),
        ["%"] = ((x, y) => x % y, (x, y) => Curve.Apply(WholeOperation.Remainder, x, y)),
        ["&"] = ((x, y) => x & y, (x, y) => x & y),
        ["|"] = ((x, y) => x | y, (x, y) => x | y),
        ["^"] = ((x, y) => x ^ y, (x, y) => x ^ y),
        ["<<"] = ((x, y) => x << (int)y, (x, y) => x << y),
        [">>"] = ((x, y) => x >> (int)y, (x, y) => x >> y),
        ["(int)"] = ((x, _) => (int)x, (x, _) => Curve.WrapToInt32(x)),
        ["<"] = ((x, y) => x < y ? -1 : 0, (x, y) => new((x < y).Bits)),
        ["=="] = ((x, y) => x == y ? -1 : 0, (x, y) => new(Curve.Equal(x, y).Bits)),
    };

    public static TheoryData<string> Names => [.. Operations.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void A_range_holds_every_result_and_single_values_stay_single(string name)
    {
        (Func<long, long, long> plain, Func<Whole, Whole, Whole> enclosed) = Operations[name];
        (long[] Values, Whole Range)[] operands =
            [.. from width in (int[])[1, 2, 4] from start in Enumerable.Range(0, Landmarks.Length - width + 1) let values = Landmarks[start..(start + width)] select (values, Between(values[0], values[^1]))];

        foreach ((long[] xs, Whole left) in operands)
        {
            foreach ((long[] ys, Whole right) in operands)
            {
                Whole result = enclosed(left, right);
                (long least, long greatest) = (Value(Curve.Least(result)), Value(Curve.Greatest(result)));
                foreach (long x in xs)
                {
                    foreach (long y in ys.Where(y => name is not ("/" or "%") || (y != 0 && (x, y) != (long.MinValue, -1))))
                    {
                        if (plain(x, y) < least || plain(x, y) > greatest || (xs.Length + ys.Length == 2 && least != greatest))
                            Assert.Fail($"{x} {name} {y} is {plain(x, y)}, but is enclosed by [{least}, {greatest}].");
                    }
                }
            }
        }
    }

    private static Whole Between(Whole low, Whole high) => new(Curve.Either(true, low.Bits, high.Bits));

    private static long Value(WholeLanes<OneLane> value) => Lane.Of(ref value, 0);
}
