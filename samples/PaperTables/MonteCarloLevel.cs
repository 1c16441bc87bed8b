using Exacta;

namespace PaperTables;

/// <summary>
/// The level of a Monte Carlo test with N draws of a continuous statistic is floor(alpha (N + 1)) / (N + 1), however small N is
/// (Dufour, 2006). The plain share of draws at or above the statistic has level (floor(alpha N) + 1) / (N + 1) instead.
/// </summary>
internal static class MonteCarloLevel
{
    private static readonly int[] Draws = [19, 20, 30, 39, 99, 100];

    public static PaperTable Table { get; } = new("monte-carlo-level", "Dufour (2006): the exact level of a Monte Carlo test with few draws", Build, Quick: 10_000, Full: 1_000_000)
    {
        Expected =
        [
            .. Draws.Select(draws => Expected.Rate(draws, "Monte Carlo", (draws + 1) / 20 / (draws + 1.0), double.PositiveInfinity)),
            .. Draws.Select(draws => Expected.Rate(draws, "plain share", (draws / 20 + 1) / (draws + 1.0), double.PositiveInfinity)),
        ],
    };

    private static Study Build(bool full) =>
        Study.Create("Level of a Monte Carlo test", Draws, (int _, ref Rng rng) => rng.Uniform(), label: draws => $"N = {draws}")
            .WithNull(draws => draws)
            .Tests(["Monte Carlo", "plain share"], (statistic, trial) =>
            {
                Rng rng = new(trial.Seed);
                double extreme = 0;
                for (int i = 0; i < trial.Design; i++)
                    extreme += rng.Uniform() >= statistic ? 1 : 0;
                return [(extreme + 1) / (trial.Design + 1), extreme / trial.Design];
            });
}
