namespace Exacta.Compiler;

/// <summary>What an intrinsic does with an argument.</summary>
internal enum Role
{
    /// <summary>A double.</summary>
    Number,

    /// <summary>A lag, a column or a probability, which must be the same in every replication.</summary>
    Setting,

    /// <summary>A span that is read.</summary>
    Input,

    /// <summary>A span that is read, and that stays plain numbers if it is known.</summary>
    Design,

    /// <summary>A span that is written, and perhaps read.</summary>
    Output,
}

/// <summary>Where an intrinsic lives, for one replication and on lanes.</summary>
internal enum Family
{
    /// <summary>Exact in IEEE arithmetic: <c>Math</c>, and <c>ILanes</c>.</summary>
    Exact,

    /// <summary>Our own approximation: <c>ScalarMath</c>, and <c>ILanes</c>.</summary>
    Function,

    /// <summary><c>Stats</c>, and <c>LaneStats</c>.</summary>
    Statistic,

    /// <summary>Works on spans of any element type: <c>Span</c> itself, for both.</summary>
    Memory,
}

/// <summary>A call that the runtime implements on lanes. All that return a value return a double.</summary>
internal sealed record Intrinsic(Family Family, string Name, EquatableArray<Role> Roles)
{
    private static readonly Dictionary<string, Intrinsic> ByName = Table().ToDictionary(intrinsic => intrinsic.Name);

    /// <summary>Looks one up. A member of <c>Stats</c> that takes spans is named <c>Stats.Mean</c>; the others, <c>Exp</c>.</summary>
    public static Intrinsic? Find(string name) => ByName.TryGetValue(name, out Intrinsic? found) ? found : null;

    public static Intrinsic Named(string name) => ByName[name];

    /// <summary>The name of the method.</summary>
    public string Member => Name.Substring(Name.IndexOf('.') + 1);

    /// <summary>Whether it takes only numbers, and so neither throws nor writes.</summary>
    public bool IsElementary => Family is Family.Exact or Family.Function;

    private static IEnumerable<Intrinsic> Table() =>
    [
        .. Each(Family.Exact, "Abs Sqrt Floor Ceiling Truncate Round", Role.Number),
        .. Each(Family.Exact, "Min Max CopySign", Role.Number, Role.Number),
        .. Each(Family.Exact, "FusedMultiplyAdd", Role.Number, Role.Number, Role.Number),
        .. Each(Family.Function, "Exp Log Log2 Log10 Cbrt Sin Cos Tan Asin Acos Atan Sinh Cosh Tanh", Role.Number),
        .. Each(Family.Function, "NormalCdf NormalQuantile LogGamma", Role.Number),
        .. Each(Family.Function, "Pow Atan2", Role.Number, Role.Number),
        .. Each(Family.Statistic, "Sum Mean Variance StandardDeviation Min Max Median Skewness Kurtosis", Role.Input),
        .. Each(Family.Statistic, "Quantile Autocorrelation", Role.Input, Role.Setting),
        .. Each(Family.Statistic, "Covariance Correlation", Role.Input, Role.Input),
        .. Each(Family.Statistic, "Sort", Role.Output),
        .. Each(Family.Statistic, "Ranks", Role.Input, Role.Output),
        .. Each(Family.Statistic, "LeastSquares", Role.Design, Role.Input, Role.Output, Role.Output, Role.Output),
        .. Each(Family.Statistic, "Residuals", Role.Design, Role.Input, Role.Output),
        .. Each(Family.Statistic, "TRatio", Role.Design, Role.Input, Role.Setting),
        .. Each(Family.Memory, "Copy", Role.Input, Role.Output),
    ];

    private static IEnumerable<Intrinsic> Each(Family family, string names, params Role[] roles) =>
        names.Split(' ').Select(name => new Intrinsic(family, family == Family.Statistic ? "Stats." + name : name, new(roles)));
}
