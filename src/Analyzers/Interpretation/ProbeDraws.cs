namespace Exacta.Analyzers;

/// <summary>
/// The analyzer's own random numbers. They have the runtime's laws but not its values, which no verdict depends on.
/// Each draw has a stream to itself, so one that takes more numbers at another shape does not shift those after it.
/// </summary>
internal sealed class ProbeDraws(StepBudget budget)
{
    // Far above rounding, so that every rounding error falls anew, and far below any change that counts as dependence.
    private const double NudgeSize = 1e-10;

    // Past this mean a count is near enough normal for a probe.
    private const double LargeCount = 200;

    private ulong drawKey, state;
    private int nudge;

    /// <summary>Goes back to the first draw of a replication. A nudge other than zero moves each draw by a trifle.</summary>
    public void Restart(int replication, int nudge = 0) => (drawKey, this.nudge) = (Mix((ulong)replication + 1), nudge);

    /// <summary>Moves a value away from zero by a trifle that depends on the nudge.</summary>
    public static double Nudged(double value, int nudge) =>
        nudge == 0 ? value : value + (value == 0 ? 1 : value) * NudgeSize * Unit(Mix((ulong)(BitConverter.DoubleToInt64Bits(value) + nudge)));

    /// <summary>A sampler that takes the law's parameters, or null if the law is unknown.</summary>
    public Func<double, double, double>? Law(string name)
    {
        Func<double, double, double>? sample = name switch
        {
            "Uniform" => (_, _) => Uniform(),
            "Normal" => (_, _) => Normal(),
            "Exponential" => (_, _) => -Math.Log(Uniform()),
            "Laplace" => (_, _) => Math.Log(Uniform() / Uniform()),
            "Logistic" => (_, _) => Math.Log(1 / Uniform() - 1),
            "Cauchy" => (_, _) => Math.Tan(Math.PI * (Uniform() - 0.5)),
            "Gamma" => (shape, _) => Gamma(shape),
            "ChiSquare" => (freedom, _) => 2 * Gamma(freedom / 2),
            "StudentT" => (freedom, _) => Normal() / Math.Sqrt(2 * Gamma(freedom / 2) / freedom),
            "Binomial" => Binomial,
            "Poisson" => (mean, _) => Poisson(mean),
            "Index" => (count, _) => count >= 1 ? Math.Floor(Uniform() * count) : throw RunFailedException.Thrown(),
            _ => null,
        };
        return sample is null ? null : (first, second) =>
        {
            state = Mix(++drawKey);
            return sample(first, second);
        };
    }

    // SplitMix64 (Steele, Lea and Flood, 2014).
    private static ulong Mix(ulong bits)
    {
        bits *= 0x9E3779B97F4A7C15;
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return bits ^ (bits >> 31);
    }

    private static double Unit(ulong bits) => ((long)(bits >> 12) + 0.5) / (1L << 52);

    // The nudge is towards zero, so the value stays below 1.
    private double Uniform() => Unit(Mix(++state)) is var value && nudge == 0 ? value : value * value / Nudged(value, nudge);

    private double Normal() => Math.Sqrt(-2 * Math.Log(Uniform())) * Math.Cos(2 * Math.PI * Uniform());

    // Marsaglia and Tsang (2000).
    private double Gamma(double shape)
    {
        RunFailedException.Unless(shape > 0 && !double.IsInfinity(shape));
        if (shape < 1)
            return Math.Pow(Uniform(), 1 / shape) * Gamma(shape + 1);

        double centre = shape - 1.0 / 3;
        while (true)
        {
            budget.Spend(20);
            double normal = Normal(), root = 1 + normal / Math.Sqrt(9 * centre), cube = root * root * root;
            if (cube > 0 && Math.Log(Uniform()) < normal * normal / 2 + centre * (1 - cube + Math.Log(cube)))
                return centre * cube;
        }
    }

    private double Poisson(double mean)
    {
        RunFailedException.Unless(mean is >= 0 and <= int.MaxValue);
        return mean > LargeCount ? Math.Round(mean + Math.Sqrt(mean) * Normal()) : Invert(Math.Exp(-mean), double.MaxValue, count => mean / (count + 1));
    }

    private double Binomial(double trials, double probability)
    {
        RunFailedException.Unless(trials >= 0 && probability is >= 0 and <= 1);
        if (probability > 0.5)
            return trials - Binomial(trials, 1 - probability);

        double mean = trials * probability, odds = probability / (1 - probability);
        return mean > LargeCount
            ? Math.Round(mean + Math.Sqrt(mean * (1 - probability)) * Normal())
            : Invert(Math.Pow(1 - probability, trials), trials, count => odds * (trials - count) / (count + 1));
    }

    /// <summary>Draws a count, given the chance of zero and the ratio of each chance to the one before.</summary>
    private double Invert(double chance, double most, Func<double, double> ratio)
    {
        double count = 0;
        for (double left = Uniform() - chance; left > 0 && chance > 0 && count < most; left -= chance)
            chance *= ratio(count++);
        budget.Spend((long)count);
        return count;
    }
}
