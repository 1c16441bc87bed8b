using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Factorization;

namespace Exacta;

/// <summary>
/// A regression turned so that any linear hypothesis fixes its last coordinates. The columns stay orthonormal and the estimate
/// is the origin. No statistic depends on that choice of coordinates.
/// </summary>
internal sealed class QlrProblem
{
    private readonly OrthonormalBasis restricted;
    private readonly double[][] axes;

    public QlrProblem(RegressionFit fit, IReadOnlyList<Restriction> hypothesis, string argument, CancellationToken cancellation)
    {
        int size = fit.Names.Count;
        if (hypothesis.Count == 0 || hypothesis.Contains(null))
            throw Check.Invalid(argument, $"'{argument}' is empty or holds null. Pass at least one restriction, such as (\"{fit.Names[^1]}\", 0).");
        if (fit.IsPerfect)
            throw Check.Invalid(nameof(fit), $"The predictors fit the response exactly, so there is no error to test against. Check that the response is not constant or among the predictors.");

        double[][] weights = ColumnMath.Create(hypothesis.Count, size);
        for (int i = 0; i < weights.Length; i++)
        {
            foreach ((string name, double weight) in hypothesis[i].Terms)
                weights[i][fit.IndexOf(name, argument)] += weight;
        }

        Fit = fit;
        Estimates = [.. weights.Select(row => ColumnMath.Dot(row, [.. fit.Coefficients]))];
        restricted = new([.. weights.Select(row => fit.Basis.ToFunctionOfCoordinates(row))], cancellation);
        if (restricted.Dependent is int dependent)
            throw Check.Invalid(argument, $"The restriction '{hypothesis[dependent]}' restricts nothing, or repeats or contradicts those before it. Remove it.");

        QR<double> completion = CreateMatrix.DenseOfColumnArrays(restricted.Vectors).QR(QRMethod.Full);
        axes = [.. completion.Q.ToColumnArrays().Skip(hypothesis.Count), .. restricted.Vectors];
        double[][] design = ColumnMath.Create(size, fit.Observations);
        for (int j = 0; j < size; j++)
        {
            cancellation.ThrowIfCancellationRequested();
            ColumnMath.AddScaled(design[j], axes[j], fit.Basis.Vectors);
        }

        Data = fit.Estimate.Problem with { Design = design, Tested = hypothesis.Count };
        CreateFitter = fit.Loss.Fitters(Data, cancellation);
    }

    public RegressionFit Fit { get; }

    public FitProblem Data { get; }

    public Func<Fitter> CreateFitter { get; }

    /// <summary>The left side of each restriction at the estimate.</summary>
    public double[] Estimates { get; }

    /// <summary>A QLR statistic is a difference of two sums of losses; below this it is their rounding error.</summary>
    public double Rounding => 1e-13 * Data.Magnitude;

    /// <summary>The QLR statistic, from the restricted and the free minimum.</summary>
    public double Statistic(double restrictedMinimum, double freeMinimum) =>
        2 * (restrictedMinimum - freeMinimum) is var statistic && statistic <= Rounding ? 0 : statistic;

    /// <summary>The tested coordinates at which the restrictions have the given values.</summary>
    public double[] Coordinates(ReadOnlySpan<double> values)
    {
        double[] departures = values.ToArray();
        ColumnMath.AddScaled(departures, -1, Estimates);
        return restricted.ToFunctionOfCoordinates(departures);
    }

    /// <summary>For a single restriction, how far its left side moves with one unit of the tested coordinate.</summary>
    public double Unit() => 1 / restricted.ToFunctionOfCoordinates([1])[0];

    /// <summary>The coefficients of the user's predictors at a point.</summary>
    public double[] Coefficients(ReadOnlySpan<double> coordinates)
    {
        double[] turned = [.. Fit.Estimate.Coordinates];
        ColumnMath.AddScaled(turned, coordinates, axes);
        return Fit.Basis.ToCoefficients(turned);
    }

    /// <summary>Turns a gradient in the tested coordinates into one in the left sides of the restrictions.</summary>
    public double[] ScoreOfRestrictions(ReadOnlySpan<double> score) => restricted.ToCoefficients(score);
}
