namespace Exacta;

/// <summary>One evaluation of the p-value in a maximized test.</summary>
public sealed class TracePoint
{
    internal TracePoint(double[] nuisance, double pValue) => (Nuisance, PValue) = (nuisance.AsReadOnly(), pValue);

    /// <summary>The values of the ranged nuisance parameters, in the order of <see cref="MaximizedResult.NuisanceNames"/>.</summary>
    public IReadOnlyList<double> Nuisance { get; }

    /// <summary>The p-value there, with the level of any first stage added.</summary>
    public double PValue { get; }
}
