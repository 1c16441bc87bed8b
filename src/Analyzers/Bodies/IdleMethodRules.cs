using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Exacta.Analyzers;

/// <summary>Finds a method that leaves out its job: drawing, filling the samples, or reading them.</summary>
internal static class IdleMethodRules
{
    public static IEnumerable<Diagnostic> Check(ReplicatedMethod method) => method.IsSimulator ? CheckSimulator(method) : CheckStatistic(method);

    private static IEnumerable<Diagnostic> CheckSimulator(ReplicatedMethod simulator)
    {
        IParameterSymbol[] unwritten = [.. simulator.Parameters(InputRole.Sample).Where(sample => !StorageUses.Of(sample, simulator.Sources).MayBeWritten)];
        foreach (IParameterSymbol sample in unwritten)
            yield return Diagnostic.Create(Rules.UnwrittenSample, sample.Locations[0], simulator.Method.Name, sample.Name);

        IParameterSymbol stream = simulator.Parameters(InputRole.Stream).First();
        if (unwritten.Length == 0 && !simulator.Operations.Any(operation => MayDraw(operation, simulator.Sources)))
            yield return Diagnostic.Create(Rules.NoDraws, stream.Locations[0], simulator.Method.Name, stream.Name);
    }

    /// <summary>Any use of a stream but handing it to a helper, whose own uses are among the operations too.</summary>
    private static bool MayDraw(IOperation operation, Sources sources) =>
        operation is IParameterReferenceOperation && operation.Type.IsRng()
        && !(operation.Parent is IArgumentOperation { Parent: IInvocationOperation { IsVirtual: false } call } && sources.CodeOf(call.TargetMethod) is not null);

    // Reading only some samples is fine: the sum of the first group is a classic permutation statistic.
    private static IEnumerable<Diagnostic> CheckStatistic(ReplicatedMethod statistic)
    {
        IParameterSymbol[] samples = [.. statistic.Parameters(InputRole.Sample)];
        bool isIgnored = statistic.Plan is { Declines.Count: 0 } plan
            ? !plan.Entry.Result.IsVarying
            : !samples.Any(sample => StorageUses.Of(sample, statistic.Sources).MayBeRead);
        if (isIgnored)
            yield return Diagnostic.Create(Rules.IgnoredSamples, statistic.Method.Locations[0], statistic.Method.Name, Wording.Names(samples.Select(sample => sample.Name)));
    }
}
