namespace Exacta;

/// <inheritdoc cref="Search.Evolution"/>
internal sealed class EvolutionSearch(int? evaluations) : Search
{
    private const double Crossover = 0.9;

    public override string ToString() => "differential evolution";

    internal override int Evaluations(SearchSpace space) => evaluations ?? DefaultEvaluations(space);

    internal override void Run(Landscape landscape, ref Rng rng)
    {
        SearchSpace space = landscape.Space;
        int left = Evaluations(space), size = Math.Min(left, Math.Max(8 + 2 * space.Free.Length, (int)Math.Sqrt(left)));
        double[][] members = new double[size][];
        members[0] = space.Start;
        for (int i = 1; i < size; i++)
            members[i] = space.Admit(space.Draw(ref rng), space.Start);

        double[] heights = landscape.Evaluate(members);
        for (left -= size; left > 0 && !landscape.IsFinished; left -= size)
        {
            double[][] trials = new double[Math.Min(size, left)][];
            for (int i = 0; i < trials.Length; i++)
                trials[i] = space.Admit(Trial(landscape, members, members[i], ref rng), members[i]);

            // A tie moves the member too, so that the population drifts across plateaus.
            double[] results = landscape.Evaluate(trials);
            for (int i = 0; i < trials.Length; i++)
            {
                if (results[i] >= heights[i])
                    (members[i], heights[i]) = (trials[i], results[i]);
            }
        }
    }

    /// <summary>Moves a member towards the best point, and by the difference between two others.</summary>
    private static double[] Trial(Landscape landscape, double[][] members, double[] member, ref Rng rng)
    {
        SearchSpace space = landscape.Space;
        int first = rng.Next(members.Length), second = (first + 1 + rng.Next(members.Length - 1)) % members.Length;
        double pull = rng.Uniform(), stride = 0.4 + 0.6 * rng.Uniform();
        double[] trial = [.. member];
        foreach (int i in space.Free)
        {
            if (rng.Uniform() < Crossover)
                trial[i] += pull * (landscape.Maximizer[i] - member[i]) + stride * (members[first][i] - members[second][i]);
        }

        // A population that has collapsed to one point would stay there.
        return trial.AsSpan().SequenceEqual(member) ? space.Draw(ref rng) : trial;
    }
}
