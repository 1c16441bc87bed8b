using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Exacta.Tests;

/// <summary>The shapes and names of declarations that trip source generators up.</summary>
public sealed class DeclarationTests
{
    private const string Members = """
        [Simulator] static void Simulate(Span<double> x, ref Rng rng) { for (int i = 0; i < x.Length; i++) x[i] = rng.Normal(); }
        [Statistic] static double Of(ReadOnlySpan<double> x) => Math.Abs(x[0]);
        """;

    [Fact]
    public void Types_whose_names_differ_only_in_namespace_arity_or_case_each_get_their_code()
    {
        UserProject project = new($$"""
            namespace Lab
            {
                [MonteCarloTest] partial class Trial { {{Members}} }
                [MonteCarloTest] partial class Trial<T> { {{Members}} }
                [MonteCarloTest] partial class TRIAL { {{Members}} }
            }
            namespace Field { [MonteCarloTest] partial class Trial { {{Members}} } }
            """, Calls("Lab.Trial", "Lab.Trial<int>", "Lab.TRIAL", "Field.Trial"));
        Assert.Equal([7, 7, 7, 7], project.Run<double[]>());
    }

    [Fact]
    public void A_type_below_top_level_statements_builds_and_runs()
    {
        CSharpCompilation program = UserProject.Compile("User", $"return (int)Coin.Test([-7.0]).Statistic; [MonteCarloTest] partial class Coin {{ {Members} }}");
        UserProject project = new(program.WithOptions(program.Options.WithOutputKind(Microsoft.CodeAnalysis.OutputKind.ConsoleApplication)));
        Assert.Equal(7, project.Load().EntryPoint!.Invoke(null, [Array.Empty<string>()]));
    }

    [Fact]
    public void Every_enclosing_type_is_repeated_with_its_keyword_and_type_parameters()
    {
        UserProject project = new($$"""
            partial class Box<T> where T : struct { public partial record struct Mid { [MonteCarloTest] public static partial class Leaf { {{Members}} } } }
            partial interface IHost { public partial record Middle { [MonteCarloTest] public readonly ref partial struct Leaf { {{Members}} } } }
            """, Calls("Box<int>.Mid.Leaf", "IHost.Middle.Leaf"));
        Assert.Equal([7, 7], project.Run<double[]>());
    }

    [Theory]
    [InlineData("class Outer { [MonteCarloTest] partial class Inner { MEMBERS } }")]
    [InlineData("[MonteCarloTest] file partial class Hidden { MEMBERS }")]
    [InlineData("[MonteCarloTest] class Whole { MEMBERS }")]
    [InlineData("[MonteCarloTest] partial class Empty { }")]
    [InlineData("[MonteCarloTest] partial class Taken { MEMBERS static void Test() { } }")]
    [InlineData("[MonteCarloTest, PermutationTest(Shuffle.Signs)] partial class Twice { MEMBERS }")]
    [InlineData("[MonteCarloTest] partial class Range { [Simulator] static void S(Span<double> x, ref Rng r, [Nuisance(double.NaN, 1)] double p) { } [Statistic] static double T(ReadOnlySpan<double> x) => 0; }")]
    public void A_type_that_cannot_be_used_is_skipped_and_hides_no_other(string source)
    {
        UserProject project = new(source.Replace("MEMBERS", Members, StringComparison.Ordinal), $"[MonteCarloTest] partial class Sound {{ {Members} }}", Calls("Sound"));
        Assert.Single(project.Generated);
        Assert.Equal([7], project.Run<double[]>());
    }

    [Fact]
    public void Keywords_and_the_generators_own_words_can_be_names()
    {
        UserProject project = new("""
            namespace @event;
            [MonteCarloTest] partial class @class
            {
                [Simulator] static void @void(Span<double> @in, ref Rng @ref, int options, [Nuisance(0, 1)] double @base)
                {
                    double T = @base, draws = @ref.Normal(), workspace = options, active = Lifted(T), then = 0, _ = 1;
                    if (draws > active) then = workspace * _;
                    @in[0] = then;
                }

                static double Lifted(double Lifted) => Lifted;

                [Statistic] static double @double(ReadOnlySpan<double> @in, double samples, double Name) { double @double = @in[0]; return @double * samples + Name; }
            }
            """, "static class Program { static double Run() => @event.@class.Test([2.0], 3, 1, options: 4, new() { Replications = 19 }, @base: (0.2, 0.4)).Statistic; }");
        Assert.Equal(7, project.Run<double>());
    }

    [Fact]
    public void The_users_own_System_and_Math_capture_nothing()
    {
        UserProject project = new("""
            class Math { } class Stats { } class Span<T> { } class Workspace { }
            namespace Lab
            {
                class System { } class Exacta { } class Math { public static double Abs(double x) => -x; }
                [MonteCarloTest] partial class Trial
                {
                    [Simulator] static void Simulate(global::System.Span<double> x, ref Rng rng) => x[0] = rng.Normal() * global::System.Math.Sqrt(x.Length);
                    [Statistic] static double Of(ReadOnlySpan<double> x) => Math.Abs(global::Exacta.Stats.Mean(x));
                }
            }
            """, Calls("Lab.Trial"));
        Assert.Equal([7], project.Run<double[]>());
    }

    [Theory]
    [InlineData("de-DE")]
    [InlineData("sv-SE")]
    [InlineData("tr-TR")]
    public void Generated_text_is_the_same_in_every_culture(string name)
    {
        const string Source = """
            [MonteCarloTest] partial class Trial
            {
                [Simulator] static void Simulate(Span<double> x, ref Rng rng, [Nuisance(-0.75, 1e-7)] double p, [Nuisance(double.NegativeInfinity, 0)] double q, int shift = -3)
                    => x[0] = p + q * -1.5e-9 + rng.Next(-4, 2) + shift;
                [Statistic] static double Of(ReadOnlySpan<double> x) => x[0];
            }
            """;
        CultureInfo original = CultureInfo.CurrentCulture;
        try
        {
            CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
            UserProject invariant = new(Source);
            CultureInfo.CurrentCulture = new(name);
            Assert.Equal(invariant.Generated, new UserProject(Source).Generated);
            Assert.Empty(invariant.Complaints);
            Assert.Contains("(-0.75, 1E-07)", invariant.Generated[0], StringComparison.Ordinal);
        }
        finally
        {
            CultureInfo.CurrentCulture = original;
        }
    }

    [Fact]
    public void A_documented_public_type_with_an_obsolete_statistic_draws_no_warning()
    {
        UserProject project = new("""
            /// <summary>A test.</summary>
            [MonteCarloTest] public static partial class Trial
            {
                [Simulator] static void Simulate(Span<double> x, ref Rng rng, [Nuisance(0, 1)] double p, double[]? weights = null, string label = "</param>\n\"") => x[0] = p * rng.Normal();
                [Statistic, Obsolete("Old.")] static double Of(ReadOnlySpan<double> x, DayOfWeek day = DayOfWeek.Friday, decimal? price = 1.5m) => x[0] + "<&>".Length;
            }
            """);
        Assert.Single(project.Generated);
        Assert.Empty(project.Output.GetDiagnostics().Where(diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning));
    }

    [Fact]
    public void Two_projects_that_share_their_internals_define_nothing_twice()
    {
        UserProject first = new(UserProject.Compile("A", $$"""[assembly: System.Runtime.CompilerServices.InternalsVisibleTo("B")] [MonteCarloTest] partial class One { {{Members}} }"""));
        UserProject second = new(UserProject.Compile("B", $"[MonteCarloTest] partial class Two {{ {Members} }}", Calls("One", "Two")).AddReferences(first.Output.ToMetadataReference()));
        Assert.Empty(second.Output.GetDiagnostics().Where(diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning));
    }

    [Fact]
    public void Only_the_three_documented_members_are_accessible()
    {
        UserProject project = new("""
            [MonteCarloTest] public partial class Trial
            {
                [Simulator] static void Simulate(Span<double> x, ref Rng rng, [Nuisance(0, 1)] double p) => x[0] = p * rng.Normal();
                [Statistic] static double Of(ReadOnlySpan<double> x) => x[0];
            }
            """);
        IEnumerable<ISymbol> members = project.Output.GetTypeByMetadataName("Trial")!.GetMembers();
        Assert.Equal(["Test", "TestAt", "Definition"], members.Where(m => m.DeclaredAccessibility != Accessibility.Private && !m.IsImplicitlyDeclared).Select(m => m.Name));
    }

    [Fact]
    public void Half_typed_code_never_stops_the_generator_or_breaks_what_it_writes()
    {
        string source = File.ReadAllText(Path.Combine(Repository.Root, "tests", "Compiler.Tests", "Corpus", "Robust.cs"));
        source = source[..source.IndexOf("[MonteCarloTest(Tail.Both)]", StringComparison.Ordinal)];
        Random random = new(1);
        for (int edit = 0; edit < 150; edit++)
        {
            int start = random.Next(source.Length);
            string damaged = source.Remove(start, Math.Min(random.Next(1, 12), source.Length - start));
            UserProject project = new(damaged, "static class Samplers { public const double MadToSigma = 1; }");
            string[] errors = [.. project.Complaints.Where(complaint => complaint.Contains(".g.cs", StringComparison.Ordinal))];
            Assert.True(errors.Length == 0, $"{string.Join("\n", errors)}\n{damaged}");
        }
    }

    private static string Calls(params string[] types) =>
        $"static class Program {{ static double[] Run() => [{string.Join(", ", types.Select(type => $"{type}.Test([-7.0], new() {{ Replications = 19 }}).Statistic"))}]; }}";
}
