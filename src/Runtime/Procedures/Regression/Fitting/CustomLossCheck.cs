namespace Exacta;

/// <summary>Checks a user's loss against itself, since a wrong derivative would give a wrong p-value and no other sign.</summary>
internal static class CustomLossCheck
{
    private const int MostRows = 200;

    public static void Run(SmoothLoss loss, double[] response, double[] predictor)
    {
        double unit = Math.Max(ColumnMath.Largest(response), ColumnMath.Largest(predictor));
        int rows = 0, wrongCurvatures = 0;
        for (int i = 0; i < response.Length; i += 1 + response.Length / MostRows, rows++)
        {
            double at = predictor[i], beyond = at + 1e-6 * Math.Min(unit, 1 + Math.Abs(at)), width = beyond - at;
            (double value, double slope, double curvature) = loss.Evaluate(response[i], at);
            if (!double.IsFinite(value + slope + curvature))
                throw Fault(loss, $"is not finite at response {response[i]} and prediction {at}. Give it a start inside its domain");
            if (curvature < 0)
                throw Fault(loss, $"has curvature {curvature} at response {response[i]} and prediction {at}. The loss must be convex in the prediction");

            (double nextValue, double nextSlope, double nextCurvature) = loss.Evaluate(response[i], beyond);
            if (width == 0 || !double.IsFinite(nextValue))
                continue;

            // A convex function's chord lies between its slopes at the two ends. Terms may cancel inside the user's formula, so
            // the allowance for rounding is wide.
            double rounding = 1e-11 * (Math.Abs(value) + Math.Abs(at * slope) + curvature * (1 + at * at)) / width;
            if (!Between((nextValue - value) / width, slope, nextSlope, rounding))
                throw Fault(loss, $"has slope {slope} at response {response[i]} and prediction {at}, but its value changes at the rate {(nextValue - value) / width}. Give the derivative in the prediction, not in the residual");
            if (!Between((nextSlope - slope) / width, curvature, nextCurvature, 1e-13 * Math.Abs(slope) / width))
                wrongCurvatures++;
        }

        // A few rows may straddle a stretch where the curvature jumps.
        if (wrongCurvatures > rows / 4)
            throw Fault(loss, $"has a curvature that is not the derivative of its slope, in {wrongCurvatures} of the {rows} rows checked. Give the second derivative in the prediction");
    }

    private static bool Between(double value, double first, double second, double rounding)
    {
        double slack = rounding + 1e-3 * (Math.Abs(first) + Math.Abs(second));
        return value >= Math.Min(first, second) - slack && value <= Math.Max(first, second) + slack;
    }

    private static ArgumentException Fault(SmoothLoss loss, FormattableString fault) =>
        Check.Invalid(nameof(loss), $"The loss '{loss.Name}' {FormattableString.Invariant(fault)}.");
}
