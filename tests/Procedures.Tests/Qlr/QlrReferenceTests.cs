using System.Text.Json;
using static Exacta.Tests.QlrCase;

namespace Exacta.Tests;

public class QlrReferenceTests
{
    public static TheoryData<string> Cases => [.. Paths];

    public static TheoryData<string> Bootstrapped => [.. Paths.Where(path => new QlrCase(path).Entry.TryGetProperty("bootstrap", out _))];

    [Theory]
    [MemberData(nameof(Cases))]
    public void Fits_and_limit_tests_match_R(string path)
    {
        QlrCase reference = new(path);
        JsonElement expected = reference.Entry;
        RegressionFit fit = reference.Fit();
        QlrResult result = Test(fit, reference, QlrMethod.WeightedChiSquare);

        Close(expected.Number("objective_sum"), fit.TotalLoss, 1e-12);
        Close(expected.Number("qlr"), result.Qlr, 0, 1e-12 * expected.Number("constrained_objective_sum"));
        Assert.Equal(reference.IsUnique, fit.IsUnique);
        Assert.Equal(
            !expected.GetProperty("score_is_unique").GetBoolean(),
            Qlr.Test(fit, reference.Hypothesis, new() { Seed = 1, Replications = 1 }).Warnings.Any(warning => warning.Contains("one of several")));
        if (!reference.IsUnique)
            return;

        Close(expected.Numbers("coefficients"), fit.Coefficients);
        if (fit.Loss is not QuantileLoss || path.StartsWith("engel", StringComparison.Ordinal))
            Close(expected.Numbers("constrained_coefficients"), result.RestrictedCoefficients);
        Close(expected.Numbers("eigenvalue_weights"), result.ChiSquareWeights);
        Close(expected.Number("asymptotic_p"), result.PValue, 1e-7);
        QlrResult wald = Test(fit, reference, QlrMethod.Wald);
        Close(expected.Number("wald"), wald.Statistic);
        Close(expected.Number("wald_p"), wald.PValue, 1e-7);

        if (reference.Hypothesis is [{ Terms: [(string name, _)], Value: double value }])
        {
            Close(expected.Number("wald"), Math.Pow((fit[name] - value) / fit.StandardErrors[fit.IndexOf(name, "")], 2));
            Close(expected.Number("robust_qlr"), Test(fit, reference, QlrMethod.Robust).Statistic);
            Interval interval = Qlr.ConfidenceInterval(fit, name, new() { Method = QlrMethod.Robust, Alpha = 0.1 }).Interval;
            Close(expected.Numbers("robust_qlr_interval_90"), [interval.Low, interval.High], 1e-7);
        }

        if (fit.Loss == Loss.LeastSquares)
        {
            QlrResult corrected = Test(reference.Fit(leverageCorrection: true), reference, QlrMethod.WeightedChiSquare);
            Close(expected.Numbers("eigenvalue_weights_hc3"), corrected.ChiSquareWeights);
            Close(expected.Number("asymptotic_p_hc3"), corrected.PValue);
        }
    }

    [Theory]
    [MemberData(nameof(Cases))]
    public void Statistics_of_listed_resamples_match_R(string path)
    {
        QlrCase reference = new(path);
        double rounding = 1e-11 * reference.Entry.Number("constrained_objective_sum");
        for (int index = 0; index < 3; index++)
        {
            JsonElement expected = reference.Entry.GetProperty("listed_resamples")[index];
            (double first, bool unbounded, double second) = Listed(reference, index, QlrMethod.NullFastDoubleBootstrap);
            Assert.Equal(expected.GetProperty("qlr_under_null").ValueKind == JsonValueKind.String, unbounded);
            Close(expected.Number(unbounded ? "qlr_recentred" : "qlr_under_null"), first, 1e-9, rounding);

            if (expected.GetProperty("qlr_second_level").ValueKind == JsonValueKind.String)
                Close(Listed(reference, index, QlrMethod.RecenteredFastDoubleBootstrap).Second, second, 1e-9, rounding);
            else if (!expected.TryGetProperty("second_level_is_unique", out JsonElement unique) || unique.GetBoolean())
                Close(expected.Number("qlr_second_level"), second, 1e-9, rounding);

            if (reference.IsUnique)
                Close(expected.Number("qlr_recentred"), Listed(reference, index, QlrMethod.RecenteredBootstrap).First, 1e-9, rounding);

            if (expected.TryGetProperty("robust_qlr_under_null_hc0", out JsonElement robust))
            {
                Close(robust.GetDouble(), Listed(reference, index, QlrMethod.RobustNullBootstrap).First);
                Close(expected.Number("robust_qlr_under_null_hc3"), Listed(reference, index, QlrMethod.RobustNullBootstrap, true).First);
                Close(expected.Number("robust_qlr_recentred_hc3"), Listed(reference, index, QlrMethod.RobustRecenteredBootstrap, true).First);
                Close(expected.Number("robust_qlr_recentred_hc3"), Listed(reference, index, QlrMethod.WaldBootstrap, true).First);
            }
        }
    }

    [Theory]
    [MemberData(nameof(Bootstrapped))]
    public void Bootstrap_p_values_match_R_within_simulation_error(string path)
    {
        const int Draws = 9999;
        QlrCase reference = new(path);
        JsonElement expected = reference.Entry.GetProperty("bootstrap");
        QlrResult result = Qlr.Test(reference.Fit(), reference.Hypothesis, new() { Method = QlrMethod.NullFastDoubleBootstrap, Seed = 1, KeepSimulated = true });
        double theirs = expected.Number("draws");

        Assert.Equal(Draws, result.Simulated.Count + result.SingularCount);
        Simulated.Share(expected.GetProperty("under_null").Number("p"), ShareAbove(result.Qlr), Draws, theirs);
        Simulated.Share(Math.Max(expected.Number("unbounded_share"), 1e-4), (double)result.UnboundedCount / Draws, Draws, theirs);
        foreach ((double share, double quantile) in ((double[])[0.5, 0.1, 0.05]).Zip(expected.Numbers("statistic_quantiles_50_90_95")))
            Simulated.Share(share, ShareAbove(quantile), Draws, theirs);

        // The fast double p-value chains three estimated shares, so it has about three times the variance of one.
        Simulated.Share(Math.Max(expected.Number("fast_double_p"), 1e-4), result.PValue, Draws / 3.0, theirs / 3);

        double ShareAbove(double value) => result.Simulated.Average(simulated => simulated >= value ? 1.0 : 0);
    }

    [Fact]
    public void The_ends_of_Rs_bootstrap_interval_have_p_values_at_its_level()
    {
        JsonElement expected = QlrCase.File.GetProperty("engel").GetProperty("bootstrap_intervals").GetProperty("quantile_50");
        RegressionFit fit = Engel(Loss.Median);
        Close(expected.Number("sandwich_standard_error"), fit.StandardErrors[1]);
        foreach (double end in expected.Numbers("interval"))
            Simulated.Share(0.1, Qlr.Test(fit, [("income", end)], new() { Method = QlrMethod.NullBootstrap, Seed = 1 }).PValue, 9999, expected.Number("draws"));
    }

    private static QlrResult Test(RegressionFit fit, QlrCase reference, QlrMethod method) => Qlr.Test(fit, reference.Hypothesis, new() { Method = method });

    private static (double First, bool Unbounded, double Second) Listed(QlrCase reference, int index, QlrMethod method, bool leverageCorrection = false)
    {
        RegressionFit fit = reference.Fit(leverageCorrection);
        using QlrProcedure procedure = new(fit, reference.Hypothesis, "hypothesis", new() { Method = method }, defaultReplications: 1);
        BootstrapNull hypothesis = procedure.Run(reference.Entry.Numbers("null_values"), procedure.Settings)!.Hypothesis;
        double[] score = [.. reference.Hypothesis.Select(each => reference.Entry.Numbers("constrained_score_sum")[fit.IndexOf(each.Terms[0].Name, "")])];
        if (reference.Entry.GetProperty("score_is_unique").GetBoolean())
            Close(score, procedure.Problem.ScoreOfRestrictions(hypothesis.Score), 1e-7);
        else
            hypothesis.Score[0] = score[0] * procedure.Problem.Unit();

        QlrResampler resampler = new(procedure.Problem, procedure.Recipe, procedure.AtEstimate);
        reference.Resamples[index].CopyTo(resampler.Rows);
        double first = resampler.First(procedure.Recipe.Reference == QlrRecipe.Centre.Null ? hypothesis : procedure.AtEstimate);
        double second = procedure.Recipe.SecondLevel == QlrRecipe.Correction.None ? double.NaN : resampler.Second(reference.Resamples[(index + 1) % 3]);
        return (first, resampler.WasUnbounded, second);
    }
}
