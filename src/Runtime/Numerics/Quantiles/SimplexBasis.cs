using System.Runtime.CompilerServices;

namespace Exacta;

/// <summary>
/// The rows that a fit passes through, one in each slot, and the inverse of their matrix. The inverse is kept as edges:
/// edge j is the change of coefficients that raises the fit by 1 at the row in slot j and leaves it alone at the others.
/// </summary>
internal sealed class SimplexBasis(QuantileDesign design)
{
    private readonly int size = design.Columns;
    private readonly int[] rows = new int[design.Columns], waiting = new int[design.Columns];
    private readonly double[] edges = new double[design.Columns * design.Columns], row = new double[design.Columns];
    private readonly double[] loadings = new double[design.Columns];
    private int exchanges;

    public ReadOnlySpan<int> Rows => rows;

    [MethodImpl(Hot.Inline)]
    public Span<double> Edge(int slot) => edges.AsSpan(slot * size, size);

    [MethodImpl(Hot.Inline)]
    public double EdgeLength(int slot) => Math.Sqrt(ColumnMath.ShortDot(Edge(slot), Edge(slot)));

    /// <summary>Empties every slot. The edges of empty slots span the directions that the other slots leave free.</summary>
    public void Clear()
    {
        exchanges = 0;
        rows.AsSpan().Fill(-1);
        Array.Clear(edges);
        for (int j = 0; j < size; j++)
            edges[j * size + j] = 1;
    }

    /// <summary>Inverts the matrix of some independent rows afresh, by Gauss-Jordan elimination. Their slots may change.</summary>
    [MethodImpl(Hot.Kernel)]
    public void Reset(ReadOnlySpan<int> start)
    {
        start.CopyTo(waiting);
        Clear();
        foreach (int entering in waiting)
        {
            Load(entering);
            int best = -1;
            for (int j = 0; j < size; j++)
            {
                if (rows[j] < 0 && (best < 0 || Math.Abs(loadings[j]) > Math.Abs(loadings[best])))
                    best = j;
            }

            Eliminate(best, entering);
        }
    }

    /// <summary>Puts a row in a slot, by an update of rank one.</summary>
    /// <returns>Whether rounding errors may have built up, so that it is time for <see cref="Reset"/>.</returns>
    [MethodImpl(Hot.Kernel)]
    public bool Exchange(int slot, int entering)
    {
        Load(entering);
        Eliminate(slot, entering);

        // Large loadings mean long edges, whose digits the update cancels; and a long edge magnifies every earlier error.
        bool doubtful = EdgeLength(slot) * design.RowLength(entering) > 1e4;
        foreach (double loading in loadings)
            doubtful |= Math.Abs(loading) > 50;
        return ++exchanges >= 32 + size || doubtful;
    }

    /// <summary>The coefficients that reproduce some values at the basic rows, refined once.</summary>
    [MethodImpl(Hot.Kernel)]
    public void Interpolate(double[] values, Span<double> coefficients)
    {
        coefficients.Clear();
        for (int j = 0; j < size; j++)
            AddEdge(coefficients, values[rows[j]], j);
        for (int j = 0; j < size; j++)
            loadings[j] = values[rows[j]] - design.Fitted(rows[j], coefficients);
        for (int j = 0; j < size; j++)
            AddEdge(coefficients, loadings[j], j);
    }

    /// <summary>How many rounding errors meet in the residual of a row: its own, and the basic rows' by extrapolation.</summary>
    [MethodImpl(Hot.Kernel)]
    public double ErrorGrowth(int index)
    {
        double sum = 1;
        for (int j = 0; j < size; j++)
            sum += Math.Abs(design.Fitted(index, Edge(j)));
        return sum;
    }

    [MethodImpl(Hot.Inline)]
    public void AddEdge(Span<double> target, double factor, int slot)
    {
        Span<double> edge = Edge(slot);
        for (int k = 0; k < edge.Length; k++)
            target[k] += factor * edge[k];
    }

    [MethodImpl(Hot.Inline)]
    private void Load(int index)
    {
        for (int k = 0; k < row.Length; k++)
            row[k] = design.Values[k * design.Stride + index];
        for (int j = 0; j < loadings.Length; j++)
            loadings[j] = ColumnMath.ShortDot(Edge(j), row);
    }

    [MethodImpl(Hot.Inline)]
    private void Eliminate(int slot, int entering)
    {
        rows[slot] = entering;
        double inverse = 1 / loadings[slot];
        foreach (ref double value in Edge(slot))
            value *= inverse;
        for (int j = 0; j < size; j++)
        {
            if (j != slot)
                AddEdge(Edge(j), -loadings[j], slot);
        }
    }
}
