using Exacta.CompilerServices;

namespace Exacta;

/// <summary>
/// What a regression minimizes: a cost for each row that is convex in the linear predictor. Fits and tests use sums over rows.
/// </summary>
public abstract class Loss
{
    private protected Loss(string name) => Name = name;

    /// <summary>Half the squared residual, which estimates the mean.</summary>
    public static Loss LeastSquares { get; } = new LeastSquaresLoss();

    /// <summary>The quantile loss at one half: half the absolute residual.</summary>
    public static Loss Median { get; } = Quantile(0.5);

    /// <summary>The negative Bernoulli log-likelihood with a logit link. The response is 0, 1, or a share between them.</summary>
    public static Loss Logit { get; } = new SmoothLoss("logit", LogitAt)
    {
        Accepts = response => response is >= 0 and <= 1,
        Range = "responses from 0 to 1",
        NoMinimum = "the outcomes are separated: some are predicted perfectly",
    };

    /// <summary>
    /// The negative Poisson log-likelihood with a log link, without its log y! term. The response is any number from zero up.
    /// </summary>
    public static Loss Poisson { get; } = new SmoothLoss("Poisson", PoissonAt)
    {
        Accepts = response => response >= 0,
        Range = "responses of 0 or more",
        NoMinimum = "the outcomes are separated: some zero counts are predicted perfectly",
        Start = response => ScalarMath.Log(response + 0.5),
    };

    /// <summary>The name that reports give to this loss.</summary>
    public string Name { get; }

    /// <summary>Whether the loss depends on the residual alone, so that a fit can be subtracted from the response.</summary>
    internal bool IsOfResidual { get; init; }

    /// <summary>The check loss of Koenker and Bassett (1978): a residual times tau if positive, and times tau - 1 if negative.</summary>
    /// <param name="tau">The quantile to estimate, strictly between 0 and 1.</param>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="tau"/> is outside (0, 1).</exception>
    public static Loss Quantile(double tau)
    {
        Check.Probability(tau);
        return new QuantileLoss(tau);
    }

    /// <summary>Half the squared residual, times tau if the residual is positive and 1 - tau if it is negative.</summary>
    /// <param name="tau">The expectile to estimate, strictly between 0 and 1.</param>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="tau"/> is outside (0, 1).</exception>
    public static Loss Expectile(double tau)
    {
        Check.Probability(tau);
        return new SmoothLoss(FormattableString.Invariant($"expectile {tau}"), (response, prediction) =>
        {
            double residual = response - prediction, weight = residual >= 0 ? tau : 1 - tau;
            return (weight * residual * residual / 2, -weight * residual, weight);
        })
        { IsOfResidual = true, Start = response => response };
    }

    /// <summary>Half the squared residual up to a threshold, and linear beyond it, so that outliers have a bounded pull.</summary>
    /// <param name="threshold">In the units of the response; 1.345 times the scale of the errors is usual. It stays fixed in every fit and draw.</param>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="threshold"/> is not a positive finite number.</exception>
    public static Loss Huber(double threshold)
    {
        if (!(threshold > 0 && double.IsFinite(threshold)))
            throw Check.OutOfRange(nameof(threshold), $"threshold is {threshold}. Use a positive number in the units of the response.");
        return new SmoothLoss(FormattableString.Invariant($"Huber {threshold}"), (response, prediction) =>
        {
            double residual = response - prediction, pull = Math.Clamp(residual, -threshold, threshold);
            return (pull * (residual - pull / 2), -pull, pull == residual ? 1 : 0);
        })
        { IsOfResidual = true, Start = response => response };
    }

    /// <summary>Your own loss, which must be convex in the linear predictor and have a continuous slope.</summary>
    /// <param name="name">What reports call it.</param>
    /// <param name="evaluate">
    /// From a response and a linear predictor, the loss and its first two derivatives in the predictor. The loss may be positive
    /// infinity outside its domain. Several threads call it at once. A fit checks the three values against each other.
    /// </param>
    /// <param name="accepts">Whether a response is in the range of the loss; any finite number when absent.</param>
    /// <param name="start">A rough linear predictor for a response, from which the fit starts; zero when absent.</param>
    public static Loss Custom(
        string name,
        Func<double, double, (double Value, double Slope, double Curvature)> evaluate,
        Func<double, bool>? accepts = null,
        Func<double, double>? start = null)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        ArgumentNullException.ThrowIfNull(evaluate);
        return new SmoothLoss(name, evaluate)
        {
            Accepts = accepts,
            Start = start,
            IsCustom = true,
            NoMinimum = "the loss keeps falling, or is flat, as the coefficients move",
        };
    }

    /// <summary>The <see cref="Name"/>.</summary>
    public override string ToString() => Name;

    /// <summary>Makes one fitter for each thread; they share whatever can be prepared once.</summary>
    internal abstract Func<Fitter> Fitters(FitProblem problem, CancellationToken cancellation);

    private static (double, double, double) LogitAt(double response, double prediction)
    {
        // Written in the odds of the less likely outcome, which neither overflow nor cancel.
        double odds = ScalarMath.Exp(-Math.Abs(prediction)), rarer = odds / (1 + odds);
        double gap = prediction >= 0 ? 1 - response : -response;
        return (gap * prediction + ScalarMath.Log(1 + odds), prediction >= 0 ? gap - rarer : gap + rarer, rarer * (1 - rarer));
    }

    private static (double, double, double) PoissonAt(double response, double prediction)
    {
        double mean = ScalarMath.Exp(prediction);
        return (mean - response * prediction, mean - response, mean);
    }
}
