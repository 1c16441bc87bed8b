namespace Exacta.Analyzers;

/// <summary>
/// One guess at the known inputs, whose real values exist only at run time. Many tests are pivotal only for inputs of the right
/// kind: a design with an intercept, contrasts that sum to zero, weights that sum to one. So there is a guess of each kind,
/// and a dependence is an error only if it shows in all of those that run.
/// </summary>
internal sealed class MadeUpInputs
{
    private const int MaxGuesses = 240;

    private readonly IReadOnlyList<KnownInput> inputs;
    private readonly SpanKind spans;
    private readonly WholeKind wholes;
    private readonly NumberKind numbers;
    private readonly int choice;

    private MadeUpInputs(IReadOnlyList<KnownInput> inputs, SpanKind spans, WholeKind wholes, NumberKind numbers, int choice) =>
        (this.inputs, this.spans, this.wholes, this.numbers, this.choice) = (inputs, spans, wholes, numbers, choice);

    private enum SpanKind
    {
        /// <summary>Unrelated positive columns. A matrix starts with a column of ones.</summary>
        Plain,

        /// <summary>The same, with a matrix laid out row after row.</summary>
        ByRows,

        /// <summary>Centred and orthonormal. A span that only the statistic takes repeats one of the simulator's, as if computed from it.</summary>
        Orthonormal,

        /// <summary>Positive, with a sum of one.</summary>
        Weights,

        /// <summary>Zeros and ones; for whole numbers, the sizes of two groups.</summary>
        Groups,
    }

    private enum WholeKind
    {
        Two,
        One,
        Rising,
        SampleSize,
    }

    private enum NumberKind
    {
        Fraction,
        AboveOne,
        SampleSize,

        // A number that comes with a span may be its mean or its sum of squares: 0 or 1, when the span is orthonormal.
        ZeroThenOne,
        OneThenZero,
    }

    public bool HasSpans => inputs.Any(input => input is { IsUsed: true, Type.IsSpan: true });

    /// <summary>The likeliest guess first. There is just one if no known input is used.</summary>
    public static List<MadeUpInputs> Guesses(IReadOnlyList<KnownInput> inputs)
    {
        KnownInput[] free = [.. inputs.Where(input => input is { IsUsed: true, Choices.Length: 0 })];
        static IEnumerable<T> Kinds<T>(bool matters) => Enum.GetValues(typeof(T)).Cast<T>().Take(matters ? int.MaxValue : 1);
        IEnumerable<MadeUpInputs> guesses =
            from choice in Enumerable.Range(0, inputs.Where(input => input.IsUsed).Select(input => input.Choices.Length).Append(1).Max())
            from numbers in Kinds<NumberKind>(free.Any(input => input.Type == DataType.Double))
            from wholes in Kinds<WholeKind>(free.Any(input => input.Type.IsInteger))
            from spans in Kinds<SpanKind>(free.Any(input => input.Type.IsSpan))
            where (numbers < NumberKind.ZeroThenOne || spans == SpanKind.Orthonormal) && (spans != SpanKind.ByRows || free.Any(input => input.IsMatrix))
            select new MadeUpInputs(inputs, spans, wholes, numbers, choice);
        return [.. guesses.Take(MaxGuesses)];
    }

    public Scenario For(int[] lengths)
    {
        int size = lengths[0];
        Dictionary<string, Slot> known = [];
        foreach (KnownInput input in inputs)
        {
            // Its place among the inputs of its kind.
            int place = inputs.TakeWhile(other => other != input).Count(other =>
                other.Type == input.Type && other.Choices.Length == 0 && (spans != SpanKind.Orthonormal || !input.Type.IsSpan || other.IsSimulated == input.IsSimulated));
            double value = input.Choices.Length > 0 ? input.Choices[choice % input.Choices.Length] : input.Type.IsInteger ? Whole(place, size) : Number(place, size);
            known[input.Name] = !input.Type.IsSpan ? new() { Number = value, Whole = (long)value }
                : new() { Span = new(input.Type.Scalar != Scalar.Double ? Labels(size, input.Type.Scalar) : input.IsMatrix ? Matrix(size) : Column(place + 1, size)) };
        }

        return new(lengths, known);
    }

    private int Whole(int place, int size) => wholes switch
    {
        WholeKind.Two => 2,
        WholeKind.One => 1,
        WholeKind.Rising => 3 + 2 * place,
        _ => size,
    };

    private double Number(int place, int size) => numbers switch
    {
        NumberKind.Fraction => 0.3,
        NumberKind.AboveOne => 2.5 + place,
        NumberKind.SampleSize => size,
        NumberKind.ZeroThenOne => place % 2,
        _ => 1 - place % 2,
    };

    private double[] Labels(int size, Scalar type)
    {
        IEnumerable<int> labels = spans == SpanKind.Groups && type != Scalar.Boolean ? [size / 2, size - size / 2] : Enumerable.Range(0, size).Select(i => i % 2);
        return [.. labels.Select(label => BitConverter.Int64BitsToDouble(label))];
    }

    private double[] Matrix(int rows)
    {
        // A whole number beside a matrix is often its number of columns.
        double[][] columns = [.. Enumerable.Range(0, wholes == WholeKind.SampleSize ? 2 : Whole(0, rows)).Select(j => Column(j, rows))];
        return spans == SpanKind.ByRows ? [.. Enumerable.Range(0, rows).SelectMany(i => columns.Select(column => column[i]))] : [.. columns.SelectMany(column => column)];
    }

    /// <summary>Column zero is constant.</summary>
    private double[] Column(int index, int rows)
    {
        IEnumerable<int> each = Enumerable.Range(0, rows);
        if (spans == SpanKind.Orthonormal)
            return [.. each.Select(i => Math.Sqrt((index == 0 ? 1.0 : 2.0) / rows) * Math.Cos(Math.PI * index * (i + 0.5) / rows))];
        if (index == 0 || spans == SpanKind.Groups)
            return [.. each.Select(i => index == 0 ? 1.0 : i / index % 2)];

        // Irregular, and in (0, 1) so that they can be probabilities too.
        double[] column = [.. each.Select(i => 0.1 + 0.8 * ((i + 1.0) * (i + 1) * Math.Sqrt(index + 1.1) % 1))];
        double total = spans == SpanKind.Weights ? column.Sum() : 1;
        return [.. column.Select(value => value / total)];
    }
}
