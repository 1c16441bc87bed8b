using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Exacta;

/// <summary>
/// The regression quantiles and rank scores of a linear model at every level from 0 to 1, exactly. The quantiles are
/// constant between breakpoints and the scores linear. Memory is linear in the number of rows.
/// </summary>
public sealed class RankScorePath
{
    /// <summary>The most rows that a path may have.</summary>
    internal const int MaxRows = 1_000_000;

    /// <summary>The most coefficients that a path may have.</summary>
    internal const int MaxColumns = 100;

    private readonly QuantileDesign design;
    private readonly double[] response;
    private readonly List<double> taus = [0], coefficients = [];

    // The scores are not stored: they are replayed from the first vertex. Each stretch knows how many pivots precede it.
    private readonly List<(int Left, int Side, int Entered)> pivots = [];
    private readonly List<int> pivotsBefore = [];
    private readonly int[] firstBasis;
    private readonly double[] firstSides;

    [MethodImpl(Hot.Kernel)]
    internal RankScorePath(QuantileDesign design, double[] response, RunSettings settings)
    {
        (this.design, this.response, Seed, Taus) = (design, response, settings.Seed, taus.AsReadOnly());
        RankScoreWalk walk = StartWalk();
        walk.Start(response, settings.CancellationToken);
        (firstBasis, firstSides) = (walk.Vertex.Basis.Rows.ToArray(), walk.Vertex.Sides.ToArray());

        Span<double> fit = stackalloc double[design.Columns];
        while (true)
        {
            double end = walk.Level < 1 - RankScoreWalk.SameLevel ? walk.Level : 1;
            if (end - taus[^1] > RankScoreWalk.SameLevel)
            {
                walk.GetCoefficients(fit);
                coefficients.AddRange(fit);
                taus.Add(end);
                pivotsBefore.Add(pivots.Count);
            }

            if (end == 1 || !walk.TryAdvance())
                break;
            pivots.Add((walk.Left.Row, walk.Left.Side, walk.Vertex.Entered.Row));
            if (pivots.Count % RankScoreWalk.PivotsPerReport == 0)
                walk.Report(settings);
        }

        (taus[^1], HasTies) = (1, walk.Vertex.MetTies);
        settings.Progress?.Report(1);
    }

    /// <summary>The breakpoints, rising from 0 to 1, both included.</summary>
    public IReadOnlyList<double> Taus { get; }

    /// <summary>The number of rows.</summary>
    public int Observations => design.Rows;

    /// <summary>Whether some fit passes through more rows than it has coefficients, so that the scores depend on <see cref="Seed"/>.</summary>
    public bool HasTies { get; }

    /// <summary>The seed that ordered tied rows.</summary>
    public long Seed { get; }

    /// <summary>Computes the path of a linear regression.</summary>
    /// <param name="response">The response: at most a million finite values.</param>
    /// <param name="predictors">At most 99 columns, without the intercept. With none, the scores are those of the response's ranks.</param>
    /// <param name="options">The intercept, the seed for ties, progress and cancellation.</param>
    /// <exception cref="ArgumentException">A value is not finite, the lengths differ, the rows are too few or too many, or a column is collinear.</exception>
    public static RankScorePath Of(ReadOnlySpan<double> response, IReadOnlyList<double[]> predictors, RankScorePathOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(predictors);
        if (response.Length > MaxRows)
            throw Check.OutOfRange(nameof(response), $"'response' has {response.Length:N0} values, and a path takes at most {MaxRows:N0}. Use a part of the data.");
        Check.Sample(response);
        options ??= new();
        List<double[]> columns = FirstColumns(response.Length, options);
        int first = columns.Count, count = first + predictors.Count;
        if (count < 1 || count > Math.Min(response.Length, MaxColumns))
            throw Check.Invalid(nameof(predictors), $"The model has {count} coefficients and {response.Length} rows. Use from 1 to {MaxColumns} coefficients, and no more than there are rows.");

        for (int k = 0; k < predictors.Count; k++)
        {
            CheckColumn(predictors[k], response.Length, $"predictors[{k}]");
            columns.Add([.. predictors[k]]);
        }

        QuantileDesign design = QuantileDesign.TryCreate(columns, response.Length, out int collinear)
            ?? throw Check.Invalid(nameof(predictors), $"'predictors[{collinear - first}]' is {(first > 0 ? "constant" : "zero")} or a combination of the columns before it. Leave it out.");
        return new(design, response.ToArray(), options.Resolve());
    }

    /// <summary>The regression quantile: any intercept, then a slope for each predictor. At a breakpoint, it is the one that holds just below.</summary>
    /// <param name="tau">The quantile level, from 0 to 1.</param>
    public double[] Coefficients(double tau) =>
        CollectionsMarshal.AsSpan(coefficients).Slice(Stretch(tau) * design.Columns, design.Columns).ToArray();

    /// <summary>The rank score of each row: 1 above the regression quantile, 0 below it, and in between on it.</summary>
    /// <param name="tau">The quantile level, from 0 to 1.</param>
    public double[] Scores(double tau)
    {
        double[] scores = [.. firstSides.Select(side => side > 0 ? 1.0 : 0)];
        int[] rows = [.. firstBasis];
        foreach ((int left, int side, int entered) in CollectionsMarshal.AsSpan(pivots)[..pivotsBefore[Stretch(tau)]])
            (scores[left], scores[entered], rows[Array.IndexOf(rows, left)]) = (side > 0 ? 1 : 0, 0, entered);

        double[] remainder = new double[design.Columns];
        for (int i = 0; i < design.Rows; i++)
            design.AddRow(remainder, 1 - tau - scores[i], i);
        SimplexBasis basis = new(design);
        basis.Reset(rows);
        for (int slot = 0; slot < rows.Length; slot++)
            scores[basis.Rows[slot]] = Math.Clamp(ColumnMath.ShortDot(basis.Edge(slot), remainder), 0, 1);
        return scores[..design.Rows];
    }

    /// <summary>The least sum of check losses at a level. It is unique, even where the coefficients or the scores are not.</summary>
    /// <param name="tau">The quantile level, from 0 to 1.</param>
    public double Loss(double tau)
    {
        double[] fit = Coefficients(tau);
        double loss = 0;
        for (int i = 0; i < response.Length; i++)
        {
            double residual = response[i];
            for (int k = 0; k < fit.Length; k++)
                residual -= design.Source![k][i] * fit[k];
            loss += residual * (residual < 0 ? tau - 1 : tau);
        }

        return loss;
    }

    /// <summary>
    /// The rank-score process of a predictor that the model leaves out, at each of <see cref="Taus"/>: the inner product
    /// of the scores with the predictor's least-squares residual, scaled to length 1. If its coefficient is zero, the
    /// process tends to a Brownian bridge, whose extremes <see cref="BrownianBridge"/> judges. It takes as long as the path did.
    /// </summary>
    /// <param name="predictor">One value for each row.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <exception cref="ArgumentException">The predictor has another length, is not finite, or is collinear with the model.</exception>
    /// <exception cref="InvalidOperationException">The model has no intercept, and its predictors do not add up to one.</exception>
    public double[] Process(ReadOnlySpan<double> predictor, CancellationToken cancellationToken = default)
    {
        CheckColumn(predictor, design.Rows, nameof(predictor));
        double[] residual = new double[design.Stride];
        residual.AsSpan(0, design.Rows).Fill(1);
        if (design.ToUnitResidual(residual) > 0)
            throw new InvalidOperationException("The model has no intercept, so the process would not tend to a Brownian bridge. Compute the path with one.");
        predictor.CopyTo(residual);
        if (design.ToUnitResidual(residual) == 0)
            throw Check.Invalid(nameof(predictor), $"'predictor' is constant or a combination of the model's predictors. Pass one that the model leaves out.");

        ProcessTrace trace = new(keep: true);
        trace.Follow(StartWalk(), response, residual, new(1, Seed, 1, null, cancellationToken));
        return [.. trace.Values];
    }

    /// <summary>A short account of the path.</summary>
    public override string ToString() => new Report("Regression quantiles and rank scores")
        .Row("Observations", Observations)
        .Row("Breakpoints", taus.Count - 2)
        .Row("Median fit", string.Join(", ", Coefficients(0.5).Select(Report.Number)))
        .Row("Ties", HasTies ? FormattableString.Invariant($"ordered by seed {Seed}") : "none")
        .ToString();

    internal static List<double[]> FirstColumns(int rows, RankScorePathOptions options) => options.Intercept ? [[.. Enumerable.Repeat(1.0, rows)]] : [];

    private static void CheckColumn(ReadOnlySpan<double> column, int rows, string name)
    {
        if (column.Length != rows)
            throw Check.Invalid(name, $"'{name}' has {column.Length} values and the response has {rows}. Pass one value for each row.");
        Check.Finite(column, name);
    }

    private RankScoreWalk StartWalk()
    {
        RankScoreWalk walk = new(design);
        walk.Vertex.SetTieBreakers(LagProcess.TieKey(Seed));
        return walk;
    }

    private int Stretch(double tau)
    {
        if (!(tau >= 0 && tau <= 1))
            throw Check.OutOfRange(nameof(tau), $"tau is {tau}. Use a number from 0 to 1.");
        int found = taus.BinarySearch(tau);
        return Math.Max(0, (found < 0 ? ~found : found) - 1);
    }
}
