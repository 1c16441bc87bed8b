namespace Exacta.Tests;

/// <summary>
/// Writes a small annotated test at random, from all that the lifter claims to understand. Every loop is bounded. A few
/// expressions can throw, and NaN, infinities and both zeros turn up. It calls nothing whose last bit is platform-dependent.
/// </summary>
internal sealed partial class RandomProgram(int seed)
{
    private readonly Random random = new(seed);
    private Surroundings here = new();
    private int names, helpers;

    /// <summary>The source of a class with this name, whose <c>Definition</c> takes a span of doubles and one of ints.</summary>
    public string Write(string name)
    {
        string helperText = string.Concat(Enumerable.Range(0, 2).Select(_ => Helper()));
        here = new() { Draws = true, Returns = "", Doubles = ["theta"], Spans = ["x", "known", "Table"], Buffers = ["x"] };
        string simulator = Body() + "x[0] += a + m + wide % 1000 + (flag ? 1 : 0); x[1] = b + s[1] + counts[2];";
        here = new() { Spans = ["x", "known", "Table"] };
        string statistic = Body();
        return $$"""
            [MonteCarloTest]
            static partial class {{name}}
            {
                static readonly double[] Table = [0.5, -2, 0, 7, 1.5];
                static double Tame(double v) => double.IsFinite(v) && Math.Abs(v) < 1e6 ? v : double.IsNaN(v) ? 0.125 : v > 0 ? 3.25 : -4.75;
                static int Wrap(int i) => (i % 5 + 5) % 5;
                {{helperText}}
                [Simulator]
                static void Simulate(Span<double> x, ref Rng rng, ReadOnlySpan<double> known, ReadOnlySpan<int> labels, [Nuisance(0, 1)] double theta)
                {
                    {{(random.Next(2) == 0 ? "for (int i = 0; i < x.Length; i++) x[i] = rng.Next(-3, 4) / 2.0;" : "")}}
                    {{simulator}}
                }

                [Statistic]
                static double Of(ReadOnlySpan<double> x, ReadOnlySpan<double> known, ReadOnlySpan<int> labels)
                {
                    {{statistic}}
                    double total = Tame(a) + 3 * Tame(b) + m + 7.0 * k + wide % 1000 + (flag ? 0.5 : 0);
                    for (int i = 0; i < 5; i++) total += (i + 2) * Tame(s[i]) + (i + 11.0) * counts[i];
                    return total;
                }
            }
            """;
    }

    private string Helper()
    {
        here = new() { Doubles = ["u", "v"], Ints = ["w"], Spans = ["values", "Table"], Buffers = ["values"], IsHelper = true };
        string body = Statements(2, 3) + $"return {Number(2)};";
        return $"static double Help{helpers++}(double u, ref double v, int w, Span<double> values) {{ {body} }}\n";
    }

    private string Body()
    {
        const string Locals = "double a = known[0], b = x[1]; int m = 1, k = labels[1]; long wide = 5; bool flag = false; Span<double> s = stackalloc double[5]; int[] counts = new int[5];\n";
        here = here with
        {
            Doubles = [.. here.Doubles, "a", "b"],
            Ints = ["m", "k"],
            Spans = [.. here.Spans, "s"],
            Buffers = [.. here.Buffers, "s"],
        };
        return Locals + $"void Bump(double by) {{ if (by > a) return; a += by; m++; }}\n" + Statements(3, 6);
    }

    private string Statements(int depth, int most)
    {
        Surroundings outer = here;
        string text = string.Concat(Enumerable.Range(0, random.Next(most / 2, most) + 1).Select(_ => (depth > 0 && random.Next(5) < 2 ? Compound(depth - 1) : Simple()) + "\n"));
        here = outer;
        return text;
    }

    private string Simple() => Pick(
        () => $"{Any(here.Doubles)} {Any("=", "+=", "-=", "*=")} {Number(2)};",
        () => $"{Any(here.Ints)} {Any("=", "+=", "*=", "^=")} {Whole(2)};",
        () => $"{Any(here.Ints)}{Any("++", "--")};",
        () => $"{Any(here.Buffers)}[{Index()}] {Any("=", "+=")} {Number(2)};",
        () => $"({Any(here.Doubles)}, {Any(here.Buffers)}[{Index()}]) = ({Number(1)}, {Number(1)});",
        Declaration,
        Jump,
        () => Pick(
            () => $"Stats.Sort({Any(here.Buffers)}{Any("", "[1..]", "[..^2]")});",
            () => $"{Any(here.Buffers)}.Fill({Number(1)});",
            () => $"{Any(here.Spans)}[..3].CopyTo({Any(here.Buffers)}[{random.Next(3)}..]);",
            () => $"Stats.Ranks({Any(here.Spans)}[..4], {Any(here.Buffers)}[..4]);",
            () => $"{Any(here.Buffers)}.Reverse();"),
        () => here.IsHelper ? Jump() : Pick(
            () => $"flag {Any("=", "^=", "|=", "&=")} {Truth(2)};",
            () => $"wide = {Any("wide * 1000003", "wide << k", "wide >> m", "-wide", "~wide", "wide / 3", "(long)a")} + {Whole(1)};",
            () => $"counts[{Index()}] += {Whole(1)};",
            () => "Array.Sort(counts);",
            () => $"Bump({Number(1)});"));

    private string Declaration()
    {
        string name = "local" + names++;
        (string text, here) = random.Next(4) switch
        {
            0 => ($"int {name} = {Whole(1)};", here with { Ints = [.. here.Ints, name] }),
            1 => ($"Span<double> {name} = new double[5];", here with { Spans = [.. here.Spans, name], Buffers = [.. here.Buffers, name] }),
            _ => ($"double {name} = {Number(2)};", here with { Doubles = [.. here.Doubles, name] }),
        };
        return text;
    }

    private string Jump()
    {
        string jump = here.InLoop && random.Next(4) > 0 ? Any("break;", "continue;") : $"return {here.Returns ?? Number(1)};";
        return random.Next(12) == 0 ? $"if ({Truth(1)} && {Truth(1)} && {Number(0)} > 1) throw new InvalidOperationException();"
            : here.InLoop || here.IsHelper || random.Next(3) == 0 ? $"if ({Truth(1)}) {jump}"
            : Declaration();
    }

    private string Compound(int depth)
    {
        string counter = "i" + names++;
        string Looped(bool seesCounter = true)
        {
            Surroundings outer = here;
            here = here with { InLoop = true, Counters = seesCounter ? [.. here.Counters, counter] : here.Counters };
            string text = Statements(depth, 3);
            here = outer;
            return text;
        }

        return Pick(
            () => $"if ({Truth(2)}) {{ {Statements(depth, 3)} }}",
            () => $"if ({Truth(1)}) {{ {Statements(depth, 2)} }} else {{ {Statements(depth, 2)} }}",
            () => $"for (int {counter} = 0; {counter} < {Any("3", "5", $"Wrap({Whole(1)})")}; {counter}++) {{ {Looped()} }}",
            () => $"int {counter} = -1; while (++{counter} < 4 && {Truth(1)}) {{ {Looped()} }}",
            () => $"int {counter} = 0; do {{ {Looped()} }} while ({Truth(1)} & {counter}++ < 3);",
            () => $"foreach (double {counter} in {Any(here.Spans)}[1..4]) {{ {Any(here.Doubles)} += {counter}; {Looped(seesCounter: false)} }}",
            () => $"switch ({Whole(1)}) {{ case 0: case 2: {{ {Statements(depth, 2)} break; }} case < 0 when {Truth(0)} || known0 > 0: {{ {Statements(depth, 1)} break; }} default: {{ {Statements(depth, 2)} break; }} }}"
                .Replace("known0", Any(here.Doubles), StringComparison.Ordinal),

            // The same in every replication, and so hoisted where no mask is in force.
            () => $"double {counter} = 0; for (int j = 0; j < 4; j++) {{ {counter} += Table[j] * Stats.Mean(Table); }} {Any(here.Doubles)} += {counter};"
                .Replace("j", "j" + names++, StringComparison.Ordinal));
    }

    private string Pick(params Func<string>[] choices) => choices[random.Next(choices.Length)]();

    private string Any(params string[] choices) => choices[random.Next(choices.Length)];

    /// <summary>What a statement can see and do. Every span has five elements.</summary>
    private sealed record Surroundings
    {
        public string[] Doubles { get; init; } = [];

        public string[] Ints { get; init; } = [];

        public string[] Counters { get; init; } = [];

        public string[] Spans { get; init; } = [];

        public string[] Buffers { get; init; } = [];

        /// <summary>What follows <c>return</c>; null for a number.</summary>
        public string? Returns { get; init; }

        public bool InLoop { get; init; }

        public bool Draws { get; init; }

        public bool IsHelper { get; init; }
    }
}
