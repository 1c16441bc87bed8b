using System.Runtime.CompilerServices;

namespace Exacta;

/// <summary>
/// The rank-score process that tests the last lag of an autoregression, for series of one length. The observed series and
/// every simulated one pass through here, and nothing is allocated from one to the next.
/// </summary>
internal sealed class LagProcess
{
    private readonly QuantileDesign design;
    private readonly double[] response, lag, errors;
    private readonly double[] sorted, sortedLag;
    private readonly RankScoreWalk? walk;
    private long? seedInUse;

    public LagProcess(int length, int order)
    {
        design = new(length - order, order);
        (response, lag, errors) = (new double[design.Stride], new double[design.Stride], new double[design.Stride]);
        (sorted, sortedLag, walk) = order == 1 ? (new double[Rows], new double[Rows], null) : ((double[])[], (double[])[], new RankScoreWalk(design));
    }

    public int Rows => design.Rows;

    public int Order => design.Columns;

    /// <summary>The signed root of the Gaussian Lagrange multiplier statistic.</summary>
    public double GaussianScore => Math.Sqrt(Rows) * ColumnMath.Dot(lag, errors);

    /// <summary>The streams that order tied rows, apart from those with which a test breaks ties between statistics.</summary>
    public static StreamKey TieKey(long seed) => StreamKey.From(seed, StreamPurpose.TieBreakers).Child(-1 - 'r');

    /// <summary>Takes in a series, or returns false if it is constant or follows a recursion without error.</summary>
    [MethodImpl(Hot.Kernel)]
    public bool TryLoad(ReadOnlySpan<double> series)
    {
        design.Column(0)[..Rows].Fill(1);
        for (int k = 1; k < Order; k++)
            series.Slice(Order - k, Rows).CopyTo(design.Column(k));
        series[..Rows].CopyTo(lag);
        series[Order..].CopyTo(response);
        ColumnMath.ScaleNearOne(response);
        response.CopyTo(errors, 0);
        return design.Factor() < 0 && design.ToUnitResidual(lag) > 0 && design.ToUnitResidual(errors) > 0;
    }

    /// <summary>Traces the process. Tied rows share their score at order 1, and are otherwise ordered at random.</summary>
    public void Trace(ProcessTrace trace, long seed, RunSettings? settings = null)
    {
        if (walk is null)
        {
            TraceRanks(trace, 0);
            return;
        }

        if (seedInUse != seed)
            walk.Vertex.SetTieBreakers(TieKey(seed));
        seedInUse = seed;
        trace.Follow(walk, response.AsSpan(0, Rows), lag, settings);
    }

    /// <summary>After <see cref="Trace"/>, the lowest and the highest process that any order of the tied rows gives.</summary>
    public (ProcessTrace Lowest, ProcessTrace Highest) Envelope(ProcessTrace traced, RunSettings settings) =>
        walk is { Vertex.MetTies: false } ? (traced, traced) : (Extreme(-1, settings.Stage(0, 0.5)), Extreme(1, settings.Stage(0.5, 1)));

    // Nudging the response along the tested lag picks the optimal scores whose product with that lag is greatest.
    private ProcessTrace Extreme(int sign, RunSettings settings)
    {
        ProcessTrace trace = new(keep: false);
        if (walk is null)
        {
            TraceRanks(trace, sign);
            return trace;
        }

        walk.Vertex.SetTieBreakers(TieKey(0));
        seedInUse = null;
        for (int i = 0; i < Rows; i++)
            walk.Vertex.TieBreakers[i] = sign * lag[i] + 1e-6 / Rows * walk.Vertex.TieBreakers[i];
        trace.Follow(walk, response.AsSpan(0, Rows), lag, settings);
        return trace;
    }

    // With an intercept alone, the rows lose their scores in order of rank, so a sort gives the whole path.
    [MethodImpl(Hot.Kernel)]
    private void TraceRanks(ProcessTrace trace, int sign)
    {
        Array.Copy(response, sorted, Rows);
        Array.Copy(lag, sortedLag, Rows);
        Array.Sort(sorted, sortedLag);
        double floor = 1e-12 * (sorted[^(Rows / 4 + 1)] - sorted[Rows / 4]), value = 0;
        trace.Begin();
        for (int start = 0, end = 0; start < Rows; start = end)
        {
            double limit = sorted[start] + floor + 4 * ColumnMath.Epsilon * Math.Abs(sorted[start]), furthest = value;
            for (; end < Rows && sorted[end] <= limit; end++)
            {
                value -= sortedLag[end];
                furthest -= sign * sortedLag[end] < 0 ? sortedLag[end] : 0;
            }

            if (sign != 0 && end - start > 1)
                trace.Add((double)start / Rows, furthest);
            trace.Add((double)end / Rows, end < Rows ? value : 0);
        }
    }
}
