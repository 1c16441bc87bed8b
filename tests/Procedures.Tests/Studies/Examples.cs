namespace Exacta.Tests.Studies;

/// <summary>Studies whose answers are known in closed form.</summary>
internal static class Examples
{
    /// <summary>The mean of N standard normal values plus the effect, times sqrt(N): normal with mean sqrt(N) Effect.</summary>
    public static Study<Design, double> Normal(params Design[] designs) =>
        Study.Create("normal mean", designs, (Design design, ref Rng rng) => Math.Sqrt(design.N) * design.Effect + rng.Normal());

    public static double UpperTail(double z) => Stats.NormalCdf(-z);

    public static double Power(Design design, double level) => UpperTail(-Stats.NormalQuantile(level) - Math.Sqrt(design.N) * design.Effect);

    public static long[] Bits(StudyResult result) =>
        [.. result.Cells.SelectMany(cell => cell.PValues).Concat(result.Measures.SelectMany(measure => measure.Values)).Select(BitConverter.DoubleToInt64Bits)];
}

internal sealed record Design(int N, double Effect);

internal sealed class OnProgress(Action<double> report) : IProgress<double>
{
    public void Report(double value) => report(value);
}
