namespace Exacta;

/// <summary>
/// A simulation study of size and power: a grid of designs, a way to generate data from each, and the tests to apply.
/// Start one with <see cref="Create"/>. A study never changes, so it can be run many times and from any thread.
/// </summary>
public abstract partial class Study
{
    internal const int DefaultReplications = 10_000;

    private protected Study(string name) => Name = name;

    /// <summary>The name that titles the result, and by which checkpoints and cluster workers know the study.</summary>
    public string Name { get; }

    internal abstract StudyLayout Layout { get; }

    /// <summary>The user's code that the study calls: delegates, and the kernels of annotated tests.</summary>
    internal abstract IEnumerable<object> Code { get; }

    /// <summary>Starts a study, to which tests are then added.</summary>
    /// <typeparam name="TDesign">What varies across the grid, such as a record of a sample size and an effect.</typeparam>
    /// <typeparam name="TData">One simulated data set.</typeparam>
    /// <param name="name">The name of the study.</param>
    /// <param name="designs">The grid.</param>
    /// <param name="generate">Draws one data set. It is called from several threads at once.</param>
    /// <param name="label">
    /// Names a design; its <see cref="object.ToString"/> by default. A design's draws depend on its label and not on its place
    /// in the grid, so adding designs leaves the others' results as they were.
    /// </param>
    /// <exception cref="ArgumentException">The name is blank, there are no designs, or two have the same label.</exception>
    public static Study<TDesign, TData> Create<TDesign, TData>(
        string name, IEnumerable<TDesign> designs, DataGenerator<TDesign, TData> generate, Func<TDesign, string>? label = null)
        where TDesign : notnull
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        ArgumentNullException.ThrowIfNull(designs);
        ArgumentNullException.ThrowIfNull(generate);
        return new(name, new DesignGrid<TDesign>([.. designs], label, nullOf: null), generate, []);
    }

    /// <summary>Runs the study on this machine's threads.</summary>
    /// <param name="options">The settings; 10,000 replications of each design by default.</param>
    /// <exception cref="ArgumentException">An option is out of range, or the study would keep more than 100 million numbers.</exception>
    /// <exception cref="InvalidOperationException">The study has no tests, or one of them changes the data that the next one sees.</exception>
    /// <exception cref="CheckpointException">The checkpoint cannot be used.</exception>
    public StudyResult Run(StudyOptions? options = null)
    {
        using StudyRun run = new(this, options ?? new(), mustRepeat: false);
        run.ComputeLocally();
        return run.Finish();
    }

    /// <summary>
    /// Computes the items from <paramref name="first"/> on. With <paramref name="shareData"/> off, each step gets data of its own,
    /// drawn again from the same stream.
    /// </summary>
    internal abstract StudyBlock Compute(long seed, int first, int count, bool shareData, CancellationToken cancellation);
}
