namespace Exacta.CompilerServices;

public static partial class Definitions
{
    /// <summary>A Monte Carlo test in which some nuisance parameter has a range.</summary>
    public static MaximizedDefinition Maximized(Kernel kernel, Tail tail, NuisanceParameter[] nuisance) => new(kernel, tail, nuisance);
}
