using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace Exacta.CompilerServices;

/// <summary>A <see cref="bool"/> for each lane. The default is false everywhere.</summary>
/// <typeparam name="T">The lanes.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct Mask<T>
    where T : unmanaged, ILanes<T>
{
    /// <summary>The lanes' own encoding of the truth values.</summary>
    internal readonly T Bits;

    [MethodImpl(Hot.Inline)]
    internal Mask(T bits) => Bits = bits;

    /// <summary>Whether some lane is set.</summary>
    public bool Any
    {
        [MethodImpl(Hot.Inline)]
        get => T.Any(this);
    }

    /// <summary>The same value in every lane.</summary>
    [MethodImpl(Hot.Inline)]
    public static implicit operator Mask<T>(bool value) => T.Broadcast(value);

    /// <summary>The lanes set in both.</summary>
    [MethodImpl(Hot.Inline)]
    public static Mask<T> operator &(Mask<T> left, Mask<T> right) => T.And(left, right);

    /// <summary>The lanes set in either.</summary>
    [MethodImpl(Hot.Inline)]
    public static Mask<T> operator |(Mask<T> left, Mask<T> right) => T.Or(left, right);

    /// <summary>The lanes set in exactly one.</summary>
    [MethodImpl(Hot.Inline)]
    public static Mask<T> operator ^(Mask<T> left, Mask<T> right) => (left & !right) | (right & !left);

    /// <summary>The other lanes.</summary>
    [MethodImpl(Hot.Inline)]
    public static Mask<T> operator !(Mask<T> mask) => T.Not(mask);
}
