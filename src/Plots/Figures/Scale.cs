using System.Globalization;
using OxyPlot;
using OxyPlot.Axes;

namespace Exacta;

/// <summary>An axis: its name, its span and the labels of its ticks.</summary>
internal sealed record Scale(string Label, Interval Span)
{
    /// <summary>Numbers beyond this size are off every scale, so that spans and their squares are finite.</summary>
    public const double Largest = 1e150;

    /// <summary>The part in which ticks are labelled, if the rest holds values that are off the scale.</summary>
    public Interval? Labelled { get; init; }

    /// <summary>Names for the places 0, -1, -2 and so on, in place of numbers.</summary>
    public IReadOnlyList<string>? Categories { get; init; }

    /// <summary>Whether only whole numbers make sense as ticks.</summary>
    public bool IsWhole { get; init; }

    public static bool Holds(double value) => Math.Abs(value) <= Largest;

    /// <summary>A span that holds the values with a margin, and has some width even if they are all one, or there are none.</summary>
    public static Interval Around(IEnumerable<double> values, double margin = 0.04)
    {
        double[] held = [.. values.Where(Holds).DefaultIfEmpty()];
        double low = held.Min(), high = held.Max(), size = Math.Max(-low, high);
        double room = high - low > Math.Max(1e-13 * size, 1 / Largest) ? margin * (high - low) : size > 1 / Largest ? size / 2 : 1;
        return (low - room, high + room);
    }

    public double Place(double value) => double.IsInfinity(value) ? Math.Clamp(value, Span.Low, Span.High) : value;

    public LinearAxis ToAxis(AxisPosition position, double length)
    {
        bool upright = position == AxisPosition.Left;
        double step = Step(length / (upright ? 42 : 75));
        if (!upright && Typeface.Width(Tick(Math.Ceiling(Span.Low / step) * step, step), Figure.TextSize) > 56)
            step = Step(length / 170);
        return new()
        {
            Position = position,
            Minimum = Span.Low,
            Maximum = Span.High,
            MajorStep = step,
            MinorStep = step,
            MinorTickSize = 0,
            MajorTickSize = 4,
            Title = Label.Length == 0 ? null : Wording.Literal(Wording.Shorten(Label, length + 20, Figure.LabelSize)),
            TitleFontSize = Figure.LabelSize,
            ClipTitle = false,
            AxisTitleDistance = 10,
            LabelFormatter = value => Tick(value, step),
            AxislineStyle = LineStyle.Solid,
            AxislineColor = Ink.Grey,
            TicklineColor = Ink.Grey,
            MajorGridlineStyle = upright && Categories is null ? LineStyle.Solid : LineStyle.None,
            MajorGridlineColor = Ink.Grid,
        };
    }

    private double Step(double ticks)
    {
        if (Categories is not null)
            return 1;
        double rough = (Span.High - Span.Low) / Math.Max(ticks, 3), power = Math.Pow(10, Math.Floor(Math.Log10(rough)));
        double step = power * (rough / power) switch { < 1.5 => 1, < 3.2 => 2, < 7 => 5, _ => 10 };
        return IsWhole ? Math.Max(step, 1) : step;
    }

    private string Tick(double value, double step)
    {
        if (Categories is not null)
            return Wording.Literal(Categories.ElementAtOrDefault((int)Math.Round(-value)) ?? "");
        if (Labelled is { } part && (value < part.Low - 1e-6 * step || value > part.High + 1e-6 * step))
            return "";
        if (Math.Abs(value) < step / 2)
            return "0";

        int decimals = -(int)Math.Floor(Math.Log10(step) + 1e-9);
        double size = Math.Max(-Span.Low, Span.High);
        string format = size is > 1e-4 and < 1e7 ? $"F{Math.Max(decimals, 0)}" : $"0.{new string('#', Math.Clamp(decimals + (int)Math.Floor(Math.Log10(size)), 1, 14))}e0";
        return value.ToString(format, CultureInfo.InvariantCulture);
    }
}
