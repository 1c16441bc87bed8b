namespace Exacta;

/// <summary>A finite range for each coordinate. It is never changed.</summary>
internal sealed class Box(Interval[] sides)
{
    private readonly (double Center, double Radius)[] shape = Array.ConvertAll(sides, Measure);

    public int Dimensions => sides.Length;

    public Interval this[int coordinate] => sides[coordinate];

    public bool IsPoint => Array.TrueForAll(sides, side => side.Low == side.High);

    public double Center(int coordinate) => shape[coordinate].Center;

    public double[] Center() => Array.ConvertAll(shape, side => side.Center);

    /// <summary>At least the distance from the middle of a side to either end.</summary>
    public double Radius(int coordinate) => shape[coordinate].Radius;

    public double Clamp(int coordinate, double value) => Math.Clamp(value, sides[coordinate].Low, sides[coordinate].High);

    /// <summary>The point a share of the way along a side, with both ends met exactly.</summary>
    public double Along(int coordinate, double share) =>
        Clamp(coordinate, (1 - share) * sides[coordinate].Low + share * sides[coordinate].High) + 0.0;

    public bool Contains(ReadOnlySpan<double> point)
    {
        for (int i = 0; i < sides.Length; i++)
        {
            if (!sides[i].Contains(point[i]))
                return false;
        }

        return true;
    }

    /// <summary>The side that is longest as a share of the same side of an enclosing box.</summary>
    public int Widest(Box whole) => Enumerable.Range(0, Dimensions).MaxBy(i => Radius(i) > 0 ? Radius(i) / whole.Radius(i) : -1);

    /// <summary>Halves a side. One that holds only two doubles falls into them, so that splitting always ends.</summary>
    public Box[] Split(int coordinate)
    {
        (double low, double high) = sides[coordinate];
        double center = Center(coordinate);
        bool divisible = center > low && center < high;
        Interval[] first = [.. sides], second = [.. sides];
        first[coordinate] = (low, divisible ? center : low);
        second[coordinate] = (divisible ? center : high, high);
        return [new(first), new(second)];
    }

    // Adding zero turns a negative zero into zero.
    private static (double Center, double Radius) Measure(Interval side)
    {
        double center = Math.Clamp(0.5 * side.Low + 0.5 * side.High, side.Low, side.High) + 0.0;
        return (center, side.Low == side.High ? 0 : Math.BitIncrement(Math.Max(side.High - center, center - side.Low)));
    }
}
