namespace Exacta.Tests;

/// <summary>The studies compiled into every process of these tests.</summary>
internal static class Fixture
{
    public const int Replications = 400;
    public const int Items = 3 * Replications;

    private static volatile int holdFrom = int.MaxValue;

    /// <summary>In a worker, replications from this one on wait, so that a test can act at a known point of a run.</summary>
    public static int HoldFrom { get => holdFrom; set => holdFrom = value; }

    /// <summary>Whether this process prints each item that it computes.</summary>
    public static bool Announces { get; set; }

    public static StudyOptions Options { get; } = new() { Replications = Replications, Seed = 11 };

    /// <summary>Has every kind of output, failures included.</summary>
    public static Study Study { get; } = Study.Create("fixture", [0, 0.5, 1], (double shift, ref Rng rng) => shift + rng.Normal())
        .WithNull(_ => 0)
        .Test("z", (z, trial) =>
        {
            Observe(trial);
            return Stats.NormalCdf(-z);
        })
        .Test("fragile", (z, trial) => z > 2 ? throw new ArithmeticException("Too large.") : new Rng(trial.Seed).Uniform())
        .WarpSpeedTest("warp", (z, trial) => new(z, new Rng(trial.Seed).Normal()))
        .Measure("z itself", (z, _) => z);

    /// <summary>Its checkpoint grows to megabytes, so a process can be caught writing it.</summary>
    public static Study Wide { get; } = Study.Create("wide", [0], (int _, ref Rng rng) => rng.Uniform())
        .Measures([.. Enumerable.Range(0, 500).Select(i => $"m{i}")], (u, _) =>
        {
            if (HoldFrom == 0)
                Thread.Sleep(5);
            return [.. Enumerable.Range(0, 500).Select(i => u * i)];
        });

    public static StudyOptions WideOptions { get; } = new() { Replications = 4_000, Seed = 5, Threads = 2 };

    public static void AssertSame(StudyResult expected, StudyResult actual)
    {
        Assert.Equal(Bits(expected), Bits(actual));
        Assert.Equal(expected.ToCsv(), actual.ToCsv());
        Assert.Equal(expected.Warnings, actual.Warnings.Where(warning => !warning.Contains("refused", StringComparison.Ordinal)));

        static long[] Bits(StudyResult result) =>
            [.. result.Cells.SelectMany(cell => cell.PValues).Concat(result.Measures.SelectMany(measure => measure.Values)).Select(BitConverter.DoubleToInt64Bits)];
    }

    /// <summary>What a checkpoint holds, read as a resumed run would read it.</summary>
    public static StudyLedger Saved(string checkpoint, Study study, StudyOptions options)
    {
        StudyLedger ledger = new(study.Layout, options.Replications!.Value);
        using FileStream file = new(checkpoint, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        CheckpointFormat.Read(file, checkpoint, ledger, _ => { });
        return ledger;
    }

    private static void Observe(StudyTrial<double> trial)
    {
        if (!Announces)
            return;
        if (trial.Replication >= HoldFrom)
            Console.WriteLine("holding");
        while (trial.Replication >= HoldFrom)
            Task.Delay(10, trial.CancellationToken).Wait(trial.CancellationToken);
        Console.WriteLine($"item {3 * trial.Replication + (int)(2 * trial.Design)}");
        Thread.Sleep(1);
    }
}
