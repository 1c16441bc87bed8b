using Exacta.CompilerServices;
using MathNet.Numerics.LinearAlgebra;

namespace Exacta;

/// <summary>A tensor polynomial fitted to the cells near a target, by least squares with Gaussian weights.</summary>
internal sealed class LocalFit
{
    // A term with less than this share of its length left by the lower terms is one that the cells cannot tell from them.
    private const double Dependent = 1e-11;

    /// <param name="axes">For each axis, the coordinate of every cell.</param>
    /// <param name="values">The value of every cell.</param>
    /// <param name="target">The coordinates at which to predict.</param>
    /// <param name="degree">The highest power of each coordinate.</param>
    public LocalFit(double[][] axes, double[] values, double[] target, int degree)
    {
        double[][] levels = [.. axes.Select(axis => axis.Distinct().ToArray())];
        Vector<double> weights = KernelWeights(axes, levels, target), roots = weights.PointwiseSqrt();

        // Powers are taken about the cells, not the target: the fit is the same, and stays well conditioned far outside the table.
        double total = weights.Sum();
        double[] centre = [.. axes.Select(axis => weights * Dense(axis) / total)];

        // Gram-Schmidt rather than Math.NET's QR, which cannot drop the terms that a table with gaps leaves undetermined.
        List<(Vector<double> Column, double AtTarget)> basis = [];
        foreach (int[] powers in Terms([.. levels.Select(level => Math.Min(degree, level.Length - 1))]))
        {
            Vector<double> column = roots.MapIndexed((i, root) => root * Term(powers, axis => axes[axis][i] - centre[axis]));
            double atTarget = Term(powers, axis => target[axis] - centre[axis]), length = column.L2Norm();
            for (int pass = 0; pass < 2; pass++)
            {
                foreach ((Vector<double> earlier, double earlierAtTarget) in basis)
                {
                    double overlap = earlier * column;
                    (column, atTarget) = (column - overlap * earlier, atTarget - overlap * earlierAtTarget);
                }
            }

            double left = column.L2Norm();
            if (left > Dependent * length)
                basis.Add((column / left, atTarget / left));
        }

        Vector<double> residuals = roots.PointwiseMultiply(Dense(values)), shares = Vector<double>.Build.Dense(values.Length);
        double freedom = total;
        foreach ((Vector<double> column, double atTarget) in basis)
        {
            double coefficient = column * residuals;
            Prediction += coefficient * atTarget;
            residuals -= coefficient * column;
            shares += atTarget * column.PointwiseMultiply(roots);
            freedom -= weights * column.PointwiseMultiply(column);
        }

        double squares = residuals * residuals;
        Weights = weights / total;
        VarianceOfWeightedMean = squares / total * (Weights * Weights);
        VarianceOfPrediction = freedom > 1e-12 * total ? squares / freedom * (shares * shares) : 0;
    }

    public double Prediction { get; }

    /// <summary>The weight of each cell; they add up to 1.</summary>
    public Vector<double> Weights { get; }

    /// <summary>The paper's measure of error, which is no larger far from the table than inside it.</summary>
    public double VarianceOfWeightedMean { get; }

    /// <summary>The variance that the residuals imply for the prediction; zero if the fit passes through every cell.</summary>
    public double VarianceOfPrediction { get; }

    private static Vector<double> Dense(double[] values) => Vector<double>.Build.Dense(values);

    /// <summary>Each axis is measured in units of the distance to its third nearest tabulated value.</summary>
    private static Vector<double> KernelWeights(double[][] axes, double[][] levels, double[] target)
    {
        double[] squares = new double[axes[0].Length];
        for (int axis = 0; axis < axes.Length; axis++)
        {
            double reach = levels[axis].Select(level => Math.Abs(level - target[axis])).Order().Take(3).Last();
            for (int i = 0; i < squares.Length; i++)
            {
                double distance = (axes[axis][i] - target[axis]) / (reach > 0 ? reach : 1);
                squares[i] += distance * distance;
            }
        }

        double nearest = squares.Min();
        return Dense([.. squares.Select(square => ScalarMath.Exp((nearest - square) / 2))]);
    }

    /// <summary>Every product of powers, lowest total first, so that what is dropped is always the higher term.</summary>
    private static IEnumerable<int[]> Terms(int[] degrees) => degrees
        .Aggregate<int, IEnumerable<int[]>>([[]], (terms, degree) => terms.SelectMany(term => Enumerable.Range(0, degree + 1).Select(power => (int[])[.. term, power])))
        .OrderBy(term => term.Sum());

    private static double Term(int[] powers, Func<int, double> coordinate)
    {
        double product = 1;
        for (int axis = 0; axis < powers.Length; axis++)
        {
            for (int k = 0; k < powers[axis]; k++)
                product *= coordinate(axis);
        }

        return product;
    }
}
