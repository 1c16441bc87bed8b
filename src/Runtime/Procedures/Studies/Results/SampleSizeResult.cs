namespace Exacta;

/// <summary>The sample size at which a test reaches a power, as found by simulation.</summary>
public sealed class SampleSizeResult
{
    private readonly string title;

    internal SampleSizeResult(
        string test, double target, SampleSizeOptions options, RunSettings settings, int? size, Interval plausible, SortedDictionary<int, StudyEstimate> powers, List<string> warnings)
    {
        title = $"Sample size for {(options.SizeCorrected ? "size-corrected " : "")}power {Report.Number(target)} of '{test}' at level {Report.Number(options.Alpha)}";
        (Size, PlausibleSizes, Seed, Replications) = (size, plausible, settings.Seed, settings.Replications);
        (Powers, Warnings) = (powers.AsReadOnly(), warnings.AsReadOnly());
    }

    /// <summary>The size at which the simulated power first reaches the target; null if the largest size allowed falls short.</summary>
    public int? Size { get; }

    /// <summary>
    /// The simulation error of <see cref="Size"/>: from where the power comes within 1.96 standard errors of the target to where
    /// it passes the target by as much. More replications narrow it.
    /// </summary>
    public Interval PlausibleSizes { get; }

    /// <summary>The simulated power at each size that was tried, in ascending order of size.</summary>
    public IReadOnlyDictionary<int, StudyEstimate> Powers { get; }

    /// <summary>The seed, which gives this result again.</summary>
    public long Seed { get; }

    /// <summary>The data sets drawn at each size.</summary>
    public int Replications { get; }

    /// <summary>Failed replications, and anything else that a reader should know before relying on the size.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>A short readable account.</summary>
    public override string ToString()
    {
        int shown = Size ?? Powers.Keys.Max();
        return new Report(title)
            .Row("Size", Size is null ? "not reached" : FormattableString.Invariant($"{Size}, plausibly in {PlausibleSizes}"))
            .Row("Power", FormattableString.Invariant($"{Powers[shown]} at size {shown}"))
            .Row("Replications", FormattableString.Invariant($"{Replications} at each of {Powers.Count} sizes"))
            .Seed(Seed)
            .Warnings(Warnings)
            .ToString();
    }
}
