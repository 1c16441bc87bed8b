namespace Exacta.Tests.Corpus;

/// <summary>Helpers in a file of their own, as a user would keep them.</summary>
internal static class Samplers
{
    public const double MadToSigma = 1.4826;

    public static readonly int[] Scores = [-3, -1, 0, 1, 3];

    public static void Normals(Span<double> values, ref Rng rng)
    {
        for (int i = 0; i < values.Length; i++)
            values[i] = rng.Normal();
    }

    public static void Uniforms(Span<double> values, ref Rng rng)
    {
        for (int i = 0; i < values.Length; i++)
            values[i] = rng.Uniform();
    }

    /// <summary>Normals to one decimal, so that there are ties.</summary>
    public static void Rounded(Span<double> values, ref Rng rng)
    {
        foreach (ref double value in values)
            value = Math.Round(rng.Normal(), 1);
    }

    public static void Swap(ref double left, ref double right) => (left, right) = (right, left);

    public static void MeanAndVariance(this ReadOnlySpan<double> values, out double mean, out double variance)
    {
        mean = variance = 0;
        int count = 0;
        foreach (double value in values)
        {
            double step = value - mean;
            mean += step / ++count;
            variance += step * (value - mean);
        }

        variance /= count - 1;
    }
}
