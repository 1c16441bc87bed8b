using Exacta.CompilerServices;

namespace Exacta;

/// <summary>
/// The rank-score statistic as the drivers take it. It is written by hand because no simplex method runs on lanes, and
/// because each thread keeps its own solver from one replication to the next.
/// </summary>
internal class LagKernel(int length, int order, Tail tail, RunSettings settings) : Kernel, IDisposable
{
    private readonly ThreadLocal<(LagProcess Process, ProcessTrace Trace)> scratch = new(() => (new(length, order), new(keep: false)));
    private readonly RunSettings quiet = settings with { Progress = null };

    /// <summary>The statistic of a series that the test would refuse. Zero says that the test does not reject it.</summary>
    protected virtual double WhenDegenerate => 0;

    public override double Statistic(scoped Spans<double> samples)
    {
        (LagProcess process, ProcessTrace trace) = scratch.Value;
        if (!process.TryLoad(samples[0]))
            return WhenDegenerate;
        process.Trace(trace, quiet.Seed, quiet);
        return trace.Statistic(tail);
    }

    public void Dispose() => scratch.Dispose();
}
