namespace Exacta.Tests;

/// <summary>What the lifter declines, what it hoists, and how its faults reach the user, all through <c>Test</c>.</summary>
public sealed class LiftingTests
{
    private const string Normals = "for (int i = 0; i < x.Length; i++) x[i] = rng.Normal();";

    [Theory]
    [InlineData("return x.ToArray().Select(v => v * v).Sum();", "has no form on lanes")]
    [InlineData("float sum = 0; foreach (double v in x) sum += (float)(v * v); return sum;", "the type 'float'")]
    [InlineData("return Squares(x); static double Squares(ReadOnlySpan<double> r) => r.IsEmpty ? 0 : r[0] * r[0] + Squares(r[1..]);", "'Squares' is recursive")]
    [InlineData("int k = x[0] > 99 ? 1 : 3; double sum = 0; foreach (double v in x[..k]) sum += v * v; return sum;", "a slice depends on simulated values")]
    [InlineData("try { return x[0] * x[0] + x[1] * x[1] + x[2] * x[2]; } finally { }", "has no form on lanes")]
    public void A_declined_statistic_gives_the_answer_of_a_lifted_one_and_says_why(string body, string reason)
    {
        UserProject declined = Project(Normals, body);
        TestResult slow = declined.Run<TestResult>(), fast = Project(Normals, "return x[0] * x[0] + x[1] * x[1] + x[2] * x[2];").Run<TestResult>();
        Assert.Equal((1, LaneWidth.Widest), (slow.Lanes, fast.Lanes));
        Assert.Equal((5.25, fast.PValue), (slow.Statistic, slow.PValue));
        Assert.Contains(reason, declined.Generated[0], StringComparison.Ordinal);
        Assert.Contains("'Simulate' runs on vector lanes", declined.Generated[0], StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("return x[x[0] > 2 ? 7 : 0];", typeof(IndexOutOfRangeException))]
    [InlineData("return 10 / (x[0] > 2 ? 0 : 1);", typeof(DivideByZeroException))]
    [InlineData("return checked((int)(x[0] * 1e9));", typeof(OverflowException))]
    [InlineData("return Math.Sign(Math.Sqrt(2 - x[0]));", typeof(ArithmeticException))]
    [InlineData("return x[0] < 2 ? x[0] : throw new TimeoutException();", typeof(TimeoutException))]
    [InlineData("return x[0] switch { < 2 => 1 };", typeof(System.Runtime.CompilerServices.SwitchExpressionException))]
    public void A_rare_replication_throws_what_the_users_code_would(string body, Type exception)
    {
        UserProject project = Project(Normals, body);
        Assert.Contains("ComputesOnLanes = true", project.Generated[0], StringComparison.Ordinal);
        Assert.Throws(exception, project.Run<TestResult>);
    }

    [Theory]
    [InlineData("double sum = 0; for (int i = 0; i < x.Length; i++) sum += x[i] * Stats.NormalQuantile((i + 1.0) / (x.Length + 1)); return sum;")]
    [InlineData("var w = new double[x.Length]; for (int i = 0; i < x.Length; i++) w[i] = 1.0 / (i + 1); return x[0] * w[0] + x[2] * w[2];")]
    [InlineData("return x[0] / Harmonic(x.Length); static double Harmonic(int n) { double h = 0; for (int i = 1; i <= n; i++) h += 1.0 / i; return h; }")]
    [InlineData("double[] w = [3, 1, 2]; Stats.Sort(w); double a = x[0] * w[0]; Stats.Ranks(w, w); for (int i = 0; i < 3; i++) w[i] *= 2; return a + x[1] * w[2];")]
    public void Work_that_all_replications_share_is_hoisted_and_changes_no_value(string body)
    {
        UserProject hoisted = Project(Normals, body);
        Assert.Contains("hoisted.HasNext", hoisted.Generated[0], StringComparison.Ordinal);
        Assert.Equal(Project(Normals, $"try {{ {body} }} finally {{ }}").Run<TestResult>().NullDistribution!.Values, hoisted.Run<TestResult>().NullDistribution!.Values);
    }

    [Fact]
    public void Scratch_that_would_overflow_the_stack_is_safe_and_is_reused_by_each_pass_of_a_loop()
    {
        // Left to itself, this asks for 32 MB of stack.
        const string Body = "double sum = 0; for (int pass = 0; pass < 4; pass++) { Span<double> s = stackalloc double[1_000_000]; s[^1] += pass; sum += s[^1]; } return sum + x[0];";
        Assert.Equal(6.5, Project(Normals, Body, replications: 19).Run<TestResult>().Statistic);
    }

    [Fact]
    public void The_least_of_a_constant_negative_zero_and_a_zero_is_negative_at_every_width()
    {
        var definition = Project(Normals, "return 1 / Math.Min(-0.0, x[0]);").Load().GetType("Program")!.GetMethod("Definition")!.Invoke(null, null) as MonteCarloDefinition;
        using KernelRun run = new(definition!.Kernel, [1], []);
        foreach (int width in LaneWidth.All)
            Assert.All(run.StatisticOnLanes([.. Enumerable.Repeat<double[]>([0], width)]), value => Assert.Equal(double.NegativeInfinity, value));
    }

    [Fact]
    public void A_known_span_is_copied_and_refused_if_it_holds_NaN()
    {
        double[] x = [1, 2, 3], y = [1, 3, 2];
        MonteCarloDefinition definition = Corpus.KendallAndSpearman.Definition(x);
        x[0] = double.NaN;
        Assert.Equal(1.5, definition.Statistic(y), 12);
        Assert.Equal("x", Assert.Throws<ArgumentException>(() => Corpus.KendallAndSpearman.Test(y, x)).ParamName);
    }

    private static UserProject Project(string simulator, string statistic, int replications = 999) => new($$"""
        [MonteCarloTest] static partial class Program
        {
            [Simulator] static void Simulate(Span<double> x, ref Rng rng) { {{simulator}} }
            [Statistic] static double Of(ReadOnlySpan<double> x) { {{statistic}} }
            static TestResult Run() => Test([0.5, -1, 2], new() { Replications = {{replications}}, Seed = 5, KeepSimulated = true });
        }
        """);
}
