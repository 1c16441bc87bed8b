namespace Exacta;

/// <summary>
/// A study with its types of design and data. Each method that adds to it returns a new study. All tests of a replication
/// receive the same data, and must leave them unchanged. A test that throws, or gives no p-value in [0, 1], is counted as
/// having failed in that replication.
/// </summary>
/// <typeparam name="TDesign">What varies across the grid.</typeparam>
/// <typeparam name="TData">One simulated data set.</typeparam>
public sealed partial class Study<TDesign, TData> : Study
    where TDesign : notnull
{
    private readonly DesignGrid<TDesign> grid;
    private readonly DataGenerator<TDesign, TData> generate;
    private readonly Step[] steps;

    internal Study(string name, DesignGrid<TDesign> grid, DataGenerator<TDesign, TData> generate, Step[] steps)
        : base(name)
    {
        (this.grid, this.generate, this.steps) = (grid, generate, steps);
        Layout = new(name, grid.Entries, [.. steps.SelectMany(step => step.Outputs)]);
    }

    /// <summary>The grid, followed by any null designs that <see cref="WithNull"/> added.</summary>
    public IReadOnlyList<TDesign> Designs => grid.Designs;

    internal override StudyLayout Layout { get; }

    internal override IEnumerable<object> Code => [generate, .. steps.Select(step => step.Code)];

    /// <summary>
    /// Pairs each design with the one in which the null hypothesis holds and all else is equal, which gives size-corrected power.
    /// A design paired with itself measures size. Null designs that the grid lacks are added.
    /// </summary>
    /// <param name="nullOf">The pairing, such as <c>design => design with { Effect = 0 }</c>.</param>
    public Study<TDesign, TData> WithNull(Func<TDesign, TDesign> nullOf)
    {
        ArgumentNullException.ThrowIfNull(nullOf);
        return new(Name, grid.WithNull(nullOf), generate, steps);
    }

    /// <summary>Adds a test.</summary>
    /// <param name="name">Its name in the result.</param>
    /// <param name="test">Gives the p-value of a data set.</param>
    public Study<TDesign, TData> Test(string name, Func<TData, StudyTrial<TDesign>, double> test) =>
        Add([name], OutputKind.PValue, test, (data, trial, row) => row[0] = test(data, trial));

    /// <summary>Adds a test.</summary>
    /// <param name="name">Its name in the result.</param>
    /// <param name="test">Tests a data set.</param>
    public Study<TDesign, TData> Test(string name, Func<TData, StudyTrial<TDesign>, ITestResult> test) =>
        Add([name], OutputKind.PValue, test, (data, trial, row) => row[0] = test(data, trial).PValue);

    /// <summary>Adds several tests that come from one computation.</summary>
    /// <param name="names">Their names in the result.</param>
    /// <param name="test">Gives one p-value for each name.</param>
    public Study<TDesign, TData> Tests(IReadOnlyList<string> names, Func<TData, StudyTrial<TDesign>, double[]> test) =>
        Add(names, OutputKind.PValue, test, (data, trial, row) => OneEach(test(data, trial), row.Length).CopyTo(row));

    /// <summary>
    /// Adds a bootstrap test judged by the warp-speed shortcut: one resample of each data set, pooled over the replications of
    /// a design. That ignores how a statistic and its own critical value move together, so the rates can be far from those of
    /// the real test, and the result warns of it.
    /// </summary>
    /// <param name="name">Its name in the result.</param>
    /// <param name="test">Gives the statistic of a data set and of one resample.</param>
    public Study<TDesign, TData> WarpSpeedTest(string name, Func<TData, StudyTrial<TDesign>, WarpSpeedDraw> test) =>
        Add([name], OutputKind.WarpSpeed, test, (data, trial, row) => WarpSpeed.Store(test(data, trial), row));

    /// <summary>Adds several warp-speed tests that come from one computation. See <see cref="WarpSpeedTest"/> for the caveat.</summary>
    /// <param name="names">Their names in the result.</param>
    /// <param name="test">Gives one draw for each name.</param>
    public Study<TDesign, TData> WarpSpeedTests(IReadOnlyList<string> names, Func<TData, StudyTrial<TDesign>, WarpSpeedDraw[]> test) =>
        Add(names, OutputKind.WarpSpeed, test, (data, trial, row) =>
        {
            WarpSpeedDraw[] draws = OneEach(test(data, trial), row.Length / WarpSpeed.Width);
            for (int i = 0; i < draws.Length; i++)
                WarpSpeed.Store(draws[i], row[(i * WarpSpeed.Width)..]);
        });

    /// <summary>Adds a number to average over the replications, such as an estimate's error or an interval's length.</summary>
    /// <param name="name">Its name in the result.</param>
    /// <param name="measure">Gives the number for a data set. One that is not finite counts as a failure.</param>
    public Study<TDesign, TData> Measure(string name, Func<TData, StudyTrial<TDesign>, double> measure) =>
        Add([name], OutputKind.Measure, measure, (data, trial, row) => row[0] = measure(data, trial));

    /// <summary>Adds several numbers to average that come from one computation.</summary>
    /// <param name="names">Their names in the result.</param>
    /// <param name="measure">Gives one number for each name.</param>
    public Study<TDesign, TData> Measures(IReadOnlyList<string> names, Func<TData, StudyTrial<TDesign>, double[]> measure) =>
        Add(names, OutputKind.Measure, measure, (data, trial, row) => OneEach(measure(data, trial), row.Length).CopyTo(row));

    /// <summary>Draws again the data of one replication, to see why a test failed on them.</summary>
    /// <param name="design">The design.</param>
    /// <param name="seed">The seed of the run.</param>
    /// <param name="replication">The replication, from zero.</param>
    /// <returns>The data, and the trial with which the tests received them.</returns>
    public (TData Data, StudyTrial<TDesign> Trial) Replay(TDesign design, long seed, int replication)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(replication);
        StreamKey key = StudyStreams.Of(seed, StudyStreams.Hash(grid.LabelOf(design)));
        Rng rng = StudyStreams.Data(key, replication);
        return (generate(design, ref rng), new(design, replication, StudyStreams.TestSeed(key, replication), default));
    }

    /// <summary>Adds an annotated test. Whatever the options say of seed, threads, progress and cancellation is the study's to decide.</summary>
    internal Study<TDesign, TData> Test(string name, TestDefinition definition, TestOptions? options, Func<TData, double[][]> samples)
    {
        TestOptions settings = (options ?? TestOptions.Default) with { Threads = 1, Progress = null };
        _ = settings.ResolveTest(TestDefinition.DefaultReplications);
        return Add([name], OutputKind.PValue, definition.Kernel, (data, trial, row) =>
            row[0] = definition.Test(samples(data), settings with { Seed = trial.Seed, CancellationToken = trial.CancellationToken }).PValue);
    }

    private static T[] OneEach<T>(T[] values, int names) =>
        values.Length == names ? values : throw new InvalidOperationException($"It gave {values.Length} values for {names} names.");

    private Study<TDesign, TData> Add(IReadOnlyList<string> names, OutputKind kind, object test, Action<TData, StudyTrial<TDesign>, Span<double>> fill)
    {
        ArgumentNullException.ThrowIfNull(names);
        ArgumentNullException.ThrowIfNull(test);
        if (names.Count == 0 || names.Any(string.IsNullOrWhiteSpace))
            throw Check.Invalid(nameof(names), $"A name is missing or blank. Give each test and measure a name.");

        HashSet<string> taken = [.. Layout.Outputs.Select(output => output.Name)];
        List<StudyOutput> outputs = [];
        foreach (string name in names)
        {
            if (!taken.Add(name))
                throw Check.Invalid(nameof(names), $"The study already has a test or measure named '{name}'. Give each a name of its own.");
            outputs.Add(new(name, kind, outputs.Count == 0 ? Layout.Width : outputs[^1].End));
        }

        return new(Name, grid, generate, [.. steps, new([.. outputs], test, fill)]);
    }
}
