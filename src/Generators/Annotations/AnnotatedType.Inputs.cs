using Microsoft.CodeAnalysis;

namespace Exacta.Compiler;

// Gives each parameter its role, and checks that the two signatures fit together.
internal sealed partial class AnnotatedType
{
    private static readonly DataType Sample = new(Scalar.Double, Shape.Span), ObservedSample = new(Scalar.Double, Shape.ReadOnlySpan);

    private void ReadInputs(IMethodSymbol statistic)
    {
        if (statistic.RefKind != RefKind.None
            || statistic.ReturnType.SpecialType is not (SpecialType.System_Double or SpecialType.System_Single or SpecialType.System_Int32 or SpecialType.System_Int64))
        {
            Misfit(statistic, $"The statistic '{statistic.Name}' does not return a number", "Return a double");
        }

        if (Simulator is not null)
        {
            // Without a sample every other role would be misread, and each would get a problem of its own.
            SimulatorInputs = [.. Simulator.Parameters.Select(ReadSimulatorInput)];
            if (!SimulatorInputs.Any(input => input.Role == InputRole.Sample))
            {
                ReportNoSample(Simulator, statistic);
                return;
            }
        }

        StatisticInputs = [.. statistic.Parameters.Select(ReadStatisticInput)];
        if (Simulator is not null)
            CheckSimulator(Simulator, statistic);
        else if (problems.Count == 0)
            CheckSampleCount(statistic);
    }

    private Input ReadSimulatorInput(IParameterSymbol parameter)
    {
        if (parameter.Type.IsRng())
        {
            if (parameter.RefKind != RefKind.Ref)
                Report(ProblemKind.CopiedRng, parameter.Locations[0], $"'{parameter.Name}' is not passed by 'ref', so its draws would repeat", $"Declare it as 'ref Rng {parameter.Name}'");
            return new(parameter.Name, InputRole.Stream, parameter.Type.Qualified());
        }

        return parameter.Attribute("Nuisance") is { } nuisance ? ReadInput(parameter, InputRole.Nuisance) with { Nuisance = ReadNuisance(parameter, nuisance) }
            : ReadInput(parameter, parameter.Type is not IArrayTypeSymbol && DataType.Of(parameter.Type) == Sample ? InputRole.Sample : InputRole.Known);
    }

    private Input ReadStatisticInput(IParameterSymbol parameter)
    {
        Input? twin = SimulatorInputs.FirstOrDefault(input => input.Name == parameter.Name);
        InputRole role = Simulator is not null ? twin is { Role: InputRole.Sample } ? InputRole.Sample : InputRole.Known
            : parameter.Attribute("Strata") is not null ? InputRole.Strata
            : IsSpan(parameter.Type) && parameter.Attribute("Known") is null ? InputRole.Sample : InputRole.Known;
        int before = problems.Count;
        if (parameter.Type.IsRng())
            Misfit(parameter, "The statistic takes an Rng, but must be a function of the data alone", "Draw in the simulator, and break ties with Ties.Randomized");
        else if (parameter.Attribute("Nuisance") is not null || twin is { Role: InputRole.Nuisance })
            Misfit(parameter, $"The statistic takes the nuisance parameter '{parameter.Name}', which is unknown for the observed data", "Estimate it from the sample, or make it a known input");
        else if (role == InputRole.Sample && DataType.Of(parameter.Type) != ObservedSample)
            Misfit(parameter, $"The sample '{parameter.Name}' is not a ReadOnlySpan<double>", Simulator is null ? "Change its type, or mark it [Known]" : "Change its type");
        if (problems.Count > before)
            return new(parameter.Name, role, parameter.Type.Qualified());

        Input input = ReadInput(parameter, role);
        if (role == InputRole.Strata && (input.Container == Container.None || parameter.Type.NullableAnnotation == NullableAnnotation.Annotated))
            Misfit(parameter, $"The strata '{parameter.Name}' are not a span of labels", "Use a ReadOnlySpan<int>, with one label for each row");
        else if (twin is { Role: InputRole.Known } && twin.Type != input.Type)
            Misfit(parameter, $"The known input '{parameter.Name}' has another type in the simulator", "Give it one type in both methods, or two names");
        return input;
    }

    private Input ReadInput(IParameterSymbol parameter, InputRole role)
    {
        ITypeSymbol type = parameter.Type;
        bool isSpan = IsSpan(type);
        if (parameter.RefKind is not (RefKind.None or RefKind.In))
            Misfit(parameter, $"'{parameter.Name}' is passed by reference, but all replications share it", "Pass it by value");
        else if (role is InputRole.Known or InputRole.Strata && type.Is("System.Span`1"))
            Misfit(parameter, $"The known input '{parameter.Name}' can be written, but all replications share it", "Use a ReadOnlySpan, or Span<double> for a sample");
        else if (!isSpan && (type.IsRefLikeType || type.TypeKind is TypeKind.Pointer or TypeKind.FunctionPointer or TypeKind.Dynamic))
            Misfit(parameter, $"The known input '{parameter.Name}' has a type that a test cannot keep", "Use a number, a span, an array or an ordinary object");
        else if (Simulator is not null && parameter.Attribute("Strata") is not null)
            Misfit(parameter, "[Strata] means nothing to a Monte Carlo test", "Remove it, and use the labels in the simulator");

        // A type nested in the test, or private beside it, would make Test less accessible than its callers need.
        Accessibility[] hidden = [.. type.AndParts().OfType<INamedTypeSymbol>().SelectMany(part => part.AndEnclosing())
            .Where(part => !Type.AndEnclosing().Contains(part, SymbolEqualityComparer.Default)).Select(part => part.DeclaredAccessibility).Where(access => access != Accessibility.Public)];
        if (hidden.Any(access => access is not (Accessibility.Internal or Accessibility.ProtectedOrInternal)) && Type.DeclaredAccessibility != Accessibility.Private)
            Misfit(parameter, $"The type of '{parameter.Name}' is private or protected, so callers of the test could not pass it", "Make the type internal or public");

        return new(parameter.Name, role, type.Qualified())
        {
            Container = isSpan ? Container.Span : type is IArrayTypeSymbol { IsSZArray: true } ? Container.Array : Container.None,
            ElementType = (isSpan ? ((INamedTypeSymbol)type).TypeArguments[0] : (type as IArrayTypeSymbol)?.ElementType)?.Qualified(),
            Default = parameter.HasExplicitDefaultValue ? CSharpText.DefaultValue(parameter) : null,
            IsEstimated = parameter.Attribute("Estimated") is not null,
            IsConditioned = parameter.Attribute("Conditioned") is not null,
            IsInternal = hidden.Length > 0,
        };
    }

    private NuisanceInfo ReadNuisance(IParameterSymbol parameter, AttributeData attribute)
    {
        object? Named(string name) => attribute.NamedArguments.FirstOrDefault(argument => argument.Key == name).Value.Value;
        (double Low, double High)? range = attribute.ConstructorArguments is [{ Value: double low }, { Value: double high }] ? (low, high) : null;
        double min = Named("Min") as double? ?? double.NaN, max = Named("Max") as double? ?? double.NaN;
        double value = (parameter.HasExplicitDefaultValue ? parameter.ExplicitDefaultValue as double? : null) ?? NuisanceInfo.DefaultValue(min, max);
        string? length = Named("Length") as string;

        string name = parameter.Name;
        Location location = LocationOf(attribute, parameter);
        if (DataType.Of(parameter.Type) == ObservedSample)
        {
            if (range is null || !Simulator!.Parameters.Concat(Statistic!.Parameters).Any(other => other.Name == length && other.Type.SpecialType == SpecialType.System_Int32))
                Misfit(parameter, $"The nuisance vector '{name}' needs a range and a length", "Write [Nuisance(low, high, Length = nameof(count))], where 'count' is a known int");
        }
        else if (parameter.Type.SpecialType != SpecialType.System_Double || length is not null)
        {
            Misfit(parameter, $"The nuisance parameter '{name}' is neither a double nor a ReadOnlySpan<double> with a Length", "Change its type");
        }

        if (range?.Low > range?.High)
            Report(ProblemKind.ReversedRange, location, $"The range of '{name}' is reversed", "Put the lower end first");
        else if (range is { } ends && !(ends.Low < ends.High))
            Report(ProblemKind.InvalidRange, location, $"The range of '{name}' is a single point or has a NaN end", "Give two different numbers, or make it a known input");
        else if (range is null && (min >= max || value < min || value > max || double.IsNaN(value) || double.IsInfinity(value)))
            Report(ProblemKind.InvalidRange, location, $"The default value of '{name}' is not a finite number between Min and Max", "Change the value or the limits");
        return new(range, value, range is null ? NuisanceInfo.ProbesAround(value, min, max) : [], length, Named("PivotalInLaw") is true);
    }

    private void ReportNoSample(IMethodSymbol simulator, IMethodSymbol statistic)
    {
        string? name = statistic.Parameters.FirstOrDefault(parameter => DataType.Of(parameter.Type) is { IsSpan: true })?.Name;
        if (simulator.Parameters.FirstOrDefault(parameter => parameter.Name == name) is { } meant)
            Misfit(meant, $"The sample '{meant.Name}' is not a Span<double>, so the simulator cannot fill it", "Change its type");
        else
            Misfit(simulator, $"The simulator '{simulator.Name}' has no sample to fill", "Return void, and write to a Span<double> parameter that is named as in the statistic");
    }

    private void CheckSimulator(IMethodSymbol simulator, IMethodSymbol statistic)
    {
        if (!simulator.ReturnsVoid)
            Misfit(simulator, $"The simulator '{simulator.Name}' returns a value", "Return void, and write each sample to a Span<double> parameter");
        if (SimulatorInputs.Count(input => input.Role == InputRole.Stream) != 1)
            Misfit(simulator, $"The simulator '{simulator.Name}' does not take exactly one random stream", "Give it one 'ref Rng rng' parameter");

        foreach (IParameterSymbol sample in simulator.Parameters.Where(parameter => SimulatorInputs[parameter.Ordinal].Role == InputRole.Sample))
        {
            if (!statistic.Parameters.Any(parameter => parameter.Name == sample.Name))
                Report(ProblemKind.UnmatchedSample, sample.Locations[0], $"'{statistic.Name}' has no parameter named '{sample.Name}'", "Give the sample one name in both methods");
        }
    }

    private void CheckSampleCount(IMethodSymbol statistic)
    {
        int samples = StatisticInputs.Count(input => input.Role == InputRole.Sample), strata = StatisticInputs.Count(input => input.Role == InputRole.Strata);
        (bool fits, string needed) = (Kind, Scheme) switch
        {
            (TestKind.Bootstrap, _) or (_, "Pairings") => (samples >= 1, "at least one sample"),
            (_, "Signs") => (samples == 1, "exactly one sample"),
            _ => (samples >= 2, "at least two samples"),
        };
        if (!fits)
            Misfit(statistic, $"'{statistic.Name}' must take {needed} for {Scheme}", "Take each sample as a ReadOnlySpan<double>, and mark other spans [Known]");
        else if (strata > 0 && Scheme == "Signs")
            Misfit(statistic, "Strata mean nothing where each sign is flipped on its own", "Mark the labels [Known] instead");
        else if (strata > 1 && (strata != samples || Scheme != "Groups" || StatisticInputs.Where(input => input.Role == InputRole.Strata).Select(input => input.ElementType).Distinct().Count() > 1))
            Misfit(statistic, $"The [Strata] parameters of '{statistic.Name}' do not match its samples", "Give one for all rows or, for groups, one of the same type for each sample");
    }

    private void Misfit(ISymbol symbol, string cause, string remedy) => Report(ProblemKind.Signature, symbol.Locations[0], cause, remedy);

    private static bool IsSpan(ITypeSymbol type) => type.Is("System.Span`1") || type.Is("System.ReadOnlySpan`1");
}
