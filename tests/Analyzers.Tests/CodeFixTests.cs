namespace Exacta.Analyzers.Tests;

public class CodeFixTests
{
    private const string Source = """
        [MonteCarloTest]
        static partial class T
        {
            static readonly double shift = 2;

            [Simulator]
            static void Simulate(Span<double> y, ref Rng rng, double mu, [Nuisance] double sigma = 1)
            {
                for (int i = 0; i < y.Length; i++)
                    y[i] = mu + sigma * (Draw(ref rng) + rng.Uniform());
            }

            static double Draw(ref Rng rng)
            {
                return shift + rng.Normal();
            }

            [Statistic]
            static double Of(ReadOnlySpan<double> y) => Stats.Skewness(y);
        }
        """;

    [Theory]
    [InlineData("static partial class T", "static class {|EXA0014:T|}")]
    [InlineData("static partial class T", "file static partial class {|EXA0014:T|}")]
    [InlineData("rng.Uniform()", "{|EXA0004:Random.Shared.NextDouble()|}")]
    [InlineData("rng.Uniform()", "{|EXA0004:new Random().NextDouble()|}")]
    public Task One_mistake_is_undone(string right, string wrong) => Verifier.ExpectFix(Edit(right, wrong), Source);

    [Fact]
    public Task A_method_is_made_static() => Verifier.ExpectFix(
        Edit("static partial", "partial", "static double Of", "double {|EXA0015:Of|}"),
        Edit("static partial", "partial"));

    [Fact]
    public Task A_field_that_nothing_assigns_is_made_read_only() => Verifier.ExpectFix(Edit("readonly ", "", "shift +", "{|EXA0005:shift|} +"), Source);

    [Fact]
    public Task A_field_that_is_assigned_is_left_alone()
    {
        string source = Edit("readonly double shift = 2;", "double shift = 2; static void Set() => shift = 3;", "shift +", "{|EXA0005:shift|} +");
        return Verifier.ExpectFix(source, source);
    }

    [Fact]
    public Task A_helper_and_its_callers_pass_the_stream_by_reference() =>
        Verifier.ExpectFix(Edit("Draw(ref rng)", "Draw(rng)", "Draw(ref Rng rng)", "Draw(Rng {|EXA0006:rng|})"), Source);

    [Fact]
    public Task A_copy_of_the_stream_becomes_a_reference() => Verifier.ExpectFix(
        Edit("return shift + rng.", "var own = {|EXA0006:rng|}; return shift + own."),
        Edit("return shift + rng.", "ref var {|EXA0022:own = ref rng|}; return shift + own.", "double sigma", "double {|EXA0002:sigma|}"));

    [Fact]
    public Task A_sample_takes_the_name_in_the_statistic() =>
        Verifier.ExpectFix(Edit("(Span<double> y", "(Span<double> {|EXA0018:x|}", "y.Length", "x.Length", "y[i]", "x[i]"), Source);

    [Fact]
    public Task A_range_is_added_where_the_statistic_depends_on_the_parameter() => Verifier.ExpectFix(
        Edit("Skewness", "Variance", "double sigma", "double {|EXA0001:sigma|}"),
        Edit("Skewness", "Variance", "[Nuisance]", "[Nuisance(0.3, 25)]"));

    [Fact]
    public Task A_range_that_cancels_becomes_the_limits_of_the_check() => Verifier.ExpectFix(
        Edit("[Nuisance] double sigma", "[Nuisance(0.5, 4)] double {|EXA0003:sigma|}"),
        Edit("[Nuisance]", "[Nuisance(Min = 0.5, Max = 4.0)]"));

    [Fact]
    public Task Reversed_ends_are_swapped() => Verifier.ExpectFix(
        Edit("Skewness", "Variance", "[Nuisance]", "[{|EXA0013:Nuisance(4, 1e-7)|}]"),
        Edit("Skewness", "Variance", "[Nuisance]", "[Nuisance(1e-7, 4)]"));

    [Fact]
    public Task Reversed_ends_are_swapped_at_a_call()
    {
        string ranged = Edit("Skewness", "Variance", "[Nuisance]", "[Nuisance(1, 4)]");
        return Verifier.ExpectFix(ranged + Call("0, sigma: {|EXA0013:(3, 2)|}"), ranged + Call("0, sigma: (2, 3)"));
    }

    [Theory]
    [InlineData("{|EXA0012:1000|}", "999")]
    [InlineData("{|EXA0012:10_000|}", "9999")]
    [InlineData("{|EXA0012:250|}, Alpha = 0.01", "299, Alpha = 0.01")]
    [InlineData("{|EXA0011:10|}", "999")]
    [InlineData("{|EXA0011:999|}, Alpha = 0.0001", "9999, Alpha = 0.0001")]
    public Task The_nearest_number_of_replications_that_suits_alpha_is_written(string wrong, string right) =>
        Verifier.ExpectFix(Source + Call($"0, new() {{ Replications = {wrong} }}"), Source + Call($"0, new() {{ Replications = {right} }}"));

    [Theory]
    [InlineData(0, "Estimated")]
    [InlineData(1, "Conditioned")]
    public Task An_input_from_the_sample_is_marked(int choice, string mark) =>
        Verifier.ExpectFix(Source + Call("{|EXA0010:data[0]|}"), Edit("double mu", $"[{mark}] double mu") + Call("data[0]"), choice);

    private static string Call(string arguments) => $"\nclass Caller {{ object Run(double[] data) => T.Test(data, {arguments}); }}";

    /// <summary>The valid source, with each first text of a pair replaced by the second.</summary>
    private static string Edit(params string[] pairs) => pairs.Chunk(2).Aggregate(Source, (source, pair) =>
    {
        Assert.Contains(pair[0], source, StringComparison.Ordinal);
        return source.Replace(pair[0], pair[1], StringComparison.Ordinal);
    });
}
