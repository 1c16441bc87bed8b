using System.Runtime.CompilerServices;
using Exacta.CompilerServices;

namespace Exacta;

/// <summary>
/// The quantile functions of the binomial and Poisson laws. Drawing by inversion takes one uniform whatever the parameters, and
/// the count never falls as they rise, which lets a maximized test keep its draws fixed and bound them over a range.
/// </summary>
/// <remarks>The caller checks the parameters of the active lanes. The other lanes' results mean nothing.</remarks>
internal static class Counts<T>
    where T : unmanaged, IVector<T>, ILanes<T>
{
    /// <summary>Below this mean, counting up from zero is quicker than an integral, and the mass of zero does not underflow.</summary>
    private const double LargeMean = 400;

    /// <summary>With this many trials, the binomial law is Poisson's to the last bit.</summary>
    private const double Countless = (double)(1L << 50) * (1L << 50);

    [MethodImpl(Hot.Inline)]
    public static T PoissonQuantile(in T uniform, in T mean, in Mask<T> active) => BinomialQuantile(uniform, Countless, mean * (1 / Countless), active);

    [MethodImpl(Hot.Kernel)]
    public static T BinomialQuantile(in T uniform, in T trials, in T probability, in Mask<T> active)
    {
        // Counts whichever outcome is the rarer.
        Mask<T> mirrored = probability > 0.5;
        T rare = T.Select(mirrored, 1.0 - probability, probability), level = T.Select(mirrored, 1.0 - uniform, uniform);
        Mask<T> large = active & trials * rare >= LargeMean, small = active & !large;
        T count = small.Any ? CountUp(level, trials, rare, small) : default;
        if (large.Any)
            count = T.Select(large, CorrectGuess(level, trials, rare, large), count);
        return T.Select(mirrored, trials - count, count);
    }

    [MethodImpl(Hot.Kernel)]
    private static T CountUp(in T level, in T trials, in T probability, in Mask<T> active)
    {
        // The masses may add up to a hair under the level, so the search also ends where they no longer count.
        const double Negligible = 1e-20;
        T mass = T.Exp(trials * Elementary<T>.LogOnePlus(-probability)), odds = probability / (1.0 - probability);
        T left = level - mass, mean = trials * probability, count = default;
        Mask<T> pending = active & left > 0.0;
        for (double k = 0; pending.Any; k++)
        {
            mass *= odds * (trials - k) * (1 / (k + 1));
            pending &= mass > Negligible | mean > k;
            count = T.Select(pending, k + 1, count);
            left -= mass;
            pending &= left > 0.0;
        }

        return count;
    }

    /// <summary>Starts from the Cornish-Fisher approximation, which is rarely off by one, and steps to the quantile.</summary>
    [MethodImpl(Hot.Kernel)]
    private static T CorrectGuess(in T level, in T trials, in T probability, in Mask<T> active)
    {
        T normal = T.NormalQuantile(level), mean = trials * probability, deviation = T.Sqrt(mean * (1.0 - probability));
        T count = T.Floor(mean + deviation * normal + (0.5 - probability) * (normal * normal - 1.0) * (1.0 / 3) + 0.5);
        T mass = Mass(count, trials, probability), odds = probability / (1.0 - probability);

        // The smaller tail keeps its digits. Over this reach its integrand falls by about exp(-45).
        Mask<T> lower = level < 0.5;
        T reach = deviation * (T.Sqrt(normal * normal + 90.0) - T.Abs(normal));
        T tail = mass * TailOverMass(count, trials, probability, T.Select(lower, reach, -reach));
        T excess = T.Select(lower, tail - level, (1.0 - level) - tail);

        Mask<T> falling = active & excess >= mass;
        for (Mask<T> rising = active & excess < 0.0; rising.Any; rising &= excess < 0.0)
        {
            mass = T.Select(rising, mass * odds * (trials - count) / (count + 1.0), mass);
            excess = T.Select(rising, excess + mass, excess);
            count = T.Select(rising, count + 1.0, count);
        }

        for (; falling.Any; falling &= excess >= mass)
        {
            excess -= mass;
            mass *= count / (odds * (trials - count + 1.0));
            count = T.Select(falling, count - 1.0, count);
        }

        return count;
    }

    /// <summary>Stirling's formula, arranged so that its large terms cancel before they are rounded. Both outcomes must number hundreds.</summary>
    [MethodImpl(Hot.Kernel)]
    private static T Mass(in T count, in T trials, in T probability)
    {
        T mean = trials * probability, gap = count - mean, others = trials - count;
        T deviance = count * Elementary<T>.LogOnePlus(gap / mean) + others * Elementary<T>.LogOnePlus(-gap / (trials - mean));
        T correction = StirlingError(trials) - StirlingError(count) - StirlingError(others);
        return T.Exp(correction - deviance) * T.Sqrt(trials / (2 * Math.PI * count * others));
    }

    [MethodImpl(Hot.Inline)]
    private static T StirlingError(T count) => (1.0 / 12 - 1.0 / 360 / (count * count)) / count;

    /// <summary>
    /// A tail is the incomplete beta integral over the law's mean: upwards from it for the counts up to this one, and downwards,
    /// with a negative reach, for those above.
    /// </summary>
    [MethodImpl(Hot.Kernel)]
    private static T TailOverMass(in T count, in T trials, in T probability, in T reach)
    {
        T mean = trials * probability, others = trials - count, rise = reach / mean, fall = -reach / (trials - mean), sum = default;
        for (int i = 0; i < Coefficients.GaussNodes.Length; i++)
        {
            T node = Coefficients.GaussNodes[i];
            T log = count * Elementary<T>.LogOnePlus(node * rise) + (others - 1.0) * Elementary<T>.LogOnePlus(node * fall);
            sum += Coefficients.GaussWeights[i] * T.Exp(log);
        }

        return sum * T.Abs(fall) * others;
    }
}
