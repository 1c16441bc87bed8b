using System.Runtime.CompilerServices;

namespace Exacta;

/// <summary>How the methods on the simulation's hot path are compiled.</summary>
internal static class Hot
{
    /// <summary>A few instructions, which must melt into the caller.</summary>
    public const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    /// <summary>
    /// A loop or a long formula. It is optimized at its first call, since unoptimized lanes are over ten times slower.
    /// It stays out of its callers, because the JIT stops inlining operators once a method has about a thousand locals.
    /// </summary>
    public const MethodImplOptions Kernel = MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining;
}
