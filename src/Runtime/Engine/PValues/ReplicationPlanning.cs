using MathNet.Numerics;
using MathNet.Numerics.Integration;

namespace Exacta;

/// <summary>
/// What a finite number of replications costs, and how many to take (Dufour, 2006, section 3). The limiting p-value is the
/// one that endless replications would give on the same data.
/// </summary>
public static class ReplicationPlanning
{
    /// <summary>The probability that the test rejects, on data with a given limiting p-value.</summary>
    /// <param name="limitingPValue">From 0 to 1; for <see cref="Tail.Both"/>, already doubled.</param>
    /// <param name="replications">The number of replications.</param>
    /// <param name="alpha">The level.</param>
    /// <param name="tail">The test's tail. Only <see cref="Tail.Both"/>, which halves the level, differs from the others.</param>
    public static double RejectionProbability(double limitingPValue, int replications, double alpha = 0.05, Tail tail = Tail.Upper)
    {
        CheckPValue(limitingPValue);
        CheckTest(replications, alpha, tail);
        return Decisions(limitingPValue, replications, alpha, tail).Reject;
    }

    /// <summary>The probability that the decision differs from the one that endless replications would give.</summary>
    /// <inheritdoc cref="RejectionProbability" path="/param"/>
    public static double DisagreementProbability(double limitingPValue, int replications, double alpha = 0.05, Tail tail = Tail.Upper)
    {
        CheckPValue(limitingPValue);
        CheckTest(replications, alpha, tail);
        return Disagreement(limitingPValue, replications, alpha, tail);
    }

    /// <summary>The fewest replications, with alpha (N + 1) whole, whose decision agrees with that of endless replications.</summary>
    /// <param name="limitingPValue">From 0 to 1; for <see cref="Tail.Both"/>, already doubled.</param>
    /// <param name="agreement">The least probability of agreeing, above one half.</param>
    /// <param name="alpha">The level.</param>
    /// <param name="tail">The test's tail.</param>
    /// <exception cref="ArgumentException">The p-value is so near the level that two billion replications are too few.</exception>
    public static int ReplicationsNeeded(double limitingPValue, double agreement = 0.99, double alpha = 0.05, Tail tail = Tail.Upper)
    {
        CheckPValue(limitingPValue);
        CheckTest(1, alpha, tail);
        if (!(agreement > 0.5 && agreement < 1))
            throw Check.OutOfRange(nameof(agreement), $"agreement is {agreement}. Use a number strictly between 0.5 and 1, such as 0.99.");
        long period = Period(alpha, tail)
            ?? throw Check.OutOfRange(nameof(alpha), $"alpha is {alpha}, and alpha (N + 1) is whole for no practical N. Use a level with fewer digits.");

        bool Agrees(long periods) => Disagreement(limitingPValue, periods * period - 1, alpha, tail) <= 1 - agreement;

        // Just above the level, agreement first falls with N and then rises, so the smallest N is tried on its own.
        long low = 1, high = (SimulationOptions.MaxReplications + 1L) / period;
        if (Agrees(low))
            return (int)(period - 1);
        if (!Agrees(high))
            throw Check.OutOfRange(nameof(limitingPValue), $"limitingPValue is {limitingPValue}, so near alpha that no feasible number of replications settles the decision. Plan for a p-value further from {alpha}.");
        while (high - low > 1)
        {
            long middle = (low + high) / 2;
            (low, high) = Agrees(middle) ? (low, middle) : (middle, high);
        }

        return (int)(high * period - 1);
    }

    /// <summary>
    /// The power of the test with a finite number of replications. Its gap from <c>limitingPower(alpha)</c> is the power lost.
    /// </summary>
    /// <param name="limitingPower">
    /// The power with endless replications, as a function of the level: the distribution function of the limiting p-value
    /// under the alternative. It should be smooth; for simulated p-values use the other overload.
    /// </param>
    /// <param name="replications">The number of replications.</param>
    /// <param name="alpha">The level.</param>
    /// <param name="tail">The test's tail.</param>
    public static double Power(Func<double, double> limitingPower, int replications, double alpha = 0.05, Tail tail = Tail.Upper)
    {
        ArgumentNullException.ThrowIfNull(limitingPower);
        CheckTest(replications, alpha, tail);
        double rank = PValueRule.RejectionRank(alpha, replications, tail), rest = replications + 1 - rank;
        if (rank == 0)
            return 0;

        double PowerAt(double level)
        {
            double power = level >= 1 ? 1 : limitingPower(level);
            return power is >= 0 and <= 1 ? power : throw Check.Invalid(nameof(limitingPower), $"limitingPower({level}) is {power}. Return a probability.");
        }

        // The test is the limiting one at a random level: the order statistic of N uniforms at that rank, a beta variable.
        // Its logit has a smooth density with no ends. For two tails, a level past one half also reaches the far tail.
        double centre = Math.Log(rank / rest), width = Math.Sqrt(1 / rank + 1 / rest), mode = rank / (rank + rest);
        double Level(double z) => SpecialFunctions.Logistic(centre + width * z);
        double Density(double z) => Math.Exp(rank * width * z - (rank + rest) * Math.Log(1 + mode * (Math.Exp(width * z) - 1)));
        double Rejection(double level) =>
            tail != Tail.Both ? PowerAt(level) : level <= 0.5 ? PowerAt(2 * level) : 2 - PowerAt(2 * (1 - level));

        double power = 0, mass = 0;
        for (int z = -30; z < 30; z++)
        {
            power += GaussLegendreRule.Integrate(at => Density(at) is > 1e-16 and double density ? density * Rejection(Level(at)) : 0, z, z + 1, 16);
            mass += GaussLegendreRule.Integrate(Density, z, z + 1, 16);
        }

        return Math.Min(1, power / mass);
    }

    /// <summary>The power of the test with a finite number of replications, from limiting p-values simulated under the alternative.</summary>
    /// <param name="limitingPValues">One for each data set drawn under the alternative.</param>
    /// <param name="replications">The number of replications.</param>
    /// <param name="alpha">The level.</param>
    /// <param name="tail">The test's tail.</param>
    public static double Power(ReadOnlySpan<double> limitingPValues, int replications, double alpha = 0.05, Tail tail = Tail.Upper)
    {
        Check.Sample(limitingPValues);
        CheckTest(replications, alpha, tail);
        double sum = 0;
        foreach (double pValue in limitingPValues)
        {
            CheckPValue(pValue, nameof(limitingPValues));
            sum += Decisions(pValue, replications, alpha, tail).Reject;
        }

        return sum / limitingPValues.Length;
    }

    /// <summary>The least N + 1 for which alpha (N + 1) is whole; the others are its multiples.</summary>
    internal static long? Period(double alpha, Tail tail)
    {
        for (int rank = 1; rank <= 10_000; rank++)
        {
            double total = Math.Round(rank * PValueRule.Sides(tail) / alpha);
            if (total > SimulationOptions.MaxReplications)
                break;
            if (PValueRule.AttainsLevel(alpha, (long)total - 1, tail))
                return (long)total;
        }

        return null;
    }

    private static double Disagreement(double pValue, long replications, double alpha, Tail tail)
    {
        (double reject, double accept) = Decisions(pValue, replications, alpha, tail);
        return PValueRule.Rejects(pValue, alpha) ? accept : reject;
    }

    // Each on its own, since one minus the other would lose a small probability.
    private static (double Reject, double Accept) Decisions(double pValue, long replications, double alpha, Tail tail)
    {
        double rank = PValueRule.RejectionRank(alpha, replications, tail), rest = replications + 1 - rank;
        if (rank == 0)
            return (0, 1);

        double share = pValue / PValueRule.Sides(tail);
        double farTail = tail == Tail.Both ? SpecialFunctions.BetaRegularized(rest, rank, share) : 0;
        return (SpecialFunctions.BetaRegularized(rest, rank, 1 - share) + farTail, Math.Max(0, SpecialFunctions.BetaRegularized(rank, rest, share) - farTail));
    }

    private static void CheckPValue(double value, string name = "limitingPValue")
    {
        if (!(value >= 0 && value <= 1))
            throw Check.OutOfRange(name, $"A p-value of {value} was given as '{name}'. Use a number from 0 to 1.");
    }

    private static void CheckTest(int replications, double alpha, Tail tail)
    {
        if (replications < 1)
            throw Check.OutOfRange(nameof(replications), $"replications is {replications}. Use 1 or more, such as 999.");
        Check.Probability(alpha);
        Check.Defined(tail);
    }
}
