// Reproduces the simulated tables of the papers, and compares each figure with an independent one.
using System.Globalization;
using Exacta;
using PaperTables;

const string Usage = "Usage: PaperTables (TABLE... | all) [--full] [--replications N] [--seed N] [--threads N] [--out FOLDER]";

// A correct program strays this far in one figure of 16,000.
const double MostStandardErrors = 4;

CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
List<PaperTable> chosen = [];
StudyOptions options = new() { Seed = 1 };
bool full = false;
string? folder = null;
for (int i = 0; i < args.Length; i++)
{
    string? next = i + 1 < args.Length ? args[i + 1] : null;
    int? number = int.TryParse(next, out int parsed) ? parsed : null;
    switch (args[i])
    {
        case "--full": full = true; break;
        case "--replications" when number > 0: (options, i) = (options with { Replications = number }, i + 1); break;
        case "--threads" when number > 0: (options, i) = (options with { Threads = number }, i + 1); break;
        case "--seed" when number is not null: (options, i) = (options with { Seed = number }, i + 1); break;
        case "--out" when next is not null: folder = args[++i]; break;
        case "all": chosen.AddRange(Registry.Tables); break;
        case var name when Registry.Tables.FirstOrDefault(table => table.Name == name) is { } table: chosen.Add(table); break;
        default:
            Console.Error.WriteLine($"'{args[i]}' is not a table, or an option with its value. Run without arguments to list the tables.\n{Usage}");
            return 2;
    }
}

if (chosen.Count == 0)
{
    Console.WriteLine($"{Usage}\nWith --out, each table keeps a checkpoint there, resumes from it, and ends as a CSV file and plots.\n");
    foreach (PaperTable table in Registry.Tables)
        Console.WriteLine($"  {table.Name,-24}{table.Description}");
    return 0;
}

using CancellationTokenSource stop = new();
Console.CancelKeyPress += (_, press) =>
{
    press.Cancel = true;
    stop.Cancel();
};

try
{
    return chosen.ConvertAll(Reproduce).Contains(false) ? 1 : 0;
}
catch (Exception exception) when (exception is OperationCanceledException or IOException or ArgumentException)
{
    Console.Error.WriteLine(exception.Message);
    return 2;
}

bool Reproduce(PaperTable table)
{
    string? stem = folder is null ? null : Path.Combine(Directory.CreateDirectory(folder).FullName, $"{table.Name}-{(full ? "full" : "quick")}");
    StudyResult result = table.Study(full).Run(options with
    {
        Replications = options.Replications ?? (full ? table.Full : table.Quick),
        Alphas = table.Alphas,
        Checkpoint = stem is null ? null : stem + ".checkpoint",
        Progress = Console.IsErrorRedirected ? null : new ConsoleProgress(),
        CancellationToken = stop.Token,
    });
    Console.WriteLine($"{result}\n");
    if (stem is not null)
    {
        File.WriteAllText(stem + ".csv", result.ToCsv());
        Pictures.Save(result, stem);
    }

    Expected[] compared = [.. table.Expected.Where(figure => figure.LabelIn(result) is not null)];
    Expected[] missed = [.. compared.Where(figure => !(Math.Abs(figure.Gap(result)) <= MostStandardErrors))];
    foreach (Expected figure in missed)
        Console.WriteLine($"Differs: {figure.LabelIn(result)}, {figure.Name}, {figure.Quantity}: {figure.Ours(result)} against {figure.Reference}");

    double largest = compared.Select(figure => Math.Abs(figure.Gap(result))).DefaultIfEmpty().Max();
    Console.WriteLine(compared.Length == 0
        ? "There are no reference figures to compare this run with."
        : $"{compared.Length - missed.Length} of {compared.Length} reference figures matched within {MostStandardErrors} standard errors (largest gap {largest:F1}).");
    if (compared.Length < table.Expected.Count)
        Console.WriteLine($"{table.Expected.Count - compared.Length} more belong to designs or tests that this run leaves out.");
    Console.WriteLine();
    return missed.Length == 0 && !(full && compared.Length < table.Expected.Count);
}

internal sealed class ConsoleProgress : IProgress<double>
{
    public void Report(double value) => Console.Error.Write(value < 1 ? $"\r{value,5:P0}" : "\r     \r");
}
