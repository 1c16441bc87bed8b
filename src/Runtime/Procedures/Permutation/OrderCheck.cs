namespace Exacta;

/// <summary>
/// Tests that a statistic ignores the order within each sample and stratum. Relabelling draws which values go where, but
/// not their order, so it is valid only then.
/// </summary>
internal static class OrderCheck
{
    private const int Orders = 8;

    /// <exception cref="InvalidOperationException">The statistic depends on the order.</exception>
    public static void Run(Simulation simulation, SampleSet data, Strata strata, ShuffleSampler relabelling, double tolerance)
    {
        // Observed samples can hide the dependence, as constant ones do, so a relabelling of them is tried too.
        Arrangements orders = Arrangements.OfOrder(strata.SplitBy(data.Bounds), 0);
        Try(data);
        Try(data with { Values = simulation[0].Draw(relabelling with { Key = Sampler.CheckKey }, 0) });

        void Try(SampleSet samples)
        {
            if (FindDifference(simulation, samples, orders, tolerance) is null)
                return;

            // The order of a sum changes its rounding, and that can make a discrete statistic jump, as when a value equals
            // the mean. Perturbed data have no such coincidences, and their rounding is measured afresh.
            SampleSet perturbed = samples with { Values = simulation[0].Draw(new PerturbedSampler(samples), 2) };
            if (FindDifference(simulation, perturbed, orders, tolerance) is null)
                return;
            double noise = TieTolerance.Observe(simulation, perturbed, relabelling, null).Tolerance;
            if (FindDifference(simulation, perturbed, orders, 16 * noise) is (double before, double after))
            {
                throw new InvalidOperationException(
                    $"'{simulation.Kernel.StatisticName}' depends on the order within a sample: it is {Report.Number(before)}, and {Report.Number(after)} after reordering. "
                    + "Shuffle.Groups is valid only if it does not. For paired data use Shuffle.Pairings, or Shuffle.Signs on the differences.");
            }
        }
    }

    private static (double Before, double After)? FindDifference(Simulation simulation, SampleSet data, Arrangements orders, double tolerance)
    {
        double[] values = new double[1 + Orders];
        simulation[0].EvaluateOrNaN(new PerturbedSampler(data), 0, values.AsSpan(0, 1));
        simulation[0].EvaluateOrNaN(new ShuffleSampler(data, orders) { Key = Sampler.CheckKey }, 0, values.AsSpan(1));
        foreach (double value in values)
        {
            if (Math.Abs(value - values[0]) > tolerance)
                return (values[0], value);
        }

        return null;
    }
}
