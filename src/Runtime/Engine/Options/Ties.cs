namespace Exacta;

/// <summary>How a simulated statistic that equals the observed one is counted.</summary>
public enum Ties
{
    /// <summary>It counts as extreme. The test never exceeds its level, and may fall short of it.</summary>
    Conservative,

    /// <summary>A seeded uniform draw decides. The test attains its level even for a discrete statistic.</summary>
    Randomized,
}
