// Tests with nuisance parameters on real data. With an argument, it measures the searches or the certifier instead.
using System.Globalization;
using MaximizedTests;

CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
switch (args)
{
    case []:
        ChickWeights.Run();
        Persistence.Run();
        return 0;
    case ["searches"]:
        SearchComparison.Run();
        return 0;
    case ["cost"]:
        CertificationCost.Run();
        return 0;
    default:
        Console.Error.WriteLine("Give no argument for the examples, 'searches' to compare the searches, or 'cost' for the cost of certification.");
        return 2;
}
