using Exacta.CompilerServices;
using MathNet.Numerics.LinearAlgebra;

namespace Exacta;

/// <summary>An ellipsoid, or a ball if it has no covariance.</summary>
internal sealed class EllipsoidConstraint : FormulaConstraint
{
    private readonly double[] center, reaches;
    private readonly double[,]? whitening;
    private readonly double radius;

    public EllipsoidConstraint(ReadOnlySpan<double> center, double[,]? covariance, double radius)
    {
        Check.Finite(center);
        if (!(radius >= 0 && double.IsFinite(radius)))
            throw Check.OutOfRange(nameof(radius), $"radius is {radius}. Use a finite number that is not negative.");

        (this.center, this.radius) = ([.. center], radius);
        whitening = covariance is null ? null : Whitening(covariance, center.Length);
        reaches = [.. this.center.Select((_, i) => radius * Math.Sqrt(covariance?[i, i] ?? 1))];
    }

    public override double[] Anchor => center;

    public override void Clip(Span<Interval> ranges)
    {
        for (int i = 0; i < ranges.Length; i++)
            ranges[i] = Overlap(ranges[i], center[i] - reaches[i], center[i] + reaches[i]);
    }

    protected override Mask<T> Holds<T>(ReadOnlySpan<T> point)
    {
        T sum = default;
        for (int i = 0; i < center.Length; i++)
        {
            T distance = (point[i] - center[i]) * (whitening?[i, i] ?? 1);
            for (int j = 0; j < i && whitening is not null; j++)
                distance += (point[j] - center[j]) * whitening[i, j];

            // The square of an enclosure that holds zero would reach below zero.
            distance = T.Abs(distance);
            sum += distance * distance;
        }

        // The slack keeps the ends of each axis inside, however they round.
        return sum <= radius * radius * (1 + 1e-9);
    }

    /// <summary>The inverse of the covariance's Cholesky factor.</summary>
    private static double[,] Whitening(double[,] covariance, int size)
    {
        if (covariance.GetLength(0) != size || covariance.GetLength(1) != size)
            throw Check.Invalid(nameof(covariance), $"'covariance' is {covariance.GetLength(0)} by {covariance.GetLength(1)}. Make it {size} by {size}, to match the centre.");
        if (size == 0)
            return covariance;

        Matrix<double> matrix = Matrix<double>.Build.DenseOfArray(covariance);
        foreach ((int i, int j, double value) in matrix.EnumerateIndexed())
        {
            if (!(Math.Abs(value - matrix[j, i]) <= 1e-8 * Math.Sqrt(matrix[i, i]) * Math.Sqrt(matrix[j, j])))
                throw Check.Invalid(nameof(covariance), $"'covariance' has {value} in row {i}, column {j}. Pass a finite, symmetric matrix with a positive diagonal.");
        }

        try
        {
            return matrix.Cholesky().Factor.Inverse().ToArray();
        }
        catch (ArgumentException)
        {
            throw Check.Invalid(nameof(covariance), $"'covariance' is not positive definite. Remove a redundant parameter, or use a ball.");
        }
    }
}
