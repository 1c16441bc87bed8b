namespace Exacta;

/// <summary>
/// Statistics simulated under a null hypothesis, here or elsewhere. They give p-values and critical values by the same
/// rule as every test in the library.
/// </summary>
public sealed class NullDistribution
{
    private readonly double[] values;
    private readonly bool allowsUndefined;
    private double[]? sorted, sortedAbsolute;

    /// <summary>Takes a copy of statistics that were simulated elsewhere.</summary>
    /// <param name="simulated">Independent draws of the statistic under the null, or draws exchangeable with the observed one.</param>
    /// <param name="tail">Which values speak against the null hypothesis.</param>
    /// <exception cref="ArgumentException">There are no statistics.</exception>
    public NullDistribution(ReadOnlySpan<double> simulated, Tail tail = Tail.Upper)
        : this(simulated.ToArray(), tail, allowsUndefined: false)
    {
        if (simulated.IsEmpty)
            throw Check.Invalid(nameof(simulated), $"'simulated' is empty. Pass at least one simulated statistic.");
        Check.Defined(tail);
    }

    internal NullDistribution(double[] values, Tail tail, bool allowsUndefined)
    {
        (this.values, this.allowsUndefined) = (values, allowsUndefined);
        Tail = tail;
        Values = Array.AsReadOnly(values);
    }

    /// <summary>The statistics, in the order of their replications.</summary>
    public IReadOnlyList<double> Values { get; }

    /// <summary>Which values speak against the null hypothesis, unless a call says otherwise.</summary>
    public Tail Tail { get; }

    /// <summary>The seed of the simulation; null if it was made elsewhere.</summary>
    public long? Seed { get; internal init; }

    /// <summary>Whether the values are those of every arrangement of the data, the observed one first.</summary>
    public bool IsEnumerated { get; internal init; }

    internal Guarantee Guarantee { get; init; }

    /// <summary>Ranks an observed statistic among the simulated ones.</summary>
    /// <param name="observed">The statistic on the observed data, computed by the same code as the simulated ones.</param>
    /// <param name="options">
    /// The level, the tail and the treatment of ties and NaN. The seed breaks ties. The data are not at hand, so the default
    /// tie tolerance follows the statistics alone: give your own if they lost more than about six digits to rounding.
    /// </param>
    /// <exception cref="ArgumentException"><paramref name="observed"/> is NaN, or an option is out of range.</exception>
    /// <exception cref="InvalidOperationException">A simulated statistic is NaN, and the options do not allow that.</exception>
    public TestResult Test(double observed, TestOptions? options = null)
    {
        options ??= TestOptions.Default;
        long seed = (options.Seed is null && Seed is not null ? options with { Seed = Seed } : options).ResolveTest(1).Seed;
        if (double.IsNaN(observed))
            throw Check.Invalid(nameof(observed), $"'observed' is NaN. Pass the statistic of data on which it is defined.");
        if (options.UndefinedDraws == UndefinedDraws.Throw)
            RefuseUndefined();

        Observation observation = new(observed, options.TieTolerance ?? TieTolerance.FromValues(observed, values));
        PValueRule rule = new(observation, options.Tail ?? Tail, options with { UndefinedDraws = UndefinedDraws.CountAsExtreme }, seed);

        // In an enumeration, one of the arrangements that tie is the observed one itself.
        int own = 0;
        while (IsEnumerated && own < values.Length && rule.Count(values.AsSpan(own, 1), own).Tied == 0)
            own++;
        bool enumerated = IsEnumerated && own < values.Length;
        TailCounts counts = enumerated ? rule.Count(values.AsSpan(0, own), 0) + rule.Count(values.AsSpan(own + 1), own + 1) : rule.Count(values, 0);
        return new(new("Monte Carlo test on given statistics", rule, counts, options.Alpha, 1, Guarantee)
        {
            IsEnumerated = enumerated,
            Simulated = options.KeepSimulated ? values : null,
        });
    }

    /// <summary>
    /// The value beyond which a one-sided test rejects: above it for the upper tail, below it for the lower, and above it in
    /// absolute value for <see cref="Tail.Absolute"/>. It is infinite if there are too few statistics ever to reject.
    /// </summary>
    /// <param name="alpha">The level.</param>
    /// <param name="tail">Replaces <see cref="Tail"/>.</param>
    /// <exception cref="ArgumentException">The tail is <see cref="Tail.Both"/>, which has two critical values.</exception>
    /// <exception cref="InvalidOperationException">A statistic is NaN, and the simulation's options did not allow that.</exception>
    public double CriticalValue(double alpha = 0.05, Tail? tail = null) => (tail ?? Tail) switch
    {
        Tail.Both => throw Check.Invalid(nameof(tail), $"A test in both tails has two critical values. Call {nameof(CriticalValues)}, or name one tail."),
        Tail.Lower => CriticalValues(alpha, tail).Low,
        _ => CriticalValues(alpha, tail).High,
    };

    /// <summary>The statistics that the test does not reject, with conservative ties. Each finite end is an order statistic.</summary>
    /// <param name="alpha">The level.</param>
    /// <param name="tail">Replaces <see cref="Tail"/>.</param>
    /// <exception cref="InvalidOperationException">A statistic is NaN, and the simulation's options did not allow that.</exception>
    public Interval CriticalValues(double alpha = 0.05, Tail? tail = null)
    {
        Tail side = tail ?? Tail;
        Check.Probability(alpha);
        Check.Defined(side, nameof(tail));
        RefuseUndefined();

        double[] ordered = side == Tail.Absolute
            ? sortedAbsolute ??= SortedValues.WithoutNaN(values.Select(Math.Abs))
            : sorted ??= SortedValues.WithoutNaN(values);
        long rank = IsEnumerated ? PValueRule.RejectionRank(alpha, values.Length - 1, side) + 1 : PValueRule.RejectionRank(alpha, values.Length, side);
        rank = Math.Min(rank - (values.Length - ordered.Length), ordered.Length);
        if (rank < 1)
            return new(double.NegativeInfinity, double.PositiveInfinity);

        double low = ordered[rank - 1], high = ordered[ordered.Length - rank];
        return side switch
        {
            Tail.Upper => new(double.NegativeInfinity, high),
            Tail.Lower => new(low, double.PositiveInfinity),
            Tail.Both => new(low, high),
            _ => new(-high, high),
        };
    }

    private void RefuseUndefined()
    {
        if (!allowsUndefined && Array.FindIndex(values, double.IsNaN) is >= 0 and int replication)
            throw PValueRule.UndefinedDraw(replication, Seed);
    }
}
