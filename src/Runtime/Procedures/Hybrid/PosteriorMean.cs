namespace Exacta;

/// <summary>How the table and the simulation are combined.</summary>
public enum PosteriorMean
{
    /// <summary>Their mean weighted by precision, which takes the likelihood to be normal.</summary>
    Asymptotic,

    /// <summary>By integrating the empirical likelihood times the prior, over the range of the simulated values.</summary>
    Integral,
}
