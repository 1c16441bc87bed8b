namespace Exacta;

/// <summary>The shape of the law of an autoregression's errors. Its location and scale never matter.</summary>
public sealed class InnovationLaw
{
    private readonly string name;

    private InnovationLaw(string name, Func<double, double> densityAtQuantile, double information, Drawer draw) =>
        (this.name, DensityAtQuantile, Information, Draw) = (name, densityAtQuantile, information, draw);

    internal delegate double Drawer(ref Rng rng);

    /// <summary>The normal law.</summary>
    public static InnovationLaw Normal { get; } =
        new("normal", level => Gaussian.Density(Gaussian.UpperPoint(level)), 1, (ref rng) => rng.Normal());

    /// <summary>The Laplace, or double exponential, law.</summary>
    public static InnovationLaw Laplace { get; } =
        new("Laplace", level => Math.Sqrt(2) * Math.Min(level, 1 - level), 2, (ref rng) => rng.Laplace() / Math.Sqrt(2));

    /// <summary>The logistic law.</summary>
    public static InnovationLaw Logistic { get; } =
        new("logistic", level => Math.PI / Math.Sqrt(3) * level * (1 - level), Math.PI * Math.PI / 9, (ref rng) => rng.Logistic() * Math.Sqrt(3) / Math.PI);

    /// <summary>The density at the quantile of a level, for the law scaled to variance 1.</summary>
    internal Func<double, double> DensityAtQuantile { get; }

    /// <summary>The Fisher information for location, at variance 1.</summary>
    internal double Information { get; }

    /// <summary>Draws with mean 0 and variance 1.</summary>
    internal Drawer Draw { get; }

    /// <summary>A law given by its density, which is tabulated at once and never called again.</summary>
    /// <param name="density">
    /// A continuous density with a finite variance and finite Fisher information, whose mass lies near zero for its scale.
    /// It need not integrate to 1. Outside its support it may return zero or NaN.
    /// </param>
    /// <exception cref="ArgumentException">The density is negative, infinite, zero everywhere or discontinuous, or has no variance.</exception>
    public static InnovationLaw FromDensity(Func<double, double> density)
    {
        ArgumentNullException.ThrowIfNull(density);
        DensityTable table = DensityTable.Of(density);
        return new("user-defined", table.DensityAtQuantile, table.Information, (ref rng) => table.StandardQuantile(rng.Uniform()));
    }

    /// <summary>The name of the law.</summary>
    public override string ToString() => name;
}
