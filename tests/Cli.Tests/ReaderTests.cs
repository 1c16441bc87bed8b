using System.Globalization;
using System.Text;
using Exacta.Cli;

namespace Exacta.Tests;

public class ReaderTests
{
    private static readonly double[] Clean = [1234.5, -0.25, 7];
    private static readonly ColumnRequest X = new("x");

    [Theory]
    [InlineData("g,x\na,1234.5\nb,-0.25\nc,7\n")]
    [InlineData("g,x\r\na,1234.5\rb,-0.25\nc,7")]
    [InlineData("g\tx\na b\t1234.5\nb\t-0.25\nc\t7\n")]
    [InlineData("g|x\na|1234.5\nb|-0.25\nc|7\n")]
    [InlineData("  g       x\n\"a b\"  1234.5\n  b \t -0.25\n  c       7\n")]
    [InlineData("g x\na 1234,5\nb -0,25\nc 7\n")]
    [InlineData("# g x\n1 1.2345e+03\n2 -2.5e-01\n3 7e+00\n")]
    [InlineData("g;x\na;1234,5\nb;-0,25\nc;7\n")]
    [InlineData("g, or h;x\na;1.234,5\nb;\u22120,25\nc;7\n")]
    [InlineData("g;x\na;1\u00A0234,5\nb;-0,25\nc;7\n")]
    [InlineData("g;x\na;1'234.5\nb;-.25\nc;+7\n")]
    [InlineData("g,x\na,\"1,234.5\"\nb,-0.25\nc,7\n")]
    [InlineData("g,x\na,\"1234,5\"\nb,\"-0,25\"\nc,7\n")]
    [InlineData("sep=;\ng;x\na;1234.5\nb;-0.25\nc;7\n")]
    [InlineData("Results, 2024\nExported,3\n\ng,x\na,1234.5\nb,-0.25\nc,7\n")]
    [InlineData("x\ng,x\na,1234.5\nb,-0.25\nc,7\n")]
    [InlineData("Title;\n;\ng;x\na;1234,5\n;\n\n  \nb;-0,25\nc;7\n;\n")]
    [InlineData("\"\",\"x\"\n\"1\",1234.5\n\"2\",-0.25\n\"3\",7\n")]
    [InlineData("\"x\",\"y\"\n\"1\",1234.5,0\n\"2\",-0.25,0\n\"3\",7,0\n")]
    [InlineData("\"x\" \"y\"\n\"9\" 1234.5 0\n\"2\" -0.25 0\n\"5\" 7 0\n")]
    [InlineData("\"x\"\n\"1\" 1234.5\n\"2\" -0.25\n\"3\" 7\n")]
    [InlineData("x\ty\nFiat 128\t1234.5\t0\nValiant\t-0.25\t0\nMerc\t7\t0\n")]
    [InlineData("x,y\n1234.5,0,\n-0.25,0,\n7,0,\n")]
    [InlineData(" G , X \n a , 1234.5 \n b , \"-0.25\"\n c , 7\n")]
    [InlineData("X,x\n0,1234.5\n0,-0.25\n0,7\n")]
    [InlineData("g,x\n5\" disk,1234.5\n\"two\nlines, \"\"quoted\"\"\",-0.25\n3\" disk,7\n")]
    [InlineData("x\n1234,5\n-0,25\n7\n")]
    [InlineData("x\n1,234.5\n-0.25\n7\n\n\n\u001A")]
    public void Each_way_of_saving_gives_the_clean_values(string text)
    {
        Table table = Read(text);
        Assert.Equal(Clean, table[X].Values);
        Assert.Empty(table.Dropped);
        Assert.Empty(table.Warnings);
    }

    [Theory]
    [InlineData(65001, true, null, "Größe")]
    [InlineData(65001, false, null, "Gro\u0308ße")]
    [InlineData(1200, true, null, "Größe")]
    [InlineData(1200, false, null, "Größe")]
    [InlineData(1201, true, null, "Größe")]
    [InlineData(1201, false, null, "Größe")]
    [InlineData(12000, true, null, "Größe")]
    [InlineData(1252, false, null, "Größe €")]
    [InlineData(1251, false, "cp1251", "Рост")]
    [InlineData(932, false, "shift_jis", "身長")]
    public void Each_encoding_gives_the_name(int page, bool marked, string? flag, string name)
    {
        Encoding encoding = CodePagesEncodingProvider.Instance.GetEncoding(page) ?? Encoding.GetEncoding(page);
        byte[] bytes = [.. marked ? encoding.Preamble : [], .. encoding.GetBytes($"{name};y\n1234,5;1\n-0,25;2\n7;3\n")];
        ColumnRequest request = new(name.Normalize().ToUpperInvariant());
        Assert.Equal(Clean, Read(bytes, new() { Encoding = flag }, request)[request].Values);
    }

    [Fact]
    public void A_letter_is_one_group_however_it_is_stored()
    {
        ColumnRequest group = new("g") { IsLabel = true };
        Table table = Read([.. "g,x\né,1\ne\u0301,2\n"u8, 0xE9, .. ",3\n"u8], new(), group, X);
        Assert.Equal(["é"], table[group].Labels);
        Assert.Contains("--encoding", Assert.Single(table.Warnings));
    }

    [Theory]
    [InlineData("g,x\na,\"1,234\"\nb,5\n", "Row 2, column 'x'", "--decimal point to read 1234, or --decimal comma to read 1.234")]
    [InlineData("g;x\na;1.234\nb;5\n", "'1.234' is ambiguous", "--decimal")]
    [InlineData("g\tx\n1,5\t1.234\n2,5\t5\n", "'1.234' is ambiguous", "--decimal")]
    [InlineData("x\n1,5\n2,7\n3,1\n", "may be one number", "--separator none")]
    [InlineData("g;x\na;1,5\nb;2.5\n", "Row 3, column 'x'", "'1,5' in row 2")]
    [InlineData("g,x\na,1\n\nb,1.2.3\n", "Row 4, column 'x'", "--skip-rows 4")]
    [InlineData("g,x\na,Inf\n", "Row 2, column 'x'", "not a finite number")]
    [InlineData("g,x\na,1e999\n", "Row 2, column 'x'", "not a finite number")]
    [InlineData("g,x\na,5%\n", "Row 2, column 'x'", "'5%'")]
    [InlineData("x,g\n1,a\n1,234.5,b\n2,c\n", "Row 3", "has 3 cells, but the header has 2")]
    [InlineData("x,y\n5,1,9\n3,2,8\n4,7,7\n", "Row 2", "--row-names")]
    [InlineData("g x y\na 1 2\nb 3\nc 4 5\n", "Row 3", "spaces cannot show which")]
    [InlineData("x,g\n1,a\n2,\"b\n3,c\n", "Row 3", "quotation mark")]
    [InlineData("x,g\n1,a\n2,\"b\n3,\"c\n4,d\n", "Row 3", "quotation mark")]
    [InlineData("g,x\na,1\nb,2\nTotal,3\n", "Row 4", "--skip-rows 4")]
    [InlineData("x,note\n1,\n2,\nx,note\n3,\n", "Row 4, column 'x'", "--skip-rows 4")]
    [InlineData("Title\n\na;b c\n1,5;2\n3,5;4\n", "no column 'x'", "Its columns are 'a', 'b c'.")]
    [InlineData("x,x\n1,2\n", "Columns 1 and 2", "Rename")]
    [InlineData("1.5,2.5\n3.5,4.5\n", "No row of names", "--header-row 0")]
    [InlineData("g,x\n", "no rows below the header", "saved")]
    [InlineData("g,x\na,\nb,NA\n", "No row", "'x'")]
    [InlineData("", "There is nothing in", "saved")]
    [InlineData("\u001F\u0008\u0001\u0002\u0003\u0004", "not text", "compressed")]
    [InlineData("PK\u0003\u0004 cut short", "Excel workbook", "damaged")]
    public void A_doubt_or_a_fault_is_named_with_its_way_out(string text, string cause, string wayOut)
    {
        string message = Assert.Throws<ToolException>(() => Read(text)).Message;
        Assert.Contains(cause, message);
        Assert.Contains(wayOut, message);
    }

    [Theory]
    [InlineData("g,x\na,\"1,234\"\nb,3\n", "--decimal point", 1231)]
    [InlineData("g,x\na,\"1,234\"\nb,3\n", "--decimal comma", -1.766)]
    [InlineData("g;x;y\na;1.234;0,5\nb;3;1\n", "", 1231)]
    [InlineData("g,x,y\na,1.234,\"0,5\"\nb,3,1\n", "", -1.766)]
    [InlineData("g,x\n,kg\na,5\nb,7\nTotal,12\nMean,6\n", "--skip-rows 2,5-6", -2)]
    [InlineData("x,g\n5,1,a\n3,7,b\n", "--row-names", -6)]
    [InlineData("g,x\na,1\nb,-99.0\nb,?!\nb,4\n", "--missing -99,?!", -3)]
    [InlineData("g,x\nold,9\n\ng,x\na,1\nb,2\n", "--header-row 4", -1)]
    public void A_flag_or_another_column_settles_it(string text, string flags, double difference) =>
        Assert.Equal(difference, Run.Of($"compare --value x --group g --json {flags}", text).Json.Number("statistic"), 1e-9);

    [Fact]
    public void One_column_is_read_as_the_flag_says()
    {
        const string Text = "x\n1,5\n2,7\n3,1\n";
        Assert.Equal([1.5, 2.7, 3.1], Read(Text, new() { Separator = Separator.None })[X].Values);
        Assert.Equal([5, 7, 1], Read(Text, new() { Separator = Separator.Comma })[X].Values);
    }

    [Fact]
    public void Without_a_header_columns_are_numbered_and_no_row_is_lost()
    {
        ColumnRequest second = new("2");
        Assert.Equal([2, 4], Read("1.5,2\n3.5,4\n"u8.ToArray(), new() { HeaderRow = 0 }, second)[second].Values);
        Assert.Contains("Its columns are 'a', 'b'", Assert.Throws<ToolException>(() => Read("a,b\n1,2\n3,4\n"u8.ToArray(), new(), second)).Message);
    }

    [Fact]
    public void Missing_cells_drop_their_rows_and_only_in_the_columns_used()
    {
        Table table = Read("x,y\n1,\n,5\nNA,5\n#N/A,5\nnan,5\n.,5\n0,NA\n");
        Assert.Equal([1, 0], table[X].Values);
        Assert.Equal([3, 4, 5, 6, 7], table.Dropped);
        Assert.Equal([3], Read("x\n1\n\n2\n\n").Dropped);
    }

    [Fact]
    public void A_series_may_lack_values_at_its_ends_but_not_inside()
    {
        ColumnRequest series = X with { IsSeries = true };
        Table Series(string text, bool skipEmpty = false) => Read(Encoding.UTF8.GetBytes(text), new() { SkipEmpty = skipEmpty }, series);

        Assert.Equal([2, 6], Series("t,x\n1,\n2,5\n\n3,6\n4,NA\n").Dropped);
        Assert.Contains("Row 3, column 'x'", Assert.Throws<ToolException>(() => Series("t,x\n1,5\n2,\n3,6\n")).Message);
        Assert.Contains("--skip-empty", Assert.Throws<ToolException>(() => Series("x\n5\n\n6\n")).Message);
        Assert.Equal([5, 6], Series("x\n5\n\n6\n", skipEmpty: true)[series].Values);
        Assert.Contains("consecutive", Assert.Single(Read("x\n5\nlost\n6\n"u8.ToArray(), new() { SkippedRows = [(3, 3)] }, series).Warnings));
    }

    [Fact]
    public void The_only_column_needs_a_header_but_no_name()
    {
        ColumnRequest only = new(Name: null);
        Table Only(string text) => Read(Encoding.UTF8.GetBytes(text), new(), only);

        Assert.Equal([1.5, 2], Only("simulated value\n1,5\n2\n")[only].Values);
        Assert.Equal([1.5, 2], Only("\"\",\"x\"\n\"1\",1.5\n\"2\",2\n")[only].Values);
        Assert.Equal([850, 740], Only("\"x\"\n\"1\" 850\n\"2\" 740\n")[only].Values);
        Assert.Equal([2], Only("x\nNA\n2\n").Dropped);
        Assert.Equal([1.5], Only("note,x\nfine,1.5\n")[only].Values);
        Assert.Empty(Only("Draws of 2.5\n\nx\n2\n").Warnings);
        Assert.All(["Inf", "#DIV/0!", "about 2.5"], cell => Assert.Contains("Row 2, column 'x'", Assert.Throws<ToolException>(() => Only($"x\n{cell}\n2\n3\n")).Message));
        Assert.Contains("spoilt value", Assert.Single(Only("x\noops\n2\n").Warnings));
        Assert.Contains("Row 3, column 'x'", Assert.Throws<ToolException>(() => Only("x\n1\noops\n2\n3\n")).Message);
        Assert.Contains("--header-row 0", Assert.Throws<ToolException>(() => Only("1.5\n2\n")).Message);
        Assert.Contains("--column", Assert.Throws<ToolException>(() => Only("a,b\n1.5,2\n")).Message);
    }

    [Theory]
    [InlineData("x\n1\n2\n3\n4\n5\n15\n", "--skip-rows 7")]
    [InlineData("x,y,z\n1,2,3\n4,5\n6,7,8\n", "fewer cells")]
    [InlineData("g\tx\na\t1.200\nb\t950\n", "--decimal comma")]
    [InlineData("g,x\na,1\n# b,2\n", "comments")]
    public void A_suspicion_draws_a_warning(string text, string warning) => Assert.Contains(warning, Assert.Single(Read(text).Warnings));

    [Fact]
    public void A_workbook_gives_its_stored_numbers_from_the_sheet_that_has_the_column()
    {
        byte[] book = Xlsx.Of(("Notes", [["About"]]), ("Data", [["Title"], [], [null, "g", " X "], [null, "a", 1.234], [null, "b", "2,5"], [], [null, "c"], [null, "d", 0.1 + 0.2]]));
        Table table = Read(book, new(), X);
        Assert.Equal([1.234, 2.5, 0.1 + 0.2], table[X].Values);
        Assert.Equal([7], table.Dropped);
    }

    [Fact]
    public void Two_sheets_with_the_column_need_a_choice_and_an_error_cell_is_missing()
    {
        byte[] book = Xlsx.Of(("Old", [["x"], [1], ["#DIV/0!"], [3]]), ("New", [["x"], [2]]));
        Assert.Contains("--sheet", Assert.Throws<ToolException>(() => Read(book, new(), X)).Message);
        Assert.Equal([2], Read(book, new() { Sheet = "new" }, X)[X].Values);
        Assert.Equal([3], Read(book, new() { Sheet = "1" }, X).Dropped);
    }

    [Fact]
    public void A_file_past_a_limit_is_refused()
    {
        using Scratch scratch = new();
        using (FileStream sparse = File.Create(scratch["large.csv"]))
            sparse.SetLength(InputFile.MaxBytes + 1);
        Assert.Contains("more than 500 MB", Run.Of("normality --column x", "", scratch["large.csv"]).Failure);
        Assert.Contains("more than 10,000,000 rows", Run.Of("normality --column x", new('\n', InputFile.MaxRows + 1)).Failure);
    }

    [Fact]
    public void Numbers_in_any_custom_are_read_rightly_or_refused_as_ambiguous()
    {
        Random random = new(1);
        for (int trial = 0; trial < 300; trial++)
        {
            string marks = random.GetItems([",.", ".,", " ,", "'.", "\u202F,"], 1)[0];
            int places = random.Next(5);
            NumberFormatInfo custom = new() { NumberGroupSeparator = marks[..1], NumberDecimalSeparator = marks[1..] };
            double[] values = [.. Enumerable.Range(0, random.Next(1, 6)).Select(_ => (random.Next(-9_999_999, 9_999_999) >> random.Next(20)) / Math.Pow(10, places))];
            string format = $"{(trial % 2 == 0 ? 'N' : 'F')}{places}", text = "g;x\n" + string.Concat(values.Select(value => $"a;{value.ToString(format, custom)}\n"));

            Assert.Equal(values, Read(text, new() { Decimal = marks[1] == '.' ? DecimalMark.Point : DecimalMark.Comma })[X].Values);
            try
            {
                Assert.Equal(values, Read(text)[X].Values);
            }
            catch (ToolException refusal)
            {
                Assert.Contains("is ambiguous", refusal.Message);
                Assert.True(places is 0 or 3, text);
            }
        }
    }

    private static Table Read(string text, ReadOptions? options = null) => Read(Encoding.UTF8.GetBytes(text), options ?? new(), X);

    private static Table Read(byte[] bytes, ReadOptions options, params ColumnRequest[] requests) =>
        TableReader.Read(InputFile.FromStandardInput(new MemoryStream(bytes)), requests, options);
}
