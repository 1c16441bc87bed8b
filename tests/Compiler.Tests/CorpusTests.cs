using Exacta.Tests.Corpus;

namespace Exacta.Tests;

/// <summary>Every entry of the corpus is lifted, and means on lanes what the user's own method means.</summary>
public sealed class CorpusTests
{
    private static readonly long[] Replications = [.. Enumerable.Range(0, 96).Select(i => (long)i)];

    public static TheoryData<string> Names => [.. Entries.All.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void The_simulator_on_lanes_matches_the_users_method_at_every_width(string name)
    {
        using KernelRun run = Start(name);
        Compare(name, [.. Replications.SelectMany(run.Simulate)], width => [.. Replications.Chunk(width).SelectMany(run.SimulateOnLanes).SelectMany(samples => samples)]);
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void The_statistic_on_lanes_matches_the_users_method_at_every_width(string name)
    {
        using KernelRun run = Start(name);
        double[][] samples = [.. Replications.Select(run.Simulate)];
        Compare(name, [.. samples.Select(run.Statistic)], width => [.. samples.Chunk(width).SelectMany(run.StatisticOnLanes)]);
    }

    [Theory]
    [InlineData(nameof(LjungBoxUnderGarch), true)]
    [InlineData(nameof(LongestRun), true)]
    [InlineData(nameof(DickeyFullerByStats), true)]
    [InlineData(nameof(HampelOutlier), false)]
    [InlineData(nameof(HuberLocation), false)]
    [InlineData(nameof(PoissonDispersion), false)]
    public void Draws_are_fixed_only_if_no_nuisance_value_can_change_them(string name, bool areFixed) =>
        Assert.Equal(areFixed, Entries.All[name].Definition.Kernel.HasFixedDraws);

    private static KernelRun Start(string name)
    {
        (MonteCarloDefinition definition, int[] sizes) = Entries.All[name];
        return new(definition.Kernel, sizes, [.. definition.Nuisance.Select(parameter =>
            Enumerable.Range(0, parameter.Length ?? 1).Select(i => parameter.Range is { } range ? range.Low + (range.High - range.Low) / (i + 1.6) : parameter.Value).ToArray())]);
    }

    private static void Compare(string name, double[] expected, Func<int, double[]> onLanes)
    {
        Assert.True(expected.Distinct().Count() > 1 && expected.All(double.IsFinite), "The entry should give varied, finite values.");
        double[] single = onLanes(1);
        if (Entries.All[name].IsBitExact)
            Assert.Equal(KernelRun.Bits(expected), KernelRun.Bits(single));
        else
            Assert.Equal(expected, single, (left, right) => Math.Abs(left - right) <= 1e-12 * (1 + Math.Abs(left)));

        foreach (int width in LaneWidth.All)
            Assert.Equal(KernelRun.Bits(single), KernelRun.Bits(onLanes(width)));
    }
}
