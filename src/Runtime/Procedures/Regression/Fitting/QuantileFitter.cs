namespace Exacta;

/// <summary>Quantile fits by the library's simplex solver: one solver for the untested columns, and one for all.</summary>
internal sealed class QuantileFitter : Fitter
{
    private readonly QuantileSolver restricted, free;
    private readonly double tau;
    private readonly CancellationToken cancellation;
    private readonly double[] work, linearTerm, fixedAt;
    private double[] counts = [];

    private QuantileFitter(FitProblem problem, QuantileDesign untested, QuantileDesign all, double tau, CancellationToken cancellation)
        : base(problem)
    {
        (this.tau, this.cancellation) = (tau, cancellation);
        (restricted, free) = (new(untested), new(all));
        (work, linearTerm, fixedAt) = (new double[problem.Rows], new double[problem.Size], new double[problem.Tested]);
        free.SetResponse(problem.Response);
        Array.Fill(fixedAt, double.NaN);
    }

    public static Func<Fitter> Factory(FitProblem problem, double tau, CancellationToken cancellation)
    {
        QuantileDesign untested = DesignOf(problem.Design[..problem.Untested], problem.Rows), all = DesignOf(problem.Design, problem.Rows);
        return () => new QuantileFitter(problem, untested, all, tau, cancellation);
    }

    /// <summary>The solver's form of columns that are known to have full rank.</summary>
    public static QuantileDesign DesignOf(double[][] orthonormal, int rows) => QuantileDesign.TryCreate(orthonormal, rows, out _)!;

    /// <summary>
    /// Whether ties may leave some freedom to the score of the restricted fit just made. Repeated rows alone do not: among the
    /// rows that are fitted exactly, a tested column must add to the rank of the others. It allocates, so it is not for draws.
    /// </summary>
    public bool ScoreMayVary()
    {
        if (!restricted.HasTiedResiduals())
            return false;
        restricted.GetResiduals(work);
        return Problem.Design[Problem.Untested..].Any(tested =>
            new OrthonormalBasis([.. Problem.Design[..Problem.Untested].Append(tested).Select(ExactRows)]).Dependent is null);

        double[] ExactRows(double[] column) => [.. column.Where((_, row) => work[row] == 0)];
    }

    public override void Load(double[] counts) => this.counts = counts;

    public override FitStatus Restricted(ReadOnlySpan<double> tested, Solution start, Solution result)
    {
        if (!tested.SequenceEqual(fixedAt))
        {
            tested.CopyTo(fixedAt);
            Problem.Response.CopyTo(work, 0);
            ColumnMath.AddScaled(work, tested, Problem.Design.AsSpan(Problem.Untested), sign: -1);
            restricted.SetResponse(work);
        }

        tested.CopyTo(result.Coefficients.AsSpan(Problem.Untested));
        return Solve(restricted, Problem.Untested, [], start, result);
    }

    public override void Score(Span<double> score)
    {
        // The signs of the residuals would miss the share of the rows that are fitted exactly.
        restricted.GetDual(work);
        for (int j = 0; j < score.Length; j++)
            score[j] = -ColumnMath.Dot(work, Problem.Design[Problem.Untested + j]);
    }

    public override FitStatus Free(ReadOnlySpan<double> tilt, Solution start, Solution result)
    {
        tilt.CopyTo(linearTerm.AsSpan(Problem.Untested));
        return Solve(free, Problem.Size, tilt.IsEmpty ? [] : linearTerm, start, result);
    }

    private FitStatus Solve(QuantileSolver solver, int size, ReadOnlySpan<double> tilt, Solution start, Solution result)
    {
        QuantileStatus status = solver.Solve(tau, counts, tilt, start.BasisSize == size ? start.Basis.AsSpan(0, size) : [], cancellation);
        if (status != QuantileStatus.Optimal)
            return status == QuantileStatus.Unbounded ? FitStatus.Unbounded : FitStatus.Singular;

        solver.GetCoefficients(result.Coefficients.AsSpan(0, size));
        solver.Basis.CopyTo(result.Basis);
        (result.Minimum, result.BasisSize) = (solver.Minimum, size);
        return FitStatus.Found;
    }
}
