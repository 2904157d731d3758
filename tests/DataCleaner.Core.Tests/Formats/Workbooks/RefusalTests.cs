using static DataCleaner.Tests.TestWorkbook;

namespace DataCleaner.Tests;

public sealed class RefusalTests : IDisposable
{
    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [InlineData("<row><c t='s'><v>0</v></c></row>", ErrorId.BadArchive)]
    [InlineData("<row r='2'/><row r='1'/>", ErrorId.BadArchive)]
    [InlineData("<row r='1'><c r='A1'/></row><row r='1'><c r='A1'/></row>", ErrorId.BadArchive)]
    [InlineData("<row r='1'><c r='A1'/></row><row r='1'><c r='B2'/></row>", ErrorId.BadArchive)]
    [InlineData("<row><c r='B1'/><c r='A1'/></row>", ErrorId.BadArchive)]
    [InlineData("<row><c><v>1</c></v></row>", ErrorId.BadArchive)]
    [InlineData("<row><c><v>1<b/>2</v></c></row>", ErrorId.BadArchive)]
    [InlineData("<row><c t='str'><v>R&D</v></c></row>", ErrorId.BadArchive)]
    [InlineData("<!DOCTYPE a [<!ENTITY b 'c'>]>", ErrorId.BadArchive)]
    [InlineData("<row r='1048576'/><row/>", ErrorId.RecordTooLarge)]
    [InlineData("<row><c r='XFD1'/><c/></row>", ErrorId.TooManyFields)]
    [InlineData("<row><c><v>1</v></c></row><row r='99999'><c r='XFD99999'><v>1</v></c></row>", ErrorId.TooManyFields)]
    public void A_sheet_that_Excel_could_not_have_is_refused(string rows, ErrorId expected) =>
        Assert.Equal(expected, Property.ErrorOf(() => new TestWorkbook(rows).Open(_scratch)));

    [Theory]
    [InlineData(Links)]
    [InlineData(FirstSheet)]
    [InlineData(Styles)]
    public void A_missing_or_cut_part_is_damage(string part)
    {
        var workbook = new TestWorkbook(Rows("a/1"));
        workbook.Parts[part] = workbook.Parts[part][..^3];
        Assert.Equal(ErrorId.BadArchive, Property.ErrorOf(() => workbook.Open(_scratch)));
        workbook.Parts.Remove(part);
        Assert.Equal(ErrorId.BadArchive, Property.ErrorOf(() => workbook.Open(_scratch)));
    }

    [Fact]
    public void A_changed_byte_fails_the_checksum()
    {
        byte[] bytes = new TestWorkbook(Rows("a/value")).Bytes();
        bytes[bytes.AsSpan().IndexOf("value"u8)]++;
        Assert.Equal(ErrorId.BadArchive, Property.ErrorOf(() => Open(_scratch, bytes)));
    }

    [Fact]
    public void A_shared_string_cannot_swell_a_row_past_the_limit()
    {
        string cells = string.Concat(Enumerable.Repeat("<c t='s'><v>0</v></c>", 70));
        var workbook = new TestWorkbook($"<row>{cells}</row>", $"<si><t>{new string('x', 1 << 20)}</t></si>");
        Assert.Equal(ErrorId.RecordTooLarge, Property.ErrorOf(() => workbook.Open(_scratch)));
    }

    [Theory]
    [InlineData("EncryptedPackage", "protected by a password")]
    [InlineData("WordDocument", "an old Office file")]
    public void A_compound_file_is_named_by_what_it_holds(string stream, string expected) =>
        AssertNotATable(TestXls.Compound(stream, new byte[5000]), expected);

    [Fact]
    public void A_Word_document_is_named() =>
        AssertNotATable(Scratch.Zip(("word/document.xml", []), ("[Content_Types].xml", [])), "an Office document");

    private void AssertNotATable(byte[] bytes, string expected)
    {
        TableException error = Assert.Throws<TableException>(() => Open(_scratch, bytes));
        Assert.Equal(ErrorId.NotATable, error.Id);
        Assert.Contains(expected, error.Message);
    }
}
