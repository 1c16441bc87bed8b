using Exacta;

namespace ShiftService;

/// <summary>Has the mean moved between a baseline and the latest measurements?</summary>
[PermutationTest(Shuffle.Groups, Tail.Both)]
internal static partial class MeanShift
{
    [Statistic]
    private static double Of(ReadOnlySpan<double> baseline, ReadOnlySpan<double> latest) => Stats.Mean(latest) - Stats.Mean(baseline);
}
