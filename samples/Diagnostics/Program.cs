#if !SHOW_MISTAKES
#pragma warning disable EXA0010, EXA0012 // The mistakes are here to be shown.
#endif

using Diagnostics;
using Exacta;

// Made-up data.
double[] y = [0.4, 1.9, 1.2, 2.8, 2.1, 3.9, 3.3, 2.6, 4.4, 5.8, 4.9, 6.3];
double[] counts = [2, 0, 7, 1, 3, 0, 9, 2, 1, 4];
TestOptions options = new() { Replications = 999, Seed = 1 };

Heading("EXA0001: silencing the compiler does not help, since the test checks itself");
try
{
    Console.WriteLine(RawRange.Test(y, options));
}
catch (InvalidOperationException refusal)
{
    Console.WriteLine(refusal.Message);
}

Heading("Cured by standardizing");
Console.WriteLine(StudentizedRange.Test(y, options));

Heading("Free of the nuisance parameter in law only");
Console.WriteLine(Rises.Test(y, options));

Heading("EXA0004 to EXA0006: one seed, two answers");
Console.WriteLine(FormattableString.Invariant($"p = {LeakyDrift.Test(y, options).PValue}, then {LeakyDrift.Test(y, options).PValue}"));

Heading("Cured: one seed, one answer");
Console.WriteLine(FormattableString.Invariant($"p = {SoundDrift.Test(y, options).PValue}, then {SoundDrift.Test(y, options).PValue}"));

Heading("EXA0010 and EXA0012: a bootstrap that calls itself exact, with an uneven number of replications");
Console.WriteLine(KnownMeanDispersion.Test(counts, Stats.Mean(counts), new() { Replications = 1000, Seed = 1 }));

Heading("Cured by conditioning on the total");
Console.WriteLine(ConditionalDispersion.Test(counts, (int)Stats.Sum(counts), new() { Replications = 999, Seed = 1 }));

static void Heading(string text) => Console.WriteLine($"{Environment.NewLine}== {text}");
