using System.IO.Compression;
using DataCleaner.Formats;
using DataCleaner.Formats.Common;
using DataCleaner.Formats.Workbooks.Exporting;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using Excel = DocumentFormat.OpenXml.Spreadsheet;

namespace DataCleaner.Tests.Formats.Workbooks;

/// <summary>The old workbook is made by the Open XML SDK, whose elements have a prefix.</summary>
public sealed class SheetExportTests : IDisposable
{
    private const string Main = "xmlns:x='http://schemas.openxmlformats.org/spreadsheetml/2006/main'";

    private readonly Scratch _scratch = new();

    private string Path => _scratch.PathOf("b.xlsx");

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void A_new_sheet_leaves_the_other_parts_as_they_were()
    {
        Make();
        Dictionary<string, string> before = Parts();
        Export("O'Neil & co", "day,zip/2024-01-31,01067");
        using SpreadsheetDocument book = ValidWorkbook.Open(Path);
        Assert.Equal("n:43860:yyyy-mm-dd", book.Describe("O'Neil & co", "A2"));
        Assert.Equal("n:9.5:#,##0.00 €", book.Describe("Sales", "C3"));
        Assert.Equal(
            ["[Content_Types].xml", "xl/_rels/workbook.xml.rels", "xl/styles.xml", "xl/workbook.xml"],
            before.Keys.Where(part => Parts()[part] != before[part]).Order(StringComparer.Ordinal)
        );
    }

    [Fact]
    public void A_replaced_sheet_keeps_its_place_and_takes_its_own_parts_with_it()
    {
        Make();
        Export("SALES", "a/1.50", replaces: true);
        string styles = Parts()["xl/styles.xml"];
        Export("Sales", "a/2.50", replaces: true);
        using SpreadsheetDocument book = ValidWorkbook.Open(Path);
        Assert.Equal(
            ["Sales", "Sum"],
            book.WorkbookPart.Workbook.Descendants<Excel.Sheet>().Select(sheet => sheet.Name.Value)
        );
        Assert.Equal("n:2.50:0.00", book.Describe("Sales", "A2"));
        Assert.Equal("SUM(Sales!C:C)", book.Sheet("Sum").Worksheet.Descendants<Excel.CellFormula>().Single().Text);
        Assert.True(book.WorkbookPart.Workbook.CalculationProperties.FullCalculationOnLoad);
        Assert.DoesNotContain(Parts().Keys, part => part.Contains("table") || part.Contains("calcChain"));
        Assert.Single(book.WorkbookPart.Workbook.DefinedNames);
        Assert.Equal(styles, Parts()["xl/styles.xml"]);
    }

    [Fact]
    public void A_sheet_whose_table_is_used_elsewhere_is_not_replaced()
    {
        Make(formula: "SUM(Orders[price])");
        AssertRefused(ErrorId.WorkbookTooComplex, () => Export("Sales", "a/1", replaces: true));
    }

    [Fact]
    public void Appended_rows_go_under_their_fields_and_look_like_the_last()
    {
        Make(moreRows: "<x:row r='4'><x:c r='C4' s='1'/></x:row><x:row r='9' ht='30' customHeight='1'/>");
        Export("Sales", "price,zip/3,80202/free,=1", appends: true);
        Export("Sales", "zip/7", appends: true);
        using SpreadsheetDocument book = ValidWorkbook.Open(Path);
        Assert.Equal(("text:80202:@", "n:3:#,##0.00 €"), (book.Describe("Sales", "B4"), book.Describe("Sales", "C4")));
        Excel.Table grown = book.Sheet("Sales").TableDefinitionParts.Single().Table;
        Assert.Equal(("B2:C6", "B2:C6"), (grown.Reference.Value, grown.AutoFilter.Reference.Value));
        Assert.Equal(30, book.Sheet("Sales").Worksheet.Descendants<Excel.Row>().Last().Height.Value);
        Assert.Equal("01067|9.5/80202|3/=1|free/7|", Read("Sales"));
    }

    [Fact]
    public void Appending_to_our_own_sheet_grows_its_filter_and_keeps_each_value()
    {
        Export("S", "n,d/1.50,2024-01-31");
        Export("S", "n,d/3.125,17/2024-02-01,2024-02-01T06:00:00", appends: true);
        using SpreadsheetDocument book = ValidWorkbook.Open(Path);
        Assert.Equal("A1:B4", book.Sheet("S").Worksheet.Descendants<Excel.AutoFilter>().Single().Reference);
        Assert.Equal("'S'!$A$1:$B$4", book.WorkbookPart.Workbook.DefinedNames.InnerText);
        Assert.Equal("n:3.125:", book.Describe("S", "A3"));
        Assert.Equal("1.5|2024-01-31/3.125|17/2024-02-01|2024-02-01T06:00:00", Read("S"));
    }

    [Fact]
    public void Appending_to_an_empty_sheet_starts_with_the_header()
    {
        Make();
        using (var book = SpreadsheetDocument.Open(Path, isEditable: true))
            book.Sheet("Sum").Worksheet.InnerXml = $"<x:sheetData {Main}/>";
        Export("Sum", "a,b/1,x", appends: true);
        ValidWorkbook.Open(Path).Dispose();
        Assert.Equal("1|x", Read("Sum"));
    }

    [Theory]
    [InlineData(
        "<x:row r='4'><x:c r='B4' t='str'><x:f>\"\"</x:f><x:v></x:v></x:c></x:row>",
        "",
        "zip",
        ErrorId.WorkbookTooComplex
    )]
    [InlineData("", "<x:mergeCells><x:mergeCell ref='B4:C4'/></x:mergeCells>", "zip", ErrorId.WorkbookTooComplex)]
    [InlineData(
        "<x:row r='1048576'><x:c r='C1048576'><x:v>1</x:v></x:c></x:row>",
        "",
        "zip",
        ErrorId.TooLargeForWorkbook
    )]
    [InlineData("", "", "town", ErrorId.FieldNotFound)]
    public void Rows_that_would_lose_something_are_not_appended(
        string rows,
        string after,
        string field,
        ErrorId expected
    )
    {
        Make(moreRows: rows, after: after);
        AssertRefused(expected, () => Export("Sales", $"{field}/1", appends: true));
    }

    [Fact]
    public void A_damaged_workbook_is_left_alone()
    {
        Make();
        File.WriteAllBytes(Path, File.ReadAllBytes(Path)[..^40]);
        AssertRefused(ErrorId.BadArchive, () => Export("New", "a/1", replaces: true));
    }

    private void AssertRefused(ErrorId expected, Action export)
    {
        byte[] before = File.ReadAllBytes(Path);
        Assert.Equal(expected, Assert.Throws<TableException>(export).Id);
        Assert.Equal(before, File.ReadAllBytes(Assert.Single(Directory.GetFiles(_scratch.Folder))));
    }

    private void Export(string sheet, string grid, bool replaces = false, bool appends = false)
    {
        string[][] rows = [.. grid.Split('/').Select(row => row.Split(','))];
        new SheetExport(Path, new ExportOptions { Sheet = sheet }, replaces, appends, _scratch).Save(
            _scratch.Piped(rows[0], rows[1..]),
            rows.Length - 1
        );
    }

    private string Read(string sheet)
    {
        using Table table = TableFormats.Open(Path, new ReadOptions { Entry = sheet }, _scratch);
        return table.Text();
    }

    private Dictionary<string, string> Parts()
    {
        using ZipArchive zip = ZipFile.OpenRead(Path);
        return zip.Entries.ToDictionary(entry => entry.FullName, entry => new StreamReader(entry.Open()).ReadToEnd());
    }

    /// <summary>An Excel table at B2:C3 in the 1904 calendar, and a second sheet that sums it.</summary>
    private void Make(string formula = "SUM(Sales!C:C)", string moreRows = "", string after = "")
    {
        static string Text(string cell, string text) =>
            $"<x:c r='{cell}' t='inlineStr'><x:is><x:t>{text}</x:t></x:is></x:c>";
        using var book = SpreadsheetDocument.Create(Path, SpreadsheetDocumentType.Workbook);
        WorkbookPart main = book.AddWorkbookPart();
        main.Workbook = new Excel.Workbook(
            $"<x:workbook {Main} "
                + "xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'><x:workbookPr "
                + "date1904='1'/>"
                + "<x:sheets><x:sheet name='Sales' sheetId='4' r:id='s1'/><x:sheet name='Sum' sheetId='2' "
                + "r:id='s2'/></x:sheets></x:workbook>"
        );
        main.AddNewPart<WorkbookStylesPart>().Stylesheet = new Excel.Stylesheet(
            $"<x:styleSheet {Main}><x:numFmts><x:numFmt numFmtId='164' formatCode='#,##0.00 "
                + "€'/></x:numFmts><x:fonts><x:font><x:name val='Arial'/></x:font></x:fonts>"
                + "<x:cellXfs><x:xf numFmtId='0'/><x:xf numFmtId='164'/></x:cellXfs></x:styleSheet>"
        );
        WorksheetPart sales = main.AddNewPart<WorksheetPart>("s1");
        sales.Worksheet = new Excel.Worksheet(
            $"<x:worksheet {Main} "
                + "xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'><x:sheetData><x:row "
                + $"r='2'>{Text("B2", "zip")}{Text("C2", "price")}</x:row>"
                + $"<x:row r='3'>{Text("B3", "01067")}<x:c r='C3' "
                + $"s='1'><x:v>9.5</x:v></x:c></x:row>{moreRows}</x:sheetData>{after}<x:tableParts><x:tablePart "
                + "r:id='t'/></x:tableParts></x:worksheet>"
        );
        sales.AddNewPart<TableDefinitionPart>("t").Table = new Excel.Table(
            $"<x:table {Main} id='1' name='Orders' displayName='Orders' ref='B2:C3'><x:autoFilter ref='B2:C3'/>"
                + "<x:tableColumns><x:tableColumn id='1' name='zip'/><x:tableColumn id='2' "
                + "name='price'/></x:tableColumns></x:table>"
        );
        main.AddNewPart<WorksheetPart>("s2").Worksheet = new Excel.Worksheet(
            $"<x:worksheet {Main}><x:sheetData><x:row r='1'><x:c "
                + $"r='A1'><x:f>{formula}</x:f><x:v>9.5</x:v></x:c></x:row></x:sheetData></x:worksheet>"
        );
        main.AddNewPart<CalculationChainPart>().CalculationChain = new Excel.CalculationChain(
            $"<x:calcChain {Main}><x:c r='A1' i='2'/></x:calcChain>"
        );
    }
}
