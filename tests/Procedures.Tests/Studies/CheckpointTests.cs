using System.Text;
using static Exacta.Tests.Studies.Examples;

namespace Exacta.Tests.Studies;

public sealed class CheckpointTests : IDisposable
{
    private static readonly string VersionOne = Path.Combine(Repository.Root, "tests", "Procedures.Tests", "Studies", "version-1.checkpoint");

    private readonly string folder = Directory.CreateTempSubdirectory("exacta-checkpoint").FullName;
    private int computed;

    private string Saved => Path.Combine(folder, "study.checkpoint");

    private StudyOptions Plain { get; } = new() { Replications = 20, Seed = 42, Threads = 1 };

    private StudyOptions Options => Plain with { Checkpoint = Saved };

    public void Dispose() => Directory.Delete(folder, recursive: true);

    [Theory]
    [InlineData(1)]
    [InlineData(4)]
    public void A_study_cancelled_again_and_again_ends_as_if_it_never_was(int threads)
    {
        StudyOptions options = Options with { Replications = 5_000, Threads = threads };
        foreach (double share in new[] { 0.1, 0.3, 0.6 })
            Interrupt(options, share);

        computed = 0;
        StudyResult resumed = Example().Run(options with { Seed = null });

        Assert.InRange(computed, 1, 4_004);
        AssertSame(Example().Run(options with { Checkpoint = null }), resumed);
        Assert.Equal([Saved], Directory.GetFiles(folder));
    }

    [Fact]
    public void Gaps_left_by_blocks_that_never_finished_are_filled()
    {
        using (StudyRun run = new(Example(), Options, mustRepeat: true))
        {
            foreach (int first in new[] { 31, 4, 17 })
                run.Record(run.Study.Compute(42, first, 5, shareData: true, default));
        }

        AssertSame(Example().Run(Plain), Example().Run(Options));
    }

    [Fact]
    public void A_finished_study_can_be_given_more_replications()
    {
        Example().Run(Options);
        AssertSame(Example().Run(Plain with { Replications = 50 }), Example().Run(Options with { Replications = 50 }));
    }

    [Theory]
    [InlineData("utf-8", "\n")]
    [InlineData("utf-8", "\r\n")]
    [InlineData("utf-16", "\r\n")]
    public void The_version_1_file_resumes_in_any_encoding(string encoding, string lineEnd)
    {
        File.WriteAllText(Saved, File.ReadAllText(VersionOne).ReplaceLineEndings(lineEnd), Encoding.GetEncoding(encoding));

        StudyResult resumed = Example().Run(Options with { Seed = null });

        // The file holds 24 of the 40 items, and four are computed only as checks.
        Assert.Equal(16 + 4, computed);
        AssertSame(Example().Run(Plain), resumed);
    }

    [Fact]
    public void Half_of_a_save_left_by_a_kill_does_no_harm()
    {
        File.Copy(VersionOne, Saved);
        File.WriteAllText(Saved + ".partial", File.ReadAllText(VersionOne)[..300]);
        File.WriteAllText(Saved + ".lock", "");
        AssertSame(Example().Run(Plain), Example().Run(Options));
    }

    [Fact]
    public void A_checkpoint_of_another_study_is_refused()
    {
        File.Copy(VersionOne, Saved);
        Refused(CheckpointProblem.OtherStudy, "it holds 'example', not 'other'", Example(name: "other"));
        Refused(CheckpointProblem.OtherStudy, "its seed is 42, not 43", Example(), Options with { Seed = 43 });
        Refused(CheckpointProblem.OtherStudy, "for 20 replications", Example(), Options with { Replications = 19 });
        Refused(CheckpointProblem.OtherStudy, "its design 2 is '2', not '3'", Example(second: 3));
        Refused(CheckpointProblem.OtherStudy, "number of tests is 4, not 5", Example().Measure("more", (u, _) => u));
        Refused(CheckpointProblem.OtherStudy, "of '2' now gives another result", Example(secondScale: 0.5));
    }

    [Fact]
    public void A_checkpoint_cut_short_or_altered_anywhere_is_refused()
    {
        byte[] whole = File.ReadAllBytes(VersionOne);
        for (int place = 0; place < whole.Length - 2; place += 13)
        {
            File.WriteAllBytes(Saved, whole[..place]);
            Refused(CheckpointProblem.Damaged, "is damaged", Example());
            File.WriteAllBytes(Saved, [.. whole[..place], (byte)(whole[place] ^ 0x40), .. whole[(place + 1)..]]);
            Refused(CheckpointProblem.Damaged, "is damaged", Example());
        }
    }

    [Fact]
    public void A_checkpoint_of_a_later_version_is_refused()
    {
        File.WriteAllText(Saved, "Exacta study checkpoint, version 2\nAnything may follow.");
        Refused(CheckpointProblem.LaterVersion, "has format version 2", Example());
    }

    [Fact]
    public void A_checkpoint_in_use_or_out_of_reach_is_refused_at_once()
    {
        using (new StudyRun(Example(), Options, mustRepeat: true))
            Refused(CheckpointProblem.Unavailable, "no other run is using it", Example());

        foreach (string path in new[] { folder, Path.Combine(folder, "missing", "study.checkpoint") })
            Assert.Equal(CheckpointProblem.Unavailable, Assert.Throws<CheckpointException>(() => Example().Run(Options with { Checkpoint = path })).Problem);
    }

    [Fact]
    public void A_last_save_that_fails_keeps_the_result_and_warns()
    {
        StudyResult result = Example().Run(Options with { Progress = new OnProgress(_ => Directory.CreateDirectory(Saved + ".partial")) });
        Assert.Contains("could not be saved", result.Warnings[0]);
        Assert.Equal(Bits(Example().Run(Plain)), Bits(result));
    }

    [Fact]
    public void A_study_that_could_not_resume_exactly_gets_no_checkpoint()
    {
        Study unseeded = Example().Measure("calls", (_, _) => computed);
        Assert.Contains("trial.Seed", Assert.Throws<InvalidOperationException>(() => unseeded.Run(Options)).Message);
        Assert.Empty(Directory.GetFiles(folder));
    }

    private static void AssertSame(StudyResult expected, StudyResult actual)
    {
        Assert.Equal(Bits(expected), Bits(actual));
        Assert.Equal(expected.ToString(), actual.ToString());
    }

    // The version 1 file was written by this study: changing it, or any stream behind it, must fail a test.
    private Study<int, double> Example(string name = "example", int second = 2, double secondScale = 1) =>
        Study.Create(name, [1, second], (int design, ref Rng rng) => rng.Uniform() / design * (design == 1 ? 1 : secondScale))
            .Test("plain", (u, _) =>
            {
                Interlocked.Increment(ref computed);
                return u;
            })
            .Test("fragile", (u, trial) => trial.Replication % 7 == 2 ? throw new ArithmeticException("Singular.") : u * u)
            .WarpSpeedTest("warp", (u, trial) => new(u, new Rng(trial.Seed).Uniform()))
            .Measure("error", (u, _) => u - 0.5);

    private void Interrupt(StudyOptions options, double share)
    {
        using CancellationTokenSource stop = new();
        OnProgress progress = new(done => (done >= share ? stop : null)?.Cancel());
        Assert.ThrowsAny<OperationCanceledException>(() => Example().Run(options with { Progress = progress, CancellationToken = stop.Token }));
    }

    private void Refused(CheckpointProblem problem, string cause, Study study, StudyOptions? options = null)
    {
        byte[] before = File.ReadAllBytes(Saved);
        CheckpointException refusal = Assert.Throws<CheckpointException>(() => study.Run(options ?? Options));
        Assert.Equal(problem, refusal.Problem);
        Assert.Contains(cause, refusal.Message);
        Assert.Contains(Saved, refusal.Message);
        Assert.Equal(before, File.ReadAllBytes(Saved));
    }
}
