namespace Exacta;

/// <summary>b0 + a1 / (b1 + a2 / (b2 + ...)), evaluated from the front by Lentz's method.</summary>
internal struct ContinuedFraction(double first)
{
    private double forward = NonZero(first), backward;

    public double Value { get; private set; } = NonZero(first);

    /// <summary>Takes in one more term, and says whether it still changed the value.</summary>
    public bool Extend(double numerator, double denominator)
    {
        backward = 1 / NonZero(denominator + numerator * backward);
        forward = NonZero(denominator + numerator / forward);
        double change = forward * backward;
        Value *= change;
        return Math.Abs(change - 1) > 5e-16;
    }

    private static double NonZero(double value) => value == 0 ? 1e-150 : value;
}
