using System.Text.Json;

namespace Exacta.Tests;

/// <summary>One case of the reference file: a data set, a model, a hypothesis and what R found.</summary>
internal sealed class QlrCase
{
    public static readonly JsonElement File = Repository.Reference("qlr-bootstrap.json");

    private readonly JsonElement data;

    public QlrCase(string path)
    {
        data = File.GetProperty(path.Split('/')[0]);
        Entry = data.GetProperty("cases").GetProperty(path.Split('/')[1]);
        Hypothesis = [.. Words("tested").Zip(Entry.Numbers("null_values"), Restriction.Fix)];
    }

    public static IEnumerable<string> Paths =>
        from set in (string[])["engel", "birthwt"]
        from entry in File.GetProperty(set).GetProperty("cases").EnumerateObject()
        select $"{set}/{entry.Name}";

    public JsonElement Entry { get; }

    public Restriction[] Hypothesis { get; }

    public bool IsUnique => !Entry.TryGetProperty("coefficients_are_unique", out JsonElement unique) || unique.GetBoolean();

    public int[][] Resamples =>
        [.. data.GetProperty("resample_rows").EnumerateArray().Select(rows => rows.EnumerateArray().Select(row => row.GetInt32() - 1).ToArray())];

    public static RegressionFit Engel(Loss loss) =>
        Regression.Fit(Repository.Column("engel.csv", "foodexp"), [("income", Repository.Column("engel.csv", "income"))], loss);

    public static RegressionFit Births(string response, Loss loss, params string[] predictors) =>
        Regression.Fit(Repository.Column("birthwt.csv", response), [.. predictors.Select(name => (name, Repository.Column("birthwt.csv", name)))], loss);

    public static double[] Normals(int count, int stream)
    {
        Rng rng = new(seed: 6, stream);
        return [.. Enumerable.Range(0, count).Select(_ => rng.Normal())];
    }

    public static void Close(double expected, double actual, double relative = 1e-8, double absolute = 0) =>
        Assert.Equal(expected, actual, relative * Math.Abs(expected) + absolute);

    public static void Close(IReadOnlyList<double> expected, IReadOnlyList<double> actual, double relative = 1e-8, double absolute = 1e-11)
    {
        Assert.Equal(expected.Count, actual.Count);
        for (int i = 0; i < expected.Count; i++)
            Close(expected[i], actual[i], relative, absolute);
    }

    public RegressionFit Fit(bool leverageCorrection = false)
    {
        string file = data.GetProperty("file").GetString()!;
        JsonElement entry = Entry.GetProperty("loss");
        Loss loss = entry.GetProperty("name").GetString() switch
        {
            "quantile" => Loss.Quantile(entry.Number("tau")),
            "expectile" => Loss.Expectile(entry.Number("tau")),
            "huber" => Loss.Huber(entry.Number("threshold")),
            "logit" => Loss.Logit,
            "poisson" => Loss.Poisson,
            _ => Loss.LeastSquares,
        };
        return Regression.Fit(
            Repository.Column(file, Entry.GetProperty("formula").GetString()!.Split(' ')[0]),
            [.. Words("columns").Skip(1).Select(name => (name, Repository.Column(file, name)))],
            loss,
            new() { LeverageCorrection = leverageCorrection });
    }

    private IEnumerable<string> Words(string name) => Entry.GetProperty(name).EnumerateArray().Select(word => word.GetString()!);
}
