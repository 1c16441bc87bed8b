namespace Exacta.Analyzers;

/// <summary>Two replications on the same draws that differ in one nuisance parameter, and in the statistic.</summary>
internal sealed record Evidence(Trial Trial, double Statistic, double Probe, double StatisticAtProbe);

/// <summary>What a search has seen of one nuisance parameter.</summary>
internal sealed class Finding(int parameter)
{
    public int Parameter { get; } = parameter;

    /// <summary>How often the statistic was the same at two values.</summary>
    public int Agreements { get; set; }

    /// <summary>How often it differed by rounding alone.</summary>
    public int Roundings { get; set; }

    public Evidence? Evidence { get; set; }
}

/// <summary>Looks, for given known inputs, for draws on which the statistic changes with a nuisance parameter.</summary>
internal sealed class DependenceSearch(Experiment experiment, MadeUpInputs inputs, long steps)
{
    // Odd and even, and on both sides of the sizes at which textbook formulas change. The last is for when no other will do.
    private static readonly int[] Sizes = [10, 15, 24, 61, 120];
    private const int LargeSize = 360;
    private const int PilotDraws = 3, MaxDraws = 32;

    // A smaller share of the statistic's spread is the trace of a guard such as + 1e-9 or of an iteration's tolerance, and cannot move a p-value.
    private const double ShareOfSpread = 1e-5, ShareOfSize = 1e-10;

    // Rounding repeats a given change at most about half the time, so it passes this many nudges once in millions.
    private const int Nudges = 24;

    private readonly long limit = experiment.Steps + steps;
    private readonly double[] bases = [.. experiment.Nuisance.Select(input => ProbePoints.Base(input.Nuisance!))];
    private readonly double[][] probes = [.. experiment.Nuisance.Select(input => ProbePoints.Others(input.Nuisance!))];

    /// <summary>Whether the statistic took different values on different draws. If not, its agreeing says little.</summary>
    public bool StatisticVaries { get; private set; }

    /// <summary>Whether the simulator ran but never filled its samples, being written for some size that was not tried.</summary>
    public bool LeftSamplesUnfilled { get; private set; }

    /// <summary>Fills in the findings, and says whether the test could be evaluated at all.</summary>
    public bool Run(IReadOnlyList<Finding> findings)
    {
        List<Pilot> pilots = UsablePilots();
        for (int i = 0; i < pilots.Count; i++)
        {
            long share = experiment.Steps + (limit - experiment.Steps) / (pilots.Count - i);
            for (int draw = 0; draw < MaxDraws && (experiment.Steps < share || i + draw == 0) && findings.Any(finding => finding.Evidence is null); draw++)
                Compare(pilots[i], i * MaxDraws + draw, findings);
        }

        return pilots.Count > 0;
    }

    /// <summary>Whether the statistic is still different when the evidence is replayed with these inputs; null if it fails.</summary>
    public bool? Repeats(Evidence evidence, int parameter)
    {
        Trial trial = evidence.Trial with { Scenario = inputs.For(evidence.Trial.Scenario.Lengths) };
        double value = experiment.Run(trial);
        return double.IsNaN(value) ? null : Math.Abs(experiment.Run(trial.With(parameter, evidence.Probe)) - value) > ShareOfSpread * (Math.Abs(value) + ShareOfSpread);
    }

    private List<Pilot> UsablePilots()
    {
        List<Pilot> pilots = [];
        foreach (int size in Sizes.Append(LargeSize))
        {
            if (experiment.Steps > limit - (pilots.Count > 0 ? steps * 3 / 4 : 0) || (size == LargeSize && pilots.Count > 0))
                break;
            if (TryPilot(_ => size) is { } pilot)
                pilots.Add(pilot);
        }

        // Groups of unequal sizes show a wrong divisor. Paired samples fail, or are left unfilled, in one order or the other.
        if (experiment.SampleCount > 1 && !inputs.HasSpans && pilots.Count > 0 && pilots[0].Scenario.Lengths[0] is var least
            && TryPilot(i => least + 3 * i) is { UnwrittenTail: 0 } rising && TryPilot(i => least + 3 * (experiment.SampleCount - 1 - i)) is { UnwrittenTail: 0 } falling)
        {
            pilots.InsertRange(1, [rising, falling]);
        }

        // A size that the simulator does not fill is one it was not written for, unless it misses just the last element at all of them.
        int allowed = pilots.Any(pilot => pilot.UnwrittenTail == 0) ? 0 : 1;
        LeftSamplesUnfilled = pilots.RemoveAll(pilot => pilot.UnwrittenTail > allowed) > 0 && pilots.Count == 0;
        StatisticVaries = pilots.Any(pilot => pilot.Spread > 0);
        return pilots;
    }

    private Pilot? TryPilot(Func<int, int> lengthOf)
    {
        Scenario scenario = inputs.For([.. Enumerable.Range(0, experiment.SampleCount).Select(lengthOf)]);
        List<double> values = [];
        int unwritten = int.MaxValue;
        for (int draw = 1; draw <= PilotDraws && experiment.Steps <= limit; draw++)
        {
            if (experiment.Run(new(scenario, -draw, bases)) is var value and not double.NaN)
            {
                values.Add(value);
                unwritten = Math.Min(unwritten, experiment.UnwrittenTail);
            }
        }

        return values.Count == 0 ? null : new(scenario, values[0], values.Max() - values.Min(), unwritten);
    }

    private void Compare(Pilot pilot, int replication, IReadOnlyList<Finding> findings)
    {
        // Every other replication moves the rest of the parameters too, to see one that matters only when another is not zero.
        // That stops once one is found at fault, so as not to blame its neighbours.
        bool isFaulted = findings.Any(finding => finding.Evidence is not null && experiment.Nuisance[finding.Parameter].Nuisance!.Range is null);
        Trial trial = new(pilot.Scenario, replication, [.. bases.Select((value, i) =>
            replication % 2 == 0 || isFaulted || probes[i].Length < 2 || experiment.Nuisance[i].Nuisance!.PivotalInLaw ? value : probes[i][replication / 2 % 2])]);
        double statistic = experiment.Run(trial);
        if (double.IsNaN(statistic))
            return;

        StatisticVaries |= statistic != pilot.Typical;
        double tolerance = ShareOfSpread * Math.Max(pilot.Spread, Math.Abs(statistic - pilot.Typical)) + ShareOfSize * Math.Abs(statistic);
        foreach (Finding finding in findings)
        {
            foreach (double probe in probes[finding.Parameter].Where(probe => probe != trial.Nuisance[finding.Parameter]))
            {
                if (finding.Evidence is not null || experiment.Steps > limit + steps)
                    break;

                Trial moved = trial.With(finding.Parameter, probe);
                double other = experiment.Run(moved);
                if (Math.Abs(other - statistic) <= tolerance)
                    finding.Agreements++;
                else if (double.IsNaN(other))
                    continue;
                else if (SurvivesNudges(trial, moved, other - statistic))
                    finding.Evidence = new(trial, statistic, probe, other);
                else
                    finding.Roundings++;
            }
        }
    }

    /// <summary>
    /// Tells dependence from rounding, which no tolerance can: where two values tie on paper, their last bits decide a
    /// rank or a count. A real change stays as it is when every draw moves by a trifle, and one made by rounding does not.
    /// </summary>
    private bool SurvivesNudges(Trial trial, Trial moved, double change) => Enumerable.Range(1, Nudges).All(nudge =>
        Math.Abs(experiment.Run(moved, nudge) - experiment.Run(trial, nudge) - change) <= 0.01 * Math.Abs(change));

    /// <summary>A first look at the statistic at one size.</summary>
    private sealed record Pilot(Scenario Scenario, double Typical, double Spread, int UnwrittenTail);
}
