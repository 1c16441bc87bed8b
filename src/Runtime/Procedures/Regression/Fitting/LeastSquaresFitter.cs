namespace Exacta;

/// <summary>
/// Least squares in closed form. With Z'WZ = LL' and u the solution of Lu = Z'Wy, the loss is |L'b - u|^2 / 2 and a constant,
/// so one factorization serves every fit to a resample.
/// </summary>
internal sealed class LeastSquaresFitter(FitProblem problem) : Fitter(problem)
{
    private readonly WeightedGram gram = new(problem.Size, problem.Rows);
    private readonly double[] weighted = new double[problem.Rows];
    private readonly double[] projection = new double[problem.Size], work = new double[problem.Size], gap = new double[problem.Tested];
    private bool fullRank;

    public override void Load(double[] counts)
    {
        fullRank = gram.Factor(Problem.Design, counts, scale: 1);
        ColumnMath.Multiply(Problem.Response, counts, weighted);
        for (int j = 0; j < projection.Length; j++)
            projection[j] = ColumnMath.Dot(weighted, Problem.Design[j]);
        gram.Forward(projection);
    }

    public override FitStatus Restricted(ReadOnlySpan<double> tested, Solution start, Solution result)
    {
        gram.MultiplyTail(tested, gap);
        ColumnMath.AddScaled(gap, -1, projection.AsSpan(Problem.Untested));
        result.Minimum = ColumnMath.Dot(gap, gap) / 2;
        projection.CopyTo(result.Coefficients, 0);
        tested.CopyTo(result.Coefficients.AsSpan(Problem.Untested));
        gram.Backward(result.Coefficients, Problem.Untested);
        return fullRank ? FitStatus.Found : FitStatus.Singular;
    }

    public override void Score(Span<double> score)
    {
        score.Clear();
        for (int i = 0; i < score.Length; i++)
        {
            for (int j = 0; j <= i; j++)
                score[i] += gram[Problem.Untested + i, Problem.Untested + j] * gap[j];
        }
    }

    public override FitStatus Free(ReadOnlySpan<double> tilt, Solution start, Solution result)
    {
        Array.Clear(work);
        tilt.CopyTo(work.AsSpan(Problem.Untested));
        gram.Forward(work);
        result.Minimum = -ColumnMath.Dot(work, projection) - ColumnMath.Dot(work, work) / 2;
        ColumnMath.AddScaled(work, 1, projection);
        gram.Backward(work, work.Length);
        work.CopyTo(result.Coefficients, 0);
        return fullRank ? FitStatus.Found : FitStatus.Singular;
    }
}
