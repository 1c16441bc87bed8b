using System.Runtime.CompilerServices;
using Exacta.CompilerServices;
using MathNet.Numerics;
using MathNet.Numerics.LinearAlgebra;

namespace Exacta;

/// <summary>
/// The covariance that stays valid under a wrong model, A^-1 M A^-1, for the tested coefficients; one for each thread.
/// With the curvature A = LL', it is kept as the tested block K of L^-1 M L^-T. The eigenvalues of K are the weights of the
/// chi-square limit of the QLR statistic, and K is a multiple of the identity when the model is right.
/// </summary>
internal sealed class Sandwich(FitProblem problem, Loss loss, bool correctsLeverage, double predictorRounding)
{
    /// <summary>A row whose leverage is this close to 1 is fitted exactly whatever its response, and says nothing of its variance.</summary>
    private const double FullLeverage = 1e-9;

    private readonly WeightedGram curvature = new(problem.Size, problem.Rows), spread = new(problem.Tested, problem.Rows);
    private readonly double[][] whitened = ColumnMath.Create(problem.Size, problem.Rows);
    private readonly double[] predictor = new double[problem.Rows], weights = new double[problem.Rows], squaredSlopes = new double[problem.Rows];
    private readonly double[] work = new double[problem.Tested];
    private bool invertible;

    /// <summary>For one tested coefficient, the factor that turns the QLR statistic into a chi-square variable.</summary>
    public double Scale => invertible ? spread[0, 0] * spread[0, 0] : double.NaN;

    /// <summary>For the quantile loss, the bandwidth of the kernel that estimates the density at the quantile.</summary>
    public double Bandwidth { get; private set; }

    private ReadOnlySpan<double[]> TestedColumns => whitened.AsSpan(problem.Untested);

    /// <summary>Evaluates it at the coefficients, and says whether the curvature has an inverse, without which there is no sandwich.</summary>
    public bool Evaluate(double[] counts, ReadOnlySpan<double> coefficients)
    {
        invertible = false;
        problem.Predict(coefficients, predictor);
        if (loss is SmoothLoss smooth)
            Differentiate(smooth, counts);
        else if (!TrySmooth(((QuantileLoss)loss).Tau, counts))
            return false;
        if (!curvature.Factor(problem.Design, weights))
            return false;

        for (int j = 0; j < whitened.Length; j++)
        {
            problem.Design[j].CopyTo(whitened[j], 0);
            for (int earlier = 0; earlier < j; earlier++)
                ColumnMath.AddScaled(whitened[j], -curvature[j, earlier], whitened[earlier]);
            ColumnMath.Scale(whitened[j], 1 / curvature[j, j]);
        }

        if (correctsLeverage)
            CorrectLeverage();
        invertible = spread.Factor(TestedColumns, squaredSlopes);
        return true;
    }

    /// <summary>The Wald statistic for a departure of the tested coefficients; NaN if their covariance is singular.</summary>
    public double Wald(ReadOnlySpan<double> departure)
    {
        if (!invertible)
            return double.NaN;
        curvature.MultiplyTail(departure, work);
        spread.Forward(work);
        return ColumnMath.Dot(work, work);
    }

    /// <summary>The weights of the chi-square limit, largest first.</summary>
    public double[] Eigenvalues()
    {
        Matrix<double> block = CreateMatrix.Dense<double>(problem.Tested, problem.Tested);
        for (int i = 0; i < problem.Tested; i++)
        {
            ColumnMath.Multiply(TestedColumns[i], squaredSlopes, predictor);
            for (int j = 0; j <= i; j++)
                block[i, j] = block[j, i] = ColumnMath.Dot(predictor, TestedColumns[j]);
        }

        return [.. block.Evd(Symmetricity.Symmetric).EigenValues.Select(value => Math.Max(0, value.Real)).OrderDescending()];
    }

    /// <summary>Each row's part in the error of a linear function of the coefficients: their products sum to covariances.</summary>
    public double[] Influence(ReadOnlySpan<double> function)
    {
        double[] factors = function.ToArray(), influence = new double[problem.Rows];
        curvature.Forward(factors);
        ColumnMath.AddScaled(influence, factors, whitened);
        for (int i = 0; i < influence.Length; i++)
            influence[i] *= Math.Sqrt(squaredSlopes[i]);
        return influence;
    }

    [MethodImpl(Hot.Kernel)]
    private void Differentiate(SmoothLoss smooth, double[] counts)
    {
        for (int i = 0; i < counts.Length; i++)
        {
            (_, double slope, double second) = counts[i] == 0 ? default : smooth.Evaluate(problem.Response[i], predictor[i]);
            weights[i] = counts[i] * second;
            squaredSlopes[i] = counts[i] * slope * slope;
        }
    }

    /// <summary>The check loss has no curvature, so a normal kernel on the residuals stands in for it (Powell, 1991).</summary>
    [MethodImpl(Hot.Kernel)]
    private bool TrySmooth(double tau, double[] counts)
    {
        double[] residuals = predictor, sorted = weights;
        for (int i = 0, filled = 0; i < counts.Length; i++)
        {
            residuals[i] = problem.Response[i] - predictor[i];
            for (int copy = 0; copy < counts[i]; copy++)
                sorted[filled++] = residuals[i];
        }

        Array.Sort(sorted);
        double range = Quartile(sorted, 3) - Quartile(sorted, 1), zero = predictorRounding + 1e-9 * range;
        Bandwidth = 0.79 * ScalarMath.Exp(-0.2 * ScalarMath.Log(counts.Length)) * range;
        if (!(range > zero))
            return false;

        for (int i = 0; i < counts.Length; i++)
        {
            double distance = residuals[i] / Bandwidth, slope = residuals[i] <= zero ? 1 - tau : tau;
            weights[i] = counts[i] == 0 ? 0 : counts[i] * ScalarMath.Exp(-distance * distance / 2) / (Constants.Sqrt2Pi * Bandwidth);
            squaredSlopes[i] = counts[i] * slope * slope;
        }

        return true;
    }

    private static double Quartile(double[] sorted, int quarters)
    {
        double position = (sorted.Length - 1) * (quarters / 4.0);
        int below = (int)position;
        return sorted[below] + (position - below) * (sorted[below + 1] - sorted[below]);
    }

    /// <summary>HC3 (MacKinnon and White, 1985): each residual becomes the error of predicting its row from the others.</summary>
    [MethodImpl(Hot.Kernel)]
    private void CorrectLeverage()
    {
        for (int i = 0; i < squaredSlopes.Length; i++)
        {
            double rest = 1;
            foreach (double[] column in whitened)
                rest -= column[i] * column[i];
            squaredSlopes[i] = rest > FullLeverage ? squaredSlopes[i] / (rest * rest) : 0;
        }
    }
}
