using Exacta.CompilerServices;

namespace Exacta;

/// <summary>One run of a maximized test: the search, then the proof, then what may be claimed.</summary>
internal sealed class Maximization(NuisanceLayout layout, Simulation simulation, SimulatorSampler sampler, PValueRule rule, TestOptions options)
{
    private readonly RunSettings settings = simulation.Settings;
    private readonly Kernel kernel = simulation.Kernel;
    private readonly Scoring scoring = new(rule, simulation.Settings.Replications, options.FirstStage?.Alpha ?? 0);
    private readonly List<string> warnings = [];

    private string Title =>
        (options.ConsistentSet is not null ? "Consistent-set" : options.FirstStage is not null ? "Two-stage" : "Maximized") + " Monte Carlo test: " + kernel.Name;

    /// <summary>What the true maximum would promise.</summary>
    private Guarantee Promise => options.ConsistentSet is not null || kernel.HasEstimatedInput ? Guarantee.Asymptotic : Guarantee.LevelExact;

    /// <summary>The data rule out every null value, so the test rejects with no need to simulate.</summary>
    public MaximizedResult OverNothing()
    {
        double pValue = options.FirstStage?.Alpha ?? 0;
        warnings.Add("The set computed from the data holds no value that the null hypothesis allows, which speaks against the null whatever the statistic.");
        settings.Progress?.Report(1);
        return new(Outcome(default, pValue, Promise) with { Planned = settings.Replications }, layout, new(pValue, null), options.FirstStage?.Alpha);
    }

    public MaximizedResult Over(SearchSpace space)
    {
        using PointEvaluator evaluator = new(simulation, sampler, layout, rule, options.DrawCacheBytes);
        Landscape landscape = new(space, evaluator, scoring, settings.Replications, options.Stopping is null ? null : options.Alpha);
        Search search = options.Search ?? Search.Default(space.Free.Length);
        string? obstacle = Obstacle();
        double searchShare = obstacle is null ? 0.1 : 0.99;

        double? local = Explore(landscape, search, settings.Stage(0, searchShare).Progress);
        Certificate certificate = Certify(landscape, obstacle, settings.Stage(searchShare, 0.99));
        bool settled = PValueRule.Rejects(landscape.Maximum, options.Alpha) == PValueRule.Rejects(certificate.UpperBound, options.Alpha);
        if (!settled)
            warnings.Add("The p-value is only the largest found. A larger one may exist, and then the rejection would not hold its level.");

        bool simple = space.Free.Length == 0 && options.FirstStage is null && Promise == Guarantee.LevelExact;
        TestOutcome outcome = Outcome(landscape.CountsAtMaximizer, landscape.Maximum, simple ? Guarantee.Exact : settled ? Promise : Guarantee.Approximate);
        if (options.KeepSimulated)
        {
            outcome = outcome with { Simulated = new double[settings.Replications] };
            simulation.Fill(sampler with { Nuisance = layout.Expand(landscape.Maximizer) }, 0, outcome.Simulated, settings with { Progress = null });
        }

        settings.Progress?.Report(1);
        return new(outcome, layout, certificate, options.FirstStage?.Alpha, landscape, search, local);
    }

    /// <summary>Runs the search, and returns the local p-value if there is an estimate.</summary>
    private double? Explore(Landscape landscape, Search search, IProgress<double>? progress)
    {
        SearchSpace space = landscape.Space;
        double planned = search.Evaluations(space) + 1, reported = 0;
        landscape.Grown = progress is null ? null : count =>
        {
            if (count / planned - reported >= 0.005)
                progress.Report(reported = Math.Min(1, count / planned));
        };

        double? local = null;
        if (options.Estimate is { } estimate)
        {
            double[] point = space.Admit([.. estimate], space.Start);
            if (!point.SequenceEqual(estimate))
                warnings.Add($"The estimate lies outside the region, so the local p-value is taken at {layout.Describe(point)}.");
            landscape.Evaluate([point]);
            local = rule.PValue(landscape.CountsAtMaximizer);
        }

        if (space.Free.Length > 0 && !landscape.IsFinished)
        {
            Rng rng = StreamKey.From(settings.Seed, StreamPurpose.Search).Stream(0);
            search.Run(landscape, ref rng);
        }

        // A coarse grid can miss a small region altogether.
        if (landscape.Trace.Count == 0)
            landscape.Evaluate([space.Start]);
        landscape.Grown = null;
        return local;
    }

    private Certificate Certify(Landscape landscape, string? obstacle, RunSettings stage)
    {
        SearchSpace space = landscape.Space;
        if (space.Free.Length == 0 || landscape.Maximum == 1)
            return new(landscape.Maximum, null);
        if (landscape.IsFinished || obstacle is not null)
            return new(1, landscape.IsFinished ? Landscape.StoppedEarly : obstacle);

        BoxProblem problem = new(kernel, layout, space.Free, sampler.Bounds, sampler.Key, rule.Tail == Tail.Absolute);
        using Certifier certifier = new(problem, landscape, scoring, stage, options.CertificationBudget ?? Certifier.DefaultBudget(space.Free.Length));
        return certifier.Run();
    }

    /// <summary>Why certification cannot even start; null if it can.</summary>
    private string? Obstacle() =>
        !options.Certify ? "Certify is off"
        : !kernel.SimulatesOnLanes ? "the simulator does not run on lanes, so it cannot be enclosed"
        : !kernel.ComputesOnLanes ? "the statistic does not run on lanes, so it cannot be enclosed"
        : settings.Replications > Certifier.MostReplications ? FormattableString.Invariant($"certification takes at most {Certifier.MostReplications:N0} replications")
        : sampler.Bounds[^1] > Certifier.MostObservations ? FormattableString.Invariant($"certification takes at most {Certifier.MostObservations:N0} observations")
        : null;

    private TestOutcome Outcome(TailCounts counts, double pValue, Guarantee guarantee)
    {
        if (options.FirstStage?.Alpha >= options.Alpha)
            warnings.Add("The first stage spends all of the level, so the statistic can never lead to rejection. Give it a smaller share, such as a tenth.");
        return new(Title, rule, counts, options.Alpha, simulation.Lanes, guarantee) { PValue = pValue, Warnings = warnings };
    }
}
