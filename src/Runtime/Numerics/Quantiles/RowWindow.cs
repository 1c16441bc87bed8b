using System.Runtime.CompilerServices;

namespace Exacta;

/// <summary>
/// The only rows that a fit can cross while its coefficients stay inside a ball. With about sqrt(n) of them, renewed when
/// the fit leaves the ball, a path of n short pivots costs n^1.5 rather than n^2.
/// </summary>
internal sealed class RowWindow(QuantileDesign design)
{
    /// <summary>With fewer rows than this, a vector scan of them all is as fast.</summary>
    public const int LeastRows = 3000;

    private readonly int[] rows = new int[design.Rows];
    private readonly double[] centre = new double[design.Columns], residuals = new double[design.Stride];
    private readonly double wanted = 1.5 * Math.Sqrt((double)design.Rows * design.Columns);
    private double radius, nextRadius;
    private int count;

    public ReadOnlySpan<int> Rows => rows.AsSpan(0, count);

    public void Reset(double typicalResidual) => (radius, nextRadius) = (0, typicalResidual * wanted / Math.Sqrt(design.Rows));

    /// <summary>Whether <see cref="Rows"/>, renewed if need be, holds every row within reach along a direction, and few others.</summary>
    [MethodImpl(Hot.Kernel)]
    public bool Covers(double[] response, double[] fit, double[] direction, double reach, double slack)
    {
        double here = 0, there = 0, stride = 0;
        for (int k = 0; k < fit.Length; k++)
        {
            // In units of the radius, so that the squares stay in range whatever the scale of the response.
            double offset = (fit[k] - centre[k]) / radius, end = offset + reach * direction[k] / radius, step = reach * direction[k] / nextRadius;
            (here, there, stride) = (here + offset * offset, there + end * end, stride + step * step);
        }

        if (!(here < 1 && there < 1))
        {
            if (!(stride < 1))
            {
                nextRadius *= 1.05;
                return false;
            }

            Renew(response, fit, slack);
        }

        return count < design.Rows / 4;
    }

    [MethodImpl(Hot.Kernel)]
    private void Renew(double[] response, double[] fit, double slack)
    {
        fit.CopyTo(centre, 0);
        response.CopyTo(residuals, 0);
        for (int k = 0; k < fit.Length; k++)
            ColumnMath.AddScaled(residuals, -fit[k], design.Column(k));

        // No fitted value moves by more than the length of its row times the move of the coefficients.
        (radius, count) = (nextRadius, 0);
        for (int i = 0; i < rows.Length; i++)
        {
            if (Math.Abs(residuals[i]) <= radius * design.RowLength(i) + slack)
                rows[count++] = i;
        }

        nextRadius *= Math.Clamp(wanted / count, 0.25, 2);
    }
}
