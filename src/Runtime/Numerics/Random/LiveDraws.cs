using System.Runtime.CompilerServices;
using Exacta.CompilerServices;

namespace Exacta;

/// <summary>
/// Draws from one stream in each lane. A lane takes from its stream exactly what <see cref="Rng"/> would, whatever the other lanes do.
/// A draw is a monotone function of one uniform, except from the gamma law and the two that are built on it.
/// </summary>
[SkipLocalsInit]
internal struct LiveDraws<T> : IDraws<T>
    where T : unmanaged, IVector<T>, ILanes<T>
{
    private Xoshiro<T> generator;

    // What the last normal draw worked out for the next one. Any other use of the generator makes it stale.
    private T nextUniform, nextSpread;
    private bool isPrepared;

    /// <summary>Starts each lane on the stream whose index it holds, as an integer.</summary>
    [MethodImpl(Hot.Inline)]
    public LiveDraws(StreamKey key, T indices) => generator = new(key, indices);

    public LiveDraws(Xoshiro<T> generator) => this.generator = generator;

    // The law is a constant at each call, so the JIT keeps one branch.
    [MethodImpl(Hot.Inline)]
    public T Draw(Law law) => law == Law.Uniform ? Uniform() : law == Law.Normal ? Normal() : Inverted(law);

    [MethodImpl(Hot.Inline)]
    public T Draw(Law law, Mask<T> active) => Masked(law, active);

    [MethodImpl(Hot.Inline)]
    public T Draw(Law law, T first, T second, Mask<T> active) => law == Law.Index ? Index(first, active) : Shaped(law, first, second, active);

    /// <summary>The next 64 random bits of each stream.</summary>
    [MethodImpl(Hot.Inline)]
    public T Bits()
    {
        isPrepared = false;
        return generator.Next();
    }

    [MethodImpl(Hot.Inline)]
    public T Uniform() => ToUniform(Bits());

    /// <summary>A whole number below a count that the caller knows to be at least 1. The product never rounds up to the count.</summary>
    [MethodImpl(Hot.Inline)]
    public T Index(T count) => T.Floor(Uniform() * count);

    /// <summary>The normal quantile of the next uniform.</summary>
    /// <remarks>It starts the following draw's square root, so that the processor works on this draw's polynomials while it waits.</remarks>
    [MethodImpl(Hot.Kernel)]
    public T Normal()
    {
        if (!isPrepared)
            Prepare();

        T uniform = nextUniform, spread = nextSpread;
        generator.Advance();
        Prepare();
        return Elementary<T>.NormalQuantile(uniform, spread);
    }

    /// <summary>The midpoint of one of 2^52 equal parts of (0, 1).</summary>
    [MethodImpl(Hot.Inline)]
    private static T ToUniform(T bits) => ((bits >>> 12) | 1.0) - (1 - 1.0 / (1L << 53));

    [MethodImpl(Hot.Inline)]
    private void Prepare()
    {
        T uniform = nextUniform = ToUniform(generator.Peek());
        nextSpread = Elementary<T>.Spread(uniform);
        isPrepared = true;
    }

    [MethodImpl(Hot.Kernel)]
    private T Inverted(Law law)
    {
        T uniform = Uniform(), centred = uniform - 0.5, tail = 0.5 - T.Abs(centred);
        return law switch
        {
            Law.Exponential => -T.Log(1.0 - uniform),
            Law.Laplace => T.CopySign(T.Log(tail + tail), centred),
            Law.Logistic => T.Log(uniform / (1.0 - uniform)),

            // Measured from the pole, where the tangent is most sensitive to its argument.
            Law.Cauchy => T.CopySign(1.0 / T.Tan(Math.PI * tail), centred),
            _ => throw Check.OutOfRange(nameof(law), $"The law {law} needs parameters. Pass them."),
        };
    }

    [MethodImpl(Hot.Kernel)]
    private T Masked(Law law, in Mask<T> active)
    {
        Xoshiro<T> earlier = generator;
        T value = Draw(law);
        generator.Rewind(earlier, active);
        isPrepared = false;
        return value;
    }

    [MethodImpl(Hot.Kernel)]
    private T Index(in T count, in Mask<T> active)
    {
        if (!(!(active & count >= 1.0)).Any)
            return Index(count);

        Require(count >= 1.0, active, count, "count", "at least 1");
        return T.Select(active, T.Floor(Masked(Law.Uniform, active) * count), default);
    }

    [MethodImpl(Hot.Kernel)]
    private T Shaped(Law law, in T first, in T second, in Mask<T> active)
    {
        switch (law)
        {
            case Law.Gamma:
                RequirePositive(first, active, "shape");
                return Gamma(first, active);
            case Law.ChiSquare:
                return ChiSquare(first, active);
            case Law.StudentT:
                T variance = ChiSquare(first, active) / first;
                return Masked(Law.Normal, active) / T.Sqrt(variance);
            case Law.Binomial:
                Require(first >= 0.0, active, first, "trials", "at least 0");
                Require(second >= 0.0 & second <= 1.0, active, second, "probability", "from 0 to 1");
                return Counts<T>.BinomialQuantile(Masked(Law.Uniform, active), first, second, active);
            case Law.Poisson:
                Require(first >= 0.0 & first <= 1e9, active, first, "mean", "from 0 to 1e9");
                return Counts<T>.PoissonQuantile(Masked(Law.Uniform, active), first, active);
            default:
                return Masked(law, active);
        }
    }

    [MethodImpl(Hot.Kernel)]
    private T ChiSquare(in T degreesOfFreedom, in Mask<T> active)
    {
        RequirePositive(degreesOfFreedom, active, nameof(degreesOfFreedom));
        return 2.0 * Gamma(0.5 * degreesOfFreedom, active);
    }

    /// <summary>Marsaglia and Tsang (2000): the cube of a normal, accepted or drawn again.</summary>
    [MethodImpl(Hot.Kernel)]
    private T Gamma(in T shape, in Mask<T> active)
    {
        Mask<T> small = active & shape < 1.0;
        T centre = T.Select(small, shape + 1.0, shape) - 1.0 / 3, step = 1.0 / (3.0 * T.Sqrt(centre)), result = 1.0;
        for (Mask<T> pending = active; pending.Any;)
        {
            T normal = Masked(Law.Normal, pending), root = 1.0 + step * normal, cube = root * root * root;

            // A cube that is not positive has no logarithm, and so fails the comparison.
            Mask<T> accepted = pending & T.Log(Masked(Law.Uniform, pending)) < 0.5 * normal * normal + centre * ((1.0 - cube) + T.Log(cube));
            result = T.Select(accepted, centre * cube, result);
            pending &= !accepted;
        }

        return small.Any ? T.Select(small, result * T.Exp(T.Log(Masked(Law.Uniform, small)) / shape), result) : result;
    }

    [MethodImpl(Hot.Inline)]
    private static void RequirePositive(in T value, in Mask<T> active, string name) =>
        Require(value > 0.0 & value < double.PositiveInfinity, active, value, name, "positive and finite");

    [MethodImpl(Hot.Inline)]
    private static void Require(Mask<T> valid, Mask<T> active, in T value, string name, string rule)
    {
        if ((active & !valid).Any)
            throw Refusal(active & !valid, value, name, rule);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static ArgumentOutOfRangeException Refusal(Mask<T> invalid, T value, string name, string rule)
    {
        int lane = 0;
        while (!Lane.IsSet(ref invalid, lane))
            lane++;
        return Rng.Refusal(name, Lane.Of(ref value, lane), rule);
    }
}
