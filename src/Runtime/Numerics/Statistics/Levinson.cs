namespace Exacta;

/// <summary>The Durbin-Levinson recursion, from an autoregression's partial autocorrelations to its coefficients.</summary>
internal static class Levinson
{
    /// <summary>One step: the last coefficient is new, and the others are revised for it. Simulators call it, so it must stay liftable.</summary>
    public static void Extend(Span<double> coefficients, double partial)
    {
        for (int low = 0, high = coefficients.Length - 2; low <= high; low++, high--)
            (coefficients[low], coefficients[high]) = (coefficients[low] - partial * coefficients[high], coefficients[high] - partial * coefficients[low]);
        coefficients[^1] = partial;
    }
}
