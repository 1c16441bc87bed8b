using System.Globalization;

namespace Exacta;

/// <summary>One linear restriction on the coefficients of a regression. A pair such as <c>("income", 0.5)</c> converts to one.</summary>
public sealed class Restriction
{
    private Restriction(IReadOnlyList<(string Name, double Weight)> terms, double value) => (Terms, Value) = (terms, value);

    /// <summary>The coefficients concerned, and their weights.</summary>
    public IReadOnlyList<(string Name, double Weight)> Terms { get; }

    /// <summary>What their weighted sum equals under the null hypothesis.</summary>
    public double Value { get; }

    /// <summary>The weighted sum in words, such as <c>age - 2 weight</c>.</summary>
    internal string Combination => string.Concat(Terms.Select((term, index) =>
        (term.Weight < 0 ? (index == 0 ? "-" : " - ") : index == 0 ? "" : " + ")
        + (Math.Abs(term.Weight) == 1 ? "" : Math.Abs(term.Weight).ToString(CultureInfo.InvariantCulture) + " ")
        + term.Name));

    /// <summary>Lets <see cref="Fix"/> be written as <c>(name, value)</c>.</summary>
    public static implicit operator Restriction((string Name, double Value) pair) => Fix(pair.Name, pair.Value);

    /// <summary>A coefficient equals a value.</summary>
    /// <exception cref="ArgumentException">The value is not finite.</exception>
    public static Restriction Fix(string name, double value) => Linear([(name, 1)], value);

    /// <summary>A weighted sum of coefficients equals a value: <c>Linear([("a", 1), ("b", -1)], 0)</c> says that two are equal.</summary>
    /// <exception cref="ArgumentException">There are no terms, or a number is not finite.</exception>
    public static Restriction Linear(IReadOnlyList<(string Name, double Weight)> terms, double value)
    {
        ArgumentNullException.ThrowIfNull(terms);
        if (terms.Count == 0)
            throw Check.Invalid(nameof(terms), $"'terms' is empty. Name at least one coefficient.");
        Check.Finite([.. terms.Select(term => term.Weight)], nameof(terms));
        if (!double.IsFinite(value))
            throw Check.Invalid(nameof(value), $"The restriction has the value {value}. Use a finite number.");
        return new([.. terms], value);
    }

    /// <summary>The restriction as an equation.</summary>
    public override string ToString() => string.Create(CultureInfo.InvariantCulture, $"{Combination} = {Value}");
}
