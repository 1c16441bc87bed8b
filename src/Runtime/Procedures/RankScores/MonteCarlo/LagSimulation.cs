using Exacta.CompilerServices;

namespace Exacta;

/// <summary>Hands a rank-score test to the permutation, Monte Carlo or maximized driver.</summary>
internal static class LagSimulation
{
    private const string Name = "rank scores", StatisticName = "K";
    private static readonly string[] SampleNames = ["series"];

    public static TestResult Run(double[] series, int order, RankScoreMethod method, AutoregressionOptions options, RunSettings settings)
    {
        TestOptions test = new()
        {
            Alpha = options.Alpha,
            Replications = settings.Replications,
            Seed = settings.Seed,
            Threads = settings.Threads,
            Progress = settings.Progress,
            CancellationToken = settings.CancellationToken,
            Ties = options.Ties,
            Stopping = options.Stopping,
            KeepSimulated = options.KeepSimulated,
            UndefinedDraws = UndefinedDraws.CountAsExtreme,

            // The statistic has no units, and is of the order of 1.
            TieTolerance = RankScoreStatistic.Rounding,
        };

        if (order == 1)
        {
            // Under the null hypothesis the series is independent and identically distributed, so every order is as likely.
            using LagKernel permuted = new(series.Length, order, options.Tail, settings) { Name = Name, StatisticName = StatisticName, SampleNames = SampleNames };
            return Definitions.Permutation(permuted, Shuffle.Pairings, Tail.Upper, []).Test([series], test);
        }

        NullAutoregression fit = new(series, order - 1);
        if (method == RankScoreMethod.MonteCarlo)
        {
            using ResamplingKernel resampled = new(fit, series.Length, options.Tail, settings)
            {
                Name = Name,
                StatisticName = StatisticName,
                SampleNames = SampleNames,
                HasEstimatedInput = true,
            };
            return Definitions.MonteCarlo(resampled, Tail.Upper, []).Test([series], test);
        }

        const double most = StationaryKernel.MostPersistent;
        using StationaryKernel stationary = new(options.Innovations!, series.Length, order, options.Tail, settings) { Name = Name, StatisticName = StatisticName, SampleNames = SampleNames };
        NuisanceParameter partials = new("partialAutocorrelation") { Range = new(-most, most), Length = order - 1 };
        return Definitions.Maximized(stationary, Tail.Upper, [partials])
            .Test([series], test with { Search = options.Search, Estimate = [.. fit.Partials.Select(partial => Math.Clamp(partial, -most, most))] });
    }
}
