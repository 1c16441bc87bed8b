using System.Runtime.CompilerServices;
using Exacta.CompilerServices;

namespace Exacta;

/// <summary>Draws the samples from an annotated simulator.</summary>
/// <param name="Kernel">The simulator.</param>
/// <param name="Bounds">Where each sample starts, and then where the last one ends.</param>
/// <param name="Nuisance">Every nuisance parameter, end to end. It is read for each block, so it may change between loops.</param>
/// <param name="NuisanceBounds">Where each parameter starts, and then where the last one ends.</param>
internal record SimulatorSampler(Kernel Kernel, int[] Bounds, double[] Nuisance, int[] NuisanceBounds) : Sampler(Bounds)
{
    public override bool OnLanes => Kernel.SimulatesOnLanes;

    public override bool NeedsClearedSamples => Kernel.NeedsClearedSamples;

    [MethodImpl(Hot.Kernel)]
    public override void Fill<T>(in Block<T> block)
    {
        LiveDraws<T> draws = new(Key, block.Indices);
        Simulate(block, ref draws);
    }

    [MethodImpl(Hot.Kernel)]
    public override void FillOne(in Block<OneLane> block)
    {
        Rng rng = Key.Stream(block.Replications[0]);
        Kernel.Simulate(Plain(block), ref rng, new(Nuisance, NuisanceBounds));
    }

    [MethodImpl(Hot.Inline)]
    protected void Simulate<T, TDraws>(in Block<T> block, ref TDraws draws)
        where T : unmanaged, IVector<T>, ILanes<T>
        where TDraws : struct, IDraws<T>, allows ref struct
    {
        double[] values = Nuisance;
        Span<T> nuisance = block.Scratch.TakeUninitialized<T>(values.Length);
        for (int i = 0; i < values.Length; i++)
            nuisance[i] = values[i];
        Kernel.Simulate(block.Samples, ref draws, new(nuisance, NuisanceBounds), block.WorkspaceOf(Kernel));
    }
}
