using System.ComponentModel;

namespace Exacta.CompilerServices;

/// <summary>Where generated code turns a <see cref="Kernel"/> into a definition.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static partial class Definitions
{
    /// <summary>A Monte Carlo test in which no nuisance parameter has a range.</summary>
    public static MonteCarloDefinition MonteCarlo(Kernel kernel, Tail tail, NuisanceParameter[] nuisance) => new(kernel, tail, nuisance);

    /// <summary>A permutation test. The strata are none, one array for all rows, or one for each sample.</summary>
    public static PermutationDefinition Permutation(Kernel kernel, Shuffle shuffle, Tail tail, int[][] strata) => new(kernel, shuffle, tail, strata);

    /// <summary>A bootstrap. The strata are none, one array for all rows, or one for each sample.</summary>
    public static BootstrapDefinition Bootstrap(Kernel kernel, Resample resample, int[][] strata) => new(kernel, resample, strata);

    /// <summary>Numbers labels from zero in order of appearance. A label has the same number in every array.</summary>
    /// <exception cref="ArgumentException">A label is null or NaN.</exception>
    public static int[][] Strata<TLabel>(params TLabel[][] labels)
    {
        // The wrapper lets a nullable type be a key.
        Dictionary<ValueTuple<TLabel>, int> numbers = [];
        int[][] strata = new int[labels.Length][];
        for (int i = 0; i < labels.Length; i++)
        {
            strata[i] = new int[labels[i].Length];
            for (int row = 0; row < labels[i].Length; row++)
            {
                TLabel label = labels[i][row];
                if (label is null or double.NaN or float.NaN)
                    throw Check.Invalid("strata", $"The stratum at index {row} is missing. Give every row a label, or remove the row.");
                if (!numbers.TryGetValue(new(label), out strata[i][row]))
                    numbers.Add(new(label), strata[i][row] = numbers.Count);
            }
        }

        return strata;
    }
}
