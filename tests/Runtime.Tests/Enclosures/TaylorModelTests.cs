using System.Numerics;

namespace Exacta.Tests;

/// <summary>
/// Models against exact arithmetic. They are sparse and their parts differ widely in size, so that each part of a bound
/// is, in some trial, the only one that holds the result.
/// </summary>
public sealed class TaylorModelTests
{
    // Numbers are held as whole multiples of 2^-Precision.
    private const int Precision = 300;

    [Fact]
    public void Models_in_one_variable_hold_the_exact_result_and_its_rounding() => CheckOperations<QuarticInOne<OneLane>>();

    [Fact]
    public void Quadratic_models_hold_the_exact_result_and_its_rounding() => CheckOperations<QuadraticInThree<OneLane>>();

    [Fact]
    public void Linear_models_hold_the_exact_result_and_its_rounding() => CheckOperations<LinearInTen<OneLane>>();

    [Fact]
    public void A_model_holds_over_every_part_of_its_box()
    {
        CheckParts<QuarticInOne<OneLane>>();
        CheckParts<QuadraticInTwo<OneLane>>();
        CheckParts<QuadraticInThree<OneLane>>();
        CheckParts<LinearInTen<OneLane>>();
    }

    private static void CheckOperations<TTerms>()
        where TTerms : unmanaged, ITerms
    {
        for (int trial = 0; trial < 600; trial++)
        {
            Rng rng = new(TTerms.Count, trial);
            TaylorModel<OneLane, TTerms> x = RandomModel<TTerms>(ref rng), y = RandomModel<TTerms>(ref rng), widened = x;
            double factor = RandomPart(ref rng, 0.9), shift = RandomPart(ref rng, 0.5), error = Math.Abs(RandomPart(ref rng, 1));
            TaylorModel<OneLane, TTerms>.Add(x, y, out var sum);
            TaylorModel<OneLane, TTerms>.Subtract(x, y, out var difference);
            TaylorModel<OneLane, TTerms>.Multiply(x, y, out var product);
            TaylorModel<OneLane, TTerms>.Scale(x, factor, shift, out var scaled);
            TaylorModel<OneLane, TTerms>.Hull(x, y, out var hull);
            TaylorModel<OneLane, TTerms>.Flat(new(Math.Min(factor, shift), Math.Max(factor, shift)), out var flat);
            widened.Widen(error);

            for (int corner = 0; corner < 4; corner++)
            {
                double[] point = new double[TTerms.Variables];
                for (int i = 0; i < point.Length; i++)
                    point[i] = trial % 3 == 0 ? rng.Next(9) / 4.0 - 1 : 2 * rng.Next(2) - 1;
                double[] terms = Terms<TTerms>(point);
                BigInteger a = Polynomial(x, terms) + (corner % 2 * 2 - 1) * Exact(x.Remainder.Value);
                BigInteger b = Polynomial(y, terms) + (corner / 2 * 2 - 1) * Exact(y.Remainder.Value);

                AssertHolds(sum, a + b, rounded: true);
                AssertHolds(difference, a - b, rounded: true);
                AssertHolds(product, a * b >> Precision, rounded: true);
                AssertHolds(scaled, (a * Exact(factor) >> Precision) + Exact(shift));
                AssertHolds(hull, a);
                AssertHolds(hull, b);
                AssertHolds(flat, Exact(corner < 2 ? factor : shift));
                AssertHolds(widened, a + (corner % 2 * 2 - 1) * Exact(error));
                Assert.InRange(a, Exact(x.Range().Low.Value), Exact(x.Range().High.Value));

                void AssertHolds(TaylorModel<OneLane, TTerms> model, BigInteger value, bool rounded = false)
                {
                    BigInteger gap = BigInteger.Abs(value - Polynomial(model, terms)) + (rounded ? BigInteger.Abs(value) >> 53 : 0);
                    if (gap > Exact(model.Remainder.Value))
                        Assert.Fail($"Trial {trial}: {Math.ScaleB((double)gap, -Precision)} exceeds the remainder {model.Remainder.Value}.");
                }
            }
        }
    }

    private static void CheckParts<TTerms>()
        where TTerms : unmanaged, ITerms
    {
        // The variables skip the box's first coordinate, and each runs over 3 ± 0.25.
        int[] free = [.. Enumerable.Range(1, TTerms.Variables)];
        Box whole = new([new(7, 7), .. free.Select(_ => new Interval(2.75, 3.25))]);
        for (int trial = 0; trial < 300; trial++)
        {
            Rng rng = new(-TTerms.Count, trial);
            TaylorModel<OneLane, TTerms> model = RandomModel<TTerms>(ref rng);
            double[] parts = new double[TTerms.Count + 2];
            for (int k = 0; k < TTerms.Count; k++)
                parts[k] = TaylorModel<OneLane, TTerms>.Term(model, k).Value;
            (parts[^2], parts[^1]) = (model.Center.Value, model.Remainder.Value);

            Box part = whole;
            for (int cuts = rng.Next(3 * free.Length + 3); cuts > 0; cuts--)
                part = part.Split(free[rng.Next(free.Length)])[rng.Next(2)];
            Interval bounds = new StatisticEnclosure(whole, new(-1e9, 1e9), TTerms.Variables, parts).Within(part, free).Bounds;

            for (int i = 0; i < 6; i++)
            {
                double[] point = new double[free.Length];
                for (int variable = 0; variable < point.Length; variable++)
                    point[variable] = (part.Along(free[variable], rng.Next(2)) - 3) / 0.25;
                BigInteger value = Polynomial(model, Terms<TTerms>(point)), remainder = Exact(model.Remainder.Value);
                Assert.InRange(value, Exact(bounds.Low) + remainder, Exact(bounds.High) - remainder);
            }
        }
    }

    private static TaylorModel<OneLane, TTerms> RandomModel<TTerms>(ref Rng rng)
        where TTerms : unmanaged, ITerms
    {
        TaylorModel<OneLane, TTerms> model = default;
        double density = rng.Next(4) / (double)TTerms.Count;
        (model.Center, model.Remainder) = (RandomPart(ref rng, 0.5), Math.Abs(RandomPart(ref rng, 0.3)));
        for (int k = 0; k < TTerms.Count; k++)
            TaylorModel<OneLane, TTerms>.Term(model, k) = RandomPart(ref rng, density);
        return model;
    }

    private static double RandomPart(ref Rng rng, double chance) => rng.Uniform() < chance ? Math.ScaleB(rng.Normal(), 8 * (rng.Next(3) - 1)) : 0;

    /// <summary>What each coefficient multiplies. The points have few digits, so this is exact.</summary>
    private static double[] Terms<TTerms>(double[] point)
        where TTerms : unmanaged, ITerms
    {
        double t = point[0];
        return TTerms.Variables == 1
            ? [t, 2 * t * t - 1, 4 * t * t * t - 3 * t, 8 * t * t * t * t - 8 * t * t + 1]
            : [.. point.Concat(point.SelectMany((value, i) => point.Take(i + 1).Select(other => value * other))).Take(TTerms.Count)];
    }

    private static BigInteger Polynomial<TTerms>(in TaylorModel<OneLane, TTerms> model, double[] terms)
        where TTerms : unmanaged, ITerms
    {
        BigInteger sum = Exact(model.Center.Value);
        for (int k = 0; k < terms.Length; k++)
        {
            if (TaylorModel<OneLane, TTerms>.Term(model, k).Value is not 0 and double coefficient)
                sum += Exact(coefficient) * Exact(terms[k]) >> Precision;
        }

        return sum;
    }

    private static BigInteger Exact(double value) => new(Math.ScaleB(value, Precision));
}
