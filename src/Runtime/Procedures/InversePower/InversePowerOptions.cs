namespace Exacta;

/// <summary>The test whose estimated or approximate inverse power is wanted.</summary>
public sealed record InversePowerOptions
{
    /// <summary>The level of the test, below one half; 0.05 by default.</summary>
    public double Alpha { get; init; } = 0.05;

    /// <summary>The residual degrees of freedom of an F or t test. When absent, the test is chi-square or normal.</summary>
    public double? DegreesOfFreedom { get; init; }

    /// <summary>Two-sided by default. <see cref="Tail.Upper"/> and <see cref="Tail.Lower"/> need a single restriction.</summary>
    public Tail Tail { get; init; } = Tail.Both;

    /// <summary>Directions to report besides the usual ones, each with a component for every restriction. Their lengths do not matter.</summary>
    public IReadOnlyList<double[]> Directions { get; init; } = [];

    /// <summary>Refuses a level at which "ruled out" (power 1 - alpha) would not lie beyond "missed" (power one half).</summary>
    internal static void CheckAlpha(double alpha)
    {
        if (!(alpha > 0 && alpha < 0.5))
            throw Check.OutOfRange("options", $"Alpha is {alpha}. Use a level above 0 and below 0.5, such as 0.05.");
    }

    internal WaldPower Test(int restrictions)
    {
        CheckAlpha(Alpha);
        Check.Defined(Tail, "options");
        if (DegreesOfFreedom is { } freedom)
            LawArguments.DegreesOfFreedom(freedom, "options", nameof(DegreesOfFreedom));
        bool oneSided = Tail is Tail.Upper or Tail.Lower;
        if (oneSided && restrictions > 1)
            throw Check.Invalid("options", $"Tail is {Tail}, but a test of {restrictions} restrictions has no sides. Use Tail.Both.");
        return new(restrictions, Alpha, DegreesOfFreedom, oneSided);
    }
}
