namespace Exacta.Analyzers.Tests;

public class CallTests
{
    private const string Tests = """
        [MonteCarloTest] static partial class Plain
        {
            [Simulator] static void Simulate(Span<double> y, ref Rng rng, double scale) => y[0] = scale * rng.Normal();
            [Statistic] static double Of(ReadOnlySpan<double> y, double centre) => y[0] - centre;
        }
        [MonteCarloTest] static partial class Pool
        {
            [Simulator] static void Simulate(Span<double> y, ReadOnlySpan<double> pool, ref Rng rng) => rng.Resample(pool, y);
            [Statistic] static double Of(ReadOnlySpan<double> y) => y[0];
        }
        [MonteCarloTest(Tail.Both)] static partial class Marked
        {
            [Simulator] static void Simulate(Span<double> y, ref Rng rng, [Estimated] double a, [Conditioned] double b, [Nuisance(0, 1)] double phi) => y[0] = a + b + phi * rng.Normal();
            [Statistic] static double Of(ReadOnlySpan<double> y) => y[0];
        }
        record Table(double[] X, double[] Y);
        static class Tools
        {
            public static readonly double[] Data = [1, 2, 4];
            public static readonly double Spread = Stats.StandardDeviation(Data);
            public static double Largest() => Stats.Max(Data);
            public static double Scale(ReadOnlySpan<double> y) => Stats.StandardDeviation(y);
            public static void Fit(double[] y, out double scale) => scale = y[0];
            public static void Centre(double[] y, double[] into) => into[0] = y[0] - y[1];
            public static void Load(double[] x, double[] y) => (x[0], y[0]) = (1, 2);
            public static (int Size, double Scale) Describe(double[] y) { int n = y.Length; return (n, Scale(y)); }
            public static double[] Trend(double[] y) => new double[y.Length];
        }
        """;

    [Theory]
    [InlineData("Plain.Test(y, 0, {|EXA0010:Stats.StandardDeviation(y)|});")]
    [InlineData("double v = Stats.Variance(y), s = Math.Sqrt(v); Plain.Test(scale: {|EXA0010:s|}, centre: 0, y: y);")]
    [InlineData("double s = 0; foreach (double v in y) s += v * v; Plain.Test(y, 0, {|EXA0010:s / y.Length|});")]
    [InlineData("int k = 0; for (int i = 0; i < y.Length; i++) if (y[i] > 0) k++; Plain.Test(y, 0, {|EXA0010:k|});")]
    [InlineData("Plain.Test(y.AsSpan(), 0, {|EXA0010:Tools.Scale(y)|});")]
    [InlineData("Tools.Fit(y, out double s); Plain.Test(y, 0, {|EXA0010:s|});")]
    [InlineData("var (m, s) = (0.0, y.Max()); Plain.Test(y, m, {|EXA0010:s|});")]
    [InlineData("ReadOnlySpan<double> view = y; Plain.Test(view, 0, {|EXA0010:y[0]|});")]
    [InlineData("double Top() => y.Max(); Plain.Test(y, 0, {|EXA0010:Top()|});")]
    [InlineData("Plain.Test(table.Y, 0, {|EXA0010:table.Y.Average()|});")]
    [InlineData("Plain.Test(Tools.Data, 0, {|EXA0010:Tools.Spread|}); Plain.Test(Tools.Data, 0, {|EXA0010:Tools.Largest()|});")]
    [InlineData("Pool.Test(y, {|EXA0010:y|});")]
    [InlineData("double[] e = new double[y.Length]; Stats.Residuals(x, y, e); Pool.Test(y, {|EXA0010:e|});")]
    [InlineData("double[] e = new double[y.Length]; Tools.Centre(y, e); Pool.Test(y, {|EXA0010:e|});")]
    [InlineData("double[] e = new double[y.Length]; for (int i = 0; i < e.Length; i++) e[i] = y[i] - 1; Pool.Test(y, {|EXA0010:e|});")]
    [InlineData("List<double> e = []; foreach (double v in y) e.Add(v); Pool.Test(y, {|EXA0010:[.. e]|});")]
    [InlineData("var (n, s) = Tools.Describe(y); Plain.Test(y, n, {|EXA0010:s|}); Plain.Test(y, 0, {|EXA0010:Tools.Describe(y).Scale|});")]
    [InlineData("Table both = new(x, y); Pool.Test(y, {|EXA0010:both.Y|});")]
    [InlineData("var fit = Regression.Fit(y, [(\"x\", x)], Loss.LeastSquares); Plain.Test(y, 0, {|EXA0010:fit.StandardErrors[0]|});")]
    public Task A_known_input_computed_from_the_sample_is_flagged(string code) => Expect(code);

    [Theory]
    [InlineData("Plain.Test(y, Stats.Mean(y), 1 / Math.Sqrt(y.Length) + y.Count());")]
    [InlineData("Marked.Test(y, y[0], y[1]); Marked.TestAt(y, 1, 1, Stats.Autocorrelation(y, 1));")]
    [InlineData("Pool.Test(y, Tools.Trend(y)); Pool.Test(y, y.Select((_, t) => (double)t).ToArray());")]
    [InlineData("Pool.Test(table.Y, table.X); Plain.Test(y[10..], 0, Tools.Scale(y[..10]));")]
    [InlineData("for (int i = 0; i < y.Length; i++) y[i] = 2 * x[i]; Stats.Correlation(x, y); Pool.Test(y, x);")]
    [InlineData("Tools.Load(x, y); Pool.Test(y, x);")]
    [InlineData("double s = 1; Plain.Test(y, 0, s); s = y[0];")]
    [InlineData("double s = y[0]; s = 2; Plain.Test(y, 0, s);")]
    [InlineData("double s = y[0]; y = x; Plain.Test(y, 0, s);")]
    [InlineData("var (m, s) = (y.Max(), 1.0); Plain.Test(y, m, s);")]
    [InlineData("double[] sorted = [.. y]; Array.Sort(sorted); Plain.Test(y, 0, sorted.Length);")]
    [InlineData("if (y[0] > 0) { double s; s = 2; Plain.Test(y, 0, s); }")]
    [InlineData("var (n, s) = Tools.Describe(y); var all = Tools.Describe(y); Plain.Test(y, s, n + all.Size);")]
    [InlineData("Table both = new(x, y); var pair = new { x, y }; Pool.Test(y, both.X); Pool.Test(y, pair.x);")]
    public Task Lengths_marked_inputs_and_other_data_are_not(string code) => Expect(code);

    [Theory]
    [InlineData("Marked.Test(y, 1, 1, phi: {|EXA0013:(0.9, 0)|}); Marked.Test(y, 1, 1, phi: {|EXA0013:new Interval(0, double.NaN)|});")]
    [InlineData("Marked.Test(y, 1, 1, phi: (0, 0.9)); Marked.Test(y, 1, 1, phi: new Interval(High: 1, Low: 0)); Marked.Test(y, 1, 1, phi: (x[0], -1));")]
    public Task A_constant_range_is_checked_at_the_call(string code) => Expect(code);

    [Theory]
    [InlineData("Pool.Test(y, x, new() { Replications = {|EXA0011:18|} }); Pool.Test(y, x, new() { Replications = 19 });")]
    [InlineData("Pool.Test(y, x, new() { Replications = {|EXA0011:99|}, Alpha = 0.001 });")]
    [InlineData("Marked.Test(y, 1, 1, new() { Replications = {|EXA0011:19|} }); Marked.Test(y, 1, 1, new() { Replications = 19, Tail = Tail.Upper });")]
    [InlineData("TestOptions few = new() { Replications = {|EXA0011:19|} }; Marked.Test(y, 1, 1, few);")]
    [InlineData("const int N = 1000; Pool.Test(y, x, new() { Replications = {|EXA0012:N|} });")]
    [InlineData("TestOptions usual = new() { Alpha = 0.01 }; Pool.Test(y, x, usual with { Replications = {|EXA0012:119|} });")]
    [InlineData("Pool.Test(y, x, new() { Replications = 9999, Alpha = 0.07 }); Pool.Test(y, x, new() { Replications = 599, Alpha = 0.05 / 3 });")]
    [InlineData("Pool.Test(y, x, new() { Replications = 1000, Alpha = x[0] }); Pool.Test(y, x, new() { Replications = y.Length });")]
    [InlineData("TestOptions nine = new() { Replications = 9 }; Pool.Test(y, x, nine with { Alpha = 0.1 });")]
    [InlineData("Pool.Definition(x).SimulateNull([10], new() { Replications = 1000 });")]
    public Task A_constant_number_of_replications_is_checked_against_alpha(string code) => Expect(code);

    private static Task Expect(string code) => Verifier.Expect($"static class Caller {{ static void Run(double[] y, double[] x, Table table) {{ {code} }} }}", Tests);
}
