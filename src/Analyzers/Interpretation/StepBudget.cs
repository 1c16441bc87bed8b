namespace Exacta.Analyzers;

/// <summary>Counts work in steps of about one operation. Steps, unlike a clock, give the same verdict on every machine.</summary>
internal sealed class StepBudget
{
    public const string Exhausted = "it does not finish within the analyzer's budget of steps";

    private long limit = long.MaxValue;

    public long Spent { get; private set; }

    /// <summary>Lets the next evaluation take this many steps.</summary>
    public void Allow(long steps) => limit = Spent + steps;

    public void Spend(long steps)
    {
        if ((Spent += steps) > limit)
            Stop();
    }

    private void Stop()
    {
        // The work that was refused, such as a huge allocation, was never done.
        Spent = limit;
        throw new RunFailedException(Exhausted);
    }
}
