using CsCheck;
using DataCleaner.Editing;
using DataCleaner.Formats;
using DataCleaner.Formats.Common;
using DataCleaner.Storage;
using DocumentFormat.OpenXml.Packaging;
using Excel = DocumentFormat.OpenXml.Spreadsheet;

namespace DataCleaner.Tests.Formats.Workbooks;

public sealed class NewWorkbookTests : IDisposable
{
    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [InlineData("12", "n:12:")]
    [InlineData("-0.25", "n:-0.25:")]
    [InlineData("1.50", "n:1.50:0.00")]
    [InlineData("0.00001", "n:0.00001:0.00000")]
    [InlineData("123456789012345", "n:123456789012345:0")]
    [InlineData("2024-01-31", "n:45322:yyyy-mm-dd")]
    [InlineData("2024-01-31T18:00:00", "n:45322.75:yyyy-mm-dd hh:mm:ss")]
    [InlineData("1900-03-01", "n:61:yyyy-mm-dd")]
    [InlineData("01067", "text:01067:@")]
    [InlineData("1234567890123456", "text:1234567890123456:@")]
    [InlineData("0.1234567890123456", "text:0.1234567890123456:@")]
    public void A_value_gets_the_cell_that_keeps_it(string value, string expected)
    {
        using SpreadsheetDocument book = ValidWorkbook.Open(
            Write(
                ["v"],
                [
                    [value],
                ]
            )
        );
        Assert.Equal(expected, book.Describe("Sheet1", "A2"));
    }

    [Fact]
    public void What_only_resembles_a_number_a_date_or_a_formula_is_text()
    {
        string[] values = (
            "+49 30 123|1E5|=1+1|@x|-|-0|-0.0|+1|1.|.5|00.5|1,5| 1|1 "
            + "|TRUE|#N/A|12:30:00|2023-02-29|1899-12-31|1900-02-28|"
            + "2024-1-31|2024-01-31 10:00:00|2024-01-31T24:00:00|2024-01-31T10:00:00Z|2024-01-31T10:00:00.000|'a|٣"
        ).Split('|');
        using SpreadsheetDocument book = ValidWorkbook.Open(Write(["v"], values.Select(value => new[] { value })));
        Assert.Equal(
            values.Select(value => $"text:{value}:"),
            values.Select((_, row) => book.Describe("Sheet1", $"A{row + 2}"))
        );
    }

    [Fact]
    public void One_code_makes_its_whole_field_text_however_late_it_comes()
    {
        const int Rows = 60_000;
        string path = Write(
            ["zip", "n"],
            Enumerable.Range(1, Rows).Select(row => new[] { row == Rows ? "01067" : "80202", "7" })
        );
        using var book = SpreadsheetDocument.Open(path, isEditable: false);
        Assert.Equal(("text:80202:@", "n:7:"), (book.Describe("Sheet1", "A2"), book.Describe("Sheet1", "B2")));
    }

    [Fact]
    public void The_header_is_bold_frozen_and_filtered_and_widths_fit()
    {
        using SpreadsheetDocument book = ValidWorkbook.Open(
            Write(
                ["2024", "b"],
                [
                    ["1", new string('x', 30)],
                    ["2", "y"],
                ]
            )
        );
        Excel.Worksheet sheet = book.Sheet("Sheet1").Worksheet;
        Excel.Stylesheet styles = book.WorkbookPart.WorkbookStylesPart.Stylesheet;
        var format = (Excel.CellFormat)
            styles.CellFormats.ElementAt((int)sheet.Descendants<Excel.Cell>().First().StyleIndex.Value);
        Assert.NotNull(((Excel.Font)styles.Fonts.ElementAt((int)format.FontId.Value)).Bold);
        Assert.Equal("text:2024:", book.Describe("Sheet1", "A1"));
        Assert.Equal("frozen", sheet.Descendants<Excel.Pane>().Single().State.InnerText);
        Assert.Equal("A1:B3", sheet.Descendants<Excel.AutoFilter>().Single().Reference);
        Assert.Equal([9, 32], sheet.Descendants<Excel.Column>().Select(column => column.Width.Value));
    }

    [Fact]
    public void Any_text_reads_back_exactly()
    {
        string[] pieces =
        [
            .. Property.Awkward,
            "_x",
            "0041",
            "_x005F",
            "_",
            "\u0001",
            "\uFFFE",
            "\uFFFF",
            "&",
            "<",
            "]]>",
            "=",
            "-",
            "0",
            "2024-01-31",
            "T10:20:30",
        ];
        Property
            .TextOf(pieces, 6)
            .Array[1, 40]
            .Holds(60, values =>
            {
                string path = Write(["id", "v"], values.Select(value => new[] { "r", value }));
                ValidWorkbook.Open(path).Dispose();
                Assert.Equal(values, Read(path).Select(record => record[1]), StringComparer.Ordinal);
            });
    }

    [Fact]
    public void Numbers_and_dates_read_back_with_their_values()
    {
        var random = new Random(1);
        string[][] records =
        [
            .. Enumerable
                .Range(0, 3000)
                .Select(_ =>
                    new[]
                    {
                        FormattableString.Invariant(
                            $"{random.NextInt64(-999_999_999_999_999, 999_999_999_999_999) / (decimal)Math.Pow(10, random.Next(20))}"
                        ),
                        new DateTime(1900, 3, 1)
                            .AddMilliseconds(random.NextInt64(250_000_000_000_000))
                            .ToString("yyyy-MM-ddTHH:mm:ss.fff", System.Globalization.CultureInfo.InvariantCulture),
                    }
                ),
        ];
        static (double, string) Meaning(string[] record) =>
            (double.Parse(record[0], System.Globalization.CultureInfo.InvariantCulture), record[1]);
        Assert.Equal(records.Select(Meaning), Read(Write(["n", "t"], records)).Select(Meaning));
    }

    [Theory]
    [InlineData(1 << 20, 1, 1)]
    [InlineData(1, (1 << 14) + 1, 1)]
    [InlineData(1, 1, 1 << 15)]
    public void What_Excel_cannot_hold_leaves_the_old_file(int rows, int fields, int length)
    {
        File.WriteAllText(_scratch.PathOf("o.xlsx"), "old");
        string[] record = [.. Enumerable.Repeat(new string('x', length), fields)];
        Assert.Equal(
            ErrorId.TooLargeForWorkbook,
            Property.ErrorOf(() => Write(record.Select((_, field) => $"f{field}"), Enumerable.Repeat(record, rows)))
        );
        Assert.Equal("old", File.ReadAllText(Assert.Single(Directory.GetFiles(_scratch.Folder))));
    }

    [Fact]
    public void What_just_fits_is_written()
    {
        string[] record = [new string('東', (1 << 15) - 1), .. Enumerable.Repeat("x", (1 << 14) - 1)];
        Assert.Equal(record, Assert.Single(Read(Write(record.Select((_, field) => $"f{field}"), [record]))));
    }

    [Fact]
    public void Broken_records_keep_all_their_values()
    {
        string path = _scratch.PathOf("o.xlsm");
        new TableSaver(new Fix(_scratch.Open("a,b\n1,2\n3,4,5\n6\n7,8\n")), new SaveTarget(path, true)).Save();
        using SpreadsheetDocument book = ValidWorkbook.Open(path);
        Assert.Equal(DocumentFormat.OpenXml.SpreadsheetDocumentType.MacroEnabledWorkbook, book.DocumentType);
        Assert.Equal(["1|2|", "3|4|5", "6||", "7|8|"], Read(path).Select(record => string.Join('|', record)));
    }

    [Fact]
    public void A_table_with_nothing_in_it_is_a_valid_workbook()
    {
        using SpreadsheetDocument book = ValidWorkbook.Open(Write([], []));
        Assert.Null(book.Describe("Sheet1", "A1"));
    }

    private string Write(IEnumerable<string> names, IEnumerable<string[]> records)
    {
        string path = _scratch.PathOf("o.xlsx");
        new TableSaver(new Fix(_scratch.Piped(names, records)), new SaveTarget(path, true), new ExportOptions()).Save();
        return path;
    }

    private List<string[]> Read(string path)
    {
        using Table table = TableFormats.Open(path, new ReadOptions { HeaderLine = 1 }, _scratch);
        return table.Records();
    }
}
