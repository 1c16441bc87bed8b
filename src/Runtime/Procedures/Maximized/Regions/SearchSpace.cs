namespace Exacta;

/// <summary>The set over which a p-value is maximized: a finite box, less the points that a constraint refuses.</summary>
internal sealed class SearchSpace
{
    // Enough to prove most empty sets empty, in a few milliseconds.
    private const int MostBoxesTried = 4096;

    private readonly Constraint[] constraints;

    private SearchSpace(Box box, Constraint[] constraints)
    {
        (Box, this.constraints) = (box, constraints);
        Free = [.. Enumerable.Range(0, box.Dimensions).Where(i => box[i].Low < box[i].High)];
    }

    public Box Box { get; }

    /// <summary>The coordinates that have more than one value.</summary>
    public int[] Free { get; }

    /// <summary>A point of the set: the estimate if that is one.</summary>
    public double[] Start { get; private set; } = [];

    /// <summary>Whether some constraint can judge points only, not boxes.</summary>
    public bool HasOpaqueConstraint => constraints.Any(constraint => constraint is PredicateConstraint);

    /// <summary>The set that the options describe; null if a set computed from the data is proved to hold no null value.</summary>
    /// <exception cref="ArgumentException">The null set is empty or unbounded, or no point of it can be found.</exception>
    public static SearchSpace? Create(NuisanceLayout layout, TestOptions options)
    {
        Interval[] ranges = [.. layout.Owners.Select(owner => owner.Range!.Value)];
        for (int i = 0; i < ranges.Length; i++)
        {
            string name = layout.Owners[i].Name;
            if (!(ranges[i].Low <= ranges[i].High))
                throw Check.Invalid(name, $"The range of '{name}' is {ranges[i]}, which holds no value. Give two numbers, the lower first.");
        }

        Constraint[] hypothesis = [.. options.Constraint?.Bind(layout) ?? []];
        Constraint[] fromData = [.. options.ConsistentSet?.Bind(layout) ?? [], .. options.FirstStage?.Region.Bind(layout) ?? []];
        if (!Clip(ranges, hypothesis))
            throw EmptyNull(layout);

        Interval[] narrowed = [.. ranges];
        if (Clip(narrowed, fromData) && Explore(layout, narrowed, [.. hypothesis, .. fromData], options.Estimate) is { } space)
            return space;

        // The data cannot be blamed if the null was empty to begin with.
        bool bounded = Array.TrueForAll(ranges, range => double.IsFinite(range.High - range.Low));
        return fromData.Length == 0 || (bounded && Explore(layout, ranges, hypothesis, options.Estimate) is null) ? throw EmptyNull(layout) : null;
    }

    public bool Contains(double[] point) => Box.Contains(point) && Array.TrueForAll(constraints, constraint => constraint.Contains(point));

    public bool MayIntersect(Box box) => Array.TrueForAll(constraints, constraint => constraint.MayIntersect(box));

    /// <summary>
    /// Brings a candidate into the set: to the nearest point of the box, then back towards a known point of the set as far
    /// as the boundary. Maxima often lie on the boundary, so this wastes less than refusing the candidate.
    /// </summary>
    public double[] Admit(double[] candidate, double[] inside)
    {
        double[] outside = [.. candidate.Select((value, i) => Box.Clamp(i, value))];
        if (Contains(outside))
            return outside;

        for (int step = 0; step < 12; step++)
        {
            double[] middle = [.. inside.Zip(outside, (a, b) => a == b ? a : 0.5 * a + 0.5 * b)];
            (inside, outside) = Contains(middle) ? (middle, outside) : (inside, middle);
        }

        return inside;
    }

    /// <summary>A uniform draw from the box, which may lie outside the set.</summary>
    public double[] Draw(ref Rng rng)
    {
        double[] point = Box.Center();
        foreach (int i in Free)
            point[i] = Box.Along(i, rng.Uniform());
        return point;
    }

    private static ArgumentException EmptyNull(NuisanceLayout layout) => Check.Invalid(
        "options", $"No value within the ranges of {string.Join(", ", layout.Names)} satisfies Constraint, so the null hypothesis is empty. Widen the ranges or relax the constraint.");

    private static bool Clip(Interval[] ranges, Constraint[] constraints)
    {
        foreach (Constraint constraint in constraints)
            constraint.Clip(ranges);
        return Array.TrueForAll(ranges, range => range.Low <= range.High);
    }

    private static SearchSpace? Explore(NuisanceLayout layout, Interval[] ranges, Constraint[] constraints, IReadOnlyList<double>? estimate)
    {
        for (int i = 0; i < ranges.Length; i++)
        {
            string name = layout.Owners[i].Name;
            if (!double.IsFinite(ranges[i].High - ranges[i].Low))
                throw Check.Invalid(name, $"The range of '{name}' is {ranges[i]}, and no search can cover an unbounded range. Give finite ends, narrow it with ConsistentSet or FirstStage, or rewrite the parameter on a bounded scale: a variance ratio r as r / (1 + r), say.");
        }

        SearchSpace space = new(new([.. ranges.Select(range => new Interval(range.Low + 0.0, range.High + 0.0))]), constraints);
        IReadOnlyList<double>?[] guesses = [estimate, .. constraints.Select(constraint => constraint.Anchor), space.Box.Center(), new double[ranges.Length]];
        double[]? start = guesses.OfType<IReadOnlyList<double>>()
            .Select(guess => guess.Select((value, i) => space.Box.Clamp(i, value) + 0.0).ToArray())
            .FirstOrDefault(space.Contains) ?? space.FindPoint();
        space.Start = start ?? [];
        return start is null ? null : space;
    }

    /// <summary>Halves the box until a centre lies in the set, or every part is ruled out.</summary>
    private double[]? FindPoint()
    {
        Queue<Box> open = new([Box]);
        for (int tried = 0; open.TryDequeue(out Box? box); tried++)
        {
            if (tried == MostBoxesTried)
                throw Check.Invalid("options", $"No point of the region was found, though it could not be proved empty. Set Estimate to a point inside it, or narrow the ranges around it.");
            if (!MayIntersect(box))
                continue;
            if (Contains(box.Center()))
                return box.Center();
            foreach (Box half in box.IsPoint ? [] : box.Split(box.Widest(Box)))
                open.Enqueue(half);
        }

        return null;
    }
}
