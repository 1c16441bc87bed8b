namespace Exacta.Compiler;

/// <summary>
/// An annotated method and everything it calls, in the small language that the emitter and the analyzers read. It
/// describes one replication and knows nothing of lanes. It holds no symbol or location, so it compares by value.
/// </summary>
/// <param name="Functions">The annotated method first. None calls itself, directly or not.</param>
internal sealed record LoweredBody(EquatableArray<Function> Functions)
{
    public Function Entry => Functions[0];
}

/// <summary>
/// A method. The random stream is implicit, so <c>ref Rng</c> is not among the parameters, and nor is a parameter of the
/// annotated method whose type cannot be lowered. Captured variables and the items of a returned tuple are.
/// </summary>
internal sealed record Function(string Name, EquatableArray<Parameter> Parameters, DataType? Result, EquatableArray<Statement> Body);

/// <summary>A parameter. The argument for one passed by reference is always a <see cref="Read"/>.</summary>
internal sealed record Parameter(Variable Variable, bool ByReference = false);

/// <summary>A local or a parameter. Its number is unique in the body.</summary>
internal sealed record Variable(int Id, string Name, DataType Type);

/// <summary>
/// Numbers a construct, uniquely in its body, so that a diagnostic can find the source. All sites compare equal: where an
/// expression stands does not change what it is.
/// </summary>
internal readonly record struct Site(int Index)
{
    public bool Equals(Site other) => true;

    public override int GetHashCode() => 0;
}

/// <summary>Why a body cannot run on lanes.</summary>
/// <param name="Site">The construct.</param>
/// <param name="Cause">A clause such as "'float' has no form on lanes".</param>
/// <param name="Remedy">A sentence that gives the way onto lanes.</param>
internal sealed record Decline(Site Site, string Cause, string Remedy);
