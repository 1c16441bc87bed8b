namespace Exacta;

/// <summary>Finds the first and last crossings of a power function: a scan of a grid, then bisection, which steps and plateaus do not upset.</summary>
internal sealed class PowerScan
{
    private const int MaxPoints = 1_000_000;

    private readonly double[] distances, powers;
    private readonly int halvings;

    /// <summary>Checks the settings. One half and 1 - alpha are always sought, before any further powers.</summary>
    public PowerScan(double limit, int points, double alpha, IReadOnlyList<double>? further, int halvings)
    {
        InversePowerOptions.CheckAlpha(alpha);
        distances = Grid(limit, points, "options");
        powers = [.. new[] { 0.5, 1 - alpha }.Concat(further ?? []).Distinct()];
        this.halvings = halvings;
        foreach (double power in powers.Skip(2))
        {
            if (!(power >= alpha && power < 1))
                throw Check.OutOfRange("options", $"Powers holds {power}. A power cannot be below alpha, {alpha}, or as high as 1.");
        }
    }

    public static double[] Grid(double limit, int points, string name)
    {
        if (!(limit > 0 && double.IsFinite(limit)))
            throw Check.OutOfRange(nameof(limit), $"limit is {limit}. Use the largest departure worth considering, a positive number.");
        if (points is < 2 or > MaxPoints)
            throw Check.OutOfRange(name, $"{points} points cannot make a curve. Use from 2 to {MaxPoints:N0}.");
        return [.. Enumerable.Range(0, points).Select(i => limit * (i / (points - 1.0)))];
    }

    /// <summary>Scans a power function. If it is simulated, the last argument gives the standard error of each of its values.</summary>
    public (PowerPoint[] Curve, PowerCrossing[] Crossings) Run(
        Func<double, double> power, IProgress<double>? progress, CancellationToken token, Func<double, double>? powerError = null)
    {
        // The two crossings of a rising function lie in one cell, and share every evaluation.
        Dictionary<double, double> known = [];
        double most = distances.Length + 2.0 * (halvings + 2) * powers.Length;

        PowerPoint[] curve = [.. distances.Select(distance => new PowerPoint(distance, Evaluate(distance)))];
        PowerCrossing[] crossings = [.. powers.Select(Cross)];
        progress?.Report(1);
        return (curve, crossings);

        PowerCrossing Cross(double target)
        {
            int above = Array.FindIndex(curve, point => point.Power > target), below = Array.FindLastIndex(curve, point => point.Power < target);
            double? inner = above < 0 ? null : above == 0 ? 0 : Bisect(above - 1, value => value > target);
            double? outer = below == curve.Length - 1 ? null : below < 0 ? 0 : Bisect(below, value => value >= target);
            return new(target, inner, outer) { InnerStandardError = Error(inner, target), OuterStandardError = Error(outer, target) };
        }

        // The error in the power over its slope, which is taken across a tenth of the distance either way.
        double? Error(double? crossing, double target)
        {
            if (powerError is null || crossing is not (> 0 and double distance))
                return null;
            double near = 0.9 * distance, far = Math.Min(1.1 * distance, distances[^1]);
            return powerError(target) * (far - near) / Math.Abs(Evaluate(far) - Evaluate(near));
        }

        double Bisect(int cell, Func<double, bool> isBeyond)
        {
            double low = distances[cell], high = distances[cell + 1];
            for (int i = 0; i < halvings; i++)
            {
                double middle = low + (high - low) / 2;
                (low, high) = isBeyond(Evaluate(middle)) ? (low, middle) : (middle, high);
            }

            return low + (high - low) / 2;
        }

        double Evaluate(double distance)
        {
            if (known.TryGetValue(distance, out double value))
                return value;
            token.ThrowIfCancellationRequested();
            progress?.Report(known.Count / most);
            value = power(distance);

            // A power found by quadrature may stray past its bounds by rounding.
            if (!(value >= -1e-9 && value <= 1 + 1e-9))
                throw Check.Invalid(nameof(power), $"'power' returned {value} at {distance}. It must return a probability from 0 to the limit.");
            return known[distance] = Math.Clamp(value, 0, 1);
        }
    }
}
