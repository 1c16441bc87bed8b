using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Exacta.Analyzers;

/// <summary>
/// Checks a constant number of replications against alpha. The p-values are multiples of 1 / (N + 1), so a test has size
/// alpha only if alpha (N + 1) is whole (Dufour, 2006).
/// </summary>
internal static class ReplicationRules
{
    private const double DefaultAlpha = 0.05, Rounding = 1e-7;
    private const int UsualCount = 1000, LongestPeriod = 100_000;

    /// <summary>Checks a <c>new</c> or <c>with</c> expression that makes the options of a test.</summary>
    public static Diagnostic? Check(IOperation options, Sources sources)
    {
        if (Setting(options, "Replications") is not { } written || written.Number() is not { } count || AlphaOf(options, sources) is not (> 0 and < 1 and var alpha))
            return null;

        // Options that only serve as a template, or go to something other than a test, may never meet this alpha.
        IOperation[] users = [.. Users(options, sources)];
        if (users.Length > 0 && !users.Any(MayRunTest))
            return null;

        // A doubled tail cannot give less than twice the smallest p-value.
        bool isDoubled = Setting(options, "Tail") is { } tail
            ? tail.WithoutConversions().Variable()?.Name == "Both"
            : options is IObjectCreationOperation && users.Any(user => GeneratedCall.Of(user, sources.Cancellation)?.Test.Tail == "Both");
        int tails = isDoubled ? 2 : 1;
        double ranks = alpha * (count + 1);
        if (ranks < tails - Rounding)
        {
            double enough = Nearest(UsualCount, alpha / tails) ?? Math.Ceiling(tails / alpha) - 1;
            return Report(Rules.TooFewReplications, Wording.Number(Math.Min(1, tails / Math.Max(1, count + 1)), digits: 3), enough);
        }

        return !IsWhole(ranks) && Nearest(count + 1, alpha) is { } even ? Report(Rules.UnevenReplications, Wording.Number(ranks, digits: 12), even) : null;

        Diagnostic Report(DiagnosticDescriptor rule, string evidence, double better) => Diagnostic.Create(
            rule, written.Syntax.GetLocation(), FixData.Of(FixData.Replacement, better <= int.MaxValue ? Wording.Number(better, digits: 15) : null),
            Wording.Number(count, digits: 15), evidence, Wording.Number(alpha), Wording.Number(better, digits: 15));
    }

    private static bool IsWhole(double value) => Math.Abs(value - Math.Round(value)) < Rounding;

    /// <summary>The N nearest to <paramref name="total"/> - 1 for which alpha (N + 1) is whole; null if alpha is no simple fraction.</summary>
    private static double? Nearest(double total, double alpha)
    {
        for (int period = 2; period <= LongestPeriod; period++)
        {
            if (alpha * period > 0.5 && Math.Abs(alpha * period - Math.Round(alpha * period)) < 1e-12 * period)
                return Math.Max(1, Math.Round(total / period)) * period - 1;
        }

        return null;
    }

    private static IOperation? Setting(IOperation options, string name) =>
        ((options as IObjectCreationOperation)?.Initializer ?? (options as IWithOperation)?.Initializer)?.Initializers
        .OfType<ISimpleAssignmentOperation>().FirstOrDefault(setting => setting.Target.Variable()?.Name == name)?.Value;

    /// <summary>Null unless it is a constant, here or in the options that these copy.</summary>
    private static double? AlphaOf(IOperation options, Sources sources)
    {
        const int MaxCopies = 8;
        IOperation? current = options;
        for (int copies = 0; copies < MaxCopies && current is not null; copies++)
        {
            if (Setting(current, "Alpha") is { } alpha)
                return alpha.Number();
            if (current is IObjectCreationOperation)
                return DefaultAlpha;
            current = ((current as IWithOperation)?.Operand ?? sources.OnlyValueOf(current))?.WithoutConversions();
        }

        return null;
    }

    /// <summary>The operations that take the options, directly or through the local variable that they start.</summary>
    private static IEnumerable<IOperation> Users(IOperation options, Sources sources)
    {
        IOperation value = options.WithConversions();
        return (value.Initialized() is { } local ? sources.ReferencesTo(local, value) : [value])
            .Select(use => use.WithConversions().Parent)
            .Select(user => user is IArgumentOperation ? user.Parent : user)
            .OfType<IOperation>();
    }

    private static bool MayRunTest(IOperation user) => user switch
    {
        IWithOperation copy => Setting(copy, "Alpha") is null && Setting(copy, "Replications") is null,
        IInvocationOperation { TargetMethod: var method } => !method.IsIn("Exacta") || method.ReturnType.AllInterfaces.Append(method.ReturnType).Any(type => type.Is("Exacta.ITestResult")),
        _ => true,
    };
}
