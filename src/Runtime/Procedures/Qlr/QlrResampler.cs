using System.Runtime.CompilerServices;

namespace Exacta;

/// <summary>The statistics of one resample at a time; one for each thread. Nothing here allocates.</summary>
internal sealed class QlrResampler(QlrProblem problem, QlrRecipe recipe, BootstrapNull atEstimate)
{
    private readonly FitProblem data = problem.Data;
    private readonly Fitter fitter = problem.CreateFitter();
    private readonly Sandwich? sandwich = recipe.NeedsSandwich ? problem.Fit.CreateSandwich(problem.Data) : null;
    private readonly int[] rows = new int[problem.Data.Rows];
    private readonly double[] counts = new double[problem.Data.Rows];
    private readonly double[] innerCounts = new double[recipe.SecondLevel == QlrRecipe.Correction.None ? 0 : problem.Data.Rows];

    // The two hypotheses that are true of the current resample, for the second level.
    private readonly BootstrapNull ownNull = new(problem.Data), ownEstimate = new(problem.Data), scratch = new(problem.Data);
    private bool hasOwnEstimate;

    /// <summary>Whether the tilted criterion of the last <see cref="First"/> had no minimum, so that it was recentred instead.</summary>
    public bool WasUnbounded { get; private set; }

    /// <summary>The rows of the current resample.</summary>
    public Span<int> Rows => rows;

    /// <summary>Fills <paramref name="positions"/> with draws of their own indices.</summary>
    [MethodImpl(Hot.Kernel)]
    public static void Draw(Span<int> positions, Rng rng)
    {
        for (int i = 0; i < positions.Length; i++)
            positions[i] = rng.Next(positions.Length);
    }

    /// <summary>The statistic of the resample in <see cref="Rows"/>, or NaN if it has none.</summary>
    [MethodImpl(Hot.Kernel)]
    public double First(BootstrapNull hypothesis)
    {
        Array.Clear(counts);
        foreach (int row in rows)
            counts[row]++;
        fitter.Load(counts);
        (WasUnbounded, hasOwnEstimate) = (false, false);

        if (recipe.Statistic is QlrRecipe.Measure.Wald or QlrRecipe.Measure.Departure)
        {
            if (fitter.Free([], atEstimate.Free, scratch.Free) != FitStatus.Found)
                return double.NaN;
            ReadOnlySpan<double> departure = scratch.Free.Coefficients.AsSpan(data.Untested);
            sandwich?.Evaluate(counts, scratch.Free.Coefficients);
            return sandwich?.Wald(departure) ?? -departure[0];
        }

        BootstrapNull fitted = ownNull;
        double statistic = Qlr(hypothesis, fitted, keepScore: recipe.SecondLevel != QlrRecipe.Correction.None);
        if (double.IsPositiveInfinity(statistic))
        {
            // Counting such draws as infinite would leave the test with no power just where the null is grossly false.
            WasUnbounded = recipe.Reference == QlrRecipe.Centre.Null;
            ownNull.Free.CopyFrom(hypothesis.Free);
            statistic = Qlr(atEstimate, fitted = scratch);
        }

        if (!double.IsFinite(statistic))
            return double.NaN;
        sandwich?.Evaluate(counts, fitted.Free.Coefficients);
        return statistic / (sandwich?.Scale ?? 1);
    }

    /// <summary>The statistic of a resample of the current resample, given by positions in <see cref="Rows"/>, or NaN if it has none.</summary>
    [MethodImpl(Hot.Kernel)]
    public double Second(ReadOnlySpan<int> positions)
    {
        Array.Clear(innerCounts);
        foreach (int position in positions)
            innerCounts[rows[position]]++;

        if (recipe.Reference == QlrRecipe.Centre.Null)
        {
            fitter.Load(innerCounts);
            double tilted = Qlr(ownNull, scratch);
            if (!double.IsPositiveInfinity(tilted))
                return tilted;
        }

        if (!hasOwnEstimate && !(hasOwnEstimate = TryFindOwnEstimate()))
            return double.NaN;
        fitter.Load(innerCounts);
        double recentred = Qlr(ownEstimate, scratch);
        return double.IsFinite(recentred) ? recentred : double.NaN;
    }

    /// <summary>
    /// Twice the gap between the restricted and the free minimum of the tilted criterion: infinite if the second does not exist,
    /// and NaN if the rows are singular. The fits are left in <paramref name="fitted"/>.
    /// </summary>
    private double Qlr(BootstrapNull hypothesis, BootstrapNull fitted, bool keepScore = false)
    {
        if (fitter.Restricted(hypothesis.Values, hypothesis.Restricted, fitted.Restricted) != FitStatus.Found)
            return double.NaN;
        if (keepScore)
        {
            hypothesis.Values.CopyTo(fitted.Values, 0);
            fitter.Score(fitted.Score);
        }

        FitStatus status = fitter.Free(hypothesis.Score, hypothesis.Free, fitted.Free);
        if (status != FitStatus.Found)
            return status == FitStatus.Unbounded ? double.PositiveInfinity : double.NaN;
        return problem.Statistic(fitted.Restricted.Minimum - ColumnMath.Dot(hypothesis.Score, hypothesis.Values), fitted.Free.Minimum);
    }

    private bool TryFindOwnEstimate()
    {
        if (recipe.Reference == QlrRecipe.Centre.Estimate)
        {
            ownEstimate.Free.CopyFrom(ownNull.Free);
        }
        else
        {
            fitter.Load(counts);
            if (fitter.Free([], atEstimate.Free, ownEstimate.Free) != FitStatus.Found)
                return false;
        }

        ownEstimate.Free.Coefficients.AsSpan(data.Untested).CopyTo(ownEstimate.Values);
        ownEstimate.Restricted.CopyFrom(atEstimate.Restricted);
        ownEstimate.Free.Coefficients.CopyTo(ownEstimate.Restricted.Coefficients, 0);
        return true;
    }
}
