namespace Exacta;

/// <summary>The samples of one data set, end to end.</summary>
/// <param name="Values">The values of all the samples.</param>
/// <param name="Bounds">Where each sample starts, and then where the last one ends.</param>
internal sealed record SampleSet(double[] Values, int[] Bounds)
{
    public int Count => Bounds.Length - 1;

    public int LengthOf(int sample) => Bounds[sample + 1] - Bounds[sample];
}
