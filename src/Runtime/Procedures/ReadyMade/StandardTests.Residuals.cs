namespace Exacta;

// Tests on residuals. Each is exact if the predictors are fixed and the errors are independent and normal.
public static partial class StandardTests
{
    /// <summary>Tests the errors of a regression for autocorrelation at lag 1, by the Durbin-Watson ratio. The lower tail, the default, finds a positive one.</summary>
    /// <param name="fit">A least-squares fit, with its rows in time order and no lagged response among its predictors.</param>
    /// <param name="options">The settings; the defaults when absent.</param>
    public static TestResult DurbinWatson(RegressionFit fit, TestOptions? options = null) => options?.Tail != Tail.Absolute
        ? ReadyMade.DurbinWatson.Test(ResidualsOf(fit), DesignOf(fit), options)
        : throw Check.Invalid(nameof(options), $"The Durbin-Watson ratio is never negative, so Tail.Absolute would be one-sided. Use Tail.Both.");

    /// <summary>Tests the errors of a regression for autocorrelation at several lags together, by the Ljung-Box statistic.</summary>
    /// <param name="fit">A least-squares fit, with its rows in time order and no lagged response among its predictors.</param>
    /// <param name="lags">The number of lags, below the number of rows.</param>
    /// <param name="options">The settings; the defaults when absent.</param>
    public static TestResult LjungBox(RegressionFit fit, int lags, TestOptions? options = null)
    {
        double[] residuals = ResidualsOf(fit);
        RequireLags(lags, 1, residuals.Length - 1, residuals.Length);
        return ReadyMade.LjungBox.Test(residuals, lags, DesignOf(fit), options);
    }

    /// <summary>Tests whether the variance of the errors moves with the predictors, by the studentized Breusch-Pagan statistic.</summary>
    /// <param name="fit">A least-squares fit with at least one fixed predictor that is not constant.</param>
    /// <param name="options">The settings; the defaults when absent.</param>
    public static TestResult BreuschPagan(RegressionFit fit, TestOptions? options = null)
    {
        double[] residuals = ResidualsOf(fit), design = DesignOf(fit), constant = Ones(residuals.Length);
        bool hasConstant = new OrthonormalBasis([.. fit.Basis.Vectors, constant]).Dependent is not null;
        if (hasConstant && fit.Basis.Vectors.Length == 1)
            throw Check.Invalid(nameof(fit), $"The fit has only a constant, so nothing could explain the variance. Add a predictor.");
        return ReadyMade.BreuschPagan.Test(residuals, hasConstant ? design : [.. design, .. constant], design, options);
    }

    /// <summary>Tests whether large errors follow large errors, by Engle's ARCH statistic.</summary>
    /// <param name="fit">A least-squares fit, with its rows in time order and no lagged response among its predictors.</param>
    /// <param name="lags">The number of past squares, below half the number of rows.</param>
    /// <param name="options">The settings; the defaults when absent.</param>
    public static TestResult Arch(RegressionFit fit, int lags, TestOptions? options = null)
    {
        double[] residuals = ResidualsOf(fit);
        RequireLags(lags, 1, (residuals.Length - 2) / 2, residuals.Length);
        return ReadyMade.Arch.Test(residuals, lags, DesignOf(fit), options);
    }

    private static void RequireLags(int lags, int least, int most, int length)
    {
        if (lags < least || lags > most)
        {
            throw most < least
                ? Check.OutOfRange(nameof(lags), $"A series of {length} values is too short for this test at any number of lags. Pass a longer one.")
                : Check.OutOfRange(nameof(lags), $"lags is {lags}. For {length} values, use a number from {least} to {most}.");
        }
    }

    private static double[] ResidualsOf(RegressionFit fit)
    {
        ArgumentNullException.ThrowIfNull(fit);
        if (fit.Loss != Loss.LeastSquares)
            throw Check.Invalid(nameof(fit), $"The fit has the {fit.Loss.Name} loss, but this test simulates least-squares residuals. Fit with Loss.LeastSquares.");
        if (fit.DegreesOfFreedom < 2)
            throw Check.Invalid(nameof(fit), $"The fit leaves one degree of freedom, so its residuals always have one pattern. Pass more rows, or fewer predictors.");
        if (fit.IsPerfect)
            throw Check.Invalid(nameof(fit), $"The fit is exact, so its residuals are only rounding error. There is nothing to test.");
        return Rescaled([.. fit.Residuals]);
    }

    // Any basis of the predictors gives the same residuals, and an orthonormal one gives them most accurately.
    private static double[] DesignOf(RegressionFit fit) => [.. fit.Basis.Vectors.SelectMany(column => column)];
}
