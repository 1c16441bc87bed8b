using Exacta;

// Engel's households: the spread of food spending grows with income, so classical standard errors are wrong.
double[] food = SampleData.Column("engel.csv", "foodexp"), income = SampleData.Column("engel.csv", "income");

RegressionFit fit = Regression.Fit(food, [("income", income)], Loss.Median);
Console.WriteLine(fit);
Console.WriteLine(Qlr.Test(fit, [("income", 0.5)], new() { Seed = 1 }));
Console.WriteLine(Qlr.ConfidenceInterval(fit, "income", new() { Alpha = 0.1, Seed = 1 }));

// The slope rises from frugal households to lavish ones.
foreach (double tau in new[] { 0.25, 0.75 })
    Console.WriteLine(Qlr.ConfidenceInterval(Regression.Fit(food, [("income", income)], Loss.Quantile(tau)), "income", new() { Alpha = 0.1, Seed = 1 }));

// Birth weight in grams, on the mother's age, weight, smoking, hypertension and uterine irritability.
RegressionFit births = Regression.Fit(Births("bwt"), Predictors("age", "lwt", "smoke", "ht", "ui"));
Console.WriteLine(births);
Console.WriteLine(Qlr.ConfidenceInterval(births, "smoke", new() { Seed = 1 }));

QlrResult joint = Qlr.Test(births, [("age", 0), ("lwt", 0)], new() { Seed = 1 });
QlrResult equal = Qlr.Test(births, [Restriction.Linear([("ht", 1), ("ui", -1)], 0)], new() { Seed = 1 });
Console.WriteLine(joint);
Console.WriteLine(equal);

// Does smoking change the odds of a low birth weight?
RegressionFit low = Regression.Fit(Births("low"), Predictors("age", "lwt", "smoke"), Loss.Logit);
Console.WriteLine(Qlr.Test(low, [("smoke", 0)], new() { Seed = 1 }));

// A loss of our own: gamma regression with a log link, for a positive response whose spread grows with its mean.
Loss gamma = Loss.Custom(
    "gamma",
    (y, eta) =>
    {
        double ratio = y * Math.Exp(-eta);
        return (Value: ratio + eta, Slope: 1 - ratio, Curvature: ratio);
    },
    accepts: y => y > 0,
    start: Math.Log);

// Engel's law says that the elasticity of food spending is below 1.
RegressionFit elasticity = Regression.Fit(food, [("log income", [.. income.Select(value => Math.Log(value))])], gamma);
Console.WriteLine(Qlr.Test(elasticity, [("log income", 1)], new() { Seed = 1 }));

static double[] Births(string column) => SampleData.Column("birthwt.csv", column);

static (string, double[])[] Predictors(params string[] columns) => [.. columns.Select(column => (column, Births(column)))];
