namespace Exacta;

/// <summary>
/// Decides how far apart two statistics may be and still be equal but for rounding. That depends on the data and on the
/// formula, so it is measured: by how much the statistic moves when the last few bits of the data do.
/// </summary>
internal static class TieTolerance
{
    /// <summary>The number of null statistics that show the scale.</summary>
    public const int ReferenceDraws = 16;

    // The observed data, then seven directions at two distances each: one block of the widest lanes.
    private const int Directions = 7, Evaluations = 1 + 2 * Directions;

    // About fifty roundings of the statistic itself.
    private const double RelativeFloor = 1e-14;

    // Rounding that the data do not reveal, as in a function of ranks, is far below this share of the gap to a null draw,
    // and a value that truly differs falls so close about once in ten billion.
    private const double GapFloor = 1e-9;

    // Whatever was measured, ties may move a p-value by about this much at most.
    private const double SpreadCap = 1e-3;

    /// <summary>Computes the observed statistic, and its tolerance unless one is given.</summary>
    /// <param name="simulation">The run, whose own width is used so that the statistic is compiled once.</param>
    /// <param name="data">The observed samples.</param>
    /// <param name="reference">The null model. Its key is ignored, so that the tolerance does not depend on the seed.</param>
    /// <param name="given">The caller's own tolerance.</param>
    public static Observation Observe(Simulation simulation, SampleSet data, Sampler reference, double? given)
    {
        BlockEvaluator evaluator = simulation[0];
        PerturbedSampler perturbed = new(data);
        double[] values = new double[given is null ? Evaluations : 1];
        evaluator.EvaluateOrNaN(perturbed, 0, values);
        if (double.IsNaN(values[0]))
        {
            // If the user's method threw, let it throw again.
            evaluator.Evaluate(perturbed, 0, values.AsSpan(0, 1));
            throw Check.Invalid("samples", $"'{simulation.Kernel.StatisticName}' is NaN on the observed data. Look for a constant or too short sample, or define the statistic for such data.");
        }

        double statistic = values[0];
        if (given is not null || double.IsInfinity(statistic))
            return new(statistic, given ?? 0);

        double[] draws = new double[ReferenceDraws];
        evaluator.EvaluateOrNaN(reference with { Key = Sampler.CheckKey }, 0, draws);
        (double floor, double cap) = Limits(statistic, draws);
        double noise = Noise(values);
        if (noise > cap)
        {
            // The statistic may blow up where equal values part, as the logarithm of a spacing does.
            evaluator.EvaluateOrNaN(perturbed with { KeepsTies = true }, 0, values);
            noise = Math.Min(Noise(values), cap);
        }

        // Where the data do reveal the rounding, the gap only adds a margin to what was measured.
        if (noise > 0)
            floor = Math.Max(RelativeFloor * Math.Abs(statistic), Math.Min(floor, 100 * noise));
        return new(statistic, Math.Max(noise, floor));
    }

    /// <summary>The least value that ties with a statistic that came from an iterative fit, and so has about nine good digits.</summary>
    public static double LeastThatTies(double statistic) => statistic * (statistic > 0 ? 1 - 1e-9 : 1 + 1e-9);

    /// <summary>The tolerance for statistics that were computed elsewhere, where the data cannot be perturbed.</summary>
    public static double FromValues(double statistic, ReadOnlySpan<double> simulated) =>
        double.IsInfinity(statistic) ? 0 : Limits(statistic, simulated[..Math.Min(simulated.Length, ReferenceDraws)]).Floor;

    // A discrete statistic jumps as soon as the data move, but equally at both distances along one direction, so the
    // difference of the two is free of the jump. Taking the third largest discards two accidents.
    private static double Noise(double[] values)
    {
        double[] moves = new double[Directions];
        for (int i = 0; i < Directions; i++)
        {
            double move = Math.Abs(values[2 * i + 2] - values[2 * i + 1]);
            Insert(moves, i, double.IsFinite(move) ? move : 0);
        }

        return 2 * moves[Directions - 3];
    }

    private static (double Floor, double Cap) Limits(double statistic, ReadOnlySpan<double> draws)
    {
        double floor = RelativeFloor * Math.Abs(statistic);
        double[] distances = new double[draws.Length];
        int count = 0;
        for (int i = 0; i < draws.Length; i++)
        {
            double distance = Math.Abs(draws[i] - statistic);
            if (distance > floor && double.IsFinite(distance))
                Insert(distances, count++, distance);
        }

        if (count == 0)
            return (floor, double.PositiveInfinity);

        // The nearest draw that is not itself a rounded tie, which would lie far below all the others. The spread would be
        // too coarse for a statistic that ranges over many orders of magnitude, such as a likelihood.
        int nearest = count * 3 / 4;
        while (nearest > 0 && distances[nearest - 1] > 1e-11 * distances[nearest])
            nearest--;
        return (Math.Max(floor, GapFloor * distances[nearest]), SpreadCap * distances[count * 3 / 4]);
    }

    private static void Insert(double[] sorted, int count, double value)
    {
        for (; count > 0 && sorted[count - 1] > value; count--)
            sorted[count] = sorted[count - 1];
        sorted[count] = value;
    }
}
