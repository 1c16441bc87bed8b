namespace Exacta;

/// <summary>The sequence in which the lags of an autoregression are tested.</summary>
public enum OrderDirection
{
    /// <summary>From lag 1 up, until one is not significant. It can miss a lag that lies beyond a gap.</summary>
    Upward,

    /// <summary>From the greatest lag down, until one is significant. Each needless lag adds a chance of too high an order.</summary>
    Downward,
}
