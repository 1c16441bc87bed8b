using System.Text.RegularExpressions;

namespace Exacta.Cli;

/// <summary>Puts the library's messages, which name its parameters and options, in terms of columns and flags.</summary>
internal sealed class Wording
{
    private readonly Dictionary<string, string> terms = new() { ["Replications"] = "--replications" };

    public void Say(string toolTerm, string insteadOf) => terms[insteadOf] = toolTerm;

    // One pass, so that a column's name is never itself translated.
    public string Translate(string message) =>
        Regex.Replace(message, $@"(?<![\w'])({string.Join('|', terms.Keys.Select(Regex.Escape))})(?![\w'])", term => terms[term.Value]);

    public string Translate(ArgumentException refusal)
    {
        string suffix = new ArgumentException("", refusal.ParamName).Message;
        string message = Translate(refusal.Message.EndsWith(suffix, StringComparison.Ordinal) ? refusal.Message[..^suffix.Length] : refusal.Message);
        return message.StartsWith("column ", StringComparison.Ordinal) ? 'C' + message[1..] : message;
    }
}
