using System.Runtime.CompilerServices;

namespace Exacta;

/// <summary>
/// Follows the rank scores from level 0 to level 1 by parametric programming. Between breakpoints only the basic scores
/// move, linearly; when one reaches 0 or 1 its row leaves the basis, and the first row along that edge enters.
/// </summary>
internal sealed class RankScoreWalk
{
    /// <summary>Breakpoints closer than this are one.</summary>
    public const double SameLevel = 1e-10;

    /// <summary>How often a caller should <see cref="Report"/>.</summary>
    public const int PivotsPerReport = 256;

    private const double FirstLevel = 1e-8;

    private readonly QuantileDesign design;
    private readonly QuantileSolver solver;
    private readonly double[] finalScores, scoreSlopes;
    private double tolerance, excess;
    private int slot, side;
    private long pivotsLeft;

    public RankScoreWalk(QuantileDesign design)
    {
        (this.design, solver) = (design, new(design));
        (finalScores, scoreSlopes) = (new double[design.Columns], new double[design.Columns]);
    }

    public Simplex Vertex => solver.Vertex;

    /// <summary>The level at which the present vertex stops being optimal.</summary>
    public double Level { get; private set; }

    /// <summary>The row that the last pivot released, and the side that it went to.</summary>
    public (int Row, int Side) Left { get; private set; }

    /// <summary>Reports the level as progress, and stops if cancelled.</summary>
    public void Report(RunSettings? settings)
    {
        settings?.CancellationToken.ThrowIfCancellationRequested();
        if (Level < 1)
            settings?.Progress?.Report(Level);
    }

    /// <summary>The coefficients of the present vertex, on the caller's columns.</summary>
    public void GetCoefficients(Span<double> coefficients) => solver.GetCoefficients(coefficients);

    /// <summary>Goes to the first vertex.</summary>
    public void Start(ReadOnlySpan<double> response, CancellationToken cancellation)
    {
        solver.SetResponse(response);

        // At level 0 itself, any fit beneath all the rows is optimal, however wild. Just above it, the fit is the path's first.
        solver.Solve(FirstLevel, cancellation: cancellation);
        (Level, tolerance, pivotsLeft) = (0, 1e-10, 1000 + 100L * design.Rows * design.Columns);
        FindBreakpoint();
    }

    /// <summary>Pivots to the next vertex, or returns false at level 1.</summary>
    [MethodImpl(Hot.Kernel)]
    public bool TryAdvance()
    {
        if (--pivotsLeft < 0)
            throw new ArithmeticException("The rank-score path did not end, because rounding swamps the data. Round them to the digits that they really have.");

        while (slot >= 0)
        {
            Left = (Vertex.Basis.Rows[slot], side);
            if (Vertex.TryPivot(slot, side, 0))
            {
                FindBreakpoint();
                return true;
            }

            // The path always goes on, so a score with no row to take over left its bounds by rounding alone.
            tolerance = 2 * excess;
            FindBreakpoint();
        }

        return false;
    }

    /// <summary>The sum of some values, one for each row, over the basic rows and weighted by their scores at a level.</summary>
    [MethodImpl(Hot.Inline)]
    public double BasicSum(double[] values, double level)
    {
        ReadOnlySpan<int> rows = Vertex.Basis.Rows;
        double sum = 0;
        for (int j = 0; j < rows.Length; j++)
            sum += values[rows[j]] * (finalScores[j] + (1 - level) * scoreSlopes[j]);
        return sum;
    }

    // Asking first which scores would be out of bounds at level 1 avoids dividing by a slope that is only rounding.
    [MethodImpl(Hot.Kernel)]
    private void FindBreakpoint()
    {
        double earliest = double.PositiveInfinity;
        slot = -1;
        for (int j = 0; j < finalScores.Length; j++)
        {
            Span<double> edge = Vertex.Basis.Edge(j);
            double final = finalScores[j] = -ColumnMath.ShortDot(edge, Vertex.Above);
            double slope = scoreSlopes[j] = ColumnMath.ShortDot(edge, Vertex.Total);
            (double beyond, double speed) = final > 0 ? (final - 1, -slope) : (-final, slope);
            if (beyond <= tolerance)
                continue;

            double level = speed > beyond ? 1 - beyond / speed : 0;
            if (level < earliest)
                (earliest, slot, excess, side) = (level, j, beyond, final > 0 ? 1 : -1);
        }

        Level = Math.Clamp(earliest, Level, 1);
    }
}
