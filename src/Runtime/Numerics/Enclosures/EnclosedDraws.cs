using System.Runtime.CompilerServices;
using Exacta.CompilerServices;

namespace Exacta;

/// <summary>The draws of each lane's replication over a box: the very ones that it makes at each point of the box.</summary>
/// <param name="key">The replications' streams.</param>
/// <param name="replications">Each lane's replication, as an integer.</param>
/// <param name="forksUp">Which way to go at a fork: see <see cref="Forked"/>.</param>
internal struct EnclosedDraws<T, TTerms>(StreamKey key, T replications, bool forksUp) : IDraws<Enclosure<T, TTerms>>
    where T : unmanaged, IVector<T>, ILanes<T>
    where TTerms : unmanaged, ITerms
{
    // Far more than the rounding error of the distribution functions that are inverted.
    private const double InversionError = 1e-9;

    private LiveDraws<T> live = new(key, replications);

    /// <summary>The lanes that may or may not have made some draw, so that their place in the stream is unknown.</summary>
    private Mask<T> lost;

    /// <summary>
    /// The lanes where a count could take two values, and was given one. The caller must run again with the other. Rounding
    /// hides exactly where a count steps, so no split could separate the two, and bounds across both are often too wide.
    /// </summary>
    public Mask<T> Forked { get; private set; }

    [MethodImpl(Hot.Kernel)]
    public Enclosure<T, TTerms> Draw(Law law) => Enclosure<T, TTerms>.Exactly(T.Select(lost, double.NaN, live.Draw(law)));

    [MethodImpl(Hot.Kernel)]
    public Enclosure<T, TTerms> Draw(Law law, Mask<Enclosure<T, TTerms>> active)
    {
        T value = T.Select(lost, double.NaN, live.Draw(law, Enclosure<T, TTerms>.Possibly(active)));
        Advance(active);
        return Enclosure<T, TTerms>.Exactly(value);
    }

    [MethodImpl(Hot.Kernel)]
    public Enclosure<T, TTerms> Draw(Law law, Enclosure<T, TTerms> first, Enclosure<T, TTerms> second, Mask<Enclosure<T, TTerms>> active)
    {
        Bounds<T> a = first.Range(), b = law == Law.Binomial ? second.Range() : default;
        if ((Enclosure<T, TTerms>.Possibly(active) & !AreValid(law, a, b)).Any)
            throw new LaneFaultException();

        Mask<T> drawing = Enclosure<T, TTerms>.Possibly(active) & !lost;
        Mask<T> exact = drawing & a.IsPoint & b.IsPoint, ranged = drawing & !exact;
        T value = exact.Any ? live.Draw(law, a.Low, b.Low, exact) : default;
        Bounds<T> result = new Bounds<T>(value, value).OnlyIf(exact);
        if (ranged.Any)
            result = Bounds<T>.Select(ranged, Ranged(law, a, b, ranged), result);
        Advance(active);
        return new(result);
    }

    private static Mask<T> AreValid(Law law, in Bounds<T> first, in Bounds<T> second) => first.IsFinite & law switch
    {
        Law.Index => first.Low >= 1.0,
        Law.Binomial => (first.Low >= 0.0) & (second.Low >= 0.0) & (second.High <= 1.0),
        Law.Poisson => (first.Low >= 0.0) & (first.High <= 1e9),
        _ => first.Low > 0.0,
    };

    private void Advance(in Mask<Enclosure<T, TTerms>> active) => lost |= Enclosure<T, TTerms>.Possibly(active) & !Enclosure<T, TTerms>.Surely(active);

    /// <summary>A draw whose parameters change across the box.</summary>
    [MethodImpl(Hot.Kernel)]
    private Bounds<T> Ranged(Law law, in Bounds<T> first, in Bounds<T> second, Mask<T> active)
    {
        if (law is not (Law.Index or Law.Binomial or Law.Poisson))
            throw new NotEnclosableException($"the simulator's {law} draws are made by rejection, with a parameter that depends on a nuisance parameter");

        T uniform = live.Draw(Law.Uniform, active);
        Bounds<T> counts = law == Law.Index ? new(T.Floor(uniform * first.Low), T.Floor(uniform * first.High)) : Quantiles(law, uniform, first, second, active);

        Mask<T> fork = active & !Forked & T.Equal(counts.High, counts.Low + 1.0);
        Forked |= fork;
        T chosen = forksUp ? counts.High : counts.Low;
        return Bounds<T>.Select(fork, new(chosen, chosen), counts);
    }

    /// <summary>A count rises with its parameters and with the uniform draw, which is moved outwards to cover rounding.</summary>
    private static Bounds<T> Quantiles(Law law, T uniform, in Bounds<T> first, in Bounds<T> second, Mask<T> active)
    {
        T lowered = uniform - InversionError, raised = uniform + InversionError;
        Mask<T> hasLeast = active & (lowered > 0.0), hasMost = active & (raised < 1.0);
        (T least, T most) = law == Law.Binomial
            ? (Counts<T>.BinomialQuantile(lowered, first.Low, second.Low, hasLeast), Counts<T>.BinomialQuantile(raised, first.High, second.High, hasMost))
            : (Counts<T>.PoissonQuantile(lowered, first.Low, hasLeast), Counts<T>.PoissonQuantile(raised, first.High, hasMost));
        return new(T.Select(hasLeast, least, default), T.Select(hasMost, most, law == Law.Binomial ? first.High : int.MaxValue));
    }
}
