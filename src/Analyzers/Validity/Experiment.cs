namespace Exacta.Analyzers;

/// <summary>The sizes of the samples, and the known inputs that go with them.</summary>
internal sealed record Scenario(int[] Lengths, IReadOnlyDictionary<string, Slot> Known);

/// <summary>One replication: which draws, and the value of each nuisance parameter.</summary>
internal sealed record Trial(Scenario Scenario, int Replication, double[] Nuisance)
{
    public Trial With(int parameter, double value) => this with { Nuisance = [.. Nuisance.Select((old, i) => i == parameter ? value : old)] };
}

/// <summary>A simulator and its statistic, ready to be evaluated one after the other.</summary>
internal sealed class Experiment
{
    // A replication that needs more is given up, so an endless loop costs about a millisecond.
    private const long StepsPerRun = 250_000;

    // Unwinding an exception takes about as long as this many steps.
    private const long StepsPerFailure = 5_000;

    private readonly StepBudget budget = new();
    private readonly ProbeDraws draws;
    private readonly Interpreter simulator, statistic;
    private readonly string[] samples;
    private readonly Dictionary<string, Slot> arguments = [];
    private readonly CancellationToken cancellation;
    private long failures;

    public Experiment(LoweredBody simulator, LoweredBody statistic, EquatableArray<Input> inputs, CancellationToken cancellation)
    {
        draws = new(budget);
        this.simulator = new(simulator, budget, draws);
        this.statistic = new(statistic, budget, draws);
        this.cancellation = cancellation;
        samples = [.. inputs.Where(input => input.Role == InputRole.Sample).Select(input => input.Name)];
        Nuisance = [.. inputs.Where(input => input.Role == InputRole.Nuisance)];
    }

    public IReadOnlyList<Input> Nuisance { get; }

    public int SampleCount => samples.Length;

    /// <summary>The work done so far.</summary>
    public long Steps => budget.Spent + failures * StepsPerFailure;

    /// <summary>Why the last failed replication gave no number.</summary>
    public string? Failure { get; private set; }

    /// <summary>The longest run of elements that the simulator left untouched at the end of a sample, in the last replication.</summary>
    public int UnwrittenTail => samples.Max(name => arguments[name].Span.ToArray().AsEnumerable().Reverse().TakeWhile(IsUntouched).Count());

    /// <summary>The statistic, or NaN if there is no finite one. A nudge moves every draw and nuisance value by a trifle.</summary>
    public double Run(Trial trial, int nudge = 0)
    {
        cancellation.ThrowIfCancellationRequested();
        draws.Restart(trial.Replication, nudge);
        budget.Allow(StepsPerRun);
        try
        {
            Prepare(trial, nudge);
            simulator.Run(arguments);
            double value = statistic.Run(arguments);
            if (!double.IsNaN(value) && !double.IsInfinity(value))
                return value;
            Failure = "every comparison tried meets NaN or infinity";
        }
        catch (RunFailedException exception)
        {
            failures++;
            Failure = exception.Message;
        }

        return double.NaN;
    }

    // Samples start as negative zeros, which compute as zeros do but can be told from those that the simulator writes.
    private static bool IsUntouched(double value) => BitConverter.DoubleToInt64Bits(value) == long.MinValue;

    private void Prepare(Trial trial, int nudge)
    {
        foreach (KeyValuePair<string, Slot> known in trial.Scenario.Known)
            arguments[known.Key] = known.Value;
        for (int i = 0; i < samples.Length; i++)
        {
            View sample = new(new double[trial.Scenario.Lengths[i]]);
            sample.AsSpan().Fill(-0.0);
            arguments[samples[i]] = new() { Span = sample };
        }

        for (int i = 0; i < Nuisance.Count; i++)
        {
            double value = ProbeDraws.Nudged(trial.Nuisance[i], nudge);
            NuisanceInfo info = Nuisance[i].Nuisance!;
            arguments[Nuisance[i].Name] = info.Length is null ? new() { Number = value } : new() { Span = Vector(value, info, arguments[info.Length].Whole) };
        }

        budget.Spend(20 * arguments.Count);
    }

    /// <summary>The first element is the value, and the later ones close in on the middle of the range.</summary>
    private View Vector(double value, NuisanceInfo info, long length)
    {
        RunFailedException.Unless(length >= 0);
        budget.Spend(length);
        double middle = ProbePoints.Within(info.Range!.Value, 0.5);
        return new([.. Enumerable.Range(1, (int)length).Select(position => middle + (value - middle) / position)]);
    }
}
