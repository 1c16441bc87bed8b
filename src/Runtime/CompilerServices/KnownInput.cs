using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;

namespace Exacta.CompilerServices;

/// <summary>Takes a test's own copy of a known span or array, so that changing the original changes no test.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class KnownInput
{
    /// <summary>Copies a span.</summary>
    /// <exception cref="ArgumentException">It holds NaN, which a comparison would pass over in silence.</exception>
    public static TItem[] Copy<TItem>(ReadOnlySpan<TItem> values, string name)
    {
        TItem[] copy = values.ToArray();
        if (copy is double[] numbers && numbers.AsSpan().IndexOf(double.NaN) is >= 0 and int index)
            throw Check.Invalid(name, $"'{name}' has NaN at index {index}. Remove or replace the values that are missing.");
        return copy;
    }

    /// <summary>Copies an array, which may be null only if its parameter says so.</summary>
    /// <exception cref="ArgumentException">It is null, or holds NaN.</exception>
    [return: NotNullIfNotNull(nameof(values))]
    public static TItem[]? Copy<TItem>(TItem[]? values, string name, bool mayBeNull) =>
        values is not null ? Copy<TItem>(values, name) : mayBeNull ? null : throw new ArgumentNullException(name, $"'{name}' is null. Pass an array.");
}
