using System.Globalization;

namespace Exacta;

/// <summary>A study's designs, each with its label and its null design.</summary>
internal sealed class DesignGrid<TDesign>
    where TDesign : notnull
{
    private readonly TDesign[] given;
    private readonly Func<TDesign, string>? label;
    private readonly Func<TDesign, TDesign>? nullOf;

    public DesignGrid(TDesign[] designs, Func<TDesign, string>? label, Func<TDesign, TDesign>? nullOf)
    {
        (given, this.label, this.nullOf) = (designs, label, nullOf);
        if (designs.Length == 0 || designs.Any(design => design is null))
            throw Check.Invalid(nameof(designs), $"'designs' is empty or holds null. Pass at least one design.");

        List<TDesign> all = [.. designs];
        List<string> labels = [.. designs.Select(LabelOf)];
        Dictionary<string, int> places = [];
        foreach (string text in labels)
        {
            if (!places.TryAdd(text, places.Count))
                throw Check.Invalid(nameof(designs), $"Two designs have the label '{text}'. Remove the repeat, or pass a 'label' that tells them apart.");
        }

        List<StudyDesign> entries = [];
        for (int i = 0; i < all.Count; i++)
            entries.Add(new(all[i], labels[i], nullOf is null ? null : i < designs.Length ? Place(nullOf(all[i])) : i));
        if (entries.Find(entry => entry.Null is { } place && entries[place].Null != place) is { } stray)
            throw Check.Invalid(nameof(nullOf), $"The null of '{stray.Label}' is '{labels[stray.Null!.Value]}', which is not its own null. Pair each null design with itself.");
        (Designs, Entries) = (all.AsReadOnly(), [.. entries]);

        int Place(TDesign design)
        {
            string text = LabelOf(design);
            if (places.TryAdd(text, all.Count))
            {
                all.Add(design);
                labels.Add(text);
            }

            return places[text];
        }
    }

    public IReadOnlyList<TDesign> Designs { get; }

    public StudyDesign[] Entries { get; }

    public bool HasNulls => nullOf is not null;

    public DesignGrid<TDesign> WithNull(Func<TDesign, TDesign> pairing) => new(given, label, pairing);

    public DesignGrid<TDesign> Only(TDesign design, bool withNull) => new([design], label, withNull ? nullOf : null);

    public string LabelOf(TDesign design)
    {
        // Records and interpolated strings format numbers in the current culture, and the label picks the random streams.
        CultureInfo culture = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        try
        {
            return label?.Invoke(design) ?? Members(design.ToString() ?? "");
        }
        finally
        {
            CultureInfo.CurrentCulture = culture;
        }
    }

    // A record prints as "Design { N = 20, Effect = 0.5 }".
    private static string Members(string text)
    {
        int open = text.IndexOf("{ ", StringComparison.Ordinal);
        return open >= 0 && open + 4 < text.Length && text.EndsWith(" }", StringComparison.Ordinal) && !text.AsSpan(0, open).TrimEnd().Contains(' ')
            ? text[(open + 2)..^2]
            : text;
    }
}
