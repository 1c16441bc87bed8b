using System.CommandLine;

namespace Exacta.Cli;

/// <summary>The flags of a test that simulates.</summary>
internal sealed class SimulationFlags(string defaultReplications)
{
    private readonly Option<double?> alpha = Flag.Probability("--alpha", "A", "The level of the decision. Default: 0.05.");
    private readonly Option<int?> replications = Flag.Whole("--replications", "N", $"The number of simulated samples. Default: {defaultReplications}.", 1, SimulationOptions.MaxReplications);
    private readonly Option<int?> threads = Flag.Whole("--threads", "N", "The most threads to use; it never changes the result. Default: all cores.", least: 1);

    private readonly Option<long?> seed = Flag.Parsed<long>(
        "--seed", "S", "Fixes the result on any machine. Default: a fresh seed, which is reported.", "a whole number", text => long.TryParse(text, out long value) ? value : null);

    public Option[] All => [alpha, replications, seed, threads];

    public double Alpha(Invocation call) => call.Get(alpha) ?? 0.05;

    public TOptions Apply<TOptions>(Invocation call, TOptions options)
        where TOptions : SimulationOptions =>
        (TOptions)((SimulationOptions)options with { Replications = call.Get(replications), Seed = call.Get(seed), Threads = call.Get(threads), Progress = call.Streams.Progress });

    public TestOptions ForTest(Invocation call, Tail? tail) => Apply(call, new TestOptions { Alpha = Alpha(call), Tail = tail, KeepSimulated = call.PlotFile is not null });
}
