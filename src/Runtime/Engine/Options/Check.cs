using System.Globalization;
using System.Runtime.CompilerServices;

namespace Exacta;

/// <summary>Argument checks. Each message names the argument, the cause and the way out.</summary>
internal static class Check
{
    /// <summary>Refuses a sample that is empty or holds NaN or an infinity.</summary>
    public static void Sample(ReadOnlySpan<double> values, [CallerArgumentExpression(nameof(values))] string name = "")
    {
        if (values.IsEmpty)
            throw Invalid(name, $"'{name}' is empty. Pass at least one observation.");
        Finite(values, name);
    }

    public static void Finite(ReadOnlySpan<double> values, [CallerArgumentExpression(nameof(values))] string name = "")
    {
        for (int i = 0; i < values.Length; i++)
        {
            if (!double.IsFinite(values[i]))
                throw Invalid(name, $"'{name}' has {values[i]} at index {i}. Remove or replace the values that are missing or infinite.");
        }
    }

    /// <summary>Refuses a number outside (0, 1). The label names an option, where the argument is the whole options object.</summary>
    public static void Probability(double value, [CallerArgumentExpression(nameof(value))] string name = "", string? label = null)
    {
        if (!(value > 0 && value < 1))
            throw OutOfRange(name, $"{label ?? name} is {value}. Use a number strictly between 0 and 1.");
    }

    /// <summary>Refuses a number cast to an enum that has no such member.</summary>
    public static void Defined<TEnum>(TEnum value, [CallerArgumentExpression(nameof(value))] string name = "")
        where TEnum : struct, Enum
    {
        if (!Enum.IsDefined(value))
            throw OutOfRange(name, $"{typeof(TEnum).Name} is {value}. Use one of {string.Join(", ", Enum.GetNames<TEnum>())}.");
    }

    public static ArgumentException Invalid(string name, FormattableString message) =>
        new(message.ToString(CultureInfo.InvariantCulture), name);

    public static ArgumentOutOfRangeException OutOfRange(string name, FormattableString message) =>
        new(name, message.ToString(CultureInfo.InvariantCulture));
}
