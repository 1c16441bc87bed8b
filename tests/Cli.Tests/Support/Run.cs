using System.Text;
using System.Text.Json;
using Exacta.Cli;

namespace Exacta.Tests;

/// <summary>One run of the tool, in this process.</summary>
internal sealed record Run(int Code, string Output, string Error)
{
    /// <summary>The JSON of a run that must have succeeded.</summary>
    public JsonElement Json => JsonElement.Parse(Report);

    public string Report
    {
        get
        {
            Assert.True(Code == 0, Error);
            return Output;
        }
    }

    /// <summary>The message of a run that must have failed with one line and no result.</summary>
    public string Failure
    {
        get
        {
            Assert.NotEqual(0, Code);
            Assert.Empty(Output);
            Assert.StartsWith("error: ", Assert.Single(Error.TrimEnd().Split('\n')));
            return Error;
        }
    }

    /// <summary>Runs words separated by spaces, in which <c>data/</c> is the folder of data sets, and then whole arguments.</summary>
    public static Run Of(string words, string input = "", params string[] more)
    {
        using StringWriter output = new(), error = new();
        string[] arguments = [.. words.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(word => word.StartsWith("data/", StringComparison.Ordinal) ? Path.Combine(Repository.Root, word) : word), .. more];
        int code = Tool.Run(arguments, new(new MemoryStream(Encoding.UTF8.GetBytes(input)), output, error));
        return new(code, output.ToString(), error.ToString());
    }
}
