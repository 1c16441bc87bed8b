using System.Globalization;
using Exacta.Cli;

namespace Exacta.Tests;

/// <summary>What all commands share: help, failures, streams and plots.</summary>
public class ShellTests
{
    private const string Sample = "x,y,g\n1,3,a\n2,-1,b\n4,4,c\n8,1,a\n";

    [Theory]
    [InlineData("")]
    [InlineData("normality")]
    [InlineData("compare")]
    [InlineData("unit-root")]
    [InlineData("qlr")]
    [InlineData("ar-order")]
    [InlineData("critical-value")]
    [InlineData("inverse-power")]
    public void Help_shows_an_example_and_only_flags_that_the_manual_explains(string command)
    {
        string help = Run.Of($"{command} --help").Report, manual = File.ReadAllText(Path.Combine(Repository.Root, "docs", "command-line.md"));
        Assert.Contains($"Example:\n  exacta {command}", help.ReplaceLineEndings("\n"));
        Assert.All(help.Split().Select(word => word.Trim(',', '.')).Where(word => word.StartsWith("--", StringComparison.Ordinal)), flag => Assert.Contains(flag, manual));
    }

    [Theory]
    [InlineData("normalty", 2, "no command 'normalty'. Use one of normality, compare")]
    [InlineData("normality", 2, "--column")]
    [InlineData("normality --colum x", 2, "no flag '--colum'")]
    [InlineData("normality - --column", 2, "--column")]
    [InlineData("normality - --column body weight", 2, "'weight' was not expected")]
    [InlineData("normality --column x --statistic shapiro", 2, "one of lilliefors, anderson-darling, jarque-bera, density-el")]
    [InlineData("normality --column x --alpha 0,05", 2, "--alpha is '0,05'")]
    [InlineData("normality --column x --replications 0", 2, "--replications is '0'")]
    [InlineData("normality --column x --seed 1 --seed 2", 2, "--seed")]
    [InlineData("normality absent.csv --column x", 1, "no file 'absent.csv'")]
    [InlineData("normality --column @z", 1, "Its columns are 'x', 'y', 'g'")]
    [InlineData("normality --column x --encoding klingon", 1, "--encoding 'klingon'")]
    [InlineData("normality --column x --skip-rows 2-3", 1, "too few values")]
    [InlineData("normality --column x --plot picture.gif", 1, ".svg or .png")]
    [InlineData("compare --value x --group g", 1, "3 groups: 'a', 'b', 'c'. Choose two with --groups")]
    [InlineData("compare --value x --group g --statistic ks --tail lower", 1, "either direction")]
    [InlineData("unit-root --column y --log", 1, "Row 3, column 'y'")]
    [InlineData("unit-root data/lynx.csv --column trappings --lags 90", 1, "--lags is 90")]
    [InlineData("ar-order --column y --order 3", 1, "Column 'y' is too short")]
    [InlineData("qlr --response y --predictors x --test g=0", 1, "not among --predictors")]
    [InlineData("qlr --response y --predictors x --test x=0,5", 1, "decimal point")]
    [InlineData("qlr --response y --predictors x,Y --test x=0", 1, "named twice")]
    [InlineData("qlr --response y --predictors x --test x=0 --tau 0.9", 1, "--loss quantile")]
    [InlineData("qlr --response y --predictors x --test x=0 --loss poisson", 1, "Row 3, column 'y'")]
    [InlineData("inverse-power --restrictions 2 --alpha 0.05 --power 0.9 --tail upper", 1, "--restrictions 1")]
    [InlineData("inverse-power --restrictions 1 --alpha 0.05 --power 0.01", 1, "--power is 0.01")]
    public void A_failure_is_one_line_in_the_terms_of_the_tool(string words, int code, string message)
    {
        Run run = Run.Of(words, Sample);
        Assert.Contains(message, run.Failure);
        Assert.DoesNotContain("(Parameter", run.Failure);
        Assert.Equal(code, run.Code);
    }

    [Fact]
    public void Warnings_go_to_standard_error_and_into_the_json()
    {
        Run run = Run.Of("normality --column x --replications 9", Sample);
        Assert.Contains("can never reject", run.Error);
        Assert.DoesNotContain("can never reject", run.Report);
        Assert.Contains("can never reject", Run.Of("normality --column x --replications 9 --json", Sample).Json.GetProperty("warnings")[0].GetString());
    }

    [Fact]
    public void The_language_of_the_user_changes_nothing()
    {
        const string Words = "qlr data/engel.csv --response foodexp --predictors income --test income=0.5 --alpha 0.1 --seed -1 --replications 99";
        string expected = Run.Of(Words).Report;
        CultureInfo.CurrentCulture = new("") { NumberFormat = { NumberDecimalSeparator = ",", NegativeSign = "\u2212" } };
        Assert.Equal(expected, Run.Of(Words).Report);
    }

    [Theory]
    [InlineData("compare --value x --group g")]
    [InlineData("compare --value x --group g --json")]
    [InlineData("normality --column g")]
    public void Text_from_a_file_is_shown_and_never_obeyed(string words)
    {
        Run run = Run.Of(words, "g,x\n\u001B[31m[red]\u009B\u202E,1\n\"b\rc\nd\",2\n");
        string printed = (run.Output + run.Error).Replace(Environment.NewLine, "");
        Assert.Contains("\\u001B[31m[red]", printed);
        Assert.DoesNotContain(printed, letter => char.IsControl(letter) || letter == '\u202E');
    }

    [Theory]
    [InlineData("normality data/michelson.csv --column speed --statistic density-el --replications 199")]
    [InlineData("compare data/tooth-growth.csv --value length --group supplement")]
    [InlineData("unit-root data/lake-huron.csv --column level --lags 0")]
    [InlineData("unit-root data/lake-huron.csv --column level --replications 99 --no-certify")]
    [InlineData("qlr data/cars.csv --response dist --predictors speed --test speed=3 --replications 199")]
    [InlineData("ar-order data/lake-huron.csv --column level --order 2 --method asymptotic")]
    [InlineData("ar-order data/lake-huron.csv --column level --method asymptotic")]
    public void A_plot_is_drawn_and_leaves_the_result_alone(string words)
    {
        using Scratch scratch = new();
        Assert.Equal(Run.Of($"{words} --seed 1").Report, Run.Of($"{words} --seed 1 --plot", "", scratch["plot.svg"]).Report);
        Assert.Contains("<svg", File.ReadAllText(scratch["plot.svg"]));
    }

    [Fact]
    public void A_plot_replaces_an_old_one_but_never_the_input()
    {
        using Scratch scratch = new();
        string data = scratch.Write("data.svg", Sample), old = scratch.Write("old.png", "old");
        Assert.Contains("would overwrite", Run.Of("normality --column x --plot", "", data, Path.Combine(scratch["."], "data.svg")).Failure);
        Assert.Contains("would overwrite", Run.Of("normality --column x --plot", Sample, data).Failure);
        Assert.Equal(Sample, File.ReadAllText(data));
        Assert.NotEmpty(Run.Of("normality --column x --plot", "", old, data).Report);
        Assert.Equal("PNG"u8, File.ReadAllBytes(old).AsSpan(1, 3));
    }

    [Fact]
    public void The_progress_bar_waits_for_long_work_and_is_erased()
    {
        Assert.Equal("", Shown(TimeSpan.FromHours(1)));
        Assert.Matches(@"\r\[#{30}\] 100%\r +\r$", Shown(TimeSpan.Zero));

        static string Shown(TimeSpan delay)
        {
            using StringWriter terminal = new();
            Streams streams = new(Stream.Null, TextWriter.Null, terminal) { Progress = new(terminal, delay) };
            Assert.Equal(0, Tool.Run(["normality", Path.Combine(Repository.Root, "data", "cars.csv"), "--column", "dist"], streams));
            return terminal.ToString();
        }
    }
}
