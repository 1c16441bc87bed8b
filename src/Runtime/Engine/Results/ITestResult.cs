namespace Exacta;

/// <summary>What every test in the library reports. <see cref="object.ToString"/> gives a short readable account.</summary>
/// <remarks>A member that a later release adds will have a default body, so your own implementations keep compiling.</remarks>
public interface ITestResult
{
    /// <summary>The statistic on the observed data.</summary>
    double Statistic { get; }

    /// <summary>The p-value.</summary>
    double PValue { get; }

    /// <summary>The level at which <see cref="Rejects"/> decides.</summary>
    double Alpha { get; }

    /// <summary>Whether the test rejects its null hypothesis at <see cref="Alpha"/>.</summary>
    bool Rejects { get; }

    /// <summary>What the p-value promises.</summary>
    Guarantee Guarantee { get; }

    /// <summary>The simulated statistics behind the p-value; zero if it comes from a limit law.</summary>
    int Replications { get; }

    /// <summary>The seed that repeats this result; null if the library drew nothing.</summary>
    long? Seed { get; }

    /// <summary>Anything that a reader should know before relying on the result.</summary>
    IReadOnlyList<string> Warnings { get; }
}
