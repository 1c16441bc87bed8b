namespace Exacta;

/// <summary>Turns each tail into the upper one, which is all that the calculations know.</summary>
internal static class UpperTailForm
{
    public static Tail Checked(Tail tail)
    {
        Check.Defined(tail, "options");
        return tail != Tail.Both ? tail : throw Check.Invalid("options",
            $"Tail.Both has two critical values at each level, and a table holds one. Set Tail to Absolute, or to Upper and Lower in turn at half the level.");
    }

    public static double OfStatistic(double statistic, Tail tail) => tail == Tail.Absolute ? Math.Abs(statistic) : OfCriticalValue(statistic, tail);

    /// <summary>It is its own inverse.</summary>
    public static double OfCriticalValue(double critical, Tail tail) => tail == Tail.Lower ? -critical : critical;
}
