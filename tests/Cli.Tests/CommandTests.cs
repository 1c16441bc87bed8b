using System.Text.Json;

namespace Exacta.Tests;

/// <summary>Each command against an independent answer: R, SciPy or mpmath, as in <c>tests/reference</c>, or enumeration.</summary>
public class CommandTests
{
    private const string Tied = "g,x\nz,1\na,2\nz,2\nz,2\nz,3\nz,3\na,3\na,4\na,4\na,5\na,5\n";

    private static readonly JsonElement MonteCarlo = Repository.Reference("monte-carlo-tests.json");

    [Fact]
    public void Normality_is_Lilliefors_by_default_and_a_seed_fixes_it()
    {
        const string Words = "normality data/michelson.csv --column speed --seed 1 --replications 19999 --json";
        JsonElement result = Run.Of(Words).Json, expected = MonteCarlo.GetProperty("michelson_lilliefors");
        Assert.Equal(expected.Number("statistic"), result.Number("statistic"), 1e-10);
        Assert.Equal(expected.Number("p"), result.Number("pValue"), 4 * result.Number("simulationError"));
        Assert.Equal((19999, 1, 100), (result.Number("replications"), result.Number("seed"), result.Number("rows")));
        Assert.Equal(Run.Of(Words).Report, Run.Of(Words + " --threads 1").Report);
    }

    // The horsebean chicks. The first two are from SciPy's anderson and jarque_bera.
    [Theory]
    [InlineData("anderson-darling", 0.305181735911)]
    [InlineData("jarque-bera", 0.754312501512)]
    [InlineData("density-el", 3.51528926485)]
    public void Normality_takes_other_statistics(string name, double statistic) =>
        Assert.Equal(statistic, Run.Of($"normality - --column w --statistic {name} --json", "w\n179\n160\n136\n227\n217\n168\n108\n124\n143\n140\n").Json.Number("statistic"), 1e-9);

    [Theory]
    [InlineData("--statistic rank-sum --tail lower", 14)]
    [InlineData("--statistic rank-sum --tail upper --groups a,z", 14)]
    [InlineData("--statistic rank-sum", 28)]
    [InlineData("--statistic rank-sum --tail absolute", 26)]
    public void Compare_takes_groups_in_order_of_first_appearance(string flags, int splits) =>
        Assert.Equal(splits / 462.0, Run.Of($"compare --value x --group g --json {flags}", Tied).Json.Number("pValue"), 1e-12);

    [Theory]
    [InlineData("")]
    [InlineData("--tail both")]
    public void Compare_by_distance_is_two_sided_already(string flags)
    {
        JsonElement result = Run.Of($"compare --value x --group g --statistic ks --json {flags}", "x,g\n1,a\n1,a\n2,a\n2,a\n3,a\n2,b\n3,b\n3,b\n4,b\n4,b\n4,b\n").Json;
        Assert.Equal(19 / 30.0, result.Number("statistic"), 1e-12);
        Assert.Equal(37 / 462.0, result.Number("pValue"), 1e-12);
    }

    [Fact]
    public void Compare_names_the_direction_and_counts_what_it_left_out()
    {
        string report = Run.Of("compare --value x --group g --tail lower --groups z,a", Tied + "a,\n,1\nother,9\n").Report;
        Assert.Contains("mean of 'z' minus mean of 'a'", report);
        Assert.Contains("'z' is lower than 'a'", report);
        Assert.Contains("12 used, 2 dropped for missing values (rows 13, 14)", report);
        Assert.Contains("1 of the rows, left out", report);
    }

    [Fact]
    public void Unit_root_maximizes_over_the_lags()
    {
        JsonElement result = Run.Of("unit-root data/nelson-plosser.csv --column real_gnp --log --trend --lags 1 --seed 1 --no-certify --json").Json;
        JsonElement expected = MonteCarlo.GetProperty("unit_root_log_real_gnp");
        Assert.Equal(expected.Number("statistic"), result.Number("statistic"), 1e-9);
        Assert.Equal(expected.Numbers("p_at_phi").Max(), result.Number("pValue"), 4 * result.Number("simulationError"));
        Assert.False(result.GetProperty("isCertified").GetBoolean());
    }

    [Theory]
    [InlineData("data/engel.csv --response foodexp --predictors income --test income=0.55", 265079.447847187)]
    [InlineData("data/engel.csv --response foodexp --predictors income --test INCOME=0.5 --loss quantile", 405.346689710197)]
    [InlineData("data/engel.csv --response foodexp --predictors income --test income=0.6 --loss quantile --tau 0.9", 640.399780054733)]
    [InlineData("data/engel.csv --response foodexp --predictors income --test income=0.5 --loss expectile --tau 0.75", 49259.9062485851)]
    [InlineData("data/engel.csv --response foodexp --predictors income --test income=0.5 --loss huber --threshold 100", 32826.0763861157)]
    [InlineData("data/birthwt.csv --response low --predictors age,lwt,smoke --test age=0,lwt=0 --loss logit", 6.92524656291482)]
    [InlineData("data/birthwt.csv --response ftv --predictors age,lwt --predictors smoke --test age=0 --loss poisson", 9.2376861306073)]
    public void Qlr_gives_the_unscaled_statistic_under_each_loss(string flags, double qlr) =>
        Assert.Equal(qlr, Run.Of($"qlr {flags} --replications 99 --seed 1 --json").Json.Number("qlr"), 1e-7 * qlr);

    [Fact]
    public void Qlr_tests_the_intercept_and_scales_the_huber_threshold_to_the_residuals()
    {
        // The median regression is y = x, and the median size of its residuals is 2.
        const string Text = "x,y\n0,0\n0,2\n0,-2\n0,3\n0,-3\n1,1\n1,3\n1,-1\n1,9\n1,-7\n";
        JsonElement result = Run.Of("qlr --response y --predictors x --test intercept=0 --loss huber --replications 99 --seed 1 --json", Text).Json;
        Assert.Equal(1.345 * 1.4826 * 2, result.Number("threshold"), 5e-4);
        Assert.Equal(0, result.Number("qlr"), 1e-9);
    }

    [Theory]
    [InlineData("--tail upper", 1.54958734761761, 0.00820967538075705)]
    [InlineData("--tail lower", 0.06656107785771, 0.991178386620125)]
    [InlineData("", 1.54958734761761, 0.0164193416763257)]
    public void Ar_order_gives_the_unshifted_statistic_of_the_tail(string flags, double statistic, double pValue)
    {
        JsonElement result = Run.Of($"ar-order data/lynx.csv --column log10_trappings --order 7 --method asymptotic --json {flags}").Json;
        Assert.Equal(statistic, result.Number("statistic"), 1e-8);
        Assert.Equal(pValue, result.Number("pValue"), 1e-8);
    }

    [Fact]
    public void Ar_order_without_an_order_stops_at_the_first_lag_that_is_not_significant()
    {
        JsonElement result = Run.Of("ar-order data/lynx.csv --column trappings --log --replications 199 --seed 1 --json").Json;
        Assert.Equal((2, 3, 3), (result.Number("order"), result.Number("lag"), result.GetProperty("steps").GetArrayLength()));
        Assert.Equal(0.895323109440086, result.Number("statistic"), 1e-8);
    }

    [Fact]
    public void Critical_value_matches_and_only_warns_of_few_values_in_the_tail()
    {
        JsonElement reference = Repository.Reference("hybrid-critical-values.json"), grid = reference.GetProperty("tables").GetProperty("chi_square_rough"), expected = reference.GetProperty("cases")[0];
        IEnumerable<string> rows = grid.GetProperty("sizes")[0].EnumerateArray().SelectMany((n, i) =>
            grid.GetProperty("alphas").EnumerateArray().Select((alpha, j) => $"{n};{alpha};{grid.GetProperty("critical_values")[i][j]}\n".Replace('.', ',')));
        string draws = "draw\n" + string.Join('\n', expected.GetProperty("simulated_values").EnumerateArray());
        using Scratch scratch = new();
        Run With(string table, string flags) =>
            Run.Of($"critical-value --simulated - --size 35 --alpha 0.08 --table-error 0.6 {flags} --table", draws, scratch.Write("table.csv", "N;Alpha;Critical\n" + table));

        Run run = With(string.Concat(rows), "--json --observed 60");
        Assert.Equal(expected.GetProperty("recommended").Number("guarded_posterior_mean_asymptotic"), run.Json.Number("criticalValue"), 1e-7);
        Assert.True(run.Json.GetProperty("rejects").GetBoolean());
        Assert.Contains("warning: Only about", run.Error);
        Assert.DoesNotContain("Only about", With(string.Concat(rows), "").Report);
        Assert.Contains("Row 3 of", With("20;5%;31\n20;0,05;32\n", "").Failure);
        Assert.Contains("--prior-error", With(string.Concat(rows.Take(8)), "").Failure);
    }

    [Theory]
    [InlineData("", 3.60481748424109)]
    [InlineData("--tail upper", 3.28970725390295)]
    [InlineData("--tail lower --df 20", 3.40832383040372)]
    public void Inverse_power_is_two_sided_by_default(string flags, double lambda) =>
        Assert.Equal(lambda, Run.Of($"inverse-power --restrictions 1 --alpha 0.05 --power 0.95 --json {flags}").Json.Number("lambda"), 1e-9);
}
