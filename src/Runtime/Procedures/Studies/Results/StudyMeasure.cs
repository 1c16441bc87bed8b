namespace Exacta;

/// <summary>A number averaged over the replications of one design.</summary>
public sealed class StudyMeasure : StudyOutcome
{
    internal StudyMeasure(StudyDesign design, string name, double[] values, StudyFailure? failure)
        : base(design, name, values, failure)
    {
        Values = Array.AsReadOnly(values);
        IEnumerable<double> completed = values.Where(double.IsFinite);
        Mean = Average(completed);
        StudyEstimate square = Average(completed.Select(value => value * value));
        double root = Math.Sqrt(square.Value);
        RootMeanSquare = new(root, root == 0 ? 0 : square.StandardError / (2 * root));
    }

    /// <summary>The value of each replication in order, and NaN where it failed.</summary>
    public IReadOnlyList<double> Values { get; }

    /// <summary>The mean: the bias, if the values are errors.</summary>
    public StudyEstimate Mean { get; }

    /// <summary>The root of the mean square: the RMSE, if the values are errors.</summary>
    public StudyEstimate RootMeanSquare { get; }

    private StudyEstimate Average(IEnumerable<double> values)
    {
        double mean = values.Sum() / Completed;
        return new(mean, Math.Sqrt(values.Sum(value => (value - mean) * (value - mean)) / (Completed - 1) / Completed));
    }
}
