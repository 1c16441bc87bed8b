using System.Runtime.CompilerServices;

namespace Exacta;

// Taking in a response, and finding a first vertex.
internal sealed partial class Simplex
{
    // Scales and starting points need only be roughly right, so they come from this many evenly spaced rows.
    private const int Probes = 31;

    [MethodImpl(Hot.Kernel)]
    public void SetResponse(ReadOnlySpan<double> values)
    {
        values[..design.Rows].CopyTo(response);
        FitLeastSquares();

        // Least squares is thrown by a wild response, and the response's own spread overstates that of a close fit.
        Span<double> probes = stackalloc double[Math.Min(Probes, design.Rows)];
        double own = Spread(response, probes), left = Spread(residuals, probes);
        typicalResidual = Math.Min(own, left) > 0 ? Math.Min(own, left) : Math.Max(own, left);

        // Data that were differenced or centred carry rounding errors from larger numbers than any that we can see.
        leastRounding = 1e-12 * Math.Min(own, left);
        if (!(typicalResidual > 0))
            typicalResidual = Math.Abs(probes[0]) + 1e-150;
    }

    /// <summary>Begins at independent rows that lie near the least-squares fit, once that is shifted to a quantile.</summary>
    [MethodImpl(Hot.Kernel)]
    public void BeginNear(double tau)
    {
        FitLeastSquares();
        Span<double> probes = stackalloc double[Math.Min(Probes, design.Rows)];
        Probe(residuals, probes);
        double shift = probes[(int)(tau * (probes.Length - 1) + 0.5)], closeEnough = typicalResidual / 16;

        Basis.Clear();
        for (int slot = 0; slot < fit.Length; slot++)
        {
            Span<double> edge = Basis.Edge(slot);
            Array.Clear(rates);
            for (int k = 0; k < edge.Length; k++)
                ColumnMath.AddScaled(rates, edge[k], design.Column(k));

            // The rates have the edge's length, so some row always passes this bar.
            double bar = 0.1 * Basis.EdgeLength(slot) / Math.Sqrt(design.Rows), bestRate = 0, bestDistance = 1;
            int best = -1;
            for (int i = 0; i < design.Rows; i++)
            {
                double rate = Math.Abs(rates[i]), distance = Math.Abs(residuals[i] - shift) + closeEnough;
                if ((rate * bestDistance > bestRate * distance || best < 0) && rate >= bar)
                    (best, bestRate, bestDistance) = (i, rate, distance);
            }

            Basis.Exchange(slot, best);
        }

        Begin(Basis.Rows);
    }

    private void FitLeastSquares()
    {
        for (int k = 0; k < fit.Length; k++)
            fit[k] = ColumnMath.Dot(design.Column(k), response);
        ComputeResiduals();
    }

    private void Probe(double[] values, Span<double> probes)
    {
        for (int i = 0; i < probes.Length; i++)
            probes[i] = values[(long)i * design.Rows / probes.Length];
        probes.Sort();
    }

    // Half of the distance between the quartiles, or between the nearest pair of quantiles beyond them that differ.
    private double Spread(double[] values, Span<double> probes)
    {
        Probe(values, probes);
        int low = probes.Length / 4;
        while (low > 0 && probes[low] == probes[^(low + 1)])
            low--;
        return (probes[^(low + 1)] - probes[low]) / 2;
    }
}
