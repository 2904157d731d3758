using DataCleaner.Formats.Workbooks;
using static DataCleaner.Tests.TestOpenDocument;

namespace DataCleaner.Tests;

public sealed class OpenDocumentTests : IDisposable
{
    private const string Styles = """
        <number-style name="Zip"><number decimal-places="0" min-integer-digits="5"/></number-style>
        <percentage-style name="Share"><number min-integer-digits="2"/><text>%</text></percentage-style>
        <date-style name="Stamp"><year/><text>-</text><hours/></date-style>
        <style name="zip" family="table-cell" data-style-name="Zip"/>
        <style name="bold zip" family="table-cell" parent-style-name="zip"/>
        <style name="share" family="table-cell" data-style-name="Share"/>
        <style name="stamp" family="table-cell" data-style-name="Stamp"/>
        <style name="loop" family="table-cell" parent-style-name="loop"/>
        <style name="hidden" family="table"><table-properties display="false"/></style>
        """;

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [InlineData("value-type='string'", "<p> a  b<s c='2'/><span>c<s/></span><tab/><a>d</a></p>", " a  b  c \td")]
    [InlineData("value-type='string'", "\n <p>a<line-break/>b</p>\n <p/><h>c</h>\n", "a\nb\n\nc")]
    [InlineData(
        "value-type='string'",
        "<annotation><p>x</p></annotation><p>a<annotation><p>y</p></annotation>b</p>",
        "ab"
    )]
    [InlineData("value-type='string'", "<p><ruby><ruby-base>東</ruby-base><ruby-text>x</ruby-text></ruby></p>", "東")]
    [InlineData("value-type='string' string-value='a&amp;b'", "<p>shown</p>", "a&b")]
    [InlineData("", "<p>_x000D_</p><frame><p>x</p></frame>", "_x000D_")]
    [InlineData("value-type='float' value='0.30000000000000004'", "<p>0,3</p>", "0.3")]
    [InlineData("value-type='currency' currency='EUR' value='5'", "<p>5,00 €</p>", "5")]
    [InlineData("value-type='percentage' value='1' style-name='share'", "<p>100%</p>", "1")]
    [InlineData("value-type='float' value='501' style-name='bold zip'", "", "00501")]
    [InlineData("value-type='float' value='501' style-name='loop'", "", "501")]
    [InlineData("value-type='date' date-value='1850-03-04'", "", "1850-03-04")]
    [InlineData("value-type='date' date-value='1899-12-30'", "", "1899-12-30")]
    [InlineData("value-type='date' date-value='2020-01-31' style-name='stamp'", "", "2020-01-31T00:00:00")]
    [InlineData("value-type='time' time-value='PT13H05M00.25S'", "", "13:05:00.250")]
    [InlineData("value-type='boolean' boolean-value='false'", "<p>FALSCH</p>", "FALSE")]
    [InlineData("formula='=1/0' value-type='float' value='0'", "<p>#DIV/0!</p>", "#DIV/0!")]
    [InlineData("formula='=0' value-type='float' value='0'", "<p>###</p>", "0")]
    public void A_cell_gives_its_value(string attributes, string inside, string expected) =>
        Assert.Equal([expected], Values(Sheet(Row($"<table-cell {attributes}>{inside}</table-cell>"))));

    [Fact]
    public void A_cell_with_no_style_takes_that_of_its_row_or_column()
    {
        const string Cells = "<table-cell value-type='float' value='7' number-columns-repeated='3'/>";
        string columns = "<table-column/><table-columns><table-column default-cell-style-name='zip'/></table-columns>";
        Assert.Equal(
            ["7|00007|7", "00007|00007|00007"],
            Values(Sheet(columns + Row(Cells) + Row(Cells, "default-cell-style-name='zip'")))
        );
    }

    [Fact]
    public void Repeats_groups_and_covered_cells_keep_their_places()
    {
        const string Rest = "<table-cell number-columns-repeated='99999'/>";
        string rows =
            $"<table-header-rows>{Row(TextCell("a", "number-columns-spanned='2'") + "<covered-table-cell/>" + TextCell("b") + Rest)}</table-header-rows>"
            + Row(Rest, "number-rows-repeated='2'")
            + $"<table-row-group><table-row-group>{Row(TextCell("x", "number-columns-repeated='3'"), "number-rows-repeated='2' visibility='filter'")}</table-row-group></table-row-group>"
            + Row("<table-cell/><covered-table-cell><p>y</p></covered-table-cell>")
            + Row(Rest, "number-rows-repeated='16777000'");
        Assert.Equal(["a||b", "x|x|x", "x|x|x", "|y|"], Values(Sheet(rows)));
        using var table = (SheetTable)TestWorkbook.Open(_scratch, Book(Sheet(rows)));
        Assert.Equal(6, table.Layout.LastRow);
        Assert.Equal("A1:B1", Assert.Single(table.Survey!.Features.Merges).Name);
        Assert.Equal([4, 5], Enumerable.Range(1, 9).Where(table.Survey.Features.IsRowHidden));
    }

    [Fact]
    public void The_first_visible_sheet_with_data_is_read()
    {
        string sheets =
            Sheet(Row(TextCell("secret")), "name='Hidden' style-name='hidden'")
            + Sheet(Row("<table-cell><annotation><p>x</p></annotation></table-cell>"), "name='Empty'")
            + Sheet("<table-source/>" + Row(TextCell("linked")), "name='Cache' style-name='hidden'")
            + Sheet(Row(TextCell("data")));
        Assert.Equal(["data"], Values(sheets));
        Assert.EndsWith("give -Sheet: 'Hidden' (hidden).", Assert.Single(_scratch.Warnings));
        Assert.Equal(["secret"], Values(sheets, "hidden"));
    }

    [Fact]
    public void A_formula_with_no_result_gets_a_warning_and_one_with_empty_text_does_not()
    {
        string cells = "<table-cell formula='=A1'><p/></table-cell><table-cell formula='=A1'/>";
        Assert.Equal(["a"], Values(Sheet(Row(TextCell("a") + cells))));
        Assert.Contains("1 formula with no stored result, the first in C1", Assert.Single(_scratch.Warnings));
    }

    [Theory]
    [InlineData("number-rows-repeated='1048577'", "", "a", ErrorId.RecordTooLarge)]
    [InlineData("", "number-columns-repeated='16385'", "a", ErrorId.TooManyFields)]
    [InlineData("number-rows-repeated='1000000'", "number-columns-repeated='16000'", "a", ErrorId.TooManyFields)]
    [InlineData("number-rows-repeated='1000000'", "", "<s c='30000'/>", ErrorId.RecordTooLarge)]
    [InlineData("", "", "<s c='999999999'/>", ErrorId.RecordTooLarge)]
    [InlineData("number-rows-repeated='-1'", "", "a", ErrorId.BadArchive)]
    [InlineData("", "", "<span>a", ErrorId.BadArchive)]
    public void A_sheet_that_swells_or_is_broken_is_refused(string row, string cell, string text, ErrorId expected) =>
        Assert.Equal(expected, Property.ErrorOf(() => Values(Sheet(Row(TextCell(text, cell), row)))));

    [Fact]
    public void A_password_or_a_text_document_is_named()
    {
        byte[] manifest = [.. "<manifest><file-entry/><file-entry><encryption-data/></file-entry></manifest>"u8];
        string Refusal(byte[] bytes) => Assert.Throws<TableException>(() => TestWorkbook.Open(_scratch, bytes)).Message;
        Assert.Contains("password", Refusal(Zip([1, 2, 3], ("META-INF/manifest.xml", manifest))));
        Assert.Contains("password", Refusal(Scratch.Zip(("mimetype", []), ("encrypted-package", [1]))));
        Assert.Contains(
            "not a spreadsheet",
            Refusal(Zip([.. "<document-content><body><text/></body></document-content>"u8]))
        );
    }

    private List<string> Values(string sheets, string? sheet = null)
    {
        using Table table = TestWorkbook.Open(_scratch, Book(sheets, Styles), new() { NoHeader = true, Entry = sheet });
        return table.Records().ConvertAll(record => string.Join('|', record));
    }
}
