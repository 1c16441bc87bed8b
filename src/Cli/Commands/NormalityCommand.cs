using System.CommandLine;

namespace Exacta.Cli;

internal sealed class NormalityCommand : FileCommand
{
    private readonly Option<string> column = Flag.Text("--column", "C", "The sample.").Required();
    private readonly Option<Statistic?> statistic = Flag.Choice<Statistic>("--statistic", "Default: lilliefors.");
    private readonly Option<Tail?> tail = Flag.Choice<Tail>("--tail", "Default: upper, since large values speak against normality.");

    public NormalityCommand()
        : base("normality", "Test whether a column is normal, with any mean and variance.", "michelson.csv --column speed --statistic anderson-darling") =>
        DeclareWithFile(column, statistic, tail);

    private enum Statistic
    {
        Lilliefors,
        AndersonDarling,
        JarqueBera,
        DensityEl,
    }

    protected override Outcome Run(Invocation call)
    {
        ColumnRequest request = new(call.Get(column));
        Table table = Read(call, request);
        Column sample = table[request];
        if (sample.Values.Length < 3)
            throw new ToolException($"Column {sample.Quoted} has too few values for this test: {sample.Values.Length}. It needs at least 3.");
        if (sample.Values.All(value => value == sample.Values[0]))
            throw new ToolException($"Column {sample.Quoted} is constant: every value is {sample.Values[0]}. This test needs values that differ.");

        call.Wording.Say($"column {sample.Quoted}", insteadOf: "'x'");
        TestOptions options = Simulation.ForTest(call, call.Get(tail));
        Statistic chosen = call.Get(statistic) ?? Statistic.Lilliefors;
        TestResult result = chosen switch
        {
            Statistic.Lilliefors => StandardTests.Lilliefors(sample.Values, options),
            Statistic.AndersonDarling => StandardTests.AndersonDarling(sample.Values, options),
            Statistic.JarqueBera => StandardTests.JarqueBera(sample.Values, options),
            _ => DensityLikelihoodNormality.Test(sample.Values, options: options),
        };

        string title = $"Normality of {sample.Quoted}";
        return new Outcome(new Report(title), () => Plot.NullDistribution(result, new() { Title = title, XLabel = $"{Spelling.Of(chosen)} statistic" }))
            .Set("test", Spelling.Of(chosen)).Set(Json.Of(result)).From(table).Show(result, result.Warnings);
    }
}
