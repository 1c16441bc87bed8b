namespace Exacta;

/// <summary>Which values of the statistic speak against the null hypothesis.</summary>
public enum Tail
{
    /// <summary>Large values.</summary>
    Upper,

    /// <summary>Small values.</summary>
    Lower,

    /// <summary>Either: the p-value is twice that of the smaller tail, and at most 1.</summary>
    Both,

    /// <summary>Values far from zero.</summary>
    Absolute,
}
