namespace Exacta.Compiler;

/// <summary>What is known of one variable, or of a function's result. A parameter passed by reference shares its argument's cell.</summary>
internal sealed class Cell
{
    /// <summary>Whether it needs a value for each lane. For a span, ask its <see cref="Memory"/>.</summary>
    public bool IsVarying { get; set; }

    /// <summary>How many masks deep it was declared. A store from any deeper must spare the lanes that are masked off.</summary>
    public int Depth { get; set; }

    public Memory Memory { get; } = new();
}

/// <summary>The elements behind all the spans that may overlap. They vary together or not at all.</summary>
internal sealed class Memory
{
    private Facts facts = new();

    public Memory() => facts.Members.Add(this);

    public bool IsVarying { get => facts.IsVarying; set => facts.IsVarying = value; }

    /// <summary>Whether it may be a known input or a static table, which all replications share.</summary>
    public bool IsShared { get => facts.IsShared; set => facts.IsShared = value; }

    /// <summary>Whether what it held before the body ran could show: it is read, or written in only some lanes.</summary>
    public bool ShowsOldContents { get => facts.ShowsOldContents; set => facts.ShowsOldContents = value; }

    /// <summary>How many masks deep it was allocated, at the least.</summary>
    public int Depth { get => facts.Depth; set => facts.Depth = value; }

    public bool MayOverlap(Memory other) => facts == other.facts;

    /// <summary>Records that the two may overlap, and says whether that is news.</summary>
    public bool Merge(Memory other)
    {
        if (MayOverlap(other))
            return false;

        IsVarying |= other.IsVarying;
        IsShared |= other.IsShared;
        ShowsOldContents |= other.ShowsOldContents;
        Depth = Math.Min(Depth, other.Depth);
        foreach (Memory member in other.facts.Members)
        {
            facts.Members.Add(member);
            member.facts = facts;
        }

        return true;
    }

    private sealed class Facts
    {
        public readonly List<Memory> Members = [];
        public bool IsVarying, IsShared, ShowsOldContents;
        public int Depth = int.MaxValue;
    }
}
