namespace Exacta;

/// <summary>The order of an autoregression, and the sequence of rank-score tests that chose it.</summary>
public sealed class OrderIdentification
{
    internal OrderIdentification(List<RankScoreResult> steps, OrderDirection direction, int maxOrder)
    {
        (Steps, Direction, MaxOrder) = (steps.AsReadOnly(), direction, maxOrder);
        Order = steps.Where(step => step.Rejects).Select(step => step.Order).DefaultIfEmpty().Max();
        List<string> warnings = [.. steps.SelectMany(step => step.Warnings.Select(warning => $"{Label(step)}: {warning}"))];
        if (Order == maxOrder)
            warnings.Add("The greatest lag allowed is significant, so the order may be higher.");
        Warnings = warnings.AsReadOnly();
    }

    /// <summary>The greatest lag that was found significant, or zero.</summary>
    public int Order { get; }

    /// <summary>The greatest lag that could have been tested.</summary>
    public int MaxOrder { get; }

    /// <summary>The direction of the sequence.</summary>
    public OrderDirection Direction { get; }

    /// <summary>Each test, in the sequence in which it was made. The last is the one that stopped the search.</summary>
    public IReadOnlyList<RankScoreResult> Steps { get; }

    /// <summary>The seed, which every step shares.</summary>
    public long Seed => Steps[0].Seed;

    /// <summary>Anything that a reader should know before relying on the order.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>A short report, with a line for each step.</summary>
    public override string ToString()
    {
        Report report = new Report("Order of an autoregression, by rank scores")
            .Row("Order", Order)
            .Row("Sequence", FormattableString.Invariant($"{(Direction == OrderDirection.Upward ? "upward, to at most" : "downward, from")} lag {MaxOrder}, each at level {Report.Number(Steps[0].Alpha)}"));
        foreach (RankScoreResult step in Steps)
        {
            report.Row(Label(step), $"{step.StatisticName} = {Report.Number(step.Statistic)}, p = {Report.Number(step.PValue)} ({step.Source}); "
                + $"Gaussian p = {Report.Number(step.Gaussian.PValue)}");
        }

        return report.Seed(Seed).Warnings(Warnings).ToString();
    }

    private static string Label(RankScoreResult step) => FormattableString.Invariant($"Lag {step.Order}");
}
