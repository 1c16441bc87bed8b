using System.Runtime.CompilerServices;

namespace Exacta;

/// <summary>Places every replication at given nuisance values, always with the same draws.</summary>
internal sealed class PointEvaluator : IDisposable
{
    // Enough replications to spread the cost of a call, and few enough that their draws stay in the cache for all the points.
    private const int Chunk = 32;

    // Simulating this many observations takes well over the time that it takes to wake a thread.
    private const double ManyObservations = 1e6;

    private readonly Simulation simulation;
    private readonly NuisanceLayout layout;
    private readonly PValueRule rule;
    private readonly RunSettings settings;
    private readonly DrawCache cache;
    private readonly PerThread<SimulatorSampler> samplers;

    public PointEvaluator(Simulation simulation, SimulatorSampler sampler, NuisanceLayout layout, PValueRule rule, long cacheBytes)
    {
        (this.simulation, this.layout, this.rule) = (simulation, layout, rule);
        settings = simulation.Settings with { Progress = null };
        cache = new(settings.Replications, simulation.Width, cacheBytes);
        samplers = new(() =>
        {
            SimulatorSampler own = sampler with { Nuisance = layout.Expand([]) };
            return own.OnLanes && own.Kernel.HasFixedDraws ? new ReplayingSampler(own, cache) : own;
        });
    }

    public TailCounts[] Count(double[][] points)
    {
        var totals = new TailCounts[points.Length];
        bool isLong = (double)points.Length * settings.Replications * simulation.Bounds[^1] > ManyObservations;
        ParallelLoop.For(settings.Replications, Chunk, settings, CountRange, isLong);
        return totals;

        void CountRange(int thread, long start, long end)
        {
            for (; start < end; start += Chunk)
                Count(thread, points, start, Math.Min(start + Chunk, end), totals);
        }
    }

    public void Dispose()
    {
        samplers.Dispose();
        cache.Dispose();
    }

    [MethodImpl(Hot.Kernel)]
    private void Count(int thread, double[][] points, long start, long end, TailCounts[] totals)
    {
        (SimulatorSampler sampler, BlockEvaluator evaluator) = (samplers[thread], simulation[thread]);
        Span<double> values = stackalloc double[Chunk];
        Span<TailCounts> counts = points.Length <= Landscape.LargestBatch ? stackalloc TailCounts[points.Length] : new TailCounts[points.Length];

        // Past the cache's cap only one block's draws are held, so all the points must use it before the next.
        int step = cache.Length > 0 && !cache.Keeps((end - 1) / simulation.Width) ? simulation.Width : Chunk;
        for (; start < end; start += step)
        {
            Span<double> part = values[..(int)Math.Min(step, end - start)];
            for (int i = 0; i < points.Length; i++)
            {
                layout.Place(points[i], sampler.Nuisance);
                evaluator.Evaluate(sampler, start, part);
                counts[i] += Place(part, start, points[i]);
            }
        }

        lock (totals)
        {
            for (int i = 0; i < points.Length; i++)
                totals[i] += counts[i];
        }
    }

    private TailCounts Place(ReadOnlySpan<double> values, long first, double[] point)
    {
        try
        {
            return rule.Count(values, first);
        }
        catch (InvalidOperationException undefined)
        {
            throw new InvalidOperationException($"At {layout.Describe(point)}: {undefined.Message} A narrower range may also avoid it.");
        }
    }
}
