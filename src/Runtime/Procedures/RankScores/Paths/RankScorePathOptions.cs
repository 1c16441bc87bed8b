namespace Exacta;

/// <summary>The settings of a rank-score path.</summary>
public sealed record RankScorePathOptions
{
    /// <summary>Whether a column of ones comes before the predictors; true by default. The tests' theory needs one.</summary>
    public bool Intercept { get; init; } = true;

    /// <summary>Fixes the order given to tied rows. When absent, a fresh seed is taken and reported.</summary>
    public long? Seed { get; init; }

    /// <summary>Receives the share of the work done, rising to 1.</summary>
    public IProgress<double>? Progress { get; init; }

    /// <summary>Stops the work with an <see cref="OperationCanceledException"/>.</summary>
    public CancellationToken CancellationToken { get; init; }

    internal RunSettings Resolve() =>
        new TestOptions { Seed = Seed, Progress = Progress, CancellationToken = CancellationToken }.Resolve(1);
}
