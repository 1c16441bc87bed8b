using Exacta;

namespace PaperTables;

/// <summary>A table of simulated figures from the literature, as a study.</summary>
/// <param name="Name">What to type on the command line.</param>
/// <param name="Description">One line on what the table shows and whose it is.</param>
/// <param name="Study">Builds the study; the argument is true for the full setting and false for the quick one.</param>
/// <param name="Quick">The replications of the quick setting, which should take seconds.</param>
/// <param name="Full">The replications of the full setting.</param>
internal sealed record PaperTable(string Name, string Description, Func<bool, Study> Study, int Quick, int Full)
{
    public IReadOnlyList<double> Alphas { get; init; } = [0.05];

    /// <summary>Figures from an independent implementation, which the run must match within simulation error.</summary>
    public IReadOnlyList<Expected> Expected { get; init; } = [];
}
