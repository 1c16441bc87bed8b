using System.ComponentModel;

namespace Exacta.CompilerServices;

/// <summary>The laws that lanes draw from, before any location or scale is applied.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public enum Law
{
    /// <summary>Uniform on (0, 1).</summary>
    Uniform,

    /// <summary>Standard normal.</summary>
    Normal,

    /// <summary>Exponential with mean 1.</summary>
    Exponential,

    /// <summary>Laplace with scale 1.</summary>
    Laplace,

    /// <summary>Logistic with scale 1.</summary>
    Logistic,

    /// <summary>Cauchy with scale 1.</summary>
    Cauchy,

    /// <summary>Gamma with scale 1; the parameter is the shape.</summary>
    Gamma,

    /// <summary>Chi-square; the parameter is the degrees of freedom.</summary>
    ChiSquare,

    /// <summary>Student's t; the parameter is the degrees of freedom.</summary>
    StudentT,

    /// <summary>Binomial; the parameters are the number of trials and the probability.</summary>
    Binomial,

    /// <summary>Poisson; the parameter is the mean.</summary>
    Poisson,

    /// <summary>Uniform on the whole numbers from zero up to, but not including, the parameter.</summary>
    Index,
}
