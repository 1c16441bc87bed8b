namespace Exacta;

/// <inheritdoc cref="Search.Grid"/>
internal sealed class GridSearch(int points) : Search
{
    public override string ToString() => "grid";

    internal override int Evaluations(SearchSpace space)
    {
        double total = Math.Pow(points, space.Free.Length);
        return total <= MaxEvaluations
            ? (int)Math.Round(total)
            : throw Check.OutOfRange("options", $"A grid of {points} values in each of {space.Free.Length} coordinates has more than {MaxEvaluations:N0} points. Use fewer values, or Search.Evolution.");
    }

    internal override void Run(Landscape landscape, ref Rng rng)
    {
        SearchSpace space = landscape.Space;
        IEnumerable<double[]> grid = Enumerable.Range(0, Evaluations(space)).Select(index => Point(space, index));
        foreach (double[][] batch in grid.Where(space.Contains).Chunk(landscape.Batch).TakeWhile(_ => !landscape.IsFinished))
            landscape.Evaluate(batch);
    }

    private double[] Point(SearchSpace space, int index)
    {
        double[] point = space.Box.Center();
        foreach (int coordinate in space.Free)
        {
            (index, int step) = Math.DivRem(index, points);
            point[coordinate] = space.Box.Along(coordinate, step / (points - 1.0));
        }

        return point;
    }
}
