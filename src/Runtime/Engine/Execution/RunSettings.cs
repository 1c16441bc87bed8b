namespace Exacta;

/// <summary><see cref="SimulationOptions"/>, checked, with nothing left absent.</summary>
internal sealed record RunSettings(int Replications, long Seed, int Threads, IProgress<double>? Progress, CancellationToken CancellationToken)
{
    /// <inheritdoc cref="SimulationOptions.LaneCount"/>
    public int? LaneCount { get; init; }

    /// <summary>The settings for one stage of a longer job, whose progress runs between two shares of the whole.</summary>
    public RunSettings Stage(double from, double to) =>
        Progress is null ? this : this with { Progress = new StageProgress(Progress, from, to) };

    private sealed class StageProgress(IProgress<double> whole, double from, double to) : IProgress<double>
    {
        public void Report(double value) => whole.Report(value >= 1 ? to : from + value * (to - from));
    }
}
