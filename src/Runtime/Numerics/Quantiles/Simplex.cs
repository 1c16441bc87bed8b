using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Exacta;

/// <summary>
/// A vertex of the quantile regression problem, and the pivot that leaves it. The dual is written in rank scores:
/// maximize y'a subject to Q'a = target and 0 &lt;= a &lt;= weight. A row above the fit scores its weight, a row below
/// scores zero, and the basic rows take what the constraint leaves. The solver and the rank-score path differ only in
/// which basic row they release.
/// </summary>
/// <remarks>
/// Ties are broken lexicographically: the response carries an infinitesimal multiple of <see cref="TieBreakers"/>, whose
/// residuals decide wherever the response's own are equal up to rounding. Every pivot then improves the perturbed
/// objective, so no basis comes back.
/// </remarks>
internal sealed partial class Simplex
{
    // Extrapolation is never taken to magnify rounding errors by more than this, so most rows need no closer look.
    private const double MostErrorGrowth = 1024;

    private readonly QuantileDesign design;
    private readonly RowWindow? window;
    private readonly double[] response, weights, sides, residuals;
    private readonly double[] fit, tieFit, above;
    private double typicalResidual, leastRounding, rounding;
    private int updatesOfAbove;

    public Simplex(QuantileDesign design)
    {
        this.design = design;
        int stride = design.Stride, columns = design.Columns;
        (response, weights, sides, residuals, rates) = (new double[stride], new double[stride], new double[stride], new double[stride], new double[stride]);
        (fit, tieFit, above, direction) = (new double[columns], new double[columns], new double[columns], new double[columns]);
        crossings = GC.AllocateUninitializedArray<Crossing>(design.Rows);
        Total = new double[columns];
        TieBreakers = new double[design.Rows];
        Basis = new(design);
        window = design.Rows >= RowWindow.LeastRows ? new(design) : null;
        SetTieBreakers(StreamKey.From(0, StreamPurpose.TieBreakers));
    }

    public SimplexBasis Basis { get; }

    /// <summary>The infinitesimal addition to the response. No more of its residuals than the basic ones may vanish.</summary>
    public double[] TieBreakers { get; }

    /// <summary>The weighted sum of the rows of Q.</summary>
    public double[] Total { get; }

    /// <summary>The padded weights. Fill them before <see cref="Begin"/>.</summary>
    public Span<double> Weights => weights;

    public ReadOnlySpan<double> Response => response.AsSpan(0, design.Rows);

    /// <summary>1 for a row above the fit, -1 for one below, and 0 for one that is basic or has no weight.</summary>
    public ReadOnlySpan<double> Sides => sides;

    /// <summary>The coefficients on Q.</summary>
    public ReadOnlySpan<double> Fit => fit;

    /// <summary>The weighted sum of the rows of Q that lie above the fit.</summary>
    public ReadOnlySpan<double> Above => above;

    /// <summary>Multiplies the tolerance for ties. Data whose gaps lie right at the tolerance are dealt with by widening it.</summary>
    public double Leniency { get; set; } = 1;

    /// <summary>Draws independent uniform tie-breakers.</summary>
    public void SetTieBreakers(StreamKey key)
    {
        for (int i = 0; i < TieBreakers.Length; i++)
            TieBreakers[i] = (long)(key.Word(i) >> 11) / (double)(1L << 53);
    }

    /// <summary>Moves to the vertex of a basis, after a change of the weights or the response.</summary>
    [MethodImpl(Hot.Kernel)]
    public void Begin(ReadOnlySpan<int> rows)
    {
        (spread, MetTies) = (typicalResidual, false);
        window?.Reset(typicalResidual);
        for (int k = 0; k < Total.Length; k++)
            Total[k] = ColumnMath.Dot(design.Column(k), weights);
        Basis.Reset(rows);
        Refit();
        ComputeResiduals();
        AssignSides();
        SumAbove();
    }

    /// <summary>The weighted check loss.</summary>
    /// <returns>False if rounding has left a row on the wrong side of the fit, so that the vertex must be begun again.</returns>
    [MethodImpl(Hot.Kernel)]
    public bool TryGetLoss(double tau, out double loss)
    {
        ComputeResiduals();
        Span<Vector256<double>> errors = ColumnMath.Vectors(residuals), counts = ColumnMath.Vectors(weights), signs = ColumnMath.Vectors(sides);
        Vector256<double> sum = default, wrong = default, zero = Vector256.Create(2 * rounding), limit = Vector256.Create(-MostErrorGrowth * rounding);
        for (int i = 0; i < errors.Length; i++)
        {
            Vector256<double> error = errors[i] & Vector256.GreaterThan(Vector256.Abs(errors[i]), zero);
            sum += counts[i] * Vector256.MaxNative(tau * error, (tau - 1) * error);
            wrong |= Vector256.LessThan(signs[i] * error, limit);
        }

        loss = ColumnMath.Sum(sum);
        return wrong.ExtractMostSignificantBits() == 0;
    }

    /// <summary>The residual of a row, exactly zero if it is within rounding of that.</summary>
    public double Residual(int row)
    {
        double residual = response[row] - design.Fitted(row, fit);
        return IsZero(residual, row) ? 0 : residual;
    }

    [MethodImpl(Hot.Inline)]
    private bool IsZero(double residual, int row)
    {
        double size = Math.Abs(residual);
        return size <= MostErrorGrowth * rounding && (size <= rounding || size <= rounding * Basis.ErrorGrowth(row));
    }

    [MethodImpl(Hot.Inline)]
    private double TieResidual(int row) => TieBreakers[row] - design.Fitted(row, tieFit);

    // The tolerance follows the basic rows alone, so a wild response elsewhere does not blur the rest.
    [MethodImpl(Hot.Kernel)]
    private void Refit()
    {
        Basis.Interpolate(response, fit);
        double largest = 0;
        foreach (int row in Basis.Rows)
            largest = double.MaxNative(largest, Math.Abs(response[row]));
        rounding = Leniency * (leastRounding + 2 * ColumnMath.Epsilon * (largest + design.Magnitude(fit)));
    }

    [MethodImpl(Hot.Inline)]
    private void ComputeResiduals()
    {
        response.AsSpan().CopyTo(residuals);
        for (int k = 0; k < fit.Length; k++)
            ColumnMath.AddScaled(residuals, -fit[k], design.Column(k));
    }

    [MethodImpl(Hot.Kernel)]
    private void AssignSides()
    {
        foreach (int row in Basis.Rows)
            residuals[row] = double.PositiveInfinity;

        Span<Vector256<double>> errors = ColumnMath.Vectors(residuals), counts = ColumnMath.Vectors(weights), signs = ColumnMath.Vectors(sides);
        Vector256<double> limit = Vector256.Create(MostErrorGrowth * rounding), near = default;
        for (int i = 0; i < errors.Length; i++)
        {
            Vector256<double> counted = Vector256.GreaterThan(counts[i], default);
            signs[i] = Vector256.CopySign(Vector256<double>.One, errors[i]) & counted;
            near |= Vector256.LessThanOrEqual(Vector256.Abs(errors[i]), limit) & counted;
        }

        foreach (int row in Basis.Rows)
            sides[row] = 0;
        if (near.ExtractMostSignificantBits() == 0)
            return;

        Basis.Interpolate(TieBreakers, tieFit);
        for (int i = 0; i < design.Rows; i++)
        {
            if (sides[i] != 0 && IsZero(residuals[i], i))
                (sides[i], MetTies) = (TieResidual(i) > 0 ? 1 : -1, true);
        }
    }

    [MethodImpl(Hot.Kernel)]
    private void SumAbove()
    {
        Span<Vector256<double>> scores = ColumnMath.Vectors(rates), counts = ColumnMath.Vectors(weights), signs = ColumnMath.Vectors(sides);
        for (int i = 0; i < scores.Length; i++)
            scores[i] = counts[i] & Vector256.GreaterThan(signs[i], default);
        updatesOfAbove = 0;
        for (int k = 0; k < above.Length; k++)
            above[k] = ColumnMath.Dot(design.Column(k), rates);
    }
}
