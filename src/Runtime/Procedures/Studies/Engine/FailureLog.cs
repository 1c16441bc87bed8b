namespace Exacta;

/// <summary>Why an output, known by its first cell in the row, gave nothing in one replication.</summary>
internal sealed record StudyFailure(int Design, int Cell, int Replication, string Message);

/// <summary>Keeps the earliest failure of each design and output, in whatever order they arrive.</summary>
internal sealed class FailureLog
{
    private Dictionary<(int Design, int Cell), StudyFailure>? earliest;

    public void Add(StudyFailure failure)
    {
        earliest ??= [];
        if (Find(failure.Design, failure.Cell) is not { } known || failure.Replication < known.Replication)
            earliest[(failure.Design, failure.Cell)] = failure;
    }

    public StudyFailure? Find(int design, int cell) => earliest?.GetValueOrDefault((design, cell));

    public StudyFailure[] ToArray() => earliest is null ? [] : [.. earliest.OrderBy(entry => entry.Key).Select(entry => entry.Value)];
}
