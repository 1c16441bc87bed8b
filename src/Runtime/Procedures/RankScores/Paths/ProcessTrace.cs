using System.Runtime.CompilerServices;

namespace Exacta;

/// <summary>The extremes of a rank-score process and, if wanted, its corners.</summary>
internal sealed class ProcessTrace(bool keep)
{
    /// <summary>K+, the greatest value.</summary>
    public double Upper { get; private set; }

    /// <summary>K-, the size of the least value.</summary>
    public double Lower { get; private set; }

    public List<double> Taus { get; } = [];

    public List<double> Values { get; } = [];

    public double Statistic(Tail tail) => tail switch
    {
        Tail.Upper => Upper,
        Tail.Lower => Lower,
        _ => Math.Max(Upper, Lower),
    };

    /// <summary>Starts at level 0, where the process is zero.</summary>
    public void Begin()
    {
        (Upper, Lower) = (0, 0);
        Taus.Clear();
        Values.Clear();
        Add(0, 0);
    }

    [MethodImpl(Hot.Inline)]
    public void Add(double level, double value)
    {
        if (value > Upper)
            Upper = value;
        if (-value > Lower)
            Lower = -value;
        if (keep && (Taus.Count == 0 || level - Taus[^1] > RankScoreWalk.SameLevel))
        {
            Taus.Add(level);
            Values.Add(value);
        }
    }

    /// <summary>Traces the inner product of the rank scores of a response with a unit residual from a design with an intercept.</summary>
    [MethodImpl(Hot.Kernel)]
    public void Follow(RankScoreWalk walk, ReadOnlySpan<double> response, double[] regressor, RunSettings? settings)
    {
        walk.Start(response, settings?.CancellationToken ?? default);
        double above = 0;
        ReadOnlySpan<double> sides = walk.Vertex.Sides;
        for (int i = 0; i < sides.Length; i++)
            above += sides[i] > 0 ? regressor[i] : 0;

        Begin();
        for (int pivots = 1; walk.Level < 1 - RankScoreWalk.SameLevel; pivots++)
        {
            if (walk.Level > RankScoreWalk.SameLevel)
                Add(walk.Level, above + walk.BasicSum(regressor, walk.Level));
            if (!walk.TryAdvance())
                break;

            (int entered, double from) = walk.Vertex.Entered;
            above += (walk.Left.Side > 0 ? regressor[walk.Left.Row] : 0) - (from > 0 ? regressor[entered] : 0);
            if (pivots % RankScoreWalk.PivotsPerReport == 0)
                walk.Report(settings);
        }

        Add(1, 0);
    }
}
