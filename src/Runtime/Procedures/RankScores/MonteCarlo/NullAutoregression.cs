namespace Exacta;

/// <summary>An autoregression fitted by Burg's method, which unlike least squares never leaves the stationary region.</summary>
internal sealed class NullAutoregression
{
    public NullAutoregression(ReadOnlySpan<double> series, int order)
    {
        double[] centred = new double[ColumnMath.Padded(series.Length)];
        series.CopyTo(centred);
        ColumnMath.ScaleNearOne(centred);
        double[] forward = Centre(centred[..series.Length]), backward = [.. forward];
        (Start, Partials, Coefficients) = (forward[..order], new double[order], new double[order]);

        for (int stage = 0; stage < order; stage++)
        {
            (forward, backward) = (forward[1..], backward[..^1]);
            double squares = ColumnMath.ShortDot(forward, forward) + ColumnMath.ShortDot(backward, backward);
            double partial = Partials[stage] = 2 * ColumnMath.ShortDot(forward, backward) / squares;
            for (int t = 0; t < forward.Length; t++)
                (forward[t], backward[t]) = (forward[t] - partial * backward[t], backward[t] - partial * forward[t]);
            Levinson.Extend(Coefficients.AsSpan(0, stage + 1), partial);
        }

        Residuals = Centre(forward);
    }

    /// <summary>The first values of the centred series, one for each lag, in the units of <see cref="Residuals"/>.</summary>
    public double[] Start { get; }

    /// <summary>The partial autocorrelations.</summary>
    public double[] Partials { get; }

    public double[] Coefficients { get; }

    public double[] Residuals { get; }

    /// <summary>The value that follows some others, without its error.</summary>
    public static double Predict(ReadOnlySpan<double> coefficients, ReadOnlySpan<double> past)
    {
        double sum = 0;
        for (int lag = 1; lag <= coefficients.Length; lag++)
            sum += coefficients[lag - 1] * past[^lag];
        return sum;
    }

    private static double[] Centre(double[] values)
    {
        double mean = Stats.Mean(values);
        return [.. values.Select(value => value - mean)];
    }
}
