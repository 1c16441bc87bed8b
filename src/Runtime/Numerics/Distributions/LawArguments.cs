using System.Runtime.CompilerServices;

namespace Exacta;

/// <summary>The range in which the noncentral laws keep their accuracy, and the checks of it.</summary>
internal static class LawArguments
{
    public const double MaxNoncentrality = 1e12;
    public const double MinDegreesOfFreedom = 0.01, MaxDegreesOfFreedom = 1e10;

    public static void Point(double x)
    {
        if (double.IsNaN(x))
            throw Check.Invalid(nameof(x), $"'x' is NaN. Pass a number, or an infinity.");
    }

    public static void DegreesOfFreedom(double value, [CallerArgumentExpression(nameof(value))] string name = "", string? label = null)
    {
        if (!(value >= MinDegreesOfFreedom && value <= MaxDegreesOfFreedom))
            throw Check.OutOfRange(name, $"{label ?? name} is {value}. Use degrees of freedom from 0.01 to 1e10.");
    }

    public static void Noncentrality(double noncentrality)
    {
        if (!(noncentrality >= 0 && noncentrality <= MaxNoncentrality))
            throw Check.OutOfRange(nameof(noncentrality), $"noncentrality is {noncentrality}. Use a number from 0 to 1e12.");
    }
}
