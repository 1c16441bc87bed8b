// Inverse power (Andrews, 1989): what a failure to reject does and does not rule out.
using Exacta;

double[] weight = Births("bwt"), age = Births("age"), smoke = Births("smoke"), visits = Births("ftv");

// A mother's age has no significant effect on birth weight. How large might it still be, in grams a year?
RegressionFit fit = Regression.Fit(weight, [("age", age), ("smoke", smoke), ("visits", visits)]);
Console.WriteLine(fit.InversePower("age"));

// With several restrictions, the answer depends on the direction.
QlrResult test = Qlr.Test(fit, [("age", 0), ("visits", 0)], new() { Seed = 1 });
InversePowerResult joint = test.InversePower();
Departure ageAlone = joint.Along(1, 0).RuledOut;
double power = joint.PowerAt(20, 50);
IReadOnlyList<(double X, double Y)> contour = joint.Ellipse(power: 0.95);

Console.WriteLine($"\n{joint}");
Show($"Age alone is ruled out at {ageAlone}; the power at (20, 50) is {power:F2}; the 95% ellipse reaches {contour.Max(point => point.X):F1}.");

// A published standard error is enough. This one gives the paper's figures for Ashenfelter and Johnson.
Console.WriteLine($"\n{InversePower.FromStandardError(0.26)}\n");

// Restrictions need not be linear: here ab = 1 and b / (1 - c) = 1.
double[,] covariance = { { 0.09, -0.012, 0.004 }, { -0.012, 0.01, -0.003 }, { 0.004, -0.003, 0.0064 } };
Console.WriteLine(InversePower.Nonlinear([1.8, 0.6, 0.45], covariance, p => [p[0] * p[1] - 1, p[1] / (1 - p[2]) - 1]));
Console.WriteLine();

// Any power function gives the exact answer.
Console.WriteLine(InversePower.Exact(effect => TTestPower.Power(effect, size: 12), limit: 3));

double farTail = NoncentralF.UpperTail(1000, 2, 40, noncentrality: 5);
int perGroup = TTestPower.SampleSize(effectSize: 0.4, power: 0.8);
Show($"F(2, 40) with noncentrality 5 exceeds 1000 with probability {farTail:G4}.");
Show($"An effect of 0.4 standard deviations needs {perGroup} in each group for a power of 0.8.\n");

// In 25 observations the Durbin-Watson test is weaker than the approximation says.
Console.WriteLine(InversePower.FromStandardError(1 / Math.Sqrt(25), options: new() { Tail = Tail.Upper }));

ExactInversePowerResult simulated = InversePower.Simulate(
    TrendDurbinWatson.Definition(), sizes: [25], Autocorrelated, limit: 0.99, new() { Seed = 1 });

static void Autocorrelated(IReadOnlyList<double[]> samples, double rho, ref Rng rng)
{
    double[] y = samples[0];
    y[0] = rng.Normal() / Math.Sqrt(1 - rho * rho);
    for (int t = 1; t < y.Length; t++)
        y[t] = rho * y[t - 1] + rng.Normal();
}

Console.WriteLine(simulated);

static double[] Births(string column) => SampleData.Column("birthwt.csv", column);

static void Show(FormattableString text) => Console.WriteLine(FormattableString.Invariant(text));
