namespace Exacta;

/// <summary>What a bootstrap draws with replacement.</summary>
public enum Resample
{
    /// <summary>Whole rows: the samples are columns of one length, and stay paired.</summary>
    Rows,

    /// <summary>Each sample on its own.</summary>
    Groups,
}
