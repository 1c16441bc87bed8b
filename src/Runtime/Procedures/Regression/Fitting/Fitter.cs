namespace Exacta;

internal enum FitStatus
{
    /// <summary>The least value was found. With separated outcomes it is a limit, which the coefficients only approach.</summary>
    Found,

    /// <summary>The criterion has no lower bound, or none was reached.</summary>
    Unbounded,

    /// <summary>The rows that were drawn do not have full rank.</summary>
    Singular,
}

/// <summary>The outcome of a fit, and the start of the next. It is filled in again for each draw.</summary>
internal sealed class Solution(int size)
{
    public double[] Coefficients { get; } = new double[size];

    /// <summary>The least value of the criterion, up to a constant that all fits to the same counts share.</summary>
    public double Minimum { get; set; }

    /// <summary>For the quantile loss, the rows that are fitted exactly: the first <see cref="BasisSize"/> entries.</summary>
    public int[] Basis { get; } = new int[size];

    public int BasisSize { get; set; }

    public void CopyFrom(Solution other)
    {
        other.Coefficients.CopyTo(Coefficients, 0);
        other.Basis.CopyTo(Basis, 0);
        (Minimum, BasisSize) = (other.Minimum, other.BasisSize);
    }
}

/// <summary>
/// Minimizes a loss over rows that each count some number of times. It belongs to one thread and allocates nothing, and each
/// result depends on the counts and the arguments alone, never on earlier fits.
/// </summary>
internal abstract class Fitter(FitProblem problem)
{
    protected FitProblem Problem { get; } = problem;

    /// <summary>Sets the counts for the fits that follow. The array is not copied.</summary>
    public abstract void Load(double[] counts);

    /// <summary>Minimizes the loss with the tested coefficients fixed.</summary>
    public abstract FitStatus Restricted(ReadOnlySpan<double> tested, Solution start, Solution result);

    /// <summary>The gradient of the loss in the tested coefficients, at the restricted fit that was just made.</summary>
    public abstract void Score(Span<double> score);

    /// <summary>Minimizes the loss less the product of <paramref name="tilt"/> and the tested coefficients; an empty tilt is zero.</summary>
    public abstract FitStatus Free(ReadOnlySpan<double> tilt, Solution start, Solution result);
}
