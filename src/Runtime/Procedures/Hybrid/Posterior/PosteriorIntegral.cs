using Exacta.CompilerServices;
using MathNet.Numerics.Integration;

namespace Exacta;

/// <summary>The mean of a critical value under the empirical likelihood times a normal prior, over the range of the simulated values.</summary>
internal static class PosteriorIntegral
{
    private const int Cells = 24;

    // Where the log density is this far below its peak, the mass is lost in rounding.
    private const double Negligible = 36;

    private static readonly GaussLegendreRule Rule = new(0, 1, 8);
    private static readonly double[] Nodes = Rule.Abscissas, Weights = Rule.Weights;

    public static double Mean(SmoothedSample sample, double alpha, CriticalValuePrior prior, CancellationToken token)
    {
        // The likelihood is positive only where the extreme values have scores of opposite sign.
        double shift = Gaussian.UpperPoint(alpha) * sample.Bandwidth;
        double low = sample.Range.Low + Math.Max(shift, 0), high = sample.Range.High + Math.Min(shift, 0);
        if (!(low < high))
        {
            throw Check.Invalid("options",
                $"The likelihood is zero over all the simulated values, which span less than the bandwidth, {sample.Bandwidth:G4}, allows. Use the recommended rules with more values, or PosteriorMean.Asymptotic.");
        }

        double centre = Math.Clamp(prior.Mean, low, high);
        if (prior.StandardDeviation == 0)
            return centre;

        // The mass can be a narrow spike anywhere between the two estimates, so grids close in on it first.
        double resolution = 1e-13 * (Math.Abs(centre) + sample.Scale);
        while (high - low > resolution)
        {
            double width = high - low;
            double[] grid = [.. Enumerable.Range(0, Cells + 1).Select(i => low + width * i / Cells)];
            double[] heights = [.. grid.Select(LogDensity)];
            double peak = heights.Max();
            if (!double.IsFinite(peak))
                return centre;

            low = grid[Math.Max(Array.FindIndex(heights, height => height >= peak - Negligible) - 1, 0)];
            high = grid[Math.Min(Array.FindLastIndex(heights, height => height >= peak - Negligible) + 1, Cells)];
            if (high - low > width / 2)
                return low + (high - low) * MeanOnUnitInterval(share => ScalarMath.Exp(LogDensity(low + (high - low) * share) - peak), 1e-11 + resolution / width);
        }

        return low + (high - low) / 2;

        // The prior is taken relative to its value at the centre, which keeps the digits when its mean is far outside the range.
        double LogDensity(double point)
        {
            token.ThrowIfCancellationRequested();
            double near = (point - centre) / prior.StandardDeviation, far = (centre - prior.Mean) / prior.StandardDeviation;
            return sample.LogLikelihood(point, alpha) - (near == 0 ? 0 : near * (near / 2 + far));
        }
    }

    /// <summary>Halves the worst panel until the rest agree, because a narrow kernel makes the likelihood a staircase.</summary>
    private static double MeanOnUnitInterval(Func<double, double> density, double precision)
    {
        const int MaxPanels = 4000;
        PriorityQueue<Panel, double> panels = new();
        for (int i = 0; i < Cells / 2; i++)
            Split(Integrate(2.0 * i / Cells, 2.0 * (i + 1) / Cells));

        double tolerance = precision * panels.UnorderedItems.Sum(item => item.Element.Mass);
        while (panels.Count < MaxPanels && panels.TryPeek(out _, out double priority) && -priority > tolerance)
            Split(panels.Dequeue());
        return panels.UnorderedItems.Sum(item => item.Element.Moment) / panels.UnorderedItems.Sum(item => item.Element.Mass);

        void Split(Panel whole)
        {
            double middle = (whole.Low + whole.High) / 2;
            Panel left = Integrate(whole.Low, middle), right = Integrate(middle, whole.High);
            double error = Math.Abs(left.Mass + right.Mass - whole.Mass);
            panels.EnqueueRange([left, right], -error);
        }

        Panel Integrate(double low, double high)
        {
            double mass = 0, moment = 0;
            for (int i = 0; i < Nodes.Length; i++)
            {
                double point = low + (high - low) * Nodes[i], part = (high - low) * Weights[i] * density(point);
                (mass, moment) = (mass + part, moment + part * point);
            }

            return new(low, high, mass, moment);
        }
    }

    private readonly record struct Panel(double Low, double High, double Mass, double Moment);
}
