using System.Runtime.CompilerServices;
using Exacta.CompilerServices;

namespace Exacta;

// The binomial and Poisson laws: by inversion for a small mean, and otherwise by Hörmann's (1993) transformed rejection.
internal partial struct LiveDraws<T>
{
    /// <summary>Inversion takes a step for each unit of the mean. Rejection takes constant time, and needs a mean of at least 10.</summary>
    private const double LeastMeanForRejection = 30;

    [MethodImpl(Hot.Kernel)]
    private T Binomial(in T trials, in T probability, in Mask<T> active)
    {
        Require(trials >= 0.0, active, trials, nameof(trials), "at least 0");
        Require(probability >= 0.0 & probability <= 1.0, active, probability, nameof(probability), "from 0 to 1");

        // Counts whichever outcome is the rarer.
        Mask<T> mirrored = probability > 0.5;
        T rare = T.Select(mirrored, 1.0 - probability, probability), odds = rare / (1.0 - rare), count = default;
        Mask<T> large = active & trials * rare >= LeastMeanForRejection, small = active & !large;
        if (small.Any)
            count = CountUp(T.Exp(trials * Elementary<T>.LogOnePlus(-rare)), trials, odds, 1, small);
        if (large.Any)
            count = T.Select(large, LargeBinomial(trials, rare, large), count);
        return T.Select(active & mirrored, trials - count, count);
    }

    [MethodImpl(Hot.Kernel)]
    private T Poisson(in T mean, in Mask<T> active)
    {
        Require(mean >= 0.0 & mean <= 1e9, active, mean, nameof(mean), "from 0 to 1e9");
        Mask<T> large = active & mean >= LeastMeanForRejection, small = active & !large;
        T count = small.Any ? CountUp(T.Exp(-mean), 1.0, mean, 0, small) : default;
        return large.Any ? T.Select(large, LargePoisson(mean, large), count) : count;
    }

    /// <summary>Inverts a law in which the mass of k + 1 is that of k times rate (room - k used) / (k + 1).</summary>
    [MethodImpl(Hot.Kernel)]
    private T CountUp(in T massOfZero, in T room, in T rate, double used, in Mask<T> active)
    {
        // The masses may add up to a hair under the uniform draw, so the search also ends where they no longer count.
        const double Negligible = 1e-20;
        T mass = massOfZero, left = Masked(Law.Uniform, active) - mass, count = default;
        Mask<T> pending = active & left > 0.0;
        for (double k = 0; pending.Any; k++)
        {
            mass *= rate * (room - k * used) * (1 / (k + 1));
            pending &= mass > Negligible;
            count = T.Select(pending, k + 1, count);
            left -= mass;
            pending &= left > 0.0;
        }

        return count;
    }

    [MethodImpl(Hot.Kernel)]
    private T LargeBinomial(in T trials, in T probability, in Mask<T> active)
    {
        T deviation = T.Sqrt(trials * probability * (1.0 - probability)), width = 1.15 + 2.53 * deviation;
        T flare = -0.0873 + 0.0248 * width + 0.01 * probability, centre = trials * probability + 0.5, height = (2.83 + 5.1 / width) * deviation;
        T mode = T.Floor((trials + 1.0) * probability), logOdds = T.Log(probability / (1.0 - probability));
        T atMode = T.LogGamma(mode + 1.0) + T.LogGamma(trials - mode + 1.0), result = default;
        for (Mask<T> pending = active; pending.Any;)
        {
            T count = Propose(centre, width, flare, height, pending, out T level);
            T logMass = atMode - T.LogGamma(count + 1.0) - T.LogGamma(trials - count + 1.0) + (count - mode) * logOdds;
            Mask<T> accepted = pending & count >= 0.0 & count <= trials & level <= logMass;
            result = T.Select(accepted, count, result);
            pending &= !accepted;
        }

        return result;
    }

    [MethodImpl(Hot.Kernel)]
    private T LargePoisson(in T mean, in Mask<T> active)
    {
        T width = 0.931 + 2.53 * T.Sqrt(mean), flare = -0.059 + 0.02483 * width, height = 1.1239 + 1.1328 / (width - 3.4);
        T centre = mean + 0.43, logMean = T.Log(mean), result = default;
        for (Mask<T> pending = active; pending.Any;)
        {
            T count = Propose(centre, width, flare, height, pending, out T level);
            Mask<T> accepted = pending & count >= 0.0 & level <= count * logMean - mean - T.LogGamma(count + 1.0);
            result = T.Select(accepted, count, result);
            pending &= !accepted;
        }

        return result;
    }

    /// <summary>Draws a point under the hat: a count, and the logarithm of a level that its mass must reach.</summary>
    [MethodImpl(Hot.Kernel)]
    private T Propose(in T centre, in T width, in T flare, in T height, in Mask<T> active, out T level)
    {
        T position = Masked(Law.Uniform, active) - 0.5, margin = 0.5 - T.Abs(position);
        level = T.Log(Masked(Law.Uniform, active) * height / (flare / (margin * margin) + width));
        return T.Floor((2.0 * flare / margin + width) * position + centre);
    }
}
