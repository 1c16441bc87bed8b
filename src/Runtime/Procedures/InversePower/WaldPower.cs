using System.Collections.Concurrent;

namespace Exacta;

/// <summary>
/// The power of a chi-square, F, z or t test as a function of lambda, the departure in standard errors,
/// whose square is the noncentrality.
/// </summary>
internal sealed class WaldPower
{
    private static readonly double MaxLambda = Math.Sqrt(LawArguments.MaxNoncentrality);

    private readonly int restrictions;
    private readonly double alpha;
    private readonly double? freedom;
    private readonly bool oneSided;

    // Every direction of a result asks for the same two constants.
    private readonly ConcurrentDictionary<double, double> usual = new(concurrencyLevel: 1, capacity: 2);

    public WaldPower(int restrictions, double alpha, double? freedom, bool oneSided)
    {
        (this.restrictions, this.alpha, this.freedom, this.oneSided) = (restrictions, alpha, freedom, oneSided);
        CriticalValue = !oneSided ? UpperPoint(alpha)
            : freedom is null ? Gaussian.UpperPoint(alpha)
            : alpha == 0.5 ? 0
            : Math.Sign(0.5 - alpha) * Math.Sqrt(UpperPoint(2 * Math.Min(alpha, 1 - alpha)));
    }

    public double Alpha => alpha;

    /// <summary>On the scale of chi-square, F, z or t.</summary>
    public double CriticalValue { get; }

    /// <summary>The power. Lambda is negative for a departure on the side that a one-sided test ignores.</summary>
    public double At(double lambda)
    {
        if (!oneSided && Math.Abs(lambda) > MaxLambda)
            return BeyondLimit(lambda);
        return double.IsInfinity(lambda) ? (lambda > 0 ? 1 : 0) : Tail(CriticalValue, lambda, upper: true);
    }

    /// <summary>The p-value of an estimate that lies this many standard errors from the null.</summary>
    public double PValue(double distance) => Tail(oneSided ? distance : distance * distance / (freedom is null ? 1 : restrictions), 0, true);

    /// <summary>The lambda at which the test has this power.</summary>
    public double Lambda(double power) => power == 0.5 || power == 1 - alpha ? usual.GetOrAdd(power, Solve) : Solve(power);

    private double Solve(double power)
    {
        if (!(power < 1))
            throw Check.OutOfRange(nameof(power), $"power is {power}, which no finite departure attains. Use a number from {alpha} to below 1.");
        if (power < alpha)
        {
            throw Check.OutOfRange(nameof(power),
                $"power is {power}, below alpha, {alpha}. The test rejects that often with no departure at all: use a power of at least alpha.");
        }

        if (power == alpha)
            return 0;
        double normal = Gaussian.UpperPoint(oneSided ? alpha : alpha / 2) - Gaussian.UpperPoint(power);
        if (oneSided && freedom is null)
            return normal;

        double guess = Math.Max(normal, 1e-3) * Math.Pow(restrictions, 0.18);
        double lambda = Root.OfRising(value => Excess(CriticalValue, value, power), guess, oneSided ? 1e300 : MaxLambda);
        return double.IsFinite(lambda) ? lambda : throw TooFewDegreesOfFreedom();
    }

    private double UpperPoint(double probability)
    {
        double guess = freedom is null ? restrictions + 2 * Math.Sqrt(2.0 * restrictions) : 1 + 3 / Math.Sqrt(restrictions);
        double point = Root.OfRising(x => -LogExcess(upper => SquaredTail(x, 0, upper), probability), guess, 1e300);
        return double.IsFinite(point) ? point : throw TooFewDegreesOfFreedom();
    }

    private double Excess(double x, double lambda, double probability) => LogExcess(upper => Tail(x, lambda, upper), probability);

    /// <summary>Positive where the upper tail exceeds the probability. The smaller tail's logarithm is nearly linear, and exact.</summary>
    private static double LogExcess(Func<bool, double> tail, double probability) => probability <= 0.5
        ? Math.Log(Math.Max(tail(true), double.Epsilon) / probability)
        : -Math.Log(Math.Max(tail(false), double.Epsilon) / (1 - probability));

    private double Tail(double x, double lambda, bool upper)
    {
        if (!oneSided)
            return SquaredTail(x, lambda * lambda, upper);
        if (freedom is { } d)
            return upper ? NoncentralT.UpperTail(x, d, lambda) : NoncentralT.Cdf(x, d, lambda);
        return Gaussian.Cdf(upper ? lambda - x : x - lambda);
    }

    private double SquaredTail(double x, double noncentrality, bool upper) => freedom is { } d
        ? NoncentralF.Tail(x, restrictions, d, noncentrality, upper)
        : NoncentralChiSquare.Tail(x, restrictions, noncentrality, upper);

    /// <summary>A million standard errors out, the numerator of F is as good as constant, and only its denominator varies.</summary>
    private double BeyondLimit(double lambda) =>
        freedom is { } d ? NoncentralChiSquare.Cdf((lambda * lambda + restrictions) / restrictions / CriticalValue * d, d, 0) : 1;

    private ArgumentOutOfRangeException TooFewDegreesOfFreedom() => Check.OutOfRange(nameof(alpha),
        $"With alpha {alpha} and {freedom} degrees of freedom, the test needs a departure of over a million standard errors. Use a larger alpha.");
}
