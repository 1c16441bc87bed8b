using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Exacta.CompilerServices;

namespace Exacta;

/// <summary>The replications that are computed at once, as a <see cref="Sampler"/> sees them.</summary>
[method: MethodImpl(Hot.Inline)]
internal readonly struct Block<T>(BlockEvaluator evaluator)
    where T : unmanaged, IVector<T>
{
    /// <summary>The samples to fill.</summary>
    public unsafe Spans<T> Samples
    {
        [MethodImpl(Hot.Inline)]
        get => new(new(evaluator.CellsStart, evaluator.Rows), evaluator.Bounds);
    }

    /// <summary>The same memory as plain numbers: element i of a lane is at <c>i * T.Count + lane</c>.</summary>
    public Span<double> Cells => evaluator.Cells;

    /// <summary>The replication in each lane. A short block repeats its last one.</summary>
    public ReadOnlySpan<long> Replications => evaluator.Replications;

    /// <summary><see cref="Replications"/> as lanes of integers.</summary>
    public T Indices
    {
        [MethodImpl(Hot.Inline)]
        get => Unsafe.As<long, T>(ref MemoryMarshal.GetArrayDataReference(evaluator.Replications));
    }

    /// <summary>Memory that the sampler may take until it returns.</summary>
    public Workspace Scratch => evaluator.Scratch;

    /// <summary>The workspace that only this kernel's simulator uses.</summary>
    public Workspace WorkspaceOf(Kernel simulator) => evaluator.WorkspaceOf(simulator);
}
