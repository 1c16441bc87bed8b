using Microsoft.CodeAnalysis;

namespace Exacta.Analyzers;

/// <summary>Checks each nuisance parameter's declaration against what the simulator and the statistic compute.</summary>
internal sealed class NuisanceRules
{
    // Some 10 ms of work. A dependence that shows on one sample in a hundred is still likely to be seen.
    private const long SearchSteps = 1_000_000;

    // Fewer agreeing comparisons than this are too few to call a search wasted, or to excuse a dependence.
    private const int EnoughAgreements = 20;

    private readonly ReplicatedMethod simulator;
    private readonly string statistic;
    private readonly Experiment experiment;
    private readonly List<KnownInput> known;
    private readonly List<MadeUpInputs> guesses;

    private NuisanceRules(ReplicatedMethod simulator, ReplicatedMethod statistic)
    {
        (this.simulator, this.statistic) = (simulator, statistic.Method.Name);
        experiment = new(simulator.Lowering.Body!, statistic.Lowering.Body!, simulator.Inputs, simulator.Sources.Cancellation);
        known = KnownInput.Of(simulator, statistic);
        guesses = MadeUpInputs.Guesses(known);
    }

    public static IEnumerable<Diagnostic> Check(ReplicatedMethod simulator, ReplicatedMethod statistic)
    {
        Input[] claims = [.. simulator.Inputs.Where(input => input.Nuisance is { PivotalInLaw: false })];
        if (claims.Length == 0)
            return [];
        if ((simulator.Lowering.Body is null ? simulator : statistic) is not { Lowering.Body: null } declined)
            return new NuisanceRules(simulator, statistic).Check();

        string reason = $"the analyzer evaluates only code that can run on lanes, and {declined.Lowering.Declines[0].Cause}";
        return claims.Where(input => input.Nuisance!.Range is null)
            .Select(input => Diagnostic.Create(Rules.UndecidedNuisance, LocationOf(input, simulator), statistic.Method.Name, input.Name, reason));
    }

    private IEnumerable<Diagnostic> Check()
    {
        Finding[] findings = [.. Enumerable.Range(0, experiment.Nuisance.Count).Where(i => !experiment.Nuisance[i].Nuisance!.PivotalInLaw).Select(i => new Finding(i))];
        DependenceSearch search;
        int guess = 0;
        do
        {
            search = new(experiment, guesses[guess], SearchSteps);
        }
        while (!(search.Run(findings) && (search.StatisticVaries || findings.Any(finding => finding.Evidence is not null)))
            && experiment.Steps < SearchSteps && ++guess < guesses.Count);

        foreach (Finding finding in findings)
        {
            Input input = experiment.Nuisance[finding.Parameter];
            NuisanceInfo info = input.Nuisance!;
            Location location = LocationOf(input, simulator);
            if (info.Range is { } range)
            {
                string? limits = info.Length is null ? $"Min = {CSharpText.Literal(range.Low)}, Max = {CSharpText.Literal(range.High)}" : null;
                if (Cancels(finding, search))
                    yield return Diagnostic.Create(Rules.WastedSearch, location, FixData.Of(FixData.Replacement, limits), statistic, input.Name);
            }
            else if (Doubt(finding, search, guess) is { } doubt)
            {
                yield return Diagnostic.Create(Rules.UndecidedNuisance, location, statistic, input.Name, doubt);
            }
            else if (finding.Evidence is not null)
            {
                yield return Diagnostic.Create(Rules.DependsOnNuisance, location, FixData.Of(FixData.Replacement, RangeFor(info)), statistic, input.Name, Describe(finding));
            }
        }
    }

    private static bool Cancels(Finding finding, DependenceSearch search) =>
        finding.Evidence is null && search.StatisticVaries && finding.Agreements >= Math.Max(EnoughAgreements, finding.Roundings);

    /// <summary>Why there is no verdict, or null if there is one.</summary>
    private string? Doubt(Finding finding, DependenceSearch search, int guess)
    {
        if (finding.Evidence is not null)
            return IsExcused(finding, guess) ? $"it does for some values of {MadeUpNames()}, but not for others" : null;
        if (finding.Agreements > 0)
            return null;
        return search.LeftSamplesUnfilled ? "the simulator does not fill its samples at any size tried"
            : finding.Roundings > 0 ? "its value is lost in rounding error"
            : experiment.Failure ?? StepBudget.Exhausted;
    }

    /// <summary>Whether the dependence goes away for known inputs of another kind, which may be the kind that the caller passes.</summary>
    private bool IsExcused(Finding finding, int guess)
    {
        long limit = experiment.Steps + 3 * SearchSteps;
        foreach (MadeUpInputs other in guesses.Skip(guess + 1))
        {
            if (experiment.Steps > limit)
                return false;

            Finding again = new(finding.Parameter);
            DependenceSearch search = new(experiment, other, SearchSteps / 2);
            if (search.Repeats(finding.Evidence!, finding.Parameter) == false && search.Run([again]) && Cancels(again, search))
                return true;
        }

        return false;
    }

    private string Describe(Finding finding)
    {
        Evidence evidence = finding.Evidence!;
        Trial trial = evidence.Trial;
        string Setting(int parameter, double value) => $"{experiment.Nuisance[parameter].Name} = {Wording.Number(value)}";

        (string before, string after) = Wording.Apart(evidence.Statistic, evidence.StatisticAtProbe);
        IEnumerable<string> context =
        [
            "n = " + string.Join(" and ", trial.Scenario.Lengths),
            .. trial.Nuisance.Select((value, i) => Setting(i, value)).Where((_, i) => i != finding.Parameter),
            .. known.Where(input => input.IsUsed).Select(input => input.Type.IsSpan ? $"a made-up {input.Name}"
                : $"{input.Name} = {(input.Type == DataType.Boolean ? CSharpText.Literal(trial.Scenario.Known[input.Name].Whole != 0) : Wording.Number(trial.Scenario.Known[input.Name].Number))}"),
        ];
        return $"{before} at {Setting(finding.Parameter, trial.Nuisance[finding.Parameter])}, {after} at {Setting(finding.Parameter, evidence.Probe)}, "
            + $"on the same draws ({string.Join(", ", context)})";
    }

    private string MadeUpNames() => Wording.Names(known.Where(input => input.IsUsed && input.Choices.Length != 1).Select(input => input.Name));

    /// <summary>A first range for the fix to write: the span of the values tried, which are all legal.</summary>
    private static string RangeFor(NuisanceInfo info)
    {
        double[] tried = [info.Value, .. info.Probes];
        return $"{Wording.Number(tried.Min(), digits: 12)}, {Wording.Number(tried.Max(), digits: 12)}";
    }

    private static Location LocationOf(Input input, ReplicatedMethod simulator) => simulator.Method.Parameters.First(parameter => parameter.Name == input.Name).Locations[0];
}
