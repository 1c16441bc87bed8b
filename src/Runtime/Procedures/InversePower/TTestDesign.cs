namespace Exacta;

/// <summary>The kinds of t test that <see cref="TTestPower"/> plans for.</summary>
public enum TTestDesign
{
    /// <summary>Two independent groups of equal size and variance.</summary>
    TwoSample,

    /// <summary>One sample, or the differences within pairs.</summary>
    OneSample,
}
