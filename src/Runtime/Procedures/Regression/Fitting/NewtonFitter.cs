using System.Runtime.CompilerServices;

namespace Exacta;

/// <summary>
/// Newton's method for smooth convex losses. The line search reads the slope rather than the value, which keeps its digits near
/// the minimum, and can lengthen a step as well as shorten it: Huber's loss has no curvature at all over long stretches.
/// </summary>
internal sealed class NewtonFitter(FitProblem problem, SmoothLoss loss, CancellationToken cancellation) : Fitter(problem)
{
    /// <summary>The predicted gain, as a share of the loss, below which one last step reaches the minimum to rounding error.</summary>
    private const double Converged = 1e-14;

    /// <summary>A criterion that falls by this many times the size of the loss has no lower bound.</summary>
    private const double Diverged = 1e6;

    private readonly WeightedGram hessian = new(problem.Size, problem.Rows);
    private readonly double[] predictor = new double[problem.Rows], change = new double[problem.Rows];
    private readonly double[] slopes = new double[problem.Rows], curvatures = new double[problem.Rows];
    private readonly double[] step = new double[problem.Size], linearTerm = new double[problem.Size];
    private double[] counts = [];
    private bool fullRank, curved;
    private double total, magnitude, decrement;

    /// <summary>The last Newton step. Where the loss is flat, it points along the flat.</summary>
    public ReadOnlySpan<double> LastStep => step;

    public override void Load(double[] counts)
    {
        this.counts = counts;
        fullRank = hessian.Factor(Problem.Design, counts, scale: 1);
    }

    public override FitStatus Restricted(ReadOnlySpan<double> tested, Solution start, Solution result)
    {
        start.Coefficients.CopyTo(result.Coefficients, 0);
        tested.CopyTo(result.Coefficients.AsSpan(Problem.Untested));
        return Minimize(Problem.Untested, [], result);
    }

    public override void Score(Span<double> score)
    {
        for (int j = 0; j < score.Length; j++)
            score[j] = ColumnMath.Dot(slopes, Problem.Design[Problem.Untested + j]);
    }

    public override FitStatus Free(ReadOnlySpan<double> tilt, Solution start, Solution result)
    {
        start.Coefficients.CopyTo(result.Coefficients, 0);
        return Minimize(Problem.Size, tilt, result);
    }

    /// <summary>
    /// Whether the fit just made lies on a flat, or at the far end of a slope that never turns up. Past a true minimum the loss
    /// rises about as its curvature predicts.
    /// </summary>
    public bool EndedOnFlat()
    {
        if (!curved || decrement == 0)
            return !curved;
        double least = total, rise = 1e-6 * magnitude;
        Evaluate(Math.Sqrt(2 * rise) / Math.Sqrt(decrement));
        return total - least < 1e-4 * rise;
    }

    private FitStatus Minimize(int size, ReadOnlySpan<double> tilt, Solution result)
    {
        if (!fullRank)
            return FitStatus.Singular;

        double[] coefficients = result.Coefficients;
        Array.Clear(linearTerm);
        tilt.CopyTo(linearTerm.AsSpan(Problem.Untested));
        Problem.Predict(coefficients, predictor);
        Array.Clear(change);
        Evaluate(0);
        double usual = Math.Min(magnitude, Problem.Magnitude), deepest = Diverged * magnitude;
        result.Minimum = total - ColumnMath.Dot(linearTerm, coefficients);
        double floor = result.Minimum - deepest;

        // Near the limit of a small Huber threshold, each step brings about one more row within it, as a simplex pivot would.
        for (int iteration = 0; iteration < 200 + 50 * size && double.IsFinite(total); iteration++)
        {
            cancellation.ThrowIfCancellationRequested();
            FindStep(size);
            if (!double.IsFinite(decrement + magnitude) || (size > 0 && !double.IsFinite(hessian[0, 0])))
                break;

            double tiltSlope = ColumnMath.Dot(step.AsSpan(0, size), linearTerm);
            bool last = decrement <= Converged * (magnitude + usual) || ColumnMath.Largest(change) <= 1e-15 * ColumnMath.Largest(predictor);
            double length = last ? LastLength(tiltSlope) : Search(tiltSlope, deepest);
            ColumnMath.AddScaled(coefficients.AsSpan(0, size), length, step);
            ColumnMath.AddScaled(predictor, length, change);
            result.Minimum = total - ColumnMath.Dot(linearTerm, coefficients);
            if (last || length == 0)
                return FitStatus.Found;
            if (result.Minimum < floor)
                break;
        }

        return FitStatus.Unbounded;
    }

    private void FindStep(int size)
    {
        ReadOnlySpan<double[]> columns = Problem.Design.AsSpan(0, size);
        Span<double> direction = step.AsSpan(0, size);

        // A squared slope over a loss has the units of a curvature, and stands in for it where there is none.
        double steepest = ColumnMath.Largest(slopes);
        curved = hessian.Factor(columns, curvatures, magnitude > 0 ? steepest / magnitude * steepest : 0);
        for (int j = 0; j < size; j++)
            direction[j] = linearTerm[j] - ColumnMath.Dot(slopes, columns[j]);
        hessian.Forward(direction);
        decrement = ColumnMath.Dot(direction, direction);
        hessian.Backward(direction, size);
        Array.Clear(change);
        ColumnMath.AddScaled(change, direction, columns);
    }

    /// <summary>Takes the whole step unless it does harm, as it may where the curvature is nearly zero.</summary>
    private double LastLength(double tiltSlope)
    {
        double allowed = total + Converged * magnitude;
        Evaluate(1);
        if (total - tiltSlope <= allowed)
            return 1;
        Evaluate(0);
        return 0;
    }

    /// <summary>Finds a length of step at which the slope has at least halved, and leaves the loss evaluated there.</summary>
    private double Search(double tiltSlope, double deepest)
    {
        double start = total, noise = 10 * Converged * magnitude, low = 0, high = double.PositiveInfinity, length = 1;
        for (int trial = 0; trial < 400 && low < high * (1 - 1e-14); trial++)
        {
            Evaluate(length);
            double rise = total - start - length * tiltSlope, slope = ColumnMath.Dot(slopes, change) - tiltSlope;
            if (!(double.IsFinite(rise) && slope <= decrement / 2) || (slope > 0 && rise > noise))
                high = length;
            else if (slope < -decrement / 2 && rise > -deepest)
                low = length;
            else
                return length;
            length = double.IsInfinity(high) ? 4 * low : low == 0 ? high / 8 : (low + high) / 2;
        }

        Evaluate(low);
        return low;
    }

    [MethodImpl(Hot.Kernel)]
    private void Evaluate(double length)
    {
        Func<double, double, (double, double, double)> evaluate = loss.Evaluate;
        double[] response = Problem.Response;
        double sum = 0, absolute = 0;
        for (int i = 0; i < response.Length; i++)
        {
            double count = counts[i];
            (double value, double slope, double curvature) = count == 0 ? default : evaluate(response[i], predictor[i] + length * change[i]);
            sum += count * value;
            absolute += count * Math.Abs(value);
            slopes[i] = count * slope;
            curvatures[i] = count * curvature;
        }

        (total, magnitude) = (sum, absolute);
    }
}
