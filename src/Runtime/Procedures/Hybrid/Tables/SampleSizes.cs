using System.Globalization;

namespace Exacta;

/// <summary>The one or two sample sizes by which a table is indexed. Write it as <c>35</c> or <c>(25, 35)</c>.</summary>
/// <param name="N">The size of the first or only sample.</param>
/// <param name="M">The size of the second sample, if the table has one.</param>
public readonly record struct SampleSizes(int N, int? M = null)
{
    /// <summary>Lets one size be written as a number.</summary>
    public static implicit operator SampleSizes(int n) => new(n);

    /// <summary>Lets two sizes be written as a pair.</summary>
    public static implicit operator SampleSizes((int N, int M) sizes) => new(sizes.N, sizes.M);

    /// <summary>The sizes, as in <c>n = 25, m = 35</c>.</summary>
    public override string ToString() => string.Create(CultureInfo.InvariantCulture, $"n = {N}{(M is null ? "" : ", m = ")}{M}");

    internal int[] ToArray() => M is { } m ? [N, m] : [N];

    /// <summary>The length of each of a test's samples. One size serves for all of them, as it does for paired data.</summary>
    internal int[] For(TestDefinition test) => M is null ? [.. Enumerable.Repeat(N, test.SampleNames.Count)] : ToArray();
}
