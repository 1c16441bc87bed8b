using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Exacta.Analyzers;

/// <summary>Checks each annotated type: its declarations, then all the code that a replication runs, then what that code computes.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class AnnotatedTypeAnalyzer : DiagnosticAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
    [
        Rules.DependsOnNuisance, Rules.UndecidedNuisance, Rules.WastedSearch, Rules.OutsideRandomness, Rules.SharedState, Rules.CopiedRng,
        Rules.NoDraws, Rules.UnwrittenSample, Rules.IgnoredSamples, Rules.InvalidRange, Rules.NotExtensible, Rules.NotStatic,
        Rules.MissingOrDuplicate, Rules.WrongSignature, Rules.UnmatchedSample, Rules.NameTaken, Rules.StrayMethod, Rules.Allocation, Rules.NotOnLanes,
    ];

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();

        // A test that another tool wrote can be invalid too, and the generator would skip it without a word.
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.Analyze | GeneratedCodeAnalysisFlags.ReportDiagnostics);
        context.RegisterSymbolAction(Analyze, SymbolKind.NamedType);
    }

    private static void Analyze(SymbolAnalysisContext context)
    {
        var type = (INamedTypeSymbol)context.Symbol;
        IEnumerable<Diagnostic> found = AnnotatedType.Read(type, context.CancellationToken) switch
        {
            null => DeclarationRules.StrayMethods(type),
            { IsBroken: true } => [],
            { IsUsable: false } test => DeclarationRules.Problems(test),
            var test => CheckBodies(test, new Sources(context.Compilation, context.CancellationToken)),
        };
        foreach (Diagnostic diagnostic in found)
            context.ReportDiagnostic(diagnostic);
    }

    private static List<Diagnostic> CheckBodies(AnnotatedType test, Sources sources)
    {
        ReplicatedMethod statistic = new(test.Statistic!, test.StatisticInputs, sources);
        ReplicatedMethod? simulator = test.Simulator is null ? null : new(test.Simulator, test.SimulatorInputs, sources);
        List<Diagnostic> found = [];
        bool isSound = true;
        foreach (ReplicatedMethod method in simulator is null ? [statistic] : (ReplicatedMethod[])[simulator, statistic])
        {
            // One mistake tends to trip the later rules too, so each stage speaks only if those before it are silent.
            List<Diagnostic> faults = [.. OutsideRandomnessRule.Check(method), .. SharedStateRule.Check(method), .. CopiedRngRule.Check(method)];
            if (faults.Count == 0 && method.IsFinished)
                faults.AddRange(IdleMethodRules.Check(method));
            isSound &= faults.Count == 0 && method.IsFinished;
            found.AddRange(faults.Count == 0 && method.IsFinished ? SpeedRules.Check(method) : faults);
        }

        if (isSound && simulator is not null)
            found.AddRange(NuisanceRules.Check(simulator, statistic));
        return found;
    }
}
