using Exacta;

// Are Michelson's measurements of the speed of light normal?
double[] speeds = SampleData.Column("michelson.csv", "speed");
Console.WriteLine(StandardTests.Lilliefors(speeds, new() { Seed = 1 }));

// Does the spread of stopping distances grow with speed (Ezekiel, 1930)?
RegressionFit fit = Regression.Fit(SampleData.Column("cars.csv", "dist"), [("speed", SampleData.Column("cars.csv", "speed"))]);
Console.WriteLine(StandardTests.BreuschPagan(fit, new() { Seed = 1 }));

// Is 7 of 15 less than 12 of 15?
Console.WriteLine(StandardTests.TwoBinomials(7, 15, 12, 15, new() { Tail = Tail.Lower, Seed = 1 }));
