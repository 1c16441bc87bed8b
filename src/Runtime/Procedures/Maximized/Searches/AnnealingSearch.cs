using Exacta.CompilerServices;

namespace Exacta;

/// <inheritdoc cref="Search.Annealing"/>
internal sealed class AnnealingSearch(int? evaluations) : Search
{
    /// <summary>The times that the walker goes back to the best point, to go on from there at a lower temperature.</summary>
    private const int Stages = 4;

    public override string ToString() => "simulated annealing";

    internal override int Evaluations(SearchSpace space) => evaluations ?? DefaultEvaluations(space);

    internal override void Run(Landscape landscape, ref Rng rng)
    {
        SearchSpace space = landscape.Space;
        int steps = Evaluations(space);
        double[] current = space.Start;
        double height = landscape.Evaluate([current])[0];
        for (int step = 1; step < steps && !landscape.IsFinished; step++)
        {
            if (step * Stages / steps > (step - 1) * Stages / steps)
                (current, height) = (landscape.Maximizer, landscape.Maximum);

            double elapsed = (double)step / steps;
            double[] candidate = space.Admit(Neighbour(space, current, elapsed, ref rng), current);
            double next = landscape.Evaluate([candidate])[0];

            // With fixed draws, the bumps in a count are about its square root. Level steps are always taken, to cross plateaus.
            double temperature = Math.Sqrt(landscape.Maximum * landscape.Resolution) * ScalarMath.Pow(0.02, elapsed);
            if (next >= height - temperature * rng.Exponential())
                (current, height) = (candidate, next);
        }
    }

    /// <summary>Steps of every size remain possible throughout, but the small ones grow more likely.</summary>
    private static double[] Neighbour(SearchSpace space, double[] current, double elapsed, ref Rng rng)
    {
        double size = ScalarMath.Pow(0.002, rng.Uniform() * (0.2 + 0.8 * elapsed));
        double[] candidate = [.. current];
        int certain = space.Free[rng.Next(space.Free.Length)];
        foreach (int i in space.Free)
        {
            if (i == certain || rng.Uniform() * space.Free.Length < 1)
                candidate[i] += size * space.Box.Radius(i) * rng.Normal();
        }

        return candidate;
    }
}
