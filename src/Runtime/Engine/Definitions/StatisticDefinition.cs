using Exacta.CompilerServices;

namespace Exacta;

/// <summary>An annotated statistic as a value, with its known inputs bound. Threads can share it.</summary>
public abstract class StatisticDefinition
{
    /// <summary>The most observations, over all samples, that one call accepts.</summary>
    internal const int MaxObservations = 100_000_000;

    private protected StatisticDefinition(Kernel kernel) => Kernel = kernel;

    /// <summary>The name of the annotated type.</summary>
    public string Name => Kernel.Name;

    /// <summary>The names of the samples, in the order in which every method here takes them.</summary>
    public IReadOnlyList<string> SampleNames => Kernel.SampleNames;

    internal Kernel Kernel { get; }

    /// <summary>Computes the statistic, by the same code as the simulations. It may be NaN.</summary>
    /// <param name="samples">One array for each of <see cref="SampleNames"/>.</param>
    /// <exception cref="ArgumentException">A sample is missing, empty, or holds NaN or an infinity.</exception>
    public double Statistic(params IReadOnlyList<double[]> samples)
    {
        SampleSet data = Read(samples);
        using BlockEvaluator evaluator = BlockEvaluator.Create(Kernel, data.Bounds, 1, default);
        double statistic = 0;
        evaluator.Evaluate(new PerturbedSampler(data), 0, new Span<double>(ref statistic));
        return statistic;
    }

    /// <summary>The name of the annotated type.</summary>
    public override string ToString() => Name;

    /// <summary>Checks the observed samples and copies them end to end.</summary>
    internal SampleSet Read(IReadOnlyList<double[]> samples)
    {
        int[] bounds = BoundsOf(samples);
        double[] values = new double[bounds[^1]];
        for (int i = 0; i < samples.Count; i++)
        {
            Check.Finite(samples[i], SampleNames[i]);
            Array.Copy(samples[i], 0, values, bounds[i], samples[i].Length);
        }

        return new(values, bounds);
    }

    /// <summary>Checks the sizes of the samples, and says where each starts when they lie end to end.</summary>
    internal int[] BoundsOf(IReadOnlyList<int> sizes)
    {
        ArgumentNullException.ThrowIfNull(sizes);
        int[] bounds = NewBounds(sizes.Count, nameof(sizes));
        for (int i = 0; i < sizes.Count; i++)
        {
            if (sizes[i] < 1)
                throw Check.OutOfRange(nameof(sizes), $"The size of '{SampleNames[i]}' is {sizes[i]}. Use 1 or more.");
            bounds[i + 1] = End(bounds[i], sizes[i], nameof(sizes));
        }

        return bounds;
    }

    private protected int[] BoundsOf(IReadOnlyList<double[]> samples)
    {
        ArgumentNullException.ThrowIfNull(samples);
        int[] bounds = NewBounds(samples.Count, nameof(samples));
        for (int i = 0; i < samples.Count; i++)
        {
            ArgumentNullException.ThrowIfNull(samples[i], SampleNames[i]);
            if (samples[i].Length == 0)
                Check.Sample(samples[i], SampleNames[i]);
            bounds[i + 1] = End(bounds[i], samples[i].Length, nameof(samples));
        }

        return bounds;
    }

    /// <summary>Refuses samples that are not columns of one table.</summary>
    private protected void CheckPaired(SampleSet data)
    {
        for (int i = 1; i < data.Count; i++)
        {
            if (data.LengthOf(i) != data.LengthOf(0))
                throw Check.Invalid(SampleNames[i], $"'{SampleNames[i]}' has {data.LengthOf(i)} values and '{SampleNames[0]}' has {data.LengthOf(0)}. They are paired by row, so give them one length.");
        }
    }

    private static int End(int start, int length, string name) => length <= MaxObservations - start
        ? start + length
        : throw Check.OutOfRange(name, $"The samples hold more than {MaxObservations:N0} observations together. Use fewer.");

    private int[] NewBounds(int count, string name) => count == SampleNames.Count
        ? new int[count + 1]
        : throw Check.Invalid(name, $"'{name}' has {count} entries. '{Name}' needs one for each of its samples: {string.Join(", ", SampleNames)}.");
}
