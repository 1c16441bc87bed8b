using System.Runtime.CompilerServices;
using Exacta.CompilerServices;

namespace Exacta;

/// <summary>
/// In each lane, everything that one replication's value can be over a box of nuisance parameters: the value as the
/// processor computes it, not the real number that it stands for. It is held twice. The bounds are exact for whatever
/// is discrete, and the model is tight for whatever is smooth. A lane never depends on its neighbours.
/// </summary>
/// <typeparam name="T">The vector that carries the lanes.</typeparam>
/// <typeparam name="TTerms">The terms of the model.</typeparam>
[SkipLocalsInit]
internal partial struct Enclosure<T, TTerms> : ILanes<Enclosure<T, TTerms>>
    where T : unmanaged, IVector<T>, ILanes<T>
    where TTerms : unmanaged, ITerms
{
    private Bounds<T> bounds;
    private TaylorModel<T, TTerms> model;

    /// <summary>A value of which only the bounds are known.</summary>
    public Enclosure(in Bounds<T> bounds)
    {
        this.bounds = bounds;
        TaylorModel<T, TTerms>.Flat(bounds, out model);
    }

    /// <summary>Keeps the model only in the lanes where it says more than the bounds do.</summary>
    [MethodImpl(Hot.Kernel)]
    private Enclosure(in Bounds<T> bounds, in TaylorModel<T, TTerms> candidate)
        : this(bounds) => model.Take((candidate.Remainder < model.Remainder) & candidate.Range().IsFinite, candidate);

    public readonly TaylorModel<T, TTerms> Model => model;

    [MethodImpl(Hot.Inline)]
    public static implicit operator Enclosure<T, TTerms>(double value) => Exactly(value);

    [MethodImpl(Hot.Kernel)]
    public static Enclosure<T, TTerms> operator +(Enclosure<T, TTerms> left, Enclosure<T, TTerms> right)
    {
        Enclosure<T, TTerms> result;
        result.bounds = left.bounds + right.bounds;
        TaylorModel<T, TTerms>.Add(left.model, right.model, out result.model);
        return result;
    }

    [MethodImpl(Hot.Kernel)]
    public static Enclosure<T, TTerms> operator -(Enclosure<T, TTerms> left, Enclosure<T, TTerms> right)
    {
        Enclosure<T, TTerms> result;
        result.bounds = left.bounds - right.bounds;
        TaylorModel<T, TTerms>.Subtract(left.model, right.model, out result.model);
        return result;
    }

    [MethodImpl(Hot.Kernel)]
    public static Enclosure<T, TTerms> operator *(Enclosure<T, TTerms> left, Enclosure<T, TTerms> right)
    {
        Enclosure<T, TTerms> result;
        result.bounds = left.bounds * right.bounds;
        TaylorModel<T, TTerms>.Multiply(left.model, right.model, out result.model);
        return result;
    }

    [MethodImpl(Hot.Kernel)]
    public static Enclosure<T, TTerms> operator /(Enclosure<T, TTerms> left, Enclosure<T, TTerms> right)
    {
        Bounds<T> divisor = right.Range();
        T at = right.Anchor(divisor), inverse = 1.0 / at, steepest = 1.0 / divisor.Abs().Low;
        T third = OnlyIfModerate(divisor.Abs(), 6.0 * (steepest * steepest) * (steepest * steepest));
        right.Expand(divisor, at, new(inverse, -inverse * inverse, 2.0 * inverse * inverse * inverse, third, steepest), out TaylorModel<T, TTerms> reciprocal);
        TaylorModel<T, TTerms>.Multiply(left.model, reciprocal, out TaylorModel<T, TTerms> quotient);
        return new(left.Range() / divisor, quotient);
    }

    [MethodImpl(Hot.Kernel)]
    public static Enclosure<T, TTerms> operator -(Enclosure<T, TTerms> value)
    {
        value.bounds = -value.bounds;
        value.model.Center = -value.model.Center;
        for (int k = 0; k < TTerms.Count; k++)
            TaylorModel<T, TTerms>.Term(value.model, k) = -TaylorModel<T, TTerms>.Term(value.model, k);
        return value;
    }

    /// <summary>A value that does not depend on the nuisance parameters.</summary>
    [MethodImpl(Hot.Kernel)]
    public static Enclosure<T, TTerms> Exactly(T value)
    {
        Enclosure<T, TTerms> result = default;
        result.bounds = new(value, value);
        result.model.Center = value;
        return result;
    }

    /// <summary>
    /// A coordinate of the box. Its variable is the coordinate less the centre, over the radius, as <see cref="Box"/> defines
    /// them. A coordinate past the model's last variable is known by its bounds alone.
    /// </summary>
    public static Enclosure<T, TTerms> Variable(int index, in Bounds<T> bounds, T center, T radius)
    {
        if (index >= TTerms.Variables)
            return new(bounds);

        Enclosure<T, TTerms> result = Exactly(center);
        result.bounds = bounds;
        TaylorModel<T, TTerms>.Term(result.model, index) = radius;
        return result;
    }

    /// <summary>The tightest bounds known. Sums and products put off this step, which they do not need.</summary>
    [MethodImpl(Hot.Kernel)]
    public readonly Bounds<T> Range()
    {
        Bounds<T> modelled = model.Range();
        Mask<T> useless = !modelled.IsFinite;
        return new(
            T.Select(useless | (bounds.Low > modelled.Low), bounds.Low, modelled.Low),
            T.Select(useless | (bounds.High < modelled.High), bounds.High, modelled.High));
    }

    [MethodImpl(Hot.Kernel)]
    public static Enclosure<T, TTerms> FusedMultiplyAdd(Enclosure<T, TTerms> x, Enclosure<T, TTerms> y, Enclosure<T, TTerms> addend) =>
        new(Bounds<T>.FusedMultiplyAdd(x.Range(), y.Range(), addend.Range()), (x * y + addend).model);
}
