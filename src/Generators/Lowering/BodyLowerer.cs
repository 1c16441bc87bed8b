using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Exacta.Compiler;

/// <summary>The outcome of lowering: a body, or the reasons why there is none, and the source behind each <see cref="Site"/>.</summary>
internal sealed record LoweringResult(LoweredBody? Body, IReadOnlyList<Decline> Declines, IReadOnlyList<SyntaxNode> Sites);

/// <summary>Lowers an annotated method and the helpers it calls. It lists what it understands and declines the rest.</summary>
internal sealed class BodyLowerer
{
    private const int MaxNesting = 150;

    private readonly List<Function?> functions = [];
    private readonly Dictionary<ISymbol, Dictionary<string, int>> numbers = new(SymbolEqualityComparer.Default);
    private readonly HashSet<ISymbol> entered = new(SymbolEqualityComparer.Default);
    private readonly Dictionary<SyntaxTree, SemanticModel> models = [];
    private readonly List<Decline> declines = [];
    private readonly List<SyntaxNode> sites = [];
    private readonly CancellationToken cancellation;
    private int ids, nesting;

    private BodyLowerer(SemanticModel model, CancellationToken cancellation)
    {
        Compilation = model.Compilation;
        models[model.SyntaxTree] = model;
        this.cancellation = cancellation;
    }

    public Compilation Compilation { get; }

    public bool HasDeclined => declines.Count > 0;

    /// <summary>Lowers a method, given a model of any tree in its compilation.</summary>
    public static LoweringResult Lower(IMethodSymbol method, SemanticModel model, CancellationToken cancellation)
    {
        BodyLowerer lowerer = new(model, cancellation);
        SyntaxNode declaration = method.DeclaringSyntaxReferences[0].GetSyntax(cancellation);
        lowerer.SiteOf(declaration);
        lowerer.Attempt(() => lowerer.FunctionFor(method, "", declaration, function => function.LowerEntry(method, lowerer.BodyOf(method, declaration))));
        return new(lowerer.HasDeclined ? null : new([.. lowerer.functions.Select(f => f ?? new Function("", [], null, []))]), lowerer.declines, lowerer.sites);
    }

    public int NextId() => ids++;

    public Site SiteOf(SyntaxNode syntax)
    {
        sites.Add(syntax);
        return new(sites.Count - 1);
    }

    public DeclinedException Decline(SyntaxNode syntax, string cause, string remedy) => new(new(SiteOf(syntax), cause, remedy));

    /// <summary>Records a decline and goes on, so that one build shows every obstacle.</summary>
    public void Attempt(Action lower)
    {
        cancellation.ThrowIfCancellationRequested();
        try
        {
            lower();
        }
        catch (DeclinedException exception)
        {
            if (exception.Decline is { } decline)
                declines.Add(decline);
        }
    }

    /// <summary>Bounds the depth of every later walk, since a stack overflow would take the compiler down.</summary>
    public TResult Nested<TResult>(SyntaxNode syntax, Func<TResult> lower)
    {
        try
        {
            return ++nesting <= MaxNesting ? lower() : throw Decline(syntax, "the code is nested too deeply", "Split it into several statements.");
        }
        finally
        {
            nesting--;
        }
    }

    /// <summary>The number of a function, lowered at first use. A method has one for each way in which it is passed references.</summary>
    public int FunctionFor(ISymbol symbol, string variant, SyntaxNode use, Func<FunctionLowerer, Function> lower)
    {
        if (entered.Contains(symbol))
            throw Decline(use, $"'{symbol.Name}' is recursive", "Write it as a loop.");
        if (!numbers.TryGetValue(symbol, out Dictionary<string, int>? variants))
            numbers[symbol] = variants = [];
        if (variants.TryGetValue(variant, out int number))
            return number;

        number = functions.Count;
        functions.Add(null);
        entered.Add(symbol);
        try
        {
            functions[number] = lower(new FunctionLowerer(this));
            return variants[variant] = number;
        }
        finally
        {
            entered.Remove(symbol);
        }
    }

    /// <summary>Lowers something that the body can do without; null, and no decline, if it cannot be lowered.</summary>
    public int? OptionalFunction(ISymbol symbol, SyntaxNode use, Func<FunctionLowerer, Function> lower)
    {
        int declinesBefore = declines.Count, functionsBefore = functions.Count;
        int? number = null;
        Attempt(() => number = FunctionFor(symbol, "", use, lower));
        if (declines.Count == declinesBefore)
            return number;

        // Forget the half-lowered helpers too, so that a later call of one of them declines again.
        declines.RemoveRange(declinesBefore, declines.Count - declinesBefore);
        foreach (Dictionary<string, int> variants in numbers.Values)
        {
            foreach (string variant in variants.Where(pair => pair.Value >= functionsBefore).Select(pair => pair.Key).ToList())
                variants.Remove(variant);
        }

        return null;
    }

    /// <summary>The block that a method runs.</summary>
    public IOperation BodyOf(IMethodSymbol method, SyntaxNode use)
    {
        SyntaxNode? declaration = SourceOf(method.PartialImplementationPart ?? method);
        IOperation? body = declaration is null ? null : OperationOf(declaration) switch
        {
            IMethodBodyOperation member => member.BlockBody ?? member.ExpressionBody,
            ILocalFunctionOperation local => local.Body,
            var other => other as IBlockOperation,
        };
        return body ?? throw Decline(use, $"'{Describe(method)}' has no form on lanes",
            "Use Stats, Math or the Rng, or write it as a static method in this project.");
    }

    /// <summary>A symbol's declaration, if it is in this compilation. An editor sees other projects' source, but a build does not.</summary>
    public SyntaxNode? SourceOf(ISymbol symbol) =>
        symbol.DeclaringSyntaxReferences.FirstOrDefault() is { } reference && Compilation.ContainsSyntaxTree(reference.SyntaxTree)
            ? reference.GetSyntax(cancellation)
            : null;

    public IOperation? OperationOf(SyntaxNode syntax)
    {
        if (!models.TryGetValue(syntax.SyntaxTree, out SemanticModel? model))
        {
#pragma warning disable RS1030 // A helper may be in any file, and only that file's model can bind it.
            models[syntax.SyntaxTree] = model = Compilation.GetSemanticModel(syntax.SyntaxTree);
#pragma warning restore RS1030
        }

        return model.GetOperation(syntax, cancellation);
    }

    public static string Describe(ISymbol member) =>
        member is IMethodSymbol { AssociatedSymbol: { } property } ? Describe(property)
        : member.ContainingSymbol is ITypeSymbol owner ? $"{owner.Name}.{member.Name}"
        : member.Name;
}

/// <summary>Abandons the statement being lowered. It carries no decline when it only follows from an earlier one.</summary>
internal sealed class DeclinedException(Decline? decline) : Exception
{
    public Decline? Decline { get; } = decline;
}
