namespace Exacta;

/// <summary>A loss with a continuous slope, which Newton's method minimizes.</summary>
internal class SmoothLoss(string name, Func<double, double, (double Value, double Slope, double Curvature)> evaluate) : Loss(name)
{
    public Func<double, double, (double Value, double Slope, double Curvature)> Evaluate => evaluate;

    public Func<double, bool>? Accepts { get; init; }

    /// <summary>What <see cref="Accepts"/> accepts, in words.</summary>
    public string Range { get; init; } = "responses that it accepts";

    /// <summary>A rough linear predictor for a response.</summary>
    public Func<double, double>? Start { get; init; }

    /// <summary>Why a fit may have no finite estimate; null for a loss that always has one.</summary>
    public string? NoMinimum { get; init; }

    public bool IsCustom { get; init; }

    internal override Func<Fitter> Fitters(FitProblem problem, CancellationToken cancellation) =>
        () => new NewtonFitter(problem, this, cancellation);
}

/// <summary>The smooth loss that has a closed form.</summary>
internal sealed class LeastSquaresLoss : SmoothLoss
{
    public LeastSquaresLoss()
        : base("least squares", static (response, prediction) => ((response - prediction) * (response - prediction) / 2, prediction - response, 1))
    {
        IsOfResidual = true;
        Start = static response => response;
    }

    internal override Func<Fitter> Fitters(FitProblem problem, CancellationToken cancellation) => () => new LeastSquaresFitter(problem);
}

/// <summary>The check loss, which the simplex method minimizes.</summary>
internal sealed class QuantileLoss : Loss
{
    public QuantileLoss(double tau)
        : base(tau == 0.5 ? "median" : FormattableString.Invariant($"quantile {tau}"))
    {
        Tau = tau;
        IsOfResidual = true;
    }

    public double Tau { get; }

    internal override Func<Fitter> Fitters(FitProblem problem, CancellationToken cancellation) =>
        QuantileFitter.Factory(problem, Tau, cancellation);
}
