using System.CommandLine;
using System.Globalization;

namespace Exacta.Cli;

/// <summary>Makes flags that check their own values, so that a bad one is refused before any file is read.</summary>
internal static class Flag
{
    public static Option<string> Text(string name, string placeholder, string description) => new(name) { HelpName = placeholder, Description = description };

    public static Option<bool> Switch(string name, string description) => new(name) { Description = description, Arity = ArgumentArity.Zero };

    /// <summary>A list, separated by commas or given by repeating the flag.</summary>
    public static Option<string[]> List(string name, string placeholder, string description) => new(name)
    {
        HelpName = placeholder,
        Description = description,
        CustomParser = result =>
        {
            string[] items = [.. result.Tokens.SelectMany(token => token.Value.Split(',', StringSplitOptions.TrimEntries))];
            if (items.Contains(""))
                result.AddError($"{name} has an empty item. Write it as {placeholder}.");
            return items;
        },
    };

    public static Option<int?> Whole(string name, string placeholder, string description, int least, int most = int.MaxValue) =>
        Parsed<int>(name, placeholder, description, most == int.MaxValue ? $"a whole number from {least} up" : $"a whole number from {least} to {most}",
            text => int.TryParse(text, out int value) && value >= least && value <= most ? value : null);

    public static Option<double?> Number(string name, string placeholder, string description, string expected, Predicate<double> isValid) =>
        Parsed<double>(name, placeholder, description, expected, text => ReadNumber(text) is { } value && isValid(value) ? value : null);

    public static Option<double?> Positive(string name, string placeholder, string description) =>
        Number(name, placeholder, description, "a positive number, such as 2.5", value => value > 0);

    public static Option<double?> Probability(string name, string placeholder, string description) =>
        Number(name, placeholder, description, "a number strictly between 0 and 1, such as 0.05", value => value is > 0 and < 1);

    /// <summary>One of the given members of an enum, or of all of them.</summary>
    public static Option<TEnum?> Choice<TEnum>(string name, string description, params TEnum[] only)
        where TEnum : struct, Enum
    {
        OrderedDictionary<string, TEnum> choices = new((only.Length > 0 ? only : Enum.GetValues<TEnum>()).Select(choice => KeyValuePair.Create(Spelling.Of(choice), choice)));
        string all = string.Join(", ", choices.Keys);
        return Parsed<TEnum>(name, name.Split('-')[^1].ToUpperInvariant(), $"{description} One of {all}.", $"one of {all}",
            text => choices.TryGetValue(text.ToLowerInvariant(), out TEnum choice) ? choice : null);
    }

    public static Option<T?> Parsed<T>(string name, string placeholder, string description, string expected, Func<string, T?> parse)
        where T : struct => new(name)
        {
            HelpName = placeholder,
            Description = description,
            CustomParser = result =>
            {
                T? value = parse(result.Tokens[0].Value);
                if (value is null)
                    result.AddError($"{name} is {Printable.Quote(result.Tokens[0].Value)}. Use {expected}.");
                return value;
            },
        };

    public static Option<T> Required<T>(this Option<T> flag)
    {
        flag.Required = true;
        return flag;
    }

    /// <summary>A finite number with a decimal point and no other mark, whatever the user's language.</summary>
    public static double? ReadNumber(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) && double.IsFinite(value) ? value : null;
}
