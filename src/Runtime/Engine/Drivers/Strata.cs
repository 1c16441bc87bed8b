namespace Exacta;

/// <summary>Rows sorted into the sets within which values may move.</summary>
/// <param name="Rows">The rows of the first stratum in their own order, then those of the next, and so on.</param>
/// <param name="Bounds">Where each stratum starts in <paramref name="Rows"/>, and then where the last one ends. None is empty.</param>
internal sealed record Strata(int[] Rows, int[] Bounds)
{
    public int Count => Bounds.Length - 1;

    /// <summary>The strata of the rows that paired samples share.</summary>
    public static Strata OfRows(int[][] labels, int rows)
    {
        if (labels.Length > 1)
            throw Check.Invalid("strata", $"There are {labels.Length} spans of strata, but the samples share their rows. Give one span.");
        return labels.Length == 0 ? Whole(rows) : Sort(Sized(labels[0], rows, "the samples have"));
    }

    /// <summary>The strata of separate samples that lie end to end.</summary>
    public static Strata OfPooled(int[][] labels, int[] bounds, IReadOnlyList<string> names)
    {
        if (labels.Length == 0)
            return Whole(bounds[^1]);
        if (labels.Length == 1)
            return Sort(Sized(labels[0], bounds[^1], "the samples together have"));
        if (labels.Length != names.Count)
            throw Check.Invalid("strata", $"There are {labels.Length} spans of strata for {names.Count} samples. Give one for all rows, or one for each sample.");

        int[] pooled = new int[bounds[^1]];
        for (int i = 0; i < labels.Length; i++)
            Sized(labels[i], bounds[i + 1] - bounds[i], $"'{names[i]}' has").CopyTo(pooled, bounds[i]);
        return Sort(pooled);
    }

    /// <summary>Splits each stratum where it passes from one sample to the next.</summary>
    public Strata SplitBy(int[] sampleBounds)
    {
        List<int> bounds = [];
        for (int stratum = 0; stratum < Count; stratum++)
        {
            for (int i = Bounds[stratum], next = 0; i < Bounds[stratum + 1]; i++)
            {
                if (Rows[i] >= sampleBounds[next])
                    bounds.Add(i);
                while (Rows[i] >= sampleBounds[next])
                    next++;
            }
        }

        bounds.Add(Rows.Length);
        return new(Rows, bounds.ToArray());
    }

    private static int[] Sized(int[] labels, int rows, string owner) => labels.Length == rows
        ? labels
        : throw Check.Invalid("strata", $"There are {labels.Length} labels of strata, but {owner} {rows} rows. Give one label for each row.");

    private static Strata Whole(int count)
    {
        int[] rows = new int[count];
        for (int i = 0; i < count; i++)
            rows[i] = i;
        return new(rows, [0, count]);
    }

    // A counting sort, since the labels are numbered from zero with no gaps.
    private static Strata Sort(int[] labels)
    {
        int[] bounds = new int[labels.Max() + 2], rows = new int[labels.Length];
        foreach (int label in labels)
            bounds[label + 1]++;
        for (int i = 1; i < bounds.Length; i++)
            bounds[i] += bounds[i - 1];

        int[] next = [.. bounds];
        for (int row = 0; row < labels.Length; row++)
            rows[next[labels[row]]++] = row;
        return new(rows, bounds);
    }
}
