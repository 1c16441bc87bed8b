using Exacta.CompilerServices;

namespace Exacta.Tests;

/// <summary>Runs a kernel's two methods with no driver in between, on lanes or as the user wrote them.</summary>
/// <param name="kernel">The kernel.</param>
/// <param name="sizes">The length of each sample.</param>
/// <param name="nuisance">The values of each nuisance parameter.</param>
internal sealed class KernelRun(Kernel kernel, int[] sizes, double[][] nuisance) : IDisposable
{
    private static readonly StreamKey Key = StreamKey.From(seed: 2024);

    private readonly int[] bounds = BoundsOf(sizes), nuisanceBounds = BoundsOf([.. nuisance.Select(values => values.Length)]);
    private readonly double[] point = [.. nuisance.SelectMany(values => values)];

    // Kept from block to block, as a driver keeps them, so that hoisted work is read back.
    private readonly Workspace simulatorSpace = new(), statisticSpace = new();

    /// <summary>The samples of one replication, end to end, by the user's own method.</summary>
    public double[] Simulate(long replication)
    {
        double[] samples = new double[bounds[^1]];
        Rng rng = Key.Stream(replication);
        kernel.Simulate(new(samples, bounds), ref rng, new(point, nuisanceBounds));
        return samples;
    }

    public double Statistic(double[] samples) => kernel.Statistic(new(samples, bounds));

    /// <summary>The samples of one replication in each lane.</summary>
    public double[][] SimulateOnLanes(long[] replications) => LaneWidth.Dispatch(replications.Length, new Simulation(this, replications));

    /// <summary>The statistic of one set of samples in each lane.</summary>
    public double[] StatisticOnLanes(double[][] samples) => LaneWidth.Dispatch(samples.Length, new Computation(this, samples));

    public void Dispose()
    {
        simulatorSpace.Dispose();
        statisticSpace.Dispose();
    }

    /// <summary>Numbers in a form that is equal only for the same bits, with every NaN alike.</summary>
    public static string[] Bits(IEnumerable<double> values) => [.. values.Select(value => value.ToString("R", System.Globalization.CultureInfo.InvariantCulture))];

    private static int[] BoundsOf(int[] lengths) => [.. Enumerable.Range(0, lengths.Length + 1).Select(count => lengths.Take(count).Sum())];

    private double[][] Simulate<T>(long[] replications)
        where T : unmanaged, IVector<T>, ILanes<T>
    {
        T indices = default;
        for (int lane = 0; lane < T.Count; lane++)
            Lane.Of(ref indices, lane) = BitConverter.Int64BitsToDouble(replications[lane]);

        // Unless the kernel asks for zeros, nothing of what the samples held may show.
        T[] samples = [.. Enumerable.Repeat<T>(kernel.NeedsClearedSamples ? 0 : Stale, bounds[^1])];
        LiveDraws<T> draws = new(Key, indices);
        kernel.Simulate(new Spans<T>(samples, bounds), ref draws, new Spans<T>(point.Select(value => (T)value).ToArray(), nuisanceBounds), simulatorSpace);
        return [.. Enumerable.Range(0, T.Count).Select(lane => samples.Select(element => Lane.Of(ref element, lane)).Select(value => value == Stale ? 0 : value).ToArray())];
    }

    private double[] Statistic<T>(double[][] samples)
        where T : unmanaged, IVector<T>
    {
        var lanes = new T[bounds[^1]];
        for (int lane = 0; lane < T.Count; lane++)
            Lane.Write<T>(samples[lane], lanes, lane);
        T statistic = kernel.Statistic(new Spans<T>(lanes, bounds), statisticSpace);
        return [.. Enumerable.Range(0, T.Count).Select(lane => Lane.Of(ref statistic, lane))];
    }

    private static double Stale => 987.654321;

    private sealed record Simulation(KernelRun Run, long[] Replications) : IWithLanes<double[][]>
    {
        public double[][] With<T>()
            where T : unmanaged, IVector<T> => Run.Simulate<T>(Replications);
    }

    private sealed record Computation(KernelRun Run, double[][] Samples) : IWithLanes<double[]>
    {
        public double[] With<T>()
            where T : unmanaged, IVector<T> => Run.Statistic<T>(Samples);
    }
}
