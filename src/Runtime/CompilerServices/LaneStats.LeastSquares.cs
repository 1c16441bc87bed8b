using System.Runtime.CompilerServices;

namespace Exacta.CompilerServices;

// Least squares, on a design that differs between lanes, and on a known one, which is factored once.
public static partial class LaneStats
{
    /// <inheritdoc cref="Stats.LeastSquares"/>
    [MethodImpl(Hot.Kernel)]
    public static void LeastSquares<T>(
        ReadOnlySpan<T> design, ReadOnlySpan<T> response, Span<T> coefficients, Span<T> residuals, Span<T> tRatios, Workspace workspace)
        where T : unmanaged, ILanes<T>
    {
        int columns = CountColumns(design.Length, response.Length);
        RequireOutputs(response.Length, columns, coefficients.Length, residuals.Length, tRatios.Length);
        Span<T> factors = workspace.TakeUninitialized<T>(GramSchmidt.FactorLength(response.Length, columns));
        GramSchmidt.Factor(design, response.Length, factors);
        GramSchmidt.Solve<T, T>(factors, columns, response, coefficients, residuals, tRatios, workspace);
        workspace.Depth--;
    }

    /// <inheritdoc cref="Stats.Residuals"/>
    [MethodImpl(Hot.Kernel)]
    public static void Residuals<T>(ReadOnlySpan<T> design, ReadOnlySpan<T> response, Span<T> residuals, Workspace workspace)
        where T : unmanaged, ILanes<T>
    {
        RequireLength(residuals.Length, response.Length, nameof(residuals), "one for each value of 'response'");
        LeastSquares(design, response, [], residuals, [], workspace);
    }

    /// <inheritdoc cref="Stats.TRatio"/>
    [MethodImpl(Hot.Kernel)]
    public static T TRatio<T>(ReadOnlySpan<T> design, ReadOnlySpan<T> response, int column, Workspace workspace)
        where T : unmanaged, ILanes<T>
    {
        Span<T> tRatios = workspace.TakeUninitialized<T>(CountColumns(design.Length, response.Length, column));
        LeastSquares(design, response, [], [], tRatios, workspace);
        T tRatio = tRatios[column];
        workspace.Depth--;
        return tRatio;
    }

    /// <inheritdoc cref="Stats.LeastSquares"/>
    [MethodImpl(Hot.Kernel)]
    public static void LeastSquares<T>(
        ReadOnlySpan<double> design, ReadOnlySpan<T> response, Span<T> coefficients, Span<T> residuals, Span<T> tRatios, Workspace workspace)
        where T : unmanaged, ILanes<T>
    {
        int columns = CountColumns(design.Length, response.Length);
        RequireOutputs(response.Length, columns, coefficients.Length, residuals.Length, tRatios.Length);
        ReadOnlySpan<double> factors = workspace.Cache<KnownDesigns>().FactorsOf(design, response.Length);
        GramSchmidt.Solve(factors, columns, response, coefficients, residuals, tRatios, workspace);
    }

    /// <inheritdoc cref="Stats.Residuals"/>
    [MethodImpl(Hot.Kernel)]
    public static void Residuals<T>(ReadOnlySpan<double> design, ReadOnlySpan<T> response, Span<T> residuals, Workspace workspace)
        where T : unmanaged, ILanes<T>
    {
        RequireLength(residuals.Length, response.Length, nameof(residuals), "one for each value of 'response'");
        LeastSquares(design, response, [], residuals, [], workspace);
    }

    /// <inheritdoc cref="Stats.TRatio"/>
    [MethodImpl(Hot.Kernel)]
    public static T TRatio<T>(ReadOnlySpan<double> design, ReadOnlySpan<T> response, int column, Workspace workspace)
        where T : unmanaged, ILanes<T>
    {
        Span<T> tRatios = workspace.TakeUninitialized<T>(CountColumns(design.Length, response.Length, column));
        LeastSquares(design, response, [], [], tRatios, workspace);
        T tRatio = tRatios[column];
        workspace.Depth--;
        return tRatio;
    }

    private static int CountColumns(int design, int response)
    {
        if (response == 0)
            throw Check.Invalid(nameof(response), $"'response' is empty. Pass at least one observation.");
        if (design % response != 0)
            throw Check.Invalid(nameof(design), $"'design' has {design} elements. Pass whole columns of {response}, the length of 'response', one after another.");
        if (design / response > response)
            throw Check.Invalid(nameof(design), $"'design' has {design / response} columns but only {response} rows. Drop columns, or add observations.");
        return design / response;
    }

    private static int CountColumns(int design, int response, int column)
    {
        int columns = CountColumns(design, response);
        return (uint)column < (uint)columns
            ? columns
            : throw Check.OutOfRange(nameof(column), $"column is {column}, and 'design' has {columns} columns. Use the position of one, from 0.");
    }

    private static void RequireOutputs(int rows, int columns, int coefficients, int residuals, int tRatios)
    {
        if (coefficients > 0)
            RequireLength(coefficients, columns, nameof(coefficients), "one for each column, or none");
        if (residuals > 0)
            RequireLength(residuals, rows, nameof(residuals), "one for each value of 'response', or none");
        if (tRatios > 0)
            RequireLength(tRatios, columns, nameof(tRatios), "one for each column, or none");
    }
}
