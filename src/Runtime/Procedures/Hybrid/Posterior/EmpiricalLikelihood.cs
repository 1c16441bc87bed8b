using Exacta.CompilerServices;

namespace Exacta;

/// <summary>The empirical likelihood that some scores have mean zero.</summary>
internal static class EmpiricalLikelihood
{
    /// <summary>The log ratio, for scores in falling order, each with the number of times that it occurs.</summary>
    public static double LogRatio(List<(double Score, double Count)> scores, int total)
    {
        double greatest = scores[0].Score, least = scores[^1].Score;
        if (least >= 0 || greatest <= 0)
            return double.NegativeInfinity;

        // No weight can exceed 1, which brackets the Lagrange multiplier; Newton's method runs inside the bracket.
        double low = (1.0 / total - 1) / greatest, high = (1.0 / total - 1) / least, multiplier = 0;
        for (int step = 0; step < 200; step++)
        {
            double slope = 0, curvature = 0;
            foreach ((double score, double count) in scores)
            {
                double ratio = score / (1 + multiplier * score);
                slope += count * ratio;
                curvature += count * ratio * ratio;
            }

            // The squared slope over the curvature is twice what the log ratio has still to move.
            if (slope * slope <= 1e-20 * curvature)
                break;
            (low, high) = slope > 0 ? (multiplier, high) : (low, multiplier);
            double next = multiplier + slope / curvature;
            multiplier = next > low && next < high ? next : low + (high - low) / 2;
        }

        return -scores.Sum(item => item.Count * LogOnePlus(multiplier * item.Score));
    }

    /// <summary>The quotient cancels the rounding in 1 + x.</summary>
    private static double LogOnePlus(double x) => 1 + x == 1 ? x : ScalarMath.Log(1 + x) * (x / (1 + x - 1));
}
