using System.CommandLine;

namespace Exacta.Cli;

internal sealed class InversePowerCommand : ToolCommand
{
    private readonly Option<int?> restrictions = Flag.Whole("--restrictions", "Q", "The number of restrictions tested together.", least: 1).Required();
    private readonly Option<double?> alpha = Flag.Probability("--alpha", "A", "The level of the test.").Required();
    private readonly Option<double?> power = Flag.Probability("--power", "P", "The chance of rejecting, from the level up.").Required();
    private readonly Option<double?> degrees = Flag.Positive("--df", "D", "The residual degrees of freedom, for a t or F test. Default: a z or chi-square test.");
    private readonly Option<Tail?> tail = Flag.Choice<Tail>("--tail", "With upper or lower, a one-sided test of one restriction. Default: both.");

    public InversePowerCommand()
        : base("inverse-power", "Find the departure from the null hypothesis, in standard errors, that a test detects with a given power.", "--restrictions 1 --alpha 0.05 --power 0.95") =>
        Declare([restrictions, alpha, power, degrees, tail]);

    protected override Outcome Run(Invocation call)
    {
        (int count, double level, double chance, double? df) = (call.Get(restrictions)!.Value, call.Get(alpha)!.Value, call.Get(power)!.Value, call.Get(degrees));
        Tail side = call.Get(tail) ?? Tail.Both;
        bool oneSided = side is Tail.Upper or Tail.Lower;
        if (oneSided && count > 1)
            throw new ToolException($"--tail {Spelling.Of(side)} needs --restrictions 1, since a joint test has no sides. Leave --tail out.");

        call.Wording.Say("--power is", insteadOf: "power is");
        call.Wording.Say("--df", insteadOf: "degreesOfFreedom");
        double lambda = oneSided ? InversePower.OneSidedLambda(level, chance, df) : InversePower.Lambda(count, level, chance, df);

        string kind = count > 1 ? $"{(df is null ? "chi-square" : "F")} test of {count} restrictions" : $"{(oneSided ? "one" : "two")}-sided {(df is null ? "z" : "t")} test";
        Report report = new Report($"Inverse power of the {kind}{(df is null ? "" : $", {df} degrees of freedom")}")
            .Row("Level", $"{level}").Row("Power", $"{chance}").Row("Lambda", lambda)
            .Note($"The test rejects with probability {chance} when the truth is {Report.Number(lambda)} standard errors from the null hypothesis{(count > 1 ? ", in Mahalanobis distance" : "")}.");
        return new Outcome(report, () => Plot.PowerCurve(count, level, chance, df, oneSided))
            .Set("lambda", lambda).Set("restrictions", count).Set("alpha", level).Set("power", chance).Set("df", Json.Number(df)).Set("tail", Spelling.Of(side));
    }
}
