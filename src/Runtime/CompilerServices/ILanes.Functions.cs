namespace Exacta.CompilerServices;

// These are our own implementations, so that their last bit is the same on every machine.
public partial interface ILanes<T>
{
    /// <summary>As <see cref="Math.Exp(double)"/>.</summary>
    static abstract T Exp(T x);

    /// <summary>As <see cref="Math.Log(double)"/>.</summary>
    static abstract T Log(T x);

    /// <summary>As <see cref="Math.Log2(double)"/>.</summary>
    static abstract T Log2(T x);

    /// <summary>As <see cref="Math.Log10(double)"/>.</summary>
    static abstract T Log10(T x);

    /// <summary>As <see cref="Math.Cbrt(double)"/>.</summary>
    static abstract T Cbrt(T x);

    /// <summary>As <see cref="Math.Sin(double)"/>.</summary>
    static abstract T Sin(T x);

    /// <summary>As <see cref="Math.Cos(double)"/>.</summary>
    static abstract T Cos(T x);

    /// <summary>As <see cref="Math.Tan(double)"/>.</summary>
    static abstract T Tan(T x);

    /// <summary>As <see cref="Math.Asin(double)"/>.</summary>
    static abstract T Asin(T x);

    /// <summary>As <see cref="Math.Acos(double)"/>.</summary>
    static abstract T Acos(T x);

    /// <summary>As <see cref="Math.Atan(double)"/>.</summary>
    static abstract T Atan(T x);

    /// <summary>As <see cref="Math.Sinh(double)"/>.</summary>
    static abstract T Sinh(T x);

    /// <summary>As <see cref="Math.Cosh(double)"/>.</summary>
    static abstract T Cosh(T x);

    /// <summary>As <see cref="Math.Tanh(double)"/>.</summary>
    static abstract T Tanh(T x);

    /// <summary>As <see cref="Math.Atan2"/>.</summary>
    static abstract T Atan2(T y, T x);

    /// <summary>As <see cref="Math.Pow"/>.</summary>
    static abstract T Pow(T x, T power);

    /// <summary>As the <c>%</c> operator.</summary>
    static abstract T Remainder(T x, T divisor);

    /// <summary>The standard normal distribution function.</summary>
    static abstract T NormalCdf(T x);

    /// <summary>The inverse of <see cref="NormalCdf"/>.</summary>
    static abstract T NormalQuantile(T probability);

    /// <summary>The logarithm of the gamma function, for positive arguments.</summary>
    static abstract T LogGamma(T x);
}
