using System.Globalization;
using System.Text;

namespace Exacta.Tests;

public sealed class CriticalValueTableTests : IDisposable
{
    private static readonly CriticalValueTable TwoSizes = HybridCases.Table("two_sizes");

    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory();

    public void Dispose() => folder.Delete(recursive: true);

    [Fact]
    public void A_saved_table_comes_back_to_the_last_bit_in_any_culture()
    {
        CriticalValueTable table = new(TwoSizes.Entries.Select(cell => cell with { CriticalValue = -cell.CriticalValue / 3, StandardError = cell.Alpha / 7 }));
        string path = Path.Combine(folder.FullName, "table.csv");
        CultureInfo.CurrentCulture = new("") { NumberFormat = { NumberDecimalSeparator = ",", NegativeSign = "~" } };

        HybridCases.ChiSquare.Save(path);
        Assert.StartsWith("n,alpha,critical\n20,0.01,37.57\n", File.ReadAllText(path));
        table.Save(path);

        Assert.Equal(table.Entries, CriticalValueTable.Load(path).Entries);
        Assert.All(CriticalValueTable.Load(path, standardError: 0.5).Entries, cell => Assert.Equal(0.5, cell.StandardError));
        Assert.Single(folder.GetFiles());
    }

    [Theory]
    [InlineData("n,alpha,critical\n10,0.05,-1.5\n20,0.025,2")]
    [InlineData("Table 3\r\n\r\n\"Critical\", N , Alpha,source\r\n2,20,2.5e-2,\"a, b\"\r\n,,,\r\n# checked\r\n\u22121.5,10.0,.05,\r\n")]
    [InlineData("sep=;\nn;alpha;critical;\n10;0,05;-1,5;\n20;0,025;2;\n")]
    [InlineData("n\talpha\tcritical\r10\t5%\t-1.5\r20\t2.5 %\t2\r")]
    [InlineData("```\n  n   alpha  critical\n 10   0.05   -1.5\n 20   0.025   2\n```")]
    public void Tables_are_read_as_people_and_spreadsheets_write_them(string text)
    {
        foreach (Encoding encoding in new[] { Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode })
        {
            string path = Path.Combine(folder.FullName, "table.txt");
            File.WriteAllText(path, text, encoding);
            Assert.Equal([new(10, 0.05, -1.5), new CriticalValueEntry(20, 0.025, 2)], CriticalValueTable.Load(path).Entries);
        }
    }

    [Theory]
    [InlineData("", "It is empty")]
    [InlineData("size,level,value\n10,0.05,1", "It begins 'size,level,value'")]
    [InlineData("n,alpha,critical\n", "no rows")]
    [InlineData("n,alpha,critical,critical\n10,0.05,1,2", "'critical' twice")]
    [InlineData("n,alpha,critical\n10,0.05,18,31", "Line 2 of the table has 4 cells")]
    [InlineData("n,alpha,critical\n10,0.05,1\n\n20,0.05", "Line 4 of the table has 2 cells")]
    [InlineData("n,alpha,critical\n10,0.05,", "nothing in the column 'critical'")]
    [InlineData("n,alpha,critical\n10,0.05,NaN", "critical value NaN")]
    [InlineData("n,alpha,critical\n10,5,1", "has alpha 5")]
    [InlineData("n,alpha,critical\n10.5,0.05,1", "whole number")]
    [InlineData("n,alpha,critical\n1.000,0.05,1", "thousands")]
    [InlineData("n;alpha;critical\n10;0,05;1.234", "'1.234'")]
    [InlineData("n,alpha,critical\n10,0.05,\"1,234\"", "'1,234'")]
    [InlineData("n,alpha,critical\n10,0.05,1\n10,0.05,2", "Line 3 of the table repeats n = 10")]
    public void What_cannot_be_read_for_certain_is_refused(string text, string cause) =>
        Assert.Contains(cause, Assert.Throws<FormatException>(() => CriticalValueTable.Read(new StringReader(text))).Message);

    [Fact]
    public void Half_of_a_symmetric_table_mirrors_to_the_whole()
    {
        CriticalValueTable half = new(TwoSizes.Entries.Where(cell => cell.Sizes.N <= cell.Sizes.M));
        double[] values = HybridCases.Scores(400, u => Math.Log(525 / u));

        Assert.Equal(TwoSizes.Entries, half.Mirrored().Entries);
        Assert.True(Hybrid.CriticalValue(half, (35, 15), values).IsExtrapolated);
        Assert.False(Hybrid.CriticalValue(half, (15, 35), values).IsExtrapolated);
        Assert.Equal(Math.Log(525 / 0.05), half.Prior((15, 35)).Mean, 0.03);
    }

    [Theory]
    [InlineData(35)]
    [InlineData(100_000)]
    public void A_quadratic_is_recovered_from_a_table_with_gaps_even_far_outside(int size)
    {
        CriticalValueTable table = new(HybridCases.ChiSquare.Entries
            .Where((_, index) => index % 3 != 0)
            .Select(cell => cell with { CriticalValue = Exact(cell.Sizes.N, cell.Alpha) }));

        Relative.Equal(Exact(size, 0.04), table.Prior(size, 0.04).Mean);

        static double Exact(int n, double alpha) => Math.Pow(Math.Sqrt(n) + Gaussian.UpperPoint(alpha), 2);
    }

    [Fact]
    public void A_table_too_small_to_show_its_error_asks_for_it()
    {
        CriticalValueTable small = CriticalValueTable.FromGrid([20, 30, 40], [0.05], new[,] { { 31.41 }, { 43.77 }, { 55.76 } }, standardError: 0.003);
        double[] values = HybridCases.ChiSquareScores(400, 35);

        Assert.Contains("PriorStandardDeviation", Assert.Throws<ArgumentException>("table", () => Hybrid.CriticalValue(small, 35, values)).Message);
        Assert.Contains("1 value of alpha", Assert.Throws<ArgumentException>("table", () => small.Prior(30, 0.01)).Message);
        Assert.Equal(49.80, Hybrid.CriticalValue(small, 35, values, new() { PriorStandardDeviation = 0.1 }).Value, 0.01);
        Relative.Equal(43.77, small.Prior(30).Mean);
        Relative.Equal(0.003, small.Prior(30).StandardDeviation);
    }

    [Fact]
    public void Bad_cells_are_refused_by_position()
    {
        Assert.Throws<ArgumentException>("entries", () => new CriticalValueTable([]));
        Assert.Contains("Entry 1", Assert.Throws<ArgumentException>(() => new CriticalValueTable([new(10, 0.05, 1), new((10, 20), 0.05, 1)])).Message);
        Assert.Contains("Cell [1, 0]", Assert.Throws<ArgumentException>(() => CriticalValueTable.FromGrid([10, 0], [0.05], new[,] { { 1.0 }, { 2 } })).Message);
        Assert.Throws<ArgumentException>("criticalValues", () => CriticalValueTable.FromGrid([10, 20], [0.05], new[,] { { 1.0, 2 } }));
        Assert.Throws<ArgumentOutOfRangeException>("standardError", () => new CriticalValueTable(TwoSizes.Entries, -1));
    }
}
