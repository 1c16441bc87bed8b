using static Exacta.Tests.Studies.Examples;

namespace Exacta.Tests.Studies;

public sealed class StudyFigureTests
{
    private static readonly Design Null = new(16, 0), Alternative = new(16, 0.5);

    private static readonly Study<Design, double> ZTests = Normal(Alternative)
        .WithNull(design => design with { Effect = 0 })
        .Test("z", (z, _) => UpperTail(z))
        .Test("liberal", (z, _) => UpperTail(2 * z));

    [Theory]
    [InlineData(0.01)]
    [InlineData(0.05)]
    [InlineData(0.37)]
    public void Size_and_power_match_the_normal_law_and_correction_undoes_a_wrong_scale(double level)
    {
        StudyResult result = ZTests.Run(new() { Replications = 40_000, Seed = 1 });

        Simulated.Share(level, result[Null, "z"].RejectionRate(level).Value, 40_000);
        Simulated.Share(Power(Alternative, level), result[Alternative, "z"].RejectionRate(level).Value, 40_000);
        Simulated.Share(UpperTail(-Stats.NormalQuantile(level) / 2), level + result[Null, "liberal"].ErrorInRejectionProbability(level).Value, 40_000);
        StudyEstimate corrected = result[Alternative, "liberal"].SizeCorrectedPower(level);
        Assert.Equal(Power(Alternative, level), corrected.Value, Simulated.StandardErrors * corrected.StandardError);
        Assert.Equal(result[Alternative, "z"].SizeCorrectedPower(level), corrected);
    }

    [Fact]
    public void Standard_errors_match_the_spread_over_seeds()
    {
        const int Runs = 300;
        StudyCell[] cells = [.. Enumerable.Range(0, Runs).Select(seed => ZTests.Run(new() { Replications = 1_000, Seed = seed, Threads = 1 })[Alternative, "z"])];

        foreach (StudyEstimate[] estimates in new StudyEstimate[][] { [.. cells.Select(cell => cell.RejectionRate())], [.. cells.Select(cell => cell.SizeCorrectedPower())] })
        {
            double spread = Stats.StandardDeviation([.. estimates.Select(estimate => estimate.Value)]);
            Assert.Equal(1, estimates.Average(estimate => estimate.StandardError) / spread, Simulated.StandardErrors / Math.Sqrt(2 * Runs));
        }
    }

    [Fact]
    public void Tied_p_values_count_in_part_towards_size_corrected_power()
    {
        double[][] pValues = [[0.1, 0.2, 0.2, 0.2, 0.2, 1, 1, 1, 1, 1], [0.05, 0.1, 0.1, 0.2, 0.2, 0.2, 0.2, 0.5, 1, 1]];
        StudyResult result = Study.Create("ties", [0, 1], (int design, ref Rng _) => design).WithNull(_ => 0)
            .Test("discrete", (design, trial) => pValues[design][trial.Replication])
            .Run(new() { Replications = 10 });

        // Size 0.2 takes the one null value below 0.2 and a quarter of the four at it.
        Assert.Equal((3 + 4 / 4.0) / 10, result[1, "discrete"].SizeCorrectedPower(0.2).Value, 1e-15);
        Assert.Equal(new StudyEstimate(0.2, 0), result[0, "discrete"].SizeCorrectedPower(0.2));
        Assert.Equal(1, result[1, "discrete"].SizeCorrectedPower(1).Value);
        Assert.Equal(0.5, result[0, "discrete"].RejectionRate(1 - 0.8).Value);
    }

    [Fact]
    public void Warp_speed_p_values_follow_the_pooled_rules()
    {
        double[] statistics = [0.5, 2, 3.5, 9], first = [1, 2, 3, 4], second = [0.5, 0.7, 1.5, 2.5];
        StudyResult result = Study.Create("pooled", [0], (int _, ref Rng _) => 0)
            .WarpSpeedTests(["single", "fast double"], (_, trial) =>
                [new(statistics[trial.Replication], first[trial.Replication]), new(statistics[trial.Replication], first[trial.Replication], second[trial.Replication])])
            .Run(new() { Replications = 4 });

        Assert.Equal([1, 0.8, 0.4, 0.2], result[0, "single"].PValues);

        // 4, 3, 1 and 0 resamples reach the statistics, which puts the cuts at 0.5, 0.7, 2.5 and infinity.
        Assert.Equal([1, 1, 0.6, 0.2], result[0, "fast double"].PValues);
        Assert.Contains("Warp-speed", Assert.Single(result.Warnings));
        Assert.Contains("single (warp-speed)", result.ToString());
        Assert.Contains("warp_speed_rejection_rate", result.ToCsv());
    }

    [Fact]
    public void Warp_speed_gives_the_true_power_when_resamples_follow_the_null()
    {
        StudyResult result = Normal(Alternative).WarpSpeedTest("z", (z, trial) => new(z, new Rng(trial.Seed).Normal())).Run(new() { Replications = 40_000, Seed = 2 });

        // The pooled critical value adds 2.8 times the binomial variance here.
        Simulated.Share(Power(Alternative, 0.05), result[Alternative, "z"].RejectionRate().Value, 40_000 / 3.8);
    }

    [Fact]
    public void A_measure_gives_its_mean_and_root_mean_square()
    {
        StudyMeasure measure = Normal(Alternative).Measure("z", (z, _) => z).Run(new() { Seed = 3 }).Measure(Alternative, "z");

        // z is N(2, 1), so its square has mean 5 and variance 18.
        Assert.Equal(2, measure.Mean.Value, 4 * 0.01);
        Assert.Equal(0.01, measure.Mean.StandardError, 0.0004);
        Assert.Equal(Math.Sqrt(5), measure.RootMeanSquare.Value, 4 * 0.0095);
        Assert.Equal(Math.Sqrt(18.0 / 20) / 100, measure.RootMeanSquare.StandardError, 0.0005);
    }

    [Theory]
    [InlineData("z", false)]
    [InlineData("liberal", true)]
    public void The_sample_size_for_a_power_matches_the_closed_form(string test, bool corrected)
    {
        List<double> progress = [];
        SampleSizeResult found = ZTests.FindSampleSize(test, n => new(n, 0.25), 0.8, new() { Seed = 4, SizeCorrected = corrected, Progress = new OnProgress(progress.Add) });

        // ((1.645 + 0.842) / 0.25)^2 = 98.9, and there power rises by 0.0035 for each observation.
        Assert.InRange(found.Size!.Value, 99 - 4 * found.Powers[found.Size.Value].StandardError / 0.0035, 99 + 4 * found.Powers[found.Size.Value].StandardError / 0.0035);
        Assert.True(found.PlausibleSizes.Contains(found.Size.Value));
        Assert.InRange(found.PlausibleSizes.High - found.PlausibleSizes.Low, 1, 20);
        Assert.Equal(progress.Order(), progress);
        Assert.Empty(found.Warnings);
    }

    [Fact]
    public void A_power_out_of_reach_or_already_reached_is_said_so()
    {
        SampleSizeResult never = ZTests.FindSampleSize("z", n => new(n, 0), options: new() { Replications = 200, Seed = 1, MaxSize = 50 });
        Assert.Null(never.Size);
        Assert.Contains("not reached by MaxSize, 50", never.ToString());

        SampleSizeResult always = ZTests.FindSampleSize("z", n => new(n, 9), options: new() { Replications = 200, Seed = 1 });
        Assert.Equal(5, always.Size);
        Assert.Contains("MinSize", Assert.Single(always.Warnings));
    }
}
