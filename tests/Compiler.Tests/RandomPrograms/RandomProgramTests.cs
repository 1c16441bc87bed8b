using System.Globalization;
using System.Reflection;
using Exacta.CompilerServices;

namespace Exacta.Tests;

/// <summary>Random programs give the same bits on lanes as they do by themselves, and throw in the same replications.</summary>
public sealed class RandomProgramTests
{
    private const int BatchSize = 10, Replications = 48;

    private static readonly double[] Known = [1.5, -0.5, 0, 2, -3];
    private static readonly int[] Labels = [2, 0, -1, 4, 1];
    private static readonly double[] Awkward = [0, -0.0, 1, 1, -1, 0.5, 2, 2.5, -2.5, 3, 4, -0.25, 1e10, double.NaN, double.PositiveInfinity, double.NegativeInfinity];

    /// <summary>After a change to the lifter, set EXACTA_PROGRAM_BATCHES to some hundreds for a longer search.</summary>
    public static TheoryData<int> Batches =>
        [.. Enumerable.Range(0, int.Parse(Environment.GetEnvironmentVariable("EXACTA_PROGRAM_BATCHES") ?? "4", CultureInfo.InvariantCulture))];

    [Theory]
    [MemberData(nameof(Batches))]
    public void Lanes_agree_with_the_program_itself(int batch)
    {
        string[] sources = [.. Enumerable.Range(0, BatchSize).Select(i => new RandomProgram(batch * BatchSize + i).Write($"Program{i}"))];
        string definitions = string.Join(", ", sources.Select((_, i) => $"Program{i}.Definition(known, labels)"));
        Assembly assembly = new UserProject([.. sources, $"public static class All {{ public static MonteCarloDefinition[] Of(double[] known, int[] labels) => [{definitions}]; }}"]).Load();
        var tests = (MonteCarloDefinition[])assembly.GetType("All")!.GetMethod("Of")!.Invoke(null, [Known, Labels])!;

        Random random = new(batch);
        double[][] samples = [.. Enumerable.Range(0, Replications).Select(i => random.GetItems(Awkward.AsSpan(0, i % 2 == 0 ? 12 : Awkward.Length), 5))];
        long[] replications = [.. Enumerable.Range(0, Replications).Select(i => (long)i)];
        foreach ((Kernel kernel, string source) in tests.Select(test => test.Kernel).Zip(sources))
        {
            Assert.True(kernel.SimulatesOnLanes && kernel.ComputesOnLanes, $"Not lifted:\n{source}");
            using KernelRun run = new(kernel, [5], [[0.3]]);
            Compare($"The simulator of\n{source}", replications, run.Simulate, run.SimulateOnLanes);
            Compare($"The statistic of\n{source}", samples, sample => [run.Statistic(sample)], block => [.. run.StatisticOnLanes(block).Select(value => new[] { value })]);
        }
    }

    private static void Compare<TInput>(string what, TInput[] inputs, Func<TInput, double[]> own, Func<TInput[], double[][]> onLanes)
    {
        ILookup<bool, TInput> throws = inputs.ToLookup(input => Record.Exception(() => own(input)) is not null);
        TInput[] safe = [.. throws[false]];
        foreach (int width in LaneWidth.All)
        {
            TInput[] Block(int start) => [.. Enumerable.Range(start, width).Select(i => safe[i % safe.Length])];
            for (int start = 0; start < safe.Length; start += width)
            {
                TInput[] block = Block(start);
                string expected = string.Join(" ", KernelRun.Bits(block.SelectMany(own))), actual = "";
                Exception? fault = Record.Exception(() => actual = string.Join(" ", KernelRun.Bits(onLanes(block).SelectMany(values => values))));
                Assert.True(expected == actual, $"{what}\ngives at width {width}\n{actual}{fault}\nin place of\n{expected}");
            }

            foreach ((int i, TInput faulty) in throws[true].Take(4).Index())
            {
                TInput[] block = safe.Length > 0 ? Block(i) : [.. Enumerable.Repeat(faulty, width)];
                block[5 * i % width] = faulty;
                Assert.True(Record.Exception(() => onLanes(block)) is not null, $"{what}\nshould throw at width {width}");
            }
        }
    }
}
