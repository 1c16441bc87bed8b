using System.Reflection;
using Exacta.Compiler;
using Exacta.CompilerServices;
using Microsoft.CodeAnalysis;

namespace Exacta.Analyzers.Tests;

/// <summary>A verdict is only as good as the interpreter behind it, so that is compared with the compiled code and the runtime.</summary>
public class InterpreterTests
{
    private static readonly Compilation Textbook = Verifier.Compile(Corpus.Valid);

    public static TheoryData<string> Statistics =>
        [.. typeof(InterpreterTests).Assembly.GetTypes().Where(type => type.GetMethod("Definition")?.GetParameters() is []).Select(type => type.FullName!)];

    [Theory]
    [MemberData(nameof(Statistics))]
    public void A_textbook_statistic_has_the_value_of_its_compiled_code(string name)
    {
        Type type = Type.GetType(name)!;
        var definition = (StatisticDefinition)type.GetMethod("Definition")!.Invoke(null, [])!;
        IMethodSymbol method = Textbook.GetTypeByMetadataName(name)!.GetMembers("Of").OfType<IMethodSymbol>().Single();
        Rng rng = new(seed: 1);
        double[][] samples = [.. method.Parameters.Select(_ => Enumerable.Range(0, 261).Select(_ => Math.Round(rng.Gamma(3), 2) + 0.01).ToArray())];

        double value = Interpret(Textbook, method, [.. samples.Select(sample => new Slot { Span = new([.. sample]) })]);

        double expected = definition.Statistic(samples);
        Assert.Equal(expected, value, tolerance: 1e-9 * Math.Abs(expected));
    }

    [Theory]
    [InlineData("-7 * k / 2 + -7 * k % 4", -11)]
    [InlineData("int.MaxValue - 2 + k", int.MinValue)]
    [InlineData("(long)int.MaxValue * k >> 33 | 1L << k + 61", 1)]
    [InlineData("(k << 33) + (~k & 12) + (k ^ 1)", 20)]
    [InlineData("(int)(k * 1e30) + (int)(0.0 * k / 0)", int.MaxValue)]
    [InlineData("(int)(k * -0.9) + k * 2.5 % 2", -0.5)]
    [InlineData("k is > 2 and not 4 && !(k * 1.0 != 3) ? Math.Round(k - 0.5) : 9", 2)]
    public void Arithmetic_has_the_meaning_it_has_in_CSharp(string expression, double expected)
    {
        Compilation compilation = Verifier.Compile($"static class C {{ static double Of(int k) => {expression}; }}");

        Assert.Equal(expected, Interpret(compilation, compilation.GetSymbolsWithName("Of").OfType<IMethodSymbol>().Single(), new Slot { Whole = 3 }));
    }

    [Fact]
    public void Every_function_that_can_be_lowered_agrees_with_the_runtime()
    {
        MethodInfo[] methods = [.. new[] { typeof(Stats), typeof(Math) }.SelectMany(type => type.GetMethods()).Where(method =>
            Intrinsic.Find(method.Name) is { IsElementary: true } intrinsic && method.GetParameters().Count(parameter => parameter.ParameterType == typeof(double)) == intrinsic.Roles.Count
            && method.GetParameters().Length == intrinsic.Roles.Count)];
        Assert.True(methods.Length >= 29);

        foreach ((MethodInfo method, double x) in methods.SelectMany(method => new[] { -8.5, -2.9, -0.4, 1e-9, 0.3, 0.5, 0.99, 3.1, 40 }.Select(x => (method, x))))
        {
            double[] arguments = [.. new[] { x, -3, 0.7 }.Take(method.GetParameters().Length)];
            double expected = (double)method.Invoke(null, [.. arguments.Cast<object>()])!;
            double value = ElementaryFunctions.Find(method.Name, [.. arguments.Select(argument => (Func<double>)(() => argument))])!();
            Assert.True(expected.Equals(value) || Math.Abs(value - expected) <= 1e-11 * Math.Abs(expected), $"{method.Name}({x}) is {value}, not {expected}");
        }
    }

    [Fact]
    public void Every_member_of_Stats_that_can_be_lowered_is_known() => Assert.All(
        typeof(Stats).GetMethods().Select(method => "Stats." + method.Name).Where(name => Intrinsic.Find(name) is not null),
        name => Assert.NotNull(SpanFunctions.Find(name)));

    [Fact]
    public void Least_squares_agree_with_the_runtime()
    {
        double[] design = [1, 1, 1, 1, 1, 2, 3, 5, 7, 11, 4, -1, 0, 2, 9], y = [3, 1, 4, 1, 5], coefficients = new double[3], residuals = new double[5], tRatios = new double[3];
        Stats.LeastSquares(design, y, coefficients, residuals, tRatios);

        LeastSquares fit = new(new(design), new(y), new());

        Assert.Equal([.. coefficients, .. residuals, .. tRatios], (double[])[.. fit.Coefficients(), .. fit.Residuals, .. fit.TRatios()], (a, b) => Math.Abs(a - b) < 1e-12);
    }

    [Theory]
    [InlineData(Law.Uniform, 0, 0, 0.3, 0.3)]
    [InlineData(Law.Normal, 0, 0, 1, 0.8413)]
    [InlineData(Law.Exponential, 0, 0, 1, 0.6321)]
    [InlineData(Law.Laplace, 0, 0, 1, 0.8161)]
    [InlineData(Law.Logistic, 0, 0, 1, 0.7311)]
    [InlineData(Law.Cauchy, 0, 0, 1, 0.75)]
    [InlineData(Law.Gamma, 2, 0, 1, 0.2642)]
    [InlineData(Law.ChiSquare, 1, 0, 1, 0.6827)]
    [InlineData(Law.StudentT, 2, 0, 1, 0.7887)]
    [InlineData(Law.Binomial, 3, 0.8, 2, 0.488)]
    [InlineData(Law.Poisson, 2, 0, 1, 0.4060)]
    [InlineData(Law.Index, 5, 0, 1, 0.4)]
    public void Draws_follow_their_law(Law law, double first, double second, double point, double probability)
    {
        const int Count = 20_000;
        Func<double, double, double> draw = new ProbeDraws(new()).Law(law.ToString())!;

        double share = Enumerable.Range(0, Count).Count(_ => draw(first, second) <= point) / (double)Count;

        Assert.Equal(probability, share, tolerance: 4 * Math.Sqrt(probability * (1 - probability) / Count));
    }

    [Fact]
    public void Every_law_can_be_drawn() => Assert.All(Enum.GetNames<Law>(), name => Assert.NotNull(new ProbeDraws(new()).Law(name)));

    private static double Interpret(Compilation compilation, IMethodSymbol method, params Slot[] arguments)
    {
        LoweredBody body = BodyLowerer.Lower(method, compilation.GetSemanticModel(method.Locations[0].SourceTree!), default).Body!;
        StepBudget budget = new();
        return new Interpreter(body, budget, new(budget)).Run(method.Parameters.ToDictionary(parameter => parameter.Name, parameter => arguments[parameter.Ordinal]));
    }
}
