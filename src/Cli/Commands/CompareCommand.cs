using System.CommandLine;
using System.Text.Json.Nodes;

namespace Exacta.Cli;

internal sealed class CompareCommand : FileCommand
{
    private readonly Option<string> value = Flag.Text("--value", "C", "The column of measurements.").Required();
    private readonly Option<string> group = Flag.Text("--group", "C", "The column that says which group each belongs to.").Required();
    private readonly Option<string[]> groups = Flag.List("--groups", "A,B", "The first and second group. Default: the only two, in order of first appearance.");
    private readonly Option<Statistic?> statistic = Flag.Choice<Statistic>("--statistic", "Default: mean.");
    private readonly Option<Tail?> tail = Flag.Choice<Tail>("--tail", "With upper, the alternative is that the first group is higher. Default: both.");

    public CompareCommand()
        : base("compare", "Test whether two groups come from one law, by permutation.", "tooth-growth.csv --value length --group supplement --statistic rank-sum") =>
        DeclareWithFile(value, group, groups, statistic, tail);

    private enum Statistic
    {
        Mean,
        RankSum,
        Ks,
    }

    protected override Outcome Run(Invocation call)
    {
        Statistic chosen = call.Get(statistic) ?? Statistic.Mean;
        if (chosen == Statistic.Ks && call.Get(tail) == Tail.Lower)
            throw new ToolException("--tail lower does not suit ks, a distance that is large for a difference in either direction. Leave --tail out, or use --statistic rank-sum for a one-sided test.");

        ColumnRequest valueRequest = new(call.Get(value)), groupRequest = new(call.Get(group)) { IsLabel = true };
        Table table = Read(call, valueRequest, groupRequest);
        Column values = table[valueRequest], labels = table[groupRequest];
        if (values.Name == labels.Name)
            throw new ToolException($"--value and --group both name {values.Quoted}. Give two different columns.");

        Group[] pair = [.. Choose(labels, call.Get(groups) ?? []).Select(label => new Group(labels.Labels[label], [.. values.Values.Where((_, row) => labels.Values[row] == label)]))];
        if (pair.FirstOrDefault(member => member.Values.Length == 0) is { } empty)
            throw new ToolException($"Group {empty.Quoted} has no value in column {values.Quoted}: all are missing. Each group needs at least one.");

        (Group first, Group second) = (pair[0], pair[1]);
        TestOptions options = Simulation.ForTest(call, call.Get(tail));
        string centring = options.Tail == Tail.Absolute ? ", less its null mean" : "";
        (TestResult result, string measure) = chosen switch
        {
            Statistic.Mean => (StandardTests.MeanDifference(first.Values, second.Values, options), $"mean of {first.Quoted} minus mean of {second.Quoted}"),
            Statistic.RankSum => (StandardTests.RankSum(first.Values, second.Values, options), $"Mann-Whitney U of {first.Quoted} against {second.Quoted}{centring}"),

            // The upper tail of the distance is already the two-sided test.
            _ => (StandardTests.TwoSampleKolmogorovSmirnov(first.Values, second.Values, options with { Tail = null }), "largest gap between the distribution functions"),
        };

        string relation = chosen == Statistic.Ks ? "differs from" : result.Tail switch { Tail.Upper => "is higher than", Tail.Lower => "is lower than", _ => "differs from" };
        string title = $"Comparison of {values.Quoted} by {labels.Quoted}", alternative = $"{first.Quoted} {relation} {second.Quoted}";
        Report heading = new Report(title).Row("First group", first.Describe()).Row("Second group", second.Describe()).Row("Measure", measure).Row("Alternative", alternative);
        int others = values.Values.Length - first.Values.Length - second.Values.Length;
        if (others > 0)
            heading.Row("Other groups", $"{others} of the rows, left out");
        return new Outcome(heading, () => Plot.NullDistribution(result, new() { Title = title, XLabel = measure }))
            .Set("test", Spelling.Of(chosen)).Set(Json.Of(result)).Set("groups", Json.Array(pair.Select(member => member.ToJson()))).Set("alternative", alternative)
            .From(table).Show(result, result.Warnings);
    }

    private static int[] Choose(Column labels, string[] wanted)
    {
        string found = Printable.List(labels.Labels);
        if (wanted.Length == 0)
        {
            return labels.Labels.Length switch
            {
                1 => throw new ToolException($"Column {labels.Quoted} has one group, {found}, and the test needs two. Empty cells and marks such as NA count as missing."),
                2 => [0, 1],
                var count => throw new ToolException($"Column {labels.Quoted} has {count} groups: {found}. Choose two with --groups A,B."),
            };
        }

        int[] chosen = [.. wanted.Select(name => Names.Find(labels.Labels, name) is [var index] ? index
            : throw new ToolException($"--groups has {Printable.Quote(name)}, which names no one group of column {labels.Quoted}. Its groups are {found}."))];
        return chosen is [var first, var second] && first != second ? chosen : throw new ToolException("--groups needs two different groups. Write it as A,B.");
    }

    private sealed record Group(string Name, double[] Values)
    {
        public string Quoted => Printable.Quote(Name);

        public string Describe() => $"{Quoted}: n = {Values.Length}, mean {Report.Number(Stats.Mean(Values))}, median {Report.Number(Stats.Median(Values))}";

        public JsonObject ToJson() => new() { ["name"] = Name, ["size"] = Values.Length, ["mean"] = Json.Number(Stats.Mean(Values)), ["median"] = Json.Number(Stats.Median(Values)) };
    }
}
