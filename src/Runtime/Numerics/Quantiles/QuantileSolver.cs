using System.Runtime.CompilerServices;

namespace Exacta;

/// <summary>
/// Exact quantile regression by the simplex method: minimizes the weighted check loss less a linear tilt s'b. The dual is
/// to maximize y't subject to X't = -s and w (tau - 1) &lt;= t &lt;= w tau. A solve allocates nothing, and its result
/// depends on its arguments alone. One solver serves one thread.
/// </summary>
internal sealed class QuantileSolver(QuantileDesign design)
{
    private readonly double[] orthonormalTilt = new double[design.Columns], remainder = new double[design.Columns];
    private double level, meanWeight, scoreRounding;
    private QuantileSolver? rival;

    /// <summary>The weighted check loss of the last fit.</summary>
    public double Loss { get; private set; }

    /// <summary>The least value of the criterion: <see cref="Loss"/> less the tilt.</summary>
    public double Minimum => Loss - ColumnMath.ShortDot(orthonormalTilt, Vertex.Fit);

    /// <summary>The rows that the last fit passes through, which can start another.</summary>
    public ReadOnlySpan<int> Basis => Vertex.Basis.Rows;

    /// <summary>The pivots that the last fit took.</summary>
    public int Pivots { get; private set; }

    /// <summary>The state of the simplex method, from which a path can go on.</summary>
    public Simplex Vertex { get; } = new(design);

    /// <summary>Copies the response, less any offset, for the solves that follow.</summary>
    public void SetResponse(ReadOnlySpan<double> response) => Vertex.SetResponse(response);

    /// <param name="tau">The quantile, in (0, 1).</param>
    /// <param name="weights">Resample counts or other weights, none negative; all 1 when empty.</param>
    /// <param name="tilt">The linear term s; zero when empty.</param>
    /// <param name="start">An earlier <see cref="Basis"/> of this design. Its rows need not have weight.</param>
    /// <param name="cancellation">Checked at each pivot.</param>
    [MethodImpl(Hot.Kernel)]
    public QuantileStatus Solve(
        double tau, ReadOnlySpan<double> weights = default, ReadOnlySpan<double> tilt = default, ReadOnlySpan<int> start = default,
        CancellationToken cancellation = default)
    {
        SetWeights(weights);
        double magnitude = meanWeight * Math.Sqrt(design.Rows);
        if (tilt.IsEmpty)
            Array.Clear(orthonormalTilt);
        else
            magnitude += design.FromCallersScore(tilt, orthonormalTilt) / 16;
        (level, scoreRounding, Vertex.Leniency) = (tau, 16 * ColumnMath.Epsilon * magnitude, 1);

        if (start.IsEmpty)
            Vertex.BeginNear(tau);
        else
            Vertex.Begin(start);
        return Optimize(cancellation);
    }

    /// <summary>The coefficients of the vertex, on the caller's columns.</summary>
    public void GetCoefficients(Span<double> coefficients)
    {
        Vertex.Fit.CopyTo(coefficients);
        design.ToCallersCoefficients(coefficients);
        if (design.Source is not { } columns)
            return;

        // Refining on the caller's own numbers removes the rounding of the factorization.
        Array.Clear(remainder);
        for (int slot = 0; slot < remainder.Length; slot++)
        {
            double residual = Vertex.Response[Basis[slot]];
            for (int k = 0; k < remainder.Length; k++)
                residual -= columns[k][Basis[slot]] * coefficients[k];
            Vertex.Basis.AddEdge(remainder, residual, slot);
        }

        design.ToCallersCoefficients(remainder);
        for (int k = 0; k < remainder.Length; k++)
            coefficients[k] += remainder[k];
    }

    /// <summary>The residual of every row, with or without weight; exactly zero where the fit passes through the row.</summary>
    [MethodImpl(Hot.Kernel)]
    public void GetResiduals(Span<double> residuals)
    {
        for (int i = 0; i < design.Rows; i++)
            residuals[i] = Vertex.Residual(i);
        foreach (int row in Basis)
            residuals[row] = 0;
    }

    /// <summary>The dual solution t, weights included.</summary>
    [MethodImpl(Hot.Kernel)]
    public void GetDual(Span<double> dual)
    {
        ReadOnlySpan<double> weights = Vertex.Weights, sides = Vertex.Sides;
        for (int i = 0; i < design.Rows; i++)
            dual[i] = weights[i] * (level - (sides[i] > 0 ? 0 : 1));
        ComputeRemainder();
        for (int slot = 0; slot < design.Columns; slot++)
            dual[Basis[slot]] += Math.Clamp(Score(slot), 0, weights[Basis[slot]]);
    }

    /// <summary>Whether the fit passes through more rows than it must, in which case the dual may not be unique.</summary>
    public bool HasTiedResiduals()
    {
        for (int i = 0; i < design.Rows; i++)
        {
            if (Vertex.Sides[i] != 0 && Vertex.Residual(i) == 0)
                return true;
        }

        return false;
    }

    /// <summary>Whether no other coefficients attain the minimum.</summary>
    public bool IsUnique()
    {
        // Another optimum can only leave basic rows whose scores are at a bound, but tied rows may block the way. So tilt
        // the loss a little in favour of leaving those rows, and see whether the optimum moves.
        ComputeRemainder();
        bool atBound = false;
        for (int slot = 0; slot < design.Columns; slot++)
        {
            double score = Score(slot), tolerance = Tolerance(Vertex.Basis.EdgeLength(slot));
            int side = score <= tolerance ? -1 : score >= Vertex.Weights[Basis[slot]] - tolerance ? 1 : 0;
            if (side == 0)
                continue;
            rival ??= new(design);
            if (!atBound)
                orthonormalTilt.CopyTo(rival.orthonormalTilt, 0);
            atBound = true;
            design.AddRow(rival.orthonormalTilt, -side * (1e-7 * meanWeight + 64 * tolerance), Basis[slot]);
        }

        return !atBound || rival!.StaysAtFitOf(this);
    }

    private bool StaysAtFitOf(QuantileSolver other)
    {
        (level, meanWeight, scoreRounding, Vertex.Leniency) = (other.level, other.meanWeight, other.scoreRounding, other.Vertex.Leniency);
        other.Vertex.Weights.CopyTo(Vertex.Weights);
        SetResponse(other.Vertex.Response);
        Vertex.Begin(other.Basis);
        if (Optimize(default) != QuantileStatus.Optimal)
            return false;
        foreach (int row in Basis)
        {
            if (other.Vertex.Residual(row) != 0)
                return false;
        }

        return true;
    }

    [MethodImpl(Hot.Kernel)]
    private void SetWeights(ReadOnlySpan<double> weights)
    {
        Span<double> own = Vertex.Weights;
        if (weights.IsEmpty)
            own[..design.Rows].Fill(1);
        else
            weights[..design.Rows].CopyTo(own);
        meanWeight = Math.Sqrt(ColumnMath.Dot(own, own) / design.Rows);
    }

    [MethodImpl(Hot.Kernel)]
    private QuantileStatus Optimize(CancellationToken cancellation)
    {
        Pivots = 0;
        if (!TryDropWeightlessRows())
            return QuantileStatus.RankDeficient;

        // Far more pivots than a fit takes. Only gaps in the data right at the tolerance for ties can use them up.
        int patience = 200 + 100 * design.Columns;
        for (int turn = 1; turn < 24 * patience; turn++)
        {
            cancellation.ThrowIfCancellationRequested();
            if (turn % patience == 0)
                Restart(4);

            if (SteepestEdge(out int side, out double need) is >= 0 and int slot)
            {
                if (!Vertex.TryPivot(slot, side, need))
                    return QuantileStatus.Unbounded;
                Pivots++;
            }
            else if (Vertex.TryGetLoss(level, out double loss))
            {
                Loss = loss;
                return QuantileStatus.Optimal;
            }
            else
            {
                Restart(2);
            }
        }

        throw new ArithmeticException("The quantile fit did not settle, because rounding swamps the data. Centre the columns, or drop one that is nearly collinear.");
    }

    private void Restart(double widening)
    {
        Vertex.Leniency *= widening;
        Vertex.Begin(Basis);
    }

    // A row without weight never comes back, and cannot leave only if the rows with weight are of deficient rank.
    [MethodImpl(Hot.Kernel)]
    private bool TryDropWeightlessRows()
    {
        for (int slot = 0; slot < design.Columns; slot++)
        {
            if (Vertex.Weights[Basis[slot]] > 0)
                continue;
            ComputeRemainder();
            double score = Score(slot), need = Math.Max(0, Math.Abs(score) - Tolerance(Vertex.Basis.EdgeLength(slot)));
            int side = score > 0 ? 1 : -1;
            if (!Vertex.TryPivot(slot, side, need) && !Vertex.TryPivot(slot, side, 0) && !Vertex.TryPivot(slot, -side, 0))
                return false;

            // A pivot may reorder the slots.
            Pivots++;
            slot = -1;
        }

        return true;
    }

    // The slot whose score is furthest outside its bounds for the length of its edge, or -1 at an optimum.
    [MethodImpl(Hot.Kernel)]
    private int SteepestEdge(out int side, out double need)
    {
        ComputeRemainder();
        (side, need) = (0, 0);
        int best = -1;
        double steepest = 0;
        for (int slot = 0; slot < design.Columns; slot++)
        {
            double score = Score(slot), length = Vertex.Basis.EdgeLength(slot), tolerance = Tolerance(length);
            double excess = double.MaxNative(-score, score - Vertex.Weights[Basis[slot]]) - tolerance;
            if (excess > steepest * length)
                (best, steepest, side, need) = (slot, excess / length, score > 0 ? 1 : -1, excess + tolerance / 2);
        }

        return best;
    }

    // What the constraint leaves for the basic rows to score.
    [MethodImpl(Hot.Inline)]
    private void ComputeRemainder()
    {
        ReadOnlySpan<double> total = Vertex.Total, above = Vertex.Above;
        for (int k = 0; k < remainder.Length; k++)
            remainder[k] = (1 - level) * total[k] - orthonormalTilt[k] - above[k];
    }

    [MethodImpl(Hot.Inline)]
    private double Score(int slot) => ColumnMath.ShortDot(Vertex.Basis.Edge(slot), remainder);

    [MethodImpl(Hot.Inline)]
    private double Tolerance(double edgeLength) => 1e-11 * meanWeight + scoreRounding * edgeLength;
}
