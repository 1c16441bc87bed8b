namespace Exacta;

/// <summary>What every test in the library reports. <see cref="object.ToString"/> gives a short readable account.</summary>
public interface ITestResult
{
    /// <summary>The statistic on the observed data.</summary>
    double Statistic { get; }

    /// <summary>The p-value.</summary>
    double PValue { get; }

    /// <summary>What the p-value promises.</summary>
    Guarantee Guarantee { get; }

    /// <summary>Anything that a reader should know before relying on the result.</summary>
    IReadOnlyList<string> Warnings { get; }
}
