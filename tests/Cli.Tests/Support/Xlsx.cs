using System.Globalization;
using System.IO.Compression;
using System.Security;

namespace Exacta.Tests;

/// <summary>Writes the least that makes a workbook. A text that begins with # becomes an error cell, and null an empty one.</summary>
internal static class Xlsx
{
    private const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private const string Relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    public static byte[] Of(params (string Name, object?[][] Rows)[] sheets)
    {
        using MemoryStream bytes = new();
        using (ZipArchive zip = new(bytes, ZipArchiveMode.Create))
        {
            Add("xl/workbook.xml", $"<workbook xmlns='{Main}' xmlns:r='{Relations}'><sheets>{Each(i => $"<sheet name='{sheets[i].Name}' sheetId='{i + 1}' r:id='rId{i}'/>")}</sheets></workbook>");
            Add("xl/_rels/workbook.xml.rels", "<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>"
                + Each(i => $"<Relationship Id='rId{i}' Type='{Relations}/worksheet' Target='worksheets/sheet{i + 1}.xml'/>") + "</Relationships>");
            for (int i = 0; i < sheets.Length; i++)
                Add($"xl/worksheets/sheet{i + 1}.xml", $"<worksheet xmlns='{Main}'><sheetData>{string.Concat(sheets[i].Rows.Select(RowXml))}</sheetData></worksheet>");

            string Each(Func<int, string> element) => string.Concat(Enumerable.Range(0, sheets.Length).Select(element));

            void Add(string name, string xml)
            {
                using StreamWriter writer = new(zip.CreateEntry(name).Open());
                writer.Write(xml);
            }
        }

        return bytes.ToArray();
    }

    private static string RowXml(object?[] cells, int row) => cells.Length == 0 ? ""
        : $"<row r='{row + 1}'>{string.Concat(cells.Select((cell, column) => CellXml(cell, $"{(char)('A' + column)}{row + 1}")))}</row>";

    private static string CellXml(object? cell, string place) => cell switch
    {
        null => "",
        string error when error.StartsWith('#') => $"<c r='{place}' t='e'><v>{error}</v></c>",
        string text => $"<c r='{place}' t='inlineStr'><is><t>{SecurityElement.Escape(text)}</t></is></c>",
        _ => string.Create(CultureInfo.InvariantCulture, $"<c r='{place}'><v>{cell}</v></c>"),
    };
}
