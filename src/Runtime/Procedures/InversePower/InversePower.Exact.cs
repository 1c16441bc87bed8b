namespace Exacta;

public static partial class InversePower
{
    /// <summary>The exact inner and outer inverse power, from a power function that need not be monotone.</summary>
    /// <param name="power">The probability of rejection at each distance from the null hypothesis, along one direction.</param>
    /// <param name="limit">The largest distance to consider. Nothing is claimed beyond it.</param>
    /// <param name="options">The level, the grid and further powers to seek.</param>
    /// <exception cref="ArgumentException">An argument is out of range, or the function returns something that is not a probability.</exception>
    public static ExactInversePowerResult Exact(Func<double, double> power, double limit, ExactInversePowerOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(power);
        options ??= new();
        PowerScan scan = new(limit, options.GridPoints, options.Alpha, options.Powers, halvings: 44);
        (PowerPoint[] curve, PowerCrossing[] crossings) = scan.Run(power, options.Progress, options.CancellationToken);
        return new(options.Alpha, curve, crossings, []);
    }
}
