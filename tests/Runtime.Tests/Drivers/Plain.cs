using Exacta.CompilerServices;

namespace Exacta.Tests.Drivers;

/// <summary>Definitions made from delegates: bodies that have no form on lanes, or that the analyzers would refuse.</summary>
internal static class Plain
{
    public delegate double Statistic(Spans<double> samples);

    public delegate double Draw(ref Rng rng, double parameter);

    /// <summary>A test of one sample of independent draws.</summary>
    public static MonteCarloDefinition MonteCarlo(Draw draw, Statistic statistic, NuisanceParameter? parameter = null) =>
        Definitions.MonteCarlo(Kernel(1, statistic, draw), Tail.Upper, parameter is null ? [] : [parameter]);

    public static PermutationDefinition Permutation(Shuffle shuffle, int samples, Statistic statistic, params int[][] labels) =>
        Definitions.Permutation(Kernel(samples, statistic, null), shuffle, Tail.Upper, Definitions.Strata(labels));

    public static BootstrapDefinition Bootstrap(Resample resample, int samples, Statistic statistic, params int[][] labels) =>
        Definitions.Bootstrap(Kernel(samples, statistic, null), resample, Definitions.Strata(labels));

    /// <summary>The same test, with either body kept off the lanes.</summary>
    public static MonteCarloDefinition Lifting(MonteCarloDefinition test, bool simulator, bool statistic) => Definitions.MonteCarlo(
        new Forwarder(test.Kernel)
        {
            Name = test.Name,
            StatisticName = test.Kernel.StatisticName,
            SampleNames = test.SampleNames,
            SimulatesOnLanes = simulator,
            ComputesOnLanes = statistic,
            NeedsClearedSamples = test.Kernel.NeedsClearedSamples,
        },
        test.Tail,
        test.Nuisance);

    /// <summary>The same test, with lifted bodies that fault whenever a lane's first value is large.</summary>
    public static MonteCarloDefinition Faulty(MonteCarloDefinition test) => Definitions.MonteCarlo(
        new Forwarder(test.Kernel, faultAbove: 0.9) { Name = test.Name, StatisticName = "Of", SampleNames = test.SampleNames, SimulatesOnLanes = true, ComputesOnLanes = true },
        test.Tail,
        test.Nuisance);

    private static Delegates Kernel(int samples, Statistic statistic, Draw? draw) =>
        new(statistic, draw) { Name = "Plain", StatisticName = "Of", SampleNames = new[] { "x", "y", "z" }[..samples] };

    private sealed class Delegates(Statistic statistic, Draw? draw) : Kernel
    {
        public override void Simulate(scoped Spans<double> samples, ref Rng rng, scoped Spans<double> nuisance)
        {
            foreach (ref double value in samples[0])
                value = draw!(ref rng, nuisance.All.IsEmpty ? 0 : nuisance[0][0]);
        }

        public override double Statistic(scoped Spans<double> samples) => statistic(samples);
    }

    private sealed class Forwarder(Kernel inner, double faultAbove = double.PositiveInfinity) : Kernel
    {
        public override void Simulate(scoped Spans<double> samples, ref Rng rng, scoped Spans<double> nuisance) => inner.Simulate(samples, ref rng, nuisance);

        public override void Simulate<T, TDraws>(scoped Spans<T> samples, ref TDraws draws, scoped Spans<T> nuisance, Workspace workspace)
        {
            inner.Simulate(samples, ref draws, nuisance, workspace);
            if ((samples[0][0] > faultAbove).Any)
                throw new LaneFaultException();
        }

        public override double Statistic(scoped Spans<double> samples) => inner.Statistic(samples);

        public override T Statistic<T>(scoped Spans<T> samples, Workspace workspace) =>
            (samples[0][^1] > faultAbove).Any ? throw new LaneFaultException() : inner.Statistic(samples, workspace);
    }
}
