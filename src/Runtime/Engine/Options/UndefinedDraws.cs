namespace Exacta;

/// <summary>What happens when a simulated statistic is NaN.</summary>
public enum UndefinedDraws
{
    /// <summary>The test stops with an error that names the replication.</summary>
    Throw,

    /// <summary>The draw counts against rejection in either tail, and the result says how many did.</summary>
    CountAsExtreme,
}
