using System.Text.Json;

namespace Exacta.Cli;

/// <summary>How the members of an enum are written in flags and in JSON: <c>RankSum</c> is <c>rank-sum</c>.</summary>
internal static class Spelling
{
    public static string Of<TEnum>(TEnum value)
        where TEnum : struct, Enum => JsonNamingPolicy.KebabCaseLower.ConvertName(value.ToString());
}
