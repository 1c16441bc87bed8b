namespace Exacta;

/// <summary>The choices that a hybrid critical value leaves open: the fit to the table, the bandwidth, the guard and the risk.</summary>
public enum HybridRules
{
    /// <summary>The table counts for less far from its cells or when the simulation contradicts it, and the statistic's units do not matter.</summary>
    Recommended,

    /// <summary>Those of Vexler and others (2014), for comparison. Outside the table they can reject a true null hypothesis most of the time.</summary>
    Paper,
}
