namespace Exacta.Tests;

internal sealed partial class RandomProgram
{
    private string Number(int depth)
    {
        if (depth == 0)
        {
            return Pick(
                () => Any(here.Doubles),
                () => $"{Any(here.Spans)}[{random.Next(5)}]",
                () => $"{(here.IsHelper ? "values" : "x")}[{Any([.. here.Counters, "^1", "2"])}]",

                // Negative zero is computed, since the JIT gets Math.Min of the constant wrong in the program's own code.
                () => Any("0.0", "1.0", "(-Table[2])", "0.5", "(-2.5)", "3e9"),
                () => here.Draws ? Any("rng.Normal()", "rng.Uniform(-1, 2)", "rng.Exponential()", "rng.StudentT(3)", "rng.Gamma(0.5 + Math.Abs(Tame(a)))") : Any(here.Doubles));
        }

        string Inner() => Number(random.Next(depth));
        return Pick(
            () => $"({Inner()} {Any("+", "-", "*", "/")} {Inner()})",
            () => $"({Inner()} {Any("+", "-", "*", "%")} {Inner()})",
            () => $"Math.{Any("Abs", "Sqrt", "Floor", "Ceiling", "Round", "Truncate")}(-{Inner()})",
            () => $"Math.{Any("Min", "Max")}({Inner()}, {Inner()})",
            () => $"({Truth(depth - 1)} ? {Inner()} : {Inner()})",
            () => $"(double){Whole(depth - 1)}",
            () => $"{Any(here.Spans)}[{Index()}]",
            () => $"Stats.{Any("Mean", "Median", "Max", "Variance")}({Any(here.Spans)})",
            () => $"({Inner()} switch {{ < 0 => {Inner()}, 0 or double.NaN => {Inner()}, > 1 and <= 3 => 2.0, _ => {Inner()} }})",
            () => $"({Any(here.Doubles)} += {Inner()})",
            () => helpers == 0 ? Inner()
                : $"Help{random.Next(helpers)}({Inner()}, ref {Pick(() => Any(here.Doubles), () => $"{Any(here.Buffers)}[{Index()}]")}, {Whole(0)}, {Any(here.Buffers)})");
    }

    private string Whole(int depth)
    {
        if (depth == 0)
        {
            return Pick(
                () => Any([.. here.Ints, .. here.Counters]),
                () => Any(here.Ints),
                () => $"(int){(here.IsHelper ? "values" : "x")}[{random.Next(5)}]",
                () => here.Draws ? Any("rng.Next(4)", "rng.Poisson(1.5)", "rng.Binomial(4, theta)") : $"({Any(here.Ints)} {Any("+ 2", "* 65599", "- int.MaxValue")})");
        }

        string Inner() => Whole(random.Next(depth));
        return Pick(
            () => $"({Inner()} {Any("+", "-", "*", "&", "|", "^", "<<", ">>")} {Inner()})",
            () => $"({Inner()} {Any("/", "%")} {Pick(() => "3", () => "(-2)", () => $"({Inner()} | 1)", () => $"({Inner()} + 2)")})",
            () => $"({Any("-", "~")}{Inner()})",
            () => $"(int)({Any(here.Doubles)} * {Number(depth - 1)})",
            () => $"Math.{Any("Min", "Max")}({Inner()}, {Inner()})",
            () => $"({Truth(depth - 1)} ? {Inner()} : {Inner()})",
            () => $"({Any(here.Ints)}++)",
            () => here.IsHelper ? Inner() : Any($"counts[{Index()}]", $"labels[{Index()}]", "(int)wide", "(m == 0 ? 9 : k / m)"));
    }

    private string Truth(int depth)
    {
        string Inner() => Truth(random.Next(depth));
        return depth > 0 && random.Next(2) == 0
            ? Pick(() => $"({Inner()} {Any("&&", "||", "&&", "||", "^", "==")} {Inner()})", () => $"!{Inner()}")
            : Pick(
                () => $"({Number(depth)} {Any("<", "<=", ">", ">=", "==", "!=")} {Any(here.Doubles)})",
                () => $"({Any(here.Spans)}[{random.Next(5)}] {Any("<", ">=")} {Number(0)})",
                () => $"({Whole(depth)} {Any("<", "<=", ">", ">=", "==", "!=")} {Whole(0)})",
                () => $"({Whole(0)} is 0 or > 1)",
                () => here.Draws ? "rng.Bernoulli(0.4)" : here.IsHelper ? "double.IsNaN(v)" : "flag");
    }

    // Now and then, one that may be out of range.
    private string Index() => random.Next(25) == 0 ? Any(here.Ints) : Pick(() => Any([.. here.Counters, "0", "3"]), () => $"Wrap({Whole(0)})", () => $"{Whole(0)} & 3");
}
