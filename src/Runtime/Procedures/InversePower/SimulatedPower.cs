using System.Globalization;

namespace Exacta;

/// <summary>A test's power as a function of the distance from the null hypothesis. Replication i has one stream at every distance.</summary>
internal sealed class SimulatedPower(RunSettings settings, int grain, SimulatedPower.Rejections rejections, IDisposable? owned = null) : IDisposable
{
    /// <summary>How many of some consecutive replications reject.</summary>
    public delegate int Rejections(double distance, int thread, long start, long end);

    /// <summary>For a statistic with one null law: each data set costs one statistic, on lanes if it has that form.</summary>
    public static SimulatedPower AgainstCriticalValues(
        MonteCarloDefinition test, int[] bounds, NullDistribution law, AlternativeSimulator alternative, double alpha, RunSettings settings)
    {
        // A statistic that differs from a critical value by rounding alone is a tie, and ties do not reject.
        (double low, double high) = law.CriticalValues(alpha);
        double[] nullValues = [.. law.Values];
        Interval accepted = (low - Tolerance(low), high + Tolerance(high));
        Simulation simulation = new(test.Kernel, SamplerAt(0), settings);
        return new(simulation.Settings, simulation.Width, Count, simulation);

        double Tolerance(double critical) => double.IsFinite(critical) ? TieTolerance.FromValues(critical, nullValues) : 0;

        DelegateSampler SamplerAt(double distance) =>
            new(bounds, (IReadOnlyList<double[]> samples, ref Rng rng) => alternative(samples, distance, ref rng)) { Key = DataKey(settings) };

        int Count(double distance, int thread, long start, long end)
        {
            Span<double> chunk = stackalloc double[256];
            DelegateSampler sampler = SamplerAt(distance);
            int count = 0;
            for (long first = start; first < end; first += chunk.Length)
            {
                Span<double> statistics = chunk[..(int)Math.Min(chunk.Length, end - first)];
                simulation[thread].Evaluate(sampler, first, statistics);
                foreach (double statistic in statistics)
                    count += accepted.Contains(statistic) ? 0 : !double.IsNaN(statistic) ? 1 : throw Undefined("statistic", distance, settings);
            }

            return count;
        }
    }

    /// <summary>For any other test: each data set is tested in full, with a seed of its own that is the same at every distance.</summary>
    public static SimulatedPower OfWholeTests(
        Func<IReadOnlyList<double[]>, TestOptions, ITestResult> test, int[] sizes, AlternativeSimulator alternative, TestOptions options, RunSettings settings)
    {
        StreamKey data = DataKey(settings), seeds = StreamKey.From(settings.Seed).Child(1);
        return new(settings, 1, (distance, _, start, end) =>
        {
            double[][] samples = [.. sizes.Select(size => new double[size])];
            int count = 0;
            for (long replication = start; replication < end; replication++)
            {
                Rng rng = data.Stream(replication);
                Array.ForEach(samples, sample => Array.Clear(sample));
                alternative(samples, distance, ref rng);
                double pValue = test(samples, options with { Seed = (long)(seeds.Word(replication) >> 11), Threads = 1 }).PValue;
                count += PValueRule.Rejects(pValue, options.Alpha) ? 1 : !double.IsNaN(pValue) ? 0 : throw Undefined("p-value", distance, settings);
            }

            return count;
        });
    }

    public double At(double distance)
    {
        int total = 0;
        ParallelLoop.For(settings.Replications, grain, settings with { Progress = null },
            (thread, start, end) => Interlocked.Add(ref total, rejections(distance, thread, start, end)));
        return (double)total / settings.Replications;
    }

    public void Dispose() => owned?.Dispose();

    private static StreamKey DataKey(RunSettings settings) => StreamKey.From(settings.Seed).Child(0);

    private static InvalidOperationException Undefined(string what, double distance, RunSettings settings) => new(string.Create(CultureInfo.InvariantCulture,
        $"The {what} is NaN on data drawn at distance {distance} with seed {settings.Seed}. Check that the alternative is defined there, or lower the limit."));
}
