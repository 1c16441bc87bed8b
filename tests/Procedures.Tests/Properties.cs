using CsCheck;

namespace Exacta.Tests;

internal static class Properties
{
    /// <summary>Checks the same cases on every run. CsCheck's seed fixes its first case only, so they are all drawn as one.</summary>
    public static void ForAll<T>(this Gen<T> cases, Action<T> check, int count = 300) =>
        cases.Array[count].Sample(all => Assert.All(all, check), seed: "0000000000081", iter: 1, threads: 1);
}
