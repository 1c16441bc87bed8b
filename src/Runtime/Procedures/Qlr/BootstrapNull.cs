namespace Exacta;

/// <summary>
/// The hypothesis that a bootstrap tests in each resample. It is true of the rows that are resampled: either it holds at their
/// estimate, or their score at its restricted fit is subtracted from the criterion, which moves the minimum there.
/// </summary>
internal sealed class BootstrapNull(FitProblem problem)
{
    /// <summary>The values of the tested coordinates.</summary>
    public double[] Values { get; } = new double[problem.Tested];

    /// <summary>The score that is subtracted; zero when the hypothesis holds at the estimate.</summary>
    public double[] Score { get; } = new double[problem.Tested];

    /// <summary>The restricted fit to the rows that are resampled, from which those to the resamples start.</summary>
    public Solution Restricted { get; } = new(problem.Size);

    /// <summary>A free fit close to it, from which those to the resamples start.</summary>
    public Solution Free { get; } = new(problem.Size);
}
