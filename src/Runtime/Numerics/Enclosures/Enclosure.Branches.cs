using System.Runtime.CompilerServices;
using Exacta.CompilerServices;

namespace Exacta;

// A mask has three values in a lane: set throughout the box, nowhere in it, or undecided. It is the range of an integer
// that is -1 when set and 0 otherwise, so the lower bound holds the lanes that may be set, and the upper those that surely are.
internal partial struct Enclosure<T, TTerms>
{
    [MethodImpl(Hot.Inline)]
    public static Mask<T> Surely(in Mask<Enclosure<T, TTerms>> mask) => new(mask.Bits.bounds.High);

    [MethodImpl(Hot.Inline)]
    public static Mask<T> Possibly(in Mask<Enclosure<T, TTerms>> mask) => new(mask.Bits.bounds.Low);

    [MethodImpl(Hot.Kernel)]
    public static Mask<Enclosure<T, TTerms>> operator <(Enclosure<T, TTerms> left, Enclosure<T, TTerms> right)
    {
        Order order = Compare(left, right);
        return Outcome(order.Less, !order.AtLeast);
    }

    [MethodImpl(Hot.Kernel)]
    public static Mask<Enclosure<T, TTerms>> operator <=(Enclosure<T, TTerms> left, Enclosure<T, TTerms> right)
    {
        Order order = Compare(left, right);
        return Outcome(order.AtMost, !order.Greater);
    }

    public static Mask<Enclosure<T, TTerms>> operator >(Enclosure<T, TTerms> left, Enclosure<T, TTerms> right) => right < left;

    public static Mask<Enclosure<T, TTerms>> operator >=(Enclosure<T, TTerms> left, Enclosure<T, TTerms> right) => right <= left;

    [MethodImpl(Hot.Kernel)]
    public static Mask<Enclosure<T, TTerms>> Equal(Enclosure<T, TTerms> left, Enclosure<T, TTerms> right)
    {
        Order order = Compare(left, right);
        return Outcome(order.AtMost & order.AtLeast, !(order.Less | order.Greater));
    }

    [MethodImpl(Hot.Kernel)]
    public static Enclosure<T, TTerms> Select(Mask<Enclosure<T, TTerms>> condition, Enclosure<T, TTerms> whenTrue, Enclosure<T, TTerms> whenFalse)
    {
        Choose(Surely(condition), Possibly(condition), whenTrue, ref whenFalse);
        return whenFalse;
    }

    /// <summary>A value that may be either of two in some lanes, and is the second in the rest.</summary>
    public static Enclosure<T, TTerms> Either(Mask<T> lanes, in Enclosure<T, TTerms> first, Enclosure<T, TTerms> second)
    {
        Choose(false, lanes, first, ref second);
        return second;
    }

    [MethodImpl(Hot.Kernel)]
    public static Enclosure<T, TTerms> Max(Enclosure<T, TTerms> x, Enclosure<T, TTerms> y)
    {
        Bounds<T> larger = Bounds<T>.Max(x.Range(), y.Range());
        Order order = Compare(x, y);
        Choose(order.AtLeast, order.AtLeast | !order.AtMost, x, ref y);
        return new(larger, y.model);
    }

    public static Enclosure<T, TTerms> Min(Enclosure<T, TTerms> x, Enclosure<T, TTerms> y) => -Max(-x, -y);

    [MethodImpl(Hot.Kernel)]
    public static Enclosure<T, TTerms> Abs(Enclosure<T, TTerms> x)
    {
        Bounds<T> range = x.Range();
        Enclosure<T, TTerms> result = -x;
        Choose(range.Low >= 0.0, (range.Low >= 0.0) | !(range.High <= 0.0), x, ref result);
        return new(range.Abs(), result.model);
    }

    [MethodImpl(Hot.Kernel)]
    public static Enclosure<T, TTerms> CopySign(Enclosure<T, TTerms> x, Enclosure<T, TTerms> sign)
    {
        Bounds<T> signs = sign.Range();
        Mask<T> decided = signs.IsKnown & signs.HasOneSign, positive = new WholeLanes<T>(signs.Low) >= 0;
        Enclosure<T, TTerms> size = Abs(x), result = -size;
        Choose(decided & positive, !decided | positive, size, ref result);
        return result;
    }

    [MethodImpl(Hot.Kernel)]
    public static Mask<Enclosure<T, TTerms>> Broadcast(bool value) => Truth(value, value);

    /// <summary>Whether the mask may be set in some lane.</summary>
    /// <exception cref="LaneFaultException">Too many branches were undecided, as in a loop that the box cannot end.</exception>
    [MethodImpl(Hot.Kernel)]
    public static bool Any(Mask<Enclosure<T, TTerms>> mask)
    {
        if ((Possibly(mask) & !Surely(mask)).Any)
            UndecidedBranches.Count();
        return Possibly(mask).Any;
    }

    [MethodImpl(Hot.Kernel)]
    public static Mask<Enclosure<T, TTerms>> And(Mask<Enclosure<T, TTerms>> left, Mask<Enclosure<T, TTerms>> right) =>
        Truth(Surely(left) & Surely(right), Possibly(left) & Possibly(right));

    [MethodImpl(Hot.Kernel)]
    public static Mask<Enclosure<T, TTerms>> Or(Mask<Enclosure<T, TTerms>> left, Mask<Enclosure<T, TTerms>> right) =>
        Truth(Surely(left) | Surely(right), Possibly(left) | Possibly(right));

    [MethodImpl(Hot.Kernel)]
    public static Mask<Enclosure<T, TTerms>> Not(Mask<Enclosure<T, TTerms>> mask) => Truth(!Possibly(mask), !Surely(mask));

    [MethodImpl(Hot.Inline)]
    private static Mask<Enclosure<T, TTerms>> Outcome(Mask<T> surely, Mask<T> possibly) =>
        (possibly & !surely).Any && UndecidedBranches.TakeAssumption() is { } assumed ? Broadcast(assumed) : Truth(surely, possibly);

    [MethodImpl(Hot.Inline)]
    private static Mask<Enclosure<T, TTerms>> Truth(Mask<T> surely, Mask<T> possibly) => new(Raw(possibly.Bits, surely.Bits));

    /// <summary>
    /// Carries the range of an integer or a mask. Lifted code selects and moves those as it does numbers, so a negative
    /// remainder tells them apart. Zero, which is also the default of all three, needs no mark.
    /// </summary>
    [MethodImpl(Hot.Inline)]
    private static Enclosure<T, TTerms> Raw(T low, T high)
    {
        Enclosure<T, TTerms> result = default;
        result.bounds = new(low, high);
        result.model.Remainder = -1.0;
        return result;
    }

    /// <summary>Stores a value in the lanes where that surely happens, and the hull of old and new where it may.</summary>
    [MethodImpl(Hot.Kernel)]
    private static void Choose(Mask<T> surely, Mask<T> possibly, in Enclosure<T, TTerms> value, ref Enclosure<T, TTerms> target)
    {
        Mask<T> undecided = possibly & !surely;
        if (undecided.Any)
        {
            Mask<T> whole = undecided & ((value.model.Remainder < 0.0) | (target.model.Remainder < 0.0)), real = undecided & !whole;
            if (whole.Any)
                target.Take(whole, WholeHull(value, target));
            if (real.Any)
            {
                TaylorModel<T, TTerms>.Hull(value.model, target.model, out TaylorModel<T, TTerms> either);
                target.Take(real, new(Bounds<T>.Hull(value.Range(), target.Range()), either));
            }
        }

        target.Take(surely, value);
    }

    [MethodImpl(Hot.Kernel)]
    private static Order Compare(in Enclosure<T, TTerms> x, in Enclosure<T, TTerms> y)
    {
        Bounds<T> a = x.Range(), b = y.Range(), gap = Gap(x, y);
        Mask<T> known = a.IsKnown & b.IsKnown, modelled = gap.IsFinite;
        Mask<T> less = (known & (a.High < b.Low)) | (modelled & (gap.High < 0.0));
        Mask<T> greater = (known & (a.Low > b.High)) | (modelled & (gap.Low > 0.0));
        return new(less, less | (known & (a.High <= b.Low)), greater | (known & (a.Low >= b.High)), greater);
    }

    /// <summary>What the models say of the difference.</summary>
    [MethodImpl(Hot.Kernel)]
    private static Bounds<T> Gap(in Enclosure<T, TTerms> x, in Enclosure<T, TTerms> y)
    {
        TaylorModel<T, TTerms>.Subtract(x.model, y.model, out TaylorModel<T, TTerms> difference);
        return difference.Range();
    }

    [MethodImpl(Hot.Kernel)]
    private void Take(Mask<T> lanes, in Enclosure<T, TTerms> other)
    {
        bounds = Bounds<T>.Select(lanes, other.bounds, bounds);
        model.Take(lanes, other.model);
    }

    /// <summary>The lanes where each relation holds throughout the box.</summary>
    private readonly record struct Order(Mask<T> Less, Mask<T> AtMost, Mask<T> AtLeast, Mask<T> Greater);
}
