namespace Exacta;

/// <summary>The exact power of a t test on normal data, and the sample size that it needs.</summary>
public static class TTestPower
{
    private const int MaxSize = 1_000_000_000;

    /// <summary>The probability that the test rejects.</summary>
    /// <param name="effectSize">The true mean, or difference of means, in standard deviations.</param>
    /// <param name="size">The number of observations in each group; at least 2.</param>
    /// <param name="design">One sample or two.</param>
    /// <param name="alpha">The level.</param>
    /// <param name="tail">The side on which the test rejects. A two-sided test counts both.</param>
    /// <exception cref="ArgumentException">An argument is out of range.</exception>
    public static double Power(
        double effectSize, int size, TTestDesign design = TTestDesign.TwoSample, double alpha = 0.05, Tail tail = Tail.Both)
    {
        double effect = SignedEffect(effectSize, design, alpha, tail);
        if (size < 2)
            throw Check.OutOfRange(nameof(size), $"size is {size}, which leaves nothing to estimate the variance from. Use 2 or more.");

        double groups = design == TTestDesign.TwoSample ? 2 : 1;
        WaldPower test = new(1, alpha, groups * (size - 1), oneSided: tail is Tail.Upper or Tail.Lower);
        return test.At(effect * Math.Sqrt(size / groups));
    }

    /// <summary>The smallest size of each group at which the test has at least this power.</summary>
    /// <param name="effectSize">The true mean, or difference of means, in standard deviations.</param>
    /// <param name="power">The power wanted, from alpha to below 1.</param>
    /// <param name="design">One sample or two.</param>
    /// <param name="alpha">The level.</param>
    /// <param name="tail">The side on which the test rejects. A two-sided test counts both.</param>
    /// <exception cref="ArgumentException">An argument is out of range, or a billion observations would not be enough.</exception>
    public static int SampleSize(
        double effectSize, double power = 0.8, TTestDesign design = TTestDesign.TwoSample, double alpha = 0.05, Tail tail = Tail.Both)
    {
        if (SignedEffect(effectSize, design, alpha, tail) <= 0)
        {
            throw Check.OutOfRange(nameof(effectSize),
                $"effectSize is {effectSize}, against which a test with Tail.{tail} has no power at any size. Change the effect or the tail.");
        }

        Check.Probability(power);
        if (power < alpha)
            throw Check.OutOfRange(nameof(power), $"power is {power}, below alpha, {alpha}. Use a power of at least alpha.");

        int tooFew = 1, enough = 2;
        while (Power(effectSize, enough, design, alpha, tail) < power)
        {
            if (enough == MaxSize)
                throw Check.OutOfRange(nameof(effectSize), $"effectSize {effectSize} needs over a billion observations. Use a larger effect.");
            (tooFew, enough) = (enough, Math.Min(2 * enough, MaxSize));
        }

        while (enough - tooFew > 1)
        {
            int middle = tooFew + (enough - tooFew) / 2;
            (tooFew, enough) = Power(effectSize, middle, design, alpha, tail) < power ? (middle, enough) : (tooFew, middle);
        }

        return enough;
    }

    /// <summary>Checks what both methods take, and turns the effect so that the test looks for a positive one.</summary>
    private static double SignedEffect(double effectSize, TTestDesign design, double alpha, Tail tail)
    {
        if (!double.IsFinite(effectSize))
            throw Check.OutOfRange(nameof(effectSize), $"effectSize is {effectSize}. Pass a finite number of standard deviations.");
        Check.Defined(design);
        Check.Probability(alpha);
        Check.Defined(tail);
        return tail switch { Tail.Upper => effectSize, Tail.Lower => -effectSize, _ => Math.Abs(effectSize) };
    }
}
