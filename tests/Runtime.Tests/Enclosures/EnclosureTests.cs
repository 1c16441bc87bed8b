using Exacta.CompilerServices;
using Curve = Exacta.Enclosure<Exacta.OneLane, Exacta.QuarticInOne<Exacta.OneLane>>;

namespace Exacta.Tests;

public class EnclosureTests
{
    private static readonly double[] Landmarks = [0, 1, -1, 0.5, Math.PI / 2, 1.4616, 700, 1e8];

    [Fact]
    public void Enclosures_in_one_variable_hold_every_point_value() => CheckPrograms<QuarticInOne<OneLane>>(1, 6000);

    [Fact]
    public void Enclosures_in_two_variables_hold_every_point_value() => CheckPrograms<QuadraticInTwo<OneLane>>(2, 2000);

    [Fact]
    public void Enclosures_in_three_variables_hold_every_point_value() => CheckPrograms<QuadraticInThree<OneLane>>(3, 1000);

    [Fact]
    public void Enclosures_in_more_variables_than_terms_hold_every_point_value() => CheckPrograms<LinearInTen<OneLane>>(12, 500);

    [Fact]
    public void The_error_of_a_smooth_model_falls_with_the_cube_of_the_width()
    {
        static double Remainder(double radius)
        {
            Curve x = Curve.Variable(0, new(2 - radius, 2 + radius), 2.0, radius);
            return (Curve.Exp(x) / Curve.Sqrt(x * x + 1.0) - Curve.Log(x)).Model.Remainder.Value;
        }

        Assert.InRange(Remainder(0.01) / Remainder(0.001), 900, 1100);
    }

    [Fact]
    public void Values_that_move_together_keep_their_ranks_though_their_bounds_overlap()
    {
        using Workspace workspace = new();
        Curve shift = Curve.Variable(0, new(-100.0, 100.0), 0.0, 100.0);
        Curve[] values = [shift + 3.0, shift + 1.0, shift + 2.0];
        Curve.Ranks(values, values, workspace);
        Assert.Equal([(3, 3), (1, 1), (2, 2)], values.Select(rank => (rank.Range().Low.Value, rank.Range().High.Value)));
    }

    [Fact]
    public void A_running_maximum_may_start_from_an_infinity()
    {
        Bounds<OneLane> largest = Curve.Max(double.NegativeInfinity, Curve.Variable(0, new(1.0, 3.0), 2.0, 1.0)).Range();
        Assert.Equal((1, 3), (largest.Low.Value, largest.High.Value));
    }

    [Fact]
    public void A_loop_that_the_box_cannot_end_is_given_up()
    {
        UndecidedBranches.Allow(10);
        Mask<Curve> undecided = Curve.Variable(0, new(-1.0, 1.0), 0.0, 1.0) < 0.0;
        Assert.Throws<LaneFaultException>(() => Enumerable.Range(0, 100_000).All(_ => undecided.Any));
    }

    private static void CheckPrograms<TTerms>(int dimensions, int programs)
        where TTerms : unmanaged, ITerms
    {
        using Workspace workspace = new();
        int[] coordinates = [.. Enumerable.Range(0, dimensions)];
        long all = 0, narrow = 0;
        for (int seed = 0; seed < programs; seed++)
        {
            Rng rng = new(dimensions, seed);
            RandomProgram program = new(1000L * seed + dimensions, 12);
            Box box = RandomBox(dimensions, ref rng);
            List<Enclosure<OneLane, TTerms>> enclosures = program.Run<Enclosure<OneLane, TTerms>>(
                [.. coordinates.Select(i => Enclosure<OneLane, TTerms>.Variable(i, new(box[i].Low, box[i].High), box.Center(i), box.Radius(i)))], workspace);

            for (int trial = 0; trial < 8; trial++)
            {
                double[] point = new double[dimensions];
                for (int i = 0; i < dimensions; i++)
                    point[i] = box.Along(i, trial < 4 ? rng.Next(3) / 2.0 : rng.Uniform());

                // The model is checked at the point itself, which is far stricter than the bounds over the box.
                Box part = new([.. point.Select(value => new Interval(value, value))]);
                List<OneLane> values = program.Run<OneLane>([.. point.Select(value => new OneLane(value))], workspace);
                for (int step = dimensions; step < values.Count; step++, all++)
                {
                    if (StatisticEnclosure.FromLane(box, enclosures[step], 0) is not { } enclosure)
                        continue;

                    double value = values[step].Value;
                    Interval bounds = enclosure.Within(part, coordinates).Bounds;
                    bool signed = value != 0 || (double.IsNegative(value) ? double.IsNegative(enclosure.Bounds.Low) : double.IsPositive(enclosure.Bounds.High));
                    if (!bounds.Contains(value) || !signed)
                        Assert.Fail($"Program {seed}, step {step}, at {string.Join(", ", point)}: {value} is outside [{bounds.Low}, {bounds.High}].");
                    narrow += bounds.High - bounds.Low < 1e-3 ? 1 : 0;
                }
            }
        }

        // Enclosures that said nothing would pass too.
        Assert.InRange(narrow, all / 4, all);
    }

    private static Box RandomBox(int dimensions, ref Rng rng)
    {
        var sides = new Interval[dimensions];
        for (int i = 0; i < dimensions; i++)
        {
            double anchor = rng.Uniform() < 0.3 ? Landmarks[rng.Next(Landmarks.Length)] : 0.5 + rng.Normal();
            double width = Math.Pow(10, rng.Uniform() < 0.7 ? rng.Uniform(-3, 0.7) : rng.Uniform(-17, -3)), before = rng.Next(3) / 2.0;
            sides[i] = new(anchor - before * width + 0.0, anchor + (1 - before) * width + 0.0);
        }

        return new(sides);
    }
}
