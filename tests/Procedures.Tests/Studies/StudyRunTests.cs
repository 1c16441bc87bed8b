using System.Globalization;
using CsCheck;
using static Exacta.Tests.Studies.Examples;

namespace Exacta.Tests.Studies;

public sealed class StudyRunTests
{
    private static readonly Design Small = new(4, 0.5), Large = new(9, 0.5);
    private static readonly StudyOptions Options = new() { Replications = 2_000, Seed = 7 };

    [Fact]
    public void A_test_that_throws_as_the_study_is_cancelled_ends_it_as_cancelled()
    {
        using CancellationTokenSource stop = new();
        Study study = Study.Create("cancelled", [0], (int _, ref Rng rng) => rng.Uniform()).Test("fragile", (u, trial) =>
        {
            if (trial.Replication < 3)
                return u;
            stop.Cancel();
            throw new ArithmeticException();
        });
        Assert.ThrowsAny<OperationCanceledException>(() => study.Run(new() { Replications = 9, Seed = 1, CancellationToken = stop.Token }));
    }

    [Fact]
    public void Threads_other_designs_other_tests_and_culture_change_nothing()
    {
        StudyResult alone = Normal(Large).Test("seeded", Seeded).Run(Options with { Threads = 1 });
        string printed = alone.ToString() + alone.ToCsv();

        CultureInfo culture = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new("") { NumberFormat = { NumberDecimalSeparator = ",", NegativeSign = "~" } };
        try
        {
            StudyResult among = Normal(Small, Large).Test("z", (z, _) => UpperTail(z)).Test("seeded", Seeded).Run(Options with { Threads = 8 });
            Assert.Equal(alone[Large, "seeded"].PValues, among["N = 9, Effect = 0.5", "seeded"].PValues);
            Assert.Equal(printed, alone.ToString() + alone.ToCsv());
        }
        finally
        {
            CultureInfo.CurrentCulture = culture;
        }

        static double Seeded(double z, StudyTrial<Design> trial) => UpperTail(z + new Rng(trial.Seed).Normal());
    }

    [Fact]
    public void Tests_share_their_data_while_designs_and_test_seeds_are_independent()
    {
        StudyResult result = Normal(Small, Large).Measure("a", (z, _) => z).Measure("b", (z, _) => z).Measure("own", (_, trial) => new Rng(trial.Seed).Normal()).Run(Options);

        double[] data = [.. result.Measure(Small, "a").Values];
        Assert.Equal(data, result.Measure(Small, "b").Values);
        Assert.Equal(0, Stats.Correlation(data, [.. result.Measure(Large, "a").Values]), 4 / Math.Sqrt(2_000));
        Assert.Equal(0, Stats.Correlation(data, [.. result.Measure(Small, "own").Values]), 4 / Math.Sqrt(2_000));
    }

    [Fact]
    public void Failures_are_counted_shown_and_can_be_replayed()
    {
        Study<Design, double> study = Normal(Small)
            .Test("throws", (_, trial) => trial.Replication % 4 == 3 ? throw new ArithmeticException("Singular.") : trial.Replication % 4 == 0 ? 0.01 : 0.5)
            .Test("NaN", (_, trial) => trial.Replication == 5 ? double.NaN : trial.Replication == 9 ? 1.5 : 0.5)
            .Tests(["too", "few"], (_, _) => [0.5])
            .Measure("z", (z, _) => z);
        StudyResult result = study.Run(Options with { Replications = 100 });

        StudyCell cell = result[Small, "throws"];
        Assert.Equal((75, 25, 3, "ArithmeticException: Singular."), (cell.Completed, cell.Failures, cell.FirstFailedReplication, cell.FirstFailureMessage));
        Assert.Equal(1 / 3.0, cell.RejectionRate().Value);
        Assert.Equal(new Interval(0.25, 0.5), cell.RejectionRateBounds());
        Assert.Equal((2, "The p-value was NaN."), (result[Small, "NaN"].Failures, result[Small, "NaN"].FirstFailureMessage));
        Assert.Equal(double.NaN, result[Small, "few"].RejectionRate().Value);
        Assert.Contains("'throws' failed in 25 of 100 replications", result.ToString());
        Assert.Contains(",75,25\n", result.ToCsv());
        Assert.Equal(result.Measure(Small, "z").Values[3], study.Replay(Small, result.Seed, 3).Data);
    }

    [Fact]
    public void A_generator_that_throws_fails_every_test()
    {
        StudyResult result = Study.Create("bad", [1], (int _, ref Rng rng) => rng.Normal(0, -1)).Test("a", (_, _) => 0.5).Test("b", (_, _) => 0.5).Run(Options with { Replications = 3 });
        Assert.All(result.Cells, cell => Assert.Equal(3, cell.Failures));
        Assert.All(result.Cells, cell => Assert.StartsWith("Generating the data threw", cell.FirstFailureMessage));
    }

    [Fact]
    public void A_test_that_changes_the_shared_data_is_an_error()
    {
        Study study = Study.Create("sorting", [0], (int _, ref Rng rng) => new[] { 0.5 + rng.Uniform() / 2, 0.25 })
            .Test("sorts", (data, _) =>
            {
                Array.Sort(data);
                return data[0];
            })
            .Test("first", (data, _) => data[0]);
        Assert.Contains("before 'first' changes the data", Assert.Throws<InvalidOperationException>(() => study.Run(Options)).Message);
    }

    [Fact]
    public void A_test_without_its_seed_draws_a_warning()
    {
        int calls = 0;
        StudyResult result = Normal(Small).Test("unseeded", (_, _) => 1.0 / Interlocked.Increment(ref calls)).Run(Options);
        Assert.Contains("'unseeded' gave two answers", Assert.Single(result.Warnings));
    }

    [Fact]
    public void The_table_and_the_csv_show_each_figure_and_keep_text_as_text()
    {
        StudyResult result = Study.Create("shown", [0, 1], (int design, ref Rng _) => design, label: design => design == 0 ? "=null" : "a, \"b\"")
            .WithNull(_ => 0)
            .Test("t", (design, trial) => (trial.Replication + 1) / (4.0 + 4 * design))
            .Run(new() { Replications = 4, Seed = 1, Alphas = [0.5] });

        Assert.Equal(
            """"
            design,name,quantity,level,value,standard_error,completed,failures
            '=null,t,rejection_rate,0.5,0.5,0.25,4,0
            '=null,t,error_in_rejection_probability,0.5,0,0.25,4,0
            "a, ""b""",t,rejection_rate,0.5,1,0,4,0
            "a, ""b""",t,size_corrected_power,0.5,1,0.1875,4,0

            """",
            result.ToCsv());
        Assert.Equal(
            """
            shown: 4 replications, seed 1; standard errors in brackets

            Rejection rate
              design  test         at 50%
              =null   t     0.500 (0.250)
              a, "b"  t     1.000 (0.000)

            Error in rejection probability
              design  test          at 50%
              =null   t     +0.000 (0.250)

            Size-corrected power
              design  test         at 50%
              a, "b"  t     1.000 (0.188)
            """,
            result.ToString().ReplaceLineEndings("\n"));
    }

    [Fact]
    public void Bad_input_names_its_cause()
    {
        Study<Design, double> study = Normal(Small).Test("z", (z, _) => UpperTail(z));
        Refused("empty", () => Normal());
        Refused("Two designs", () => Normal(Small, Small));
        Refused("already has", () => study.Measure("z", (z, _) => z));
        Refused("not its own null", () => Normal(Small, Large).WithNull(design => design == Small ? Large : Small));
        Refused("level", () => study.Run(new() { Alphas = [5] }));
        Refused("limit is 100,000,000", () => study.Run(new() { Replications = 2_000_000_000 }));
        Refused("Use one of: z", () => study.Run(Options)[Small, "t"]);
        Refused("no design", () => study.Run(Options)[Large, "z"]);
        Refused("no test named", () => study.FindSampleSize("t", n => new(n, 1)));
        Refused("WithNull", () => study.FindSampleSize("z", n => new(n, 1), options: new() { SizeCorrected = true }));
        Assert.Contains("no tests", Assert.Throws<InvalidOperationException>(() => Normal(Small).Run()).Message);
        Assert.Contains("WithNull", Assert.Throws<InvalidOperationException>(() => study.Run(Options).Cells[0].SizeCorrectedPower()).Message);

        static void Refused(string cause, Func<object> call) => Assert.Contains(cause, Assert.ThrowsAny<ArgumentException>(call).Message);
    }

    [Fact]
    public void The_ledger_takes_each_item_once_in_any_order()
    {
        StudyLayout layout = Normal(Small).Measure("z", (z, _) => z).Layout;
        Gen.Select(Gen.Int[0, 29], Gen.Int[1, 5]).Array[0, 40].ForAll(
            blocks =>
            {
                StudyLedger ledger = new(layout, 30);
                HashSet<int> entered = [];
                foreach ((int first, int count) in blocks)
                {
                    int[] items = [.. Enumerable.Range(first, count)];
                    bool fresh = first + count <= 30 && !entered.Overlaps(items);
                    Assert.Equal(fresh, ledger.TryAdd(new(first, count, new double[count], [])));
                    entered.UnionWith(fresh ? items : []);
                }

                Assert.Equal(entered.Count, ledger.Finished);
                Assert.Equal(Enumerable.Range(0, 30).Except(entered), ledger.Missing().SelectMany(gap => Enumerable.Range(gap.First, gap.Count)));
            },
            count: 200);
    }
}
