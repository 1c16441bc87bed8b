using System.Globalization;
using System.Reflection;
using Exacta.CompilerServices;
using Exacta.Tests.Corpus;

namespace Exacta.Tests;

/// <summary>Lifted code, run on enclosures over a random box, encloses what it computes at the points of that box.</summary>
public sealed class EnclosureContainmentTests
{
    private const int Replications = 6, Points = 5;

    private static readonly StreamKey Key = StreamKey.From(seed: 11);

    public static TheoryData<string> Names => [.. Entries.All.Keys];

    public static TheoryData<string> RangedNames => [.. Entries.All.Keys.Where(name => Entries.All[name].Definition is MaximizedDefinition)];

    /// <summary>After a change to the enclosures, set EXACTA_PROGRAM_BATCHES to some dozens for a longer search.</summary>
    public static TheoryData<int> Batches =>
        [.. Enumerable.Range(0, int.Parse(Environment.GetEnvironmentVariable("EXACTA_PROGRAM_BATCHES") ?? "1", CultureInfo.InvariantCulture))];

    [Theory]
    [MemberData(nameof(Names))]
    public void Enclosures_hold_the_point_values_of_the_corpus(string name)
    {
        (MonteCarloDefinition definition, int[] sizes) = Entries.All[name];
        int narrow = Check(definition, sizes, boxes: 12, name);

        // Enclosures that said nothing would pass too.
        Assert.True(narrow >= 10, $"Only {narrow} enclosures were narrow.");
    }

    [Theory]
    [MemberData(nameof(Batches))]
    public void Enclosures_hold_the_point_values_of_random_programs(int batch)
    {
        string[] sources = [.. Enumerable.Range(0, 3).Select(i => new RandomProgram(100_000 + 3 * batch + i).Write($"Program{i}"))];
        string definitions = string.Join(", ", sources.Select((_, i) => $"Program{i}.Definition([1.5, -0.5, 0, 2, -3], [2, 0, -1, 4, 1])"));
        Assembly assembly = new UserProject([.. sources, $"public static class All {{ public static MonteCarloDefinition[] Of() => [{definitions}]; }}"]).Load();
        var tests = (MonteCarloDefinition[])assembly.GetType("All")!.GetMethod("Of")!.Invoke(null, null)!;
        int narrow = tests.Zip(sources, (test, source) => Check(test, [5], boxes: 12, source)).Sum();
        Assert.True(narrow > 0 || batch > 0, "No enclosure was narrow.");
    }

    [Theory]
    [MemberData(nameof(RangedNames))]
    public void The_corpus_is_certified_and_no_search_beats_the_bound(string name)
    {
        (MonteCarloDefinition definition, int[] sizes) = Entries.All[name];
        var test = (MaximizedDefinition)definition;
        using BlockEvaluator evaluator = BlockEvaluator.Create(test.Kernel, test.BoundsOf(sizes), 1, default);
        double[] drawn = evaluator.Draw(test.NullSampler(evaluator.Bounds, Key, test.DefaultNuisance()), 0);
        double[][] samples = [.. sizes.Select((_, i) => drawn[evaluator.Bounds[i]..evaluator.Bounds[i + 1]])];

        // In these two, the nuisance parameter decides how many draws a loop makes.
        bool certifiable = name is not (nameof(PoissonDispersion) or nameof(HuberLocation));
        TestOptions options = new() { Replications = 19, Seed = 1, Search = Search.Grid(2), CertificationBudget = certifiable ? 1_000_000 : 1000 };
        MaximizedResult result = test.Test(samples, options);
        Assert.InRange(test.Test(samples, options with { Search = Search.Evolution(1000), Certify = false }).PValue, 0, result.UpperBound);
        Assert.Equal(certifiable, result.IsCertified);
    }

    /// <summary>Returns how many of the enclosures were narrow.</summary>
    private static int Check(MonteCarloDefinition original, int[] sizes, int boxes, string what)
    {
        Rng rng = new(seed: sizes.Sum());
        int[] bounds = original.BoundsOf(sizes);
        int narrow = 0;
        for (int trial = 0; trial < boxes; trial++)
        {
            // Every other box also bends the samples, so that a statistic meets wide enclosures even if its simulator has no range.
            MaximizedDefinition test = Definitions.Maximized(
                new Bent(original.Kernel, original.Nuisance.Length) { Name = "", StatisticName = "", SampleNames = original.SampleNames, SimulatesOnLanes = true, ComputesOnLanes = true, NeedsClearedSamples = true },
                Tail.Upper,
                [.. original.Nuisance, new("bend") { Range = new(0, trial % 2 == 0 ? 0.2 : 0) }]);
            Box box = RandomBox(test.Layout, Math.Pow(10, -trial / 2), ref rng);
            int[] free = [.. Enumerable.Range(0, box.Dimensions)];
            BoxJob[] jobs = [.. Enumerable.Range(trial * Replications, Replications).Select(replication => new BoxJob(box, replication) { Forks = replication % 3 == 0 })];
            if (!TryEnclose(new(test.Kernel, test.Layout, free, bounds, Key, IsAbsolute: false), jobs))
                continue;

            using BlockEvaluator evaluator = BlockEvaluator.Create(test.Kernel, bounds, 1, default);
            for (int i = 0; i < Points; i++)
            {
                double[] point = new double[box.Dimensions], values = new double[Replications];
                for (int coordinate = 0; coordinate < point.Length; coordinate++)
                    point[coordinate] = box.Along(coordinate, i < 2 ? rng.Next(2) : rng.Uniform());

                // A replication that throws gives NaN, which no enclosure holds.
                evaluator.EvaluateOrNaN(test.NullSampler(bounds, Key, test.Layout.Expand(point)), jobs[0].Replication, values);
                foreach ((BoxJob job, double value) in jobs.Zip(values).Where(pair => pair.First.Statistic is not null))
                {
                    Interval enclosure = job.Statistic!.Within(new([.. point.Select(x => new Interval(x, x))]), free).Bounds;
                    if (!enclosure.Contains(value))
                        Assert.Fail($"Replication {job.Replication} at {string.Join(", ", point)}: {value} is outside [{enclosure.Low}, {enclosure.High}].\n{what}");
                    narrow += enclosure.High - enclosure.Low <= 0.01 * (1 + Math.Abs(value)) ? 1 : 0;
                }
            }
        }

        return narrow;
    }

    private static bool TryEnclose(BoxProblem problem, BoxJob[] jobs)
    {
        using BoxEvaluator evaluator = BoxEvaluator.Create(problem, lanes: 4);
        try
        {
            evaluator.Enclose(jobs);
            return true;
        }
        catch (NotEnclosableException)
        {
            return false;
        }
    }

    /// <summary>A box that takes a share of each range, except now and then a single value of it.</summary>
    private static Box RandomBox(NuisanceLayout layout, double share, ref Rng rng)
    {
        Box whole = new([.. layout.Owners.Select(owner => owner.Range!.Value)]);
        var sides = new Interval[whole.Dimensions];
        for (int i = 0; i < sides.Length; i++)
        {
            double width = rng.Uniform() < 0.25 ? 0 : share * rng.Uniform(), start = (1 - width) * rng.Uniform();
            sides[i] = new(whole.Along(i, start), whole.Along(i, start + width));
        }

        return new(sides);
    }

    /// <summary>Scales each observation by its own function of one more nuisance parameter.</summary>
    private sealed class Bent(Kernel inner, int parameter) : Kernel
    {
        public override void Simulate<T, TDraws>(scoped Spans<T> samples, ref TDraws draws, scoped Spans<T> nuisance, Workspace workspace)
        {
            inner.Simulate(samples, ref draws, nuisance, workspace);
            T bend = nuisance[parameter][0];
            for (int i = 0; i < samples.All.Length; i++)
                samples.All[i] *= 1.0 - bend * (i % 3 + bend);
        }

        public override double Statistic(scoped Spans<double> samples) => inner.Statistic(samples);

        public override T Statistic<T>(scoped Spans<T> samples, Workspace workspace) => inner.Statistic(samples, workspace);
    }
}
