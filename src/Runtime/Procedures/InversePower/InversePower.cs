using MathNet.Numerics.LinearAlgebra;

namespace Exacta;

/// <summary>
/// What a failure to reject does and does not rule out (Andrews, 1989): the size of the departure from the null
/// hypothesis against which a test has a given power.
/// </summary>
public static partial class InversePower
{
    /// <summary>The departure, in standard errors, against which a chi-square or F test has this power: the root of the noncentrality.</summary>
    /// <param name="restrictions">The number of restrictions; at least 1.</param>
    /// <param name="alpha">The level of the test.</param>
    /// <param name="power">From <paramref name="alpha"/> to below 1.</param>
    /// <param name="degreesOfFreedom">The denominator degrees of freedom of an F test; absent for chi-square.</param>
    /// <exception cref="ArgumentOutOfRangeException">An argument is out of range, or lambda would exceed a million.</exception>
    public static double Lambda(int restrictions, double alpha, double power, double? degreesOfFreedom = null)
    {
        if (restrictions < 1)
            throw Check.OutOfRange(nameof(restrictions), $"restrictions is {restrictions}. Use 1 or more.");
        return CheckedTest(restrictions, alpha, degreesOfFreedom, oneSided: false).Lambda(power);
    }

    /// <summary>The departure, in standard errors, against which a one-sided z or t test has this power.</summary>
    /// <param name="alpha">The level of the test.</param>
    /// <param name="power">From <paramref name="alpha"/> to below 1.</param>
    /// <param name="degreesOfFreedom">Those of a t test; absent for a z test.</param>
    /// <exception cref="ArgumentOutOfRangeException">An argument is out of range.</exception>
    public static double OneSidedLambda(double alpha, double power, double? degreesOfFreedom = null) =>
        CheckedTest(1, alpha, degreesOfFreedom, oneSided: true).Lambda(power);

    /// <summary>The inverse power of a test of one restriction, from its standard error.</summary>
    /// <param name="standardError">The standard error of the estimate; positive.</param>
    /// <param name="estimate">The estimate less its value under the null hypothesis, if known.</param>
    /// <param name="options">The level and kind of test.</param>
    /// <exception cref="ArgumentException">An argument is out of range.</exception>
    public static InversePowerResult FromStandardError(double standardError, double? estimate = null, InversePowerOptions? options = null)
    {
        if (!(standardError >= 1e-150 && standardError <= 1e150))
            throw Check.OutOfRange(nameof(standardError), $"standardError is {standardError}. Use a positive number, from 1e-150 to 1e150.");
        return FromCovariance(new[,] { { standardError * standardError } }, estimate is { } value ? [value] : [], options);
    }

    /// <summary>The inverse power of a Wald, likelihood ratio or score test, from the covariance of the estimated restrictions.</summary>
    /// <param name="covariance">That covariance, already divided by the sample size; positive definite.</param>
    /// <param name="estimate">The estimated amount by which each restriction fails, if known.</param>
    /// <param name="options">The level and kind of test, and directions to report.</param>
    /// <exception cref="ArgumentException">The covariance is not positive definite, the sizes disagree, or a direction is zero.</exception>
    public static InversePowerResult FromCovariance(
        double[,] covariance, ReadOnlySpan<double> estimate = default, InversePowerOptions? options = null)
    {
        RestrictionCovariance restrictions = RestrictionCovariance.Of(covariance);
        Check.Finite(estimate);
        if (!estimate.IsEmpty && estimate.Length != restrictions.Count)
            throw Check.Invalid(nameof(estimate), $"'estimate' has {estimate.Length} values for {restrictions.Count} restrictions. Pass one for each.");
        return new(restrictions, estimate.IsEmpty ? null : estimate.ToArray(), options ?? new());
    }

    /// <summary>The estimated inverse power of a test of the linear restrictions R theta = r.</summary>
    /// <param name="estimate">The unrestricted estimate of the parameters.</param>
    /// <param name="covariance">Its covariance, already divided by the sample size.</param>
    /// <param name="restrictions">R, with a row for each restriction and a column for each parameter.</param>
    /// <param name="values">r; zeros when absent.</param>
    /// <param name="options">The level and kind of test, and directions to report.</param>
    /// <exception cref="ArgumentException">The covariance is not positive definite, a restriction is redundant, or the sizes disagree.</exception>
    public static InversePowerResult Linear(
        ReadOnlySpan<double> estimate, double[,] covariance, double[,] restrictions,
        ReadOnlySpan<double> values = default, InversePowerOptions? options = null)
    {
        Check.Sample(estimate);
        Check.Finite(values);
        Matrix<double> parameters = RestrictionCovariance.OfParameters(covariance, estimate.Length);
        RestrictionCovariance.CheckEntries(restrictions, nameof(restrictions));
        int count = restrictions.GetLength(0);
        CheckShape(restrictions, count, estimate.Length, nameof(restrictions));
        if (!values.IsEmpty && values.Length != count)
            throw Check.Invalid(nameof(values), $"'values' has {values.Length} entries for {count} restrictions. Pass one for each.");

        double[] gaps = new double[count];
        for (int i = 0; i < count; i++)
        {
            for (int j = 0; j < estimate.Length; j++)
                gaps[i] += restrictions[i, j] * estimate[j];
            gaps[i] -= values.IsEmpty ? 0 : values[i];
        }

        return new(RestrictionCovariance.Of(parameters, restrictions), gaps, options ?? new());
    }

    /// <summary>The estimated inverse power of a test of h(theta) = 0. It is in the units of h, so it depends on how h is written.</summary>
    /// <param name="estimate">The unrestricted estimate of the parameters.</param>
    /// <param name="covariance">Its covariance, already divided by the sample size.</param>
    /// <param name="restrictions">h: takes the parameters, and returns a value for each restriction.</param>
    /// <param name="jacobian">The derivatives of h, a row for each restriction; by central differences when absent.</param>
    /// <param name="options">The level and kind of test, and directions to report.</param>
    /// <exception cref="ArgumentException">The covariance is not positive definite, a restriction is redundant, or the sizes disagree.</exception>
    public static InversePowerResult Nonlinear(
        ReadOnlySpan<double> estimate, double[,] covariance, Func<double[], double[]> restrictions,
        Func<double[], double[,]>? jacobian = null, InversePowerOptions? options = null)
    {
        Check.Sample(estimate);
        (RestrictionCovariance spread, double[] gaps) = Linearize(estimate.ToArray(), covariance, restrictions, jacobian);
        return new(spread, gaps, options ?? new());
    }

    /// <summary>
    /// The approximate inverse power of a test of h(theta) = 0: everything is evaluated under the null hypothesis, which
    /// justifies it for fixed alternatives as well as local ones.
    /// </summary>
    /// <param name="nullPoint">Parameters at which h is zero; normally the nuisance parameters keep their unrestricted estimates.</param>
    /// <param name="covariance">The covariance of the estimator, as a function of the true parameters.</param>
    /// <param name="restrictions">h, linear or not: takes the parameters, and returns a value for each restriction.</param>
    /// <param name="jacobian">The derivatives of h, a row for each restriction; by central differences when absent.</param>
    /// <param name="options">The level and kind of test, and directions to report.</param>
    /// <exception cref="ArgumentException">h is not zero at the point, or the covariance there is not positive definite.</exception>
    public static InversePowerResult Approximate(
        ReadOnlySpan<double> nullPoint, Func<double[], double[,]> covariance, Func<double[], double[]> restrictions,
        Func<double[], double[,]>? jacobian = null, InversePowerOptions? options = null)
    {
        Check.Sample(nullPoint);
        ArgumentNullException.ThrowIfNull(covariance);
        (RestrictionCovariance spread, double[] gaps) = Linearize(nullPoint.ToArray(), covariance(nullPoint.ToArray()), restrictions, jacobian);

        // A hundredth of a standard error leaves room for a point that was typed in with a few digits.
        if (spread.Distance(gaps) > 0.01)
        {
            throw Check.Invalid(nameof(nullPoint),
                $"The restrictions are {Departure.Describe(gaps)} at 'nullPoint', not zero. Pass a point that satisfies them, or use Nonlinear for an estimate.");
        }

        return new(spread, null, options ?? new(), "Approximate");
    }

    private static (RestrictionCovariance Covariance, double[] Gaps) Linearize(
        double[] point, double[,] covariance, Func<double[], double[]> restrictions, Func<double[], double[,]>? jacobian)
    {
        ArgumentNullException.ThrowIfNull(restrictions);
        Matrix<double> parameters = RestrictionCovariance.OfParameters(covariance, point.Length);
        double[] gaps = [.. restrictions([.. point]) ?? []];
        if (gaps.Length == 0 || !gaps.All(double.IsFinite))
        {
            throw Check.Invalid(nameof(restrictions),
                $"'restrictions' returned {Departure.Describe(gaps)} at {Departure.Describe(point)}. It must return a finite value for each restriction.");
        }

        double[,] slopes = jacobian is null
            ? NumericalJacobian.Of(restrictions, gaps.Length, point, j => Math.Sqrt(parameters[j, j]))
            : jacobian([.. point]);
        RestrictionCovariance.CheckEntries(slopes, nameof(jacobian));
        CheckShape(slopes, gaps.Length, point.Length, nameof(jacobian));
        return (RestrictionCovariance.Of(parameters, slopes), gaps);
    }

    private static void CheckShape(double[,] matrix, int rows, int columns, string name)
    {
        if (matrix.GetLength(0) != rows || matrix.GetLength(1) != columns)
        {
            throw Check.Invalid(name,
                $"'{name}' is {matrix.GetLength(0)} by {matrix.GetLength(1)}. Make it {rows} by {columns}: a row for each restriction and a column for each parameter.");
        }
    }

    private static WaldPower CheckedTest(int restrictions, double alpha, double? degreesOfFreedom, bool oneSided)
    {
        Check.Probability(alpha);
        if (degreesOfFreedom is { } freedom)
            LawArguments.DegreesOfFreedom(freedom, nameof(degreesOfFreedom));
        return new(restrictions, alpha, degreesOfFreedom, oneSided);
    }
}
