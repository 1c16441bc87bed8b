namespace Exacta;

/// <summary>A rule that ends a test before all its replications are drawn. The p-value stays valid.</summary>
public sealed record Stopping
{
    private Stopping(int? exceedances) => Exceedances = exceedances;

    /// <summary>
    /// Stops once the remaining replications cannot change the decision at <see cref="TestOptions.Alpha"/>. The decision is
    /// that of the full run; the p-value is coarser.
    /// </summary>
    public static Stopping WhenDecided { get; } = new(exceedances: null);

    /// <summary>The count of <see cref="AtExceedances"/>; null for <see cref="WhenDecided"/>.</summary>
    public int? Exceedances { get; }

    /// <summary>
    /// Stops when <paramref name="count"/> simulated statistics have been at least as extreme as the observed one, and
    /// divides that count by the replications drawn (Besag and Clifford, 1991). Large p-values come quickly, and all have
    /// a relative error of about one over the square root of the count.
    /// </summary>
    /// <param name="count">At least 1; 10 to 50 is usual.</param>
    public static Stopping AtExceedances(int count) =>
        count >= 1 ? new(count) : throw Check.OutOfRange(nameof(count), $"count is {count}. Use 1 or more, such as 20.");
}
