namespace Exacta.Cli;

/// <summary>A column of a file.</summary>
/// <param name="Name">Its name as the file spells it.</param>
/// <param name="Values">Its numbers or, in a column of labels, the index of each row's label.</param>
/// <param name="Labels">The labels, in order of first appearance.</param>
internal sealed record Column(string Name, double[] Values, string[] Labels)
{
    public string Quoted => Printable.Quote(Name);
}
