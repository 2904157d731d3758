using System.Security;
using DataCleaner.Formats;
using DataCleaner.Formats.Workbooks;
using DataCleaner.Writing;

namespace DataCleaner.Tests;

/// <summary>The parts of a workbook, which a test may change before they are zipped.</summary>
internal sealed class TestWorkbook
{
    public const string Main = "xl/workbook.xml",
        Links = "xl/_rels/workbook.xml.rels",
        FirstSheet = "xl/worksheets/sheet1.xml",
        Strings = "xl/sharedStrings.xml",
        Styles = "xl/styles.xml";

    private const string Types = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    /// <param name="rows">The XML of the first sheet's rows, if it is to have one.</param>
    /// <param name="styles">The XML inside the style sheet.</param>
    public TestWorkbook(string? rows = null, string strings = "", string styles = "", string settings = "")
    {
        Parts["_rels/.rels"] = $"<Relationships>{Link("main", "officeDocument", Main)}</Relationships>";
        Parts[Links] =
            $"<Relationships>{Link("s", "sharedStrings", "sharedStrings.xml")}{Link("y", "styles", "/" + Styles)}"
            + "</Relationships>";
        Parts[Main] = $"<?xml version='1.0'?>\n<workbook xmlns:r='{Types}'>{settings}<sheets></sheets></workbook>";
        Parts[Strings] = $"<sst>{strings}</sst>";
        Parts[Styles] = $"<styleSheet>{styles}</styleSheet>";
        if (rows is not null)
            Sheet("Data", rows);
    }

    public Dictionary<string, string> Parts { get; } = [];

    /// <summary>Rows of inline strings from <c>a|b/c|d</c>. An empty row or cell is left out.</summary>
    public static string Rows(string grid) => Rows(grid.Split('/').Select(row => row.Split('|')));

    public static string Rows(IEnumerable<string[]> rows) =>
        string.Concat(
            rows.Select((row, above) => (Number: above + 1, Cells: row.Index().Where(cell => cell.Item != "")))
                .Where(row => row.Cells.Any())
                .Select(row =>
                    $"<row r='{row.Number}'>"
                    + string.Concat(
                        row.Cells.Select(cell => Cell(ColumnRange.NameOf(cell.Index) + row.Number, cell.Item))
                    )
                    + "</row>"
                )
        );

    public static string Cell(string reference, string text) =>
        $"<c r='{reference}' t='inlineStr'><is><t xml:space='preserve'>{Escape(text)}</t></is></c>";

    public TestWorkbook Sheet(string name, string rows, string state = "visible", string type = "worksheet")
    {
        string part = $"worksheets/sheet{Parts.Count - 4}.xml";
        Parts["xl/" + part] = $"<{type}><dimension ref='A1'/><sheetData>{rows}</sheetData></{type}>";
        return Change(Main, "</sheets>", $"<sheet name='{Escape(name)}' state='{state}' r:id='{part}'/></sheets>")
            .Change(Links, "</Relationships>", Link(part, type, part) + "</Relationships>");
    }

    public TestWorkbook Change(string part, string old, string replacement)
    {
        Assert.Contains(old, Parts[part]);
        Parts[part] = Parts[part].Replace(old, replacement);
        return this;
    }

    public byte[] Bytes(Func<string, byte[]>? encode = null) =>
        Scratch.Zip([.. Parts.Select(part => (part.Key, (encode ?? Encoding.UTF8.GetBytes)(part.Value)))]);

    public Table Open(Scratch scratch, ReadOptions? options = null) => Open(scratch, Bytes(), options);

    public Table Open(Scratch scratch, SheetOptions options) =>
        WorkbookFile.TryOpen("t.xlsx", new MemoryStream(Bytes()), options, scratch);

    public static Table Open(Scratch scratch, byte[] bytes, ReadOptions? options = null)
    {
        File.WriteAllBytes(scratch.PathOf("t.xlsx"), bytes);
        return TableFormats.Open(scratch.PathOf("t.xlsx"), options ?? new(), scratch);
    }

    private static string Link(string id, string type, string target) =>
        $"<Relationship Id='{id}' Type='{Types}/{type}' Target='{target}'/>";

    private static string Escape(string text) =>
        string.Concat(
            SecurityElement
                .Escape(text)
                .Select(unit => unit is (< ' ' and not '\n') or '_' ? $"_x{(int)unit:X4}_" : $"{unit}")
        );
}
