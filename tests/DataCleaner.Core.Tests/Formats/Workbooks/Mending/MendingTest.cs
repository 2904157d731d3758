using System.IO.Compression;
using System.Text.RegularExpressions;
using DataCleaner.Editing;
using DataCleaner.Formats;
using DataCleaner.Formats.Workbooks;
using DataCleaner.Storage;
using DataCleaner.Writing;

namespace DataCleaner.Tests;

/// <summary>Mends a test workbook, and looks into the result.</summary>
public abstract class MendingTest : IDisposable
{
    /// <summary>A header and five records, in A1:D6. The first sheet is called Data.</summary>
    private protected const string Grid = "id|b|c|d/r2|2|2|2/r3|3|3|3/r4|4|4|4/r5|5|5|5/r6|6|6|6",
        First = TestWorkbook.FirstSheet,
        Second = "xl/worksheets/sheet2.xml";

    private string _saved = "";

    private protected Scratch Scratch { get; } = new();

    public void Dispose()
    {
        Scratch.Dispose();
        GC.SuppressFinalize(this);
    }

    /// <summary>Rows from <c>a|1/b|=B1*2→2</c>: text, numbers, and formulas with their results. <c>@1</c> gives a cell a style.</summary>
    private protected static string Rows(string grid) =>
        string.Concat(
            grid.Split('/')
                .Select(
                    (row, above) =>
                        $"<row r='{above + 1}'>{string.Concat(row.Split('|').Select((cell, column) => Cell(ColumnRange.NameOf(column) + (above + 1), cell)))}</row>"
                )
        );

    private protected static TestWorkbook Book(string grid = Grid, string after = "", string styles = "") =>
        new TestWorkbook(Rows(grid), styles: styles).Change(First, "</worksheet>", after + "</worksheet>");

    /// <summary>Adds a part that hangs on another.</summary>
    private protected static TestWorkbook Link(TestWorkbook book, string type, string xml, string from = First)
    {
        string folder = from[..(from.LastIndexOf('/') + 1)],
            links = $"{folder}_rels/{from[folder.Length..]}.rels";
        book.Parts[$"xl/{type}.xml"] = xml;
        book.Parts.TryAdd(links, "<Relationships></Relationships>");
        return book.Change(
            links,
            "</Relationships>",
            $"<Relationship Id='{type}' Type='x/{type}' Target='/xl/{type}.xml'/></Relationships>"
        );
    }

    private protected static Func<Table, Fix> Removing(params int[] lines) =>
        table => new PlannedFix(table) { Times = line => lines.Contains(line) ? 0 : 1 };

    private protected static Func<Table, Fix> Dropping(params int[] fields) => table => new PlannedFix(table, fields);

    private protected static Func<Table, Fix> Setting(int row, int column, string value) =>
        table => new PlannedFix(table) { Value = (line, field) => (line, field) == (row, column) ? value : null };

    private protected ChangeSummary Mend(
        TestWorkbook book,
        Func<Table, Fix> fix,
        ReadOptions? options = null,
        string name = "out.xlsx"
    )
    {
        using Table table = book.Open(Scratch, options ?? new() { HeaderLine = 1, Entry = "Data" });
        return new TableSaver(fix(table), new SaveTarget(_saved = Scratch.PathOf(name), MayReplace: true)).Save();
    }

    private protected void AssertRefused(
        string obstacle,
        TestWorkbook book,
        Func<Table, Fix> fix,
        ReadOptions? options = null
    )
    {
        TableException error = Assert.Throws<TableException>(() => Mend(book, fix, options, "refused.xlsx"));
        Assert.Equal(ErrorId.WorkbookTooComplex, error.Id);
        Assert.Contains(obstacle, error.Message);
        Assert.Contains("Convert-Table", error.Message);
        Assert.DoesNotContain(
            Directory.GetFiles(Scratch.Folder),
            file => file.Contains("refused") || file.EndsWith("-tmp", StringComparison.Ordinal)
        );
    }

    /// <summary>A part of the result, with apostrophes for quotes; null if it has none of that name.</summary>
    private protected string? Part(string name) => RawPart(name)?.Replace('"', '\'');

    private protected string? RawPart(string name)
    {
        using ZipArchive zip = ZipFile.OpenRead(_saved);
        return zip.GetEntry(name) is { } entry ? new StreamReader(entry.Open()).ReadToEnd() : null;
    }

    /// <summary>What the first sheet holds after its cells.</summary>
    private protected string Tail() => Regex.Match(Part(First)!, "</sheetData>(.*)</worksheet>").Groups[1].Value;

    private protected string CellXml(string reference, string part = First) =>
        Regex.Match(Part(part)!, $"<c r='{reference}'[^>]*?(/>|>.*?</c>)").Value;

    /// <summary>Every row of the result's first sheet.</summary>
    private protected string Values()
    {
        using Table table = TableFormats.Open(_saved, new() { NoHeader = true, Entry = "Data" }, Scratch);
        return table.Text();
    }

    private static string Cell(string reference, string cell)
    {
        GroupCollection parts = Regex.Match(cell, @"^(.*?)(?:→(.*?))?(?:@(\d+))?$").Groups;
        string value = parts[1].Value,
            tag = $"<c r='{reference}'{(parts[3].Success ? $" s='{parts[3]}'" : "")}";
        return cell == "" ? ""
            : value == "" ? tag + "/>"
            : value[0] == '='
                ? $"{tag}><f>{value[1..].Replace("&", "&amp;")}</f>{(parts[2].Success ? $"<v>{parts[2]}</v>" : "")}</c>"
            : Regex.IsMatch(value, @"^[\d.]+$") ? $"{tag}><v>{value}</v></c>"
            : $"{tag} t='inlineStr'><is><t xml:space='preserve'>{value.TrimStart('\'')}</t></is></c>";
    }
}
