namespace Exacta;

/// <summary>A test of one set of restrictions by one method. It can be run at many null values, always on the same resamples.</summary>
internal sealed class QlrProcedure : IDisposable
{
    private const int MaxResamples = 10_000_000;

    private readonly Fitter fitter;
    private readonly Sandwich sandwich;
    private readonly PerThread<Worker> workers;
    private readonly int innerReplications;
    private readonly double freeMinimum;
    private QlrDraws? recentredDraws;

    public QlrProcedure(RegressionFit fit, IReadOnlyList<Restriction> hypothesis, string argument, QlrOptions options, int defaultReplications)
    {
        Recipe = Choose(fit, hypothesis.Count, options);
        Settings = options.Resolve(Recipe.SecondLevel == QlrRecipe.Correction.Full ? 999 : defaultReplications);
        Settings.CancellationToken.ThrowIfCancellationRequested();
        innerReplications = options.InnerReplications;
        Problem = new(fit, hypothesis, argument, Settings.CancellationToken);

        FitProblem data = Problem.Data;
        double[] once = data.EachRowOnce();
        sandwich = fit.CreateSandwich(data);
        Weights = sandwich.Evaluate(once, new double[data.Size]) ? sandwich.Eigenvalues() : [];
        if (Recipe.NeedsSandwich && (Recipe.Statistic == QlrRecipe.Measure.Qlr ? !Weights.Any(weight => weight > 0) : double.IsNaN(sandwich.Scale)))
            throw Check.Invalid(nameof(options), $"{Recipe.Method} needs the sandwich covariance, which is singular here: too many residuals are tied, or too few have any curvature. Use NullFastDoubleBootstrap, which does not.");

        fitter = Problem.CreateFitter();
        fitter.Load(once);
        AtEstimate = new(data);
        if (fitter.Restricted(AtEstimate.Values, AtEstimate.Restricted, AtEstimate.Restricted) != FitStatus.Found
            || fitter.Free([], AtEstimate.Free, AtEstimate.Free) != FitStatus.Found)
        {
            throw new InvalidOperationException("The estimate could not be found again. A custom loss must give the same values each time.");
        }

        freeMinimum = AtEstimate.Free.Minimum;
        workers = new(() => new(new(Problem, Recipe, AtEstimate), new int[Recipe.SecondLevel == QlrRecipe.Correction.None ? 0 : data.Rows]));
    }

    public QlrRecipe Recipe { get; }

    public RunSettings Settings { get; }

    public QlrProblem Problem { get; }

    /// <summary>The weights of the chi-square limit; empty if there is no sandwich.</summary>
    public double[] Weights { get; }

    /// <summary>The hypothesis that the tested coordinates are at their estimates.</summary>
    public BootstrapNull AtEstimate { get; }

    /// <summary>For a single restriction, the sandwich standard error of its left side, or NaN.</summary>
    public double StandardError => Problem.Unit() / Math.Sqrt(sandwich.Wald([1]));

    /// <summary>Tests that the restrictions have the given values. Null if the loss overflows there.</summary>
    public QlrOutcome? Run(ReadOnlySpan<double> values, RunSettings settings)
    {
        if (Restrict(values, out bool scoreMayVary) is not { } hypothesis)
            return null;

        double qlr = Problem.Statistic(hypothesis.Restricted.Minimum, freeMinimum);
        double statistic = Recipe.Statistic switch
        {
            QlrRecipe.Measure.Qlr => qlr,
            QlrRecipe.Measure.RobustQlr => qlr / sandwich.Scale,
            QlrRecipe.Measure.Wald => sandwich.Wald(hypothesis.Values),
            _ => Problem.Estimates[0] - values[0],
        };
        QlrDraws? draws = Recipe.Reference switch
        {
            QlrRecipe.Centre.Null => Resample(hypothesis, settings),
            QlrRecipe.Centre.Estimate => recentredDraws ??= Resample(AtEstimate, settings),
            _ => null,
        };
        double pValue = draws?.PValue(statistic)
            ?? WeightedChiSquare.UpperTail(statistic, Recipe.Statistic == QlrRecipe.Measure.Qlr ? Weights : [.. Weights.Select(_ => 1.0)]);
        return new(qlr, statistic, pValue, hypothesis, draws, scoreMayVary && Recipe.Reference == QlrRecipe.Centre.Null);
    }

    public void Dispose() => workers.Dispose();

    private static QlrRecipe Choose(RegressionFit fit, int restrictions, QlrOptions options)
    {
        Check.Probability(options.Alpha, nameof(options), nameof(options.Alpha));
        if (options.Replications > MaxResamples)
            throw Check.OutOfRange(nameof(options), $"Replications is {options.Replications}. Use at most {MaxResamples:N0}, since every resample's statistic is held in memory.");
        if (options.InnerReplications is < 1 or > MaxResamples)
            throw Check.OutOfRange(nameof(options), $"InnerReplications is {options.InnerReplications}. Use a number from 1 to {MaxResamples:N0}, such as 199.");

        QlrMethod method = options.Method
            ?? (fit.Loss is LeastSquaresLoss && restrictions == 1 ? QlrMethod.RobustNullBootstrap : QlrMethod.NullFastDoubleBootstrap);
        Check.Defined(method, nameof(options));
        QlrRecipe recipe = QlrRecipe.Of(method);
        if (recipe.NeedsSingleRestriction && restrictions > 1)
            throw Check.Invalid(nameof(options), $"{method} tests a single restriction, but there are {restrictions}. Use NullFastDoubleBootstrap or WeightedChiSquare.");
        return recipe;
    }

    /// <summary>Fits the data under the hypothesis, and finds the score that makes it true of them.</summary>
    private BootstrapNull? Restrict(ReadOnlySpan<double> values, out bool scoreMayVary)
    {
        BootstrapNull hypothesis = new(Problem.Data);
        Problem.Coordinates(values).CopyTo(hypothesis.Values, 0);
        scoreMayVary = false;
        if (!(ColumnMath.Largest(hypothesis.Values) < 1e100) || !TryRestrict(hypothesis.Values, hypothesis.Restricted, halvings: 30))
            return null;

        fitter.Score(hypothesis.Score);
        scoreMayVary = fitter is QuantileFitter quantile && quantile.ScoreMayVary();
        if (Recipe.Reference == QlrRecipe.Centre.Null && fitter.Free(hypothesis.Score, hypothesis.Restricted, hypothesis.Free) != FitStatus.Found)
            hypothesis.Free.CopyFrom(AtEstimate.Free);
        return hypothesis;
    }

    /// <summary>Far from the estimate an exponential link may overflow at the start, so the fit then starts from twice the one halfway.</summary>
    private bool TryRestrict(double[] values, Solution result, int halvings)
    {
        if (fitter.Restricted(values, AtEstimate.Restricted, result) == FitStatus.Found)
            return true;
        if (halvings == 0 || !TryRestrict([.. values.Select(value => value / 2)], result, halvings - 1))
            return false;
        ColumnMath.Scale(result.Coefficients, 2);
        return fitter.Restricted(values, result, result) == FitStatus.Found;
    }

    private QlrDraws Resample(BootstrapNull hypothesis, RunSettings settings)
    {
        int count = settings.Replications;
        double[] first = new double[count], second = new double[Recipe.SecondLevel == QlrRecipe.Correction.None ? 0 : count];
        bool[] unbounded = new bool[count];
        StreamKey key = StreamKey.From(settings.Seed);
        double unit = Recipe.Statistic == QlrRecipe.Measure.Departure ? Problem.Unit() : 1;
        ParallelLoop.For(count, 1, settings, (thread, start, end) =>
        {
            Worker worker = workers[thread];
            for (long draw = start; draw < end; draw++)
            {
                QlrResampler.Draw(worker.Resampler.Rows, key.Stream(draw));
                first[draw] = unit * worker.Resampler.First(hypothesis);
                unbounded[draw] = worker.Resampler.WasUnbounded;
                if (second.Length > 0 && !double.IsNaN(first[draw]))
                    second[draw] = Recipe.SecondLevel == QlrRecipe.Correction.Fast ? worker.Second(key.Child(draw), 0) : InnerPValue(worker, key.Child(draw), first[draw]);
            }
        });
        return new(Recipe, first, second, unbounded);
    }

    private double InnerPValue(Worker worker, StreamKey key, double statistic)
    {
        int usable = 0, extreme = 0;
        for (int draw = 0; draw < innerReplications; draw++)
        {
            Settings.CancellationToken.ThrowIfCancellationRequested();
            double inner = worker.Second(key, draw);
            usable += double.IsNaN(inner) ? 0 : 1;
            extreme += QlrDraws.Reaches(inner, statistic) ? 1 : 0;
        }

        return (double)extreme / usable;
    }

    private sealed record Worker(QlrResampler Resampler, int[] Positions)
    {
        public double Second(StreamKey key, int draw)
        {
            QlrResampler.Draw(Positions, key.Stream(draw));
            return Resampler.Second(Positions);
        }
    }
}

/// <summary>A <see cref="QlrProcedure"/> at one null value.</summary>
internal sealed record QlrOutcome(double Qlr, double Statistic, double PValue, BootstrapNull Hypothesis, QlrDraws? Draws, bool ScoreMayVary);
