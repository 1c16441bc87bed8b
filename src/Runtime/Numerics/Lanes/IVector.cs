using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using Exacta.CompilerServices;

namespace Exacta;

/// <summary>
/// Lanes that are plain 64-bit words in vector registers, one replication each. A mask is all ones or all zeros in a
/// lane, and an integer is in two's complement. Whatever can be built from these few instructions is built here, once.
/// </summary>
internal partial interface IVector<T> : ILanes<T>
    where T : unmanaged, IVector<T>
{
    /// <summary>The number of lanes.</summary>
    static abstract int Count { get; }

    static abstract T operator &(T left, T right);

    static abstract T operator |(T left, T right);

    static abstract T operator ^(T left, T right);

    static abstract T operator <<(T bits, int count);

    static abstract T operator >>>(T bits, int count);

    /// <summary>The same bits in every lane.</summary>
    static abstract T FromBits(ulong bits);

    /// <summary>The wrapping sum of the lanes as integers.</summary>
    static abstract T AddBits(T left, T right);

    /// <summary>The wrapping difference of the lanes as integers.</summary>
    static abstract T SubtractBits(T left, T right);

    /// <summary>The wrapping product of the lanes as integers.</summary>
    static abstract T MultiplyBits(T left, T right);

    /// <summary>Rotates the bits of each lane.</summary>
    [MethodImpl(Hot.Inline)]
    static virtual T RotateLeft(T bits, [ConstantExpected] byte count) => (bits << count) | (bits >>> (64 - count));

    /// <summary>The processor's own minimum, for operands with no NaN and no negative zero.</summary>
    static abstract T MinNative(T x, T y);

    /// <summary>The processor's own maximum, for operands with no NaN and no negative zero.</summary>
    static abstract T MaxNative(T x, T y);
}
