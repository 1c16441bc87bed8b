namespace Exacta;

/// <summary>Draws the samples from a delegate, one replication at a time.</summary>
internal sealed record DelegateSampler(int[] Bounds, SampleSimulator Simulator) : Sampler(Bounds)
{
    public override bool OnLanes => false;

    public override void FillOne(in Block<OneLane> block)
    {
        double[][] samples = block.Scratch.Cache<Arrays>().For(Bounds);
        Rng rng = Key.Stream(block.Replications[0]);
        Simulator(samples, ref rng);
        for (int i = 0; i < samples.Length; i++)
            samples[i].CopyTo(block.Cells[Bounds[i]..]);
    }

    /// <summary>The arrays that one thread lends to the delegate.</summary>
    private sealed class Arrays
    {
        private double[][]? samples;

        public double[][] For(int[] bounds)
        {
            samples ??= new double[bounds.Length - 1][];
            for (int i = 0; i < samples.Length; i++)
                Array.Clear(samples[i] ??= new double[bounds[i + 1] - bounds[i]]);
            return samples;
        }
    }
}
