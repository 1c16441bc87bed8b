namespace Exacta;

/// <summary>What a study found. It prints as a table.</summary>
public sealed class StudyResult
{
    private readonly StudyLayout layout;

    internal StudyResult(StudyLedger ledger, long seed, double[] alphas, IEnumerable<string> warnings)
    {
        (layout, Seed, Replications, Alphas) = (ledger.Layout, seed, ledger.Replications, Array.AsReadOnly(alphas));
        Designs = [.. layout.Labels];
        Tests = [.. layout.TestNames];

        List<StudyCell> cells = [];
        List<StudyMeasure> measures = [];
        foreach ((int place, StudyDesign design) in layout.Designs.Index())
        {
            foreach (StudyOutput output in layout.Outputs)
            {
                double[] values = output.Kind == OutputKind.WarpSpeed ? WarpSpeed.PValues(ledger, place, output.Start) : ledger.Column(place, output.Start);
                StudyFailure? failure = ledger.FirstFailure(place, output.Start);
                if (output.Kind == OutputKind.Measure)
                    measures.Add(new(design, output.Name, values, failure));
                else
                    cells.Add(new(design, output, values, failure));
            }
        }

        for (int i = 0; i < cells.Count; i++)
        {
            if (layout.Designs[i / Tests.Count].Null is { } place)
                cells[i].Null = cells[place * Tests.Count + i % Tests.Count];
        }

        (Cells, Measures) = (cells.AsReadOnly(), measures.AsReadOnly());
        Warnings = [.. warnings.Concat(cells.SelectMany(cell => cell.Warnings)).Concat(measures.Select(measure => measure.FailureWarning).OfType<string>()).Distinct()];
    }

    /// <summary>The name of the study.</summary>
    public string Name => layout.Name;

    /// <summary>The seed, which gives this result again.</summary>
    public long Seed { get; }

    /// <summary>The data sets drawn from each design.</summary>
    public int Replications { get; }

    /// <summary>The levels that the table and the CSV show.</summary>
    public IReadOnlyList<double> Alphas { get; }

    /// <summary>The labels of the designs, in the order of the grid.</summary>
    public IReadOnlyList<string> Designs { get; }

    /// <summary>The names of the tests, in the order in which they were added.</summary>
    public IReadOnlyList<string> Tests { get; }

    /// <summary>Every test under the first design, then under the second, and so on.</summary>
    public IReadOnlyList<StudyCell> Cells { get; }

    /// <summary>Every measure under the first design, then under the second, and so on.</summary>
    public IReadOnlyList<StudyMeasure> Measures { get; }

    /// <summary>Failed replications, and anything else that a reader should know before relying on the figures.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>How a test did under a design.</summary>
    /// <param name="design">The design, or its label.</param>
    /// <param name="test">The name of the test.</param>
    /// <exception cref="ArgumentException">The study has no such design or test.</exception>
    public StudyCell this[object design, string test] => Find(Cells, design, test, nameof(test));

    /// <summary>What a measure came to under a design.</summary>
    /// <param name="design">The design, or its label.</param>
    /// <param name="measure">The name of the measure.</param>
    /// <exception cref="ArgumentException">The study has no such design or measure.</exception>
    public StudyMeasure Measure(object design, string measure) => Find(Measures, design, measure, nameof(measure));

    /// <summary>
    /// The figures as CSV, in full precision, with the columns <c>design, name, quantity, level, value, standard_error, completed,
    /// failures</c>. Text that a spreadsheet would take for a formula gets a leading apostrophe.
    /// </summary>
    public string ToCsv() => StudyCsv.Of(this);

    /// <summary>The figures as tables, with their standard errors and any warnings.</summary>
    public override string ToString() => StudyTable.Of(this);

    private T Find<T>(IReadOnlyList<T> outcomes, object design, string name, string kind)
        where T : StudyOutcome
    {
        int place = Array.FindIndex(layout.Designs, entry => entry.Value.Equals(design) || entry.Label.Equals(design));
        if (place < 0)
            throw Check.Invalid(nameof(design), $"The study has no design '{design}'. Pass one of its designs, or a label such as '{Designs[0]}'.");

        int each = outcomes.Count / Designs.Count;
        IEnumerable<T> row = outcomes.Skip(place * each).Take(each);
        return row.FirstOrDefault(outcome => outcome.Name == name)
            ?? throw Check.Invalid(kind, $"The study has no {kind} named '{name}'. Use one of: {string.Join(", ", row.Select(outcome => outcome.Name))}.");
    }
}
