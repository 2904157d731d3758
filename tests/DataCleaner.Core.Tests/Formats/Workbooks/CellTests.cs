using System.Globalization;
using CsCheck;
using DataCleaner.Formats.Workbooks.Cells;

namespace DataCleaner.Tests;

public sealed class CellTests : IDisposable
{
    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [InlineData("<t xml:space='preserve'> a  b </t>", " a  b ")]
    [InlineData("<t>&lt;&amp;&gt;&quot;&apos;&#233;&#x1F600;&#13;</t>", "<&>\"'é😀\r")]
    [InlineData("<t>a_x000D_\r\nb\rc</t>", "a\r\nb\nc")]
    [InlineData("<t>_x005F_x000D_ _x00e9_ _x12_ _xZZZZ_</t>", "_x000D_ é _x12_ _xZZZZ_")]
    [InlineData("<t>_xD83D__xDE00_&#55357;&#56832; _xD83D_</t>", "😀😀 _xD83D_")]
    [InlineData("<t>a<!-- b --><![CDATA[<c>&amp;]]>\u0001</t>", "a<c>&amp;\u0001")]
    [InlineData("\n <r><rPr><b/></rPr><t>a </t></r>\n <r><t/></r><r><t>b</t></r>\n", "a b")]
    [InlineData("<t>東京</t><rPh sb='0' eb='2'><t>トウキョウ</t></rPh><phoneticPr fontId='1'/>", "東京")]
    public void Text_is_exact_whether_shared_or_inline(string xml, string expected)
    {
        Assert.Equal(expected, ValueOf($"<c t='inlineStr'><is>{xml}</is></c>"));
        Assert.Equal(expected, ValueOf("<c t='s'><v>1</v></c>", strings: $"<si/><si>{xml}</si>"));
    }

    [Theory]
    [InlineData("<c t='b'><v>1</v></c>", "TRUE")]
    [InlineData("<c t='b'><v>false</v></c>", "FALSE")]
    [InlineData("<c t='e'><f>1/0</f><v>#DIV/0!</v></c>", "#DIV/0!")]
    [InlineData("<c t='str'><f>A1&amp;\"\"</f><v> 007_x000D_</v></c>", " 007\r")]
    [InlineData("<c t='str'><f>\"\"</f><v></v></c>", "")]
    [InlineData("<c><f t='shared' si='0'/><v> 3 </v></c>", "3")]
    [InlineData("<c xmlns:t='s' s = \"9\" ><v>4</v></c >", "4")]
    public void Each_type_has_its_text(string cell, string expected)
    {
        Assert.Equal(expected, ValueOf(cell));
        Assert.Empty(_scratch.Warnings);
    }

    [Fact]
    public void A_formula_with_no_result_is_empty_with_a_warning()
    {
        Assert.Equal("", ValueOf("<c><f>1+1</f><v/></c>"));
        Assert.Contains("1 formula with no stored result, the first in B1", Assert.Single(_scratch.Warnings));
    }

    [Theory]
    [InlineData("0.30000000000000004", "0.3")]
    [InlineData("4.3499999999999996", "4.35")]
    [InlineData("-9.9999999999999995E-2", "-0.1")]
    [InlineData("99.999999999999986", "100")]
    [InlineData("1.2345678901234501E+18", "1234567890123450000")]
    [InlineData("1234567890123456789", "1234567890123456789")]
    [InlineData("1.4999999999999999e-7", "1.5E-07")]
    [InlineData("+012.50", "12.5")]
    [InlineData("-0", "0")]
    [InlineData("NaN", "NaN")]
    [InlineData("1,5", "1,5")]
    [InlineData("1E+999999", "1E+999999")]
    public void A_number_has_15_digits_and_a_whole_one_is_in_full(string stored, string expected) =>
        Assert.Equal(expected, ValueOf($"<c><v>{stored}</v></c>"));

    [Fact]
    public void A_typed_number_comes_back_as_it_was_typed() =>
        Gen.Select(Gen.Long[-999_999_999_999_999, 999_999_999_999_999], Gen.Int[0, 25])
            .Select((digits, scale) => double.Parse($"{digits}E-{scale}", CultureInfo.InvariantCulture))
            .Holds(
                20_000,
                number =>
                {
                    using var text = new ByteBuffer();
                    byte[] stored = Scratch.Bytes(number.ToString("G17", CultureInfo.InvariantCulture));
                    Assert.True(NumberText.TryAppend(stored, text));
                    Assert.Equal(number.ToString("G15", CultureInfo.InvariantCulture), Utf8Text.Decode(text.Span));
                }
            );

    [Theory]
    [InlineData("14", "43831", "2020-01-01")]
    [InlineData("14", "43831.75", "2020-01-01T18:00:00")]
    [InlineData("14", "43831.9999999999", "2020-01-02")]
    [InlineData("22", "43831", "2020-01-01T00:00:00")]
    [InlineData("22", "43831.5000028935", "2020-01-01T12:00:00.250")]
    [InlineData("14", "1", "1900-01-01")]
    [InlineData("14", "59", "1900-02-28")]
    [InlineData("14", "60", "1900-02-29")]
    [InlineData("14", "61", "1900-03-01")]
    [InlineData("14", "-18109", "1850-06-01")]
    [InlineData("14", "0", "0")]
    [InlineData("14", "2958465", "9999-12-31")]
    [InlineData("14", "20200101", "20200101")]
    [InlineData("57", "43831", "2020-01-01")]
    [InlineData("20", "0.52083333333333337", "12:30:00")]
    [InlineData("20", "0", "00:00:00")]
    [InlineData("20", "1.5", "36:00:00")]
    [InlineData("20", "43831.5", "2020-01-01T12:00:00")]
    [InlineData("46", "-0.0625", "-01:30:00")]
    [InlineData("10", "0.25", "0.25")]
    [InlineData("[h]:mm", "500.25", "12006:00:00")]
    [InlineData("mm:ss.0", "0.001", "00:01:26.400")]
    [InlineData("h:mm AM/PM", "0.75", "18:00:00")]
    [InlineData("mmmm", "43831", "2020-01-01")]
    [InlineData("[$-407]d\\. mmmm\\ yyyy;@", "43831", "2020-01-01")]
    [InlineData("[$-411]ggge\"年\"m\"月\"d\"日\"", "43831", "2020-01-01")]
    [InlineData("[=0]\"none\";DD/MM/YY", "43831", "2020-01-01")]
    [InlineData("yyyy-mm-dd hh:mm:ss.000", "43831", "2020-01-01T00:00:00")]
    [InlineData("0.0 \"days\"", "43831", "43831")]
    [InlineData("hh:mm:ss\\.000", "0.5", "12:00:00")]
    [InlineData("AM/PM h:mm:ss.0", "0.5", "12:00:00")]
    [InlineData("yyyy\\-mm\\-dd\\ hh:mm:00", "45317.625", "2024-01-26T15:00:00")]
    [InlineData("yyyy-mm-ddThh:mm:ss+00:00", "45317.625", "2024-01-26T15:00:00")]
    [InlineData("yyyy-mm-dd 00:00:00", "45317", "2024-01-26")]
    [InlineData("Rs.0.00", "250", "250")]
    [InlineData("SSP 0", "250", "250")]
    [InlineData("DM 0.00", "250", "250")]
    [InlineData("0.0 m/s", "250", "250")]
    [InlineData("0.0 m", "43831", "43831")]
    [InlineData("[Red]General\\ \\m", "43831", "43831")]
    [InlineData("[$SEK-41D] #,##0_s;[Magenta]0", "43831", "43831")]
    [InlineData("\"yes\";\"yes\";\"no\"", "1", "1")]
    public void The_format_tells_a_date_from_a_number(string format, string stored, string expected) =>
        Assert.Equal(expected, ValueOf($"<c s='1'><v>{stored}</v></c>", format));

    [Theory]
    [InlineData("00000", "1002", "01002")]
    [InlineData("00000", "1.002E3", "01002")]
    [InlineData("00000", "0", "00000")]
    [InlineData("00000", "123456", "123456")]
    [InlineData("00000", "1.5", "1.5")]
    [InlineData("00000", "-12", "-12")]
    [InlineData("[$-409][Red]000;@", "7", "007")]
    [InlineData("[$€-407]00", "7", "7")]
    [InlineData("00\" kg\"", "7", "7")]
    [InlineData("00.0", "7", "7")]
    [InlineData("00%", "1", "1")]
    [InlineData(@"000\-0000", "600001", "060-0001")]
    [InlineData(@"00000\-0000", "10021234", "01002-1234")]
    [InlineData("000-00-0000", "1234567890", "1234-56-7890")]
    [InlineData("\"(\"000\") \"0000", "12345", "(001) 2345")]
    [InlineData(@"\(00\)00", "12345", "(123)45")]
    [InlineData(@"[<=999]000;[<=9999]000\-00;000\-0000", "600001", "060-0001")]
    [InlineData(@"[<=99999]00000;00000\-0000", "1002", "01002")]
    [InlineData(@"000\-0000", "1.5", "1.5")]
    [InlineData(@"0\.00", "123", "123")]
    [InlineData(@"0\ 000", "1234", "1234")]
    [InlineData("[>5]000;0", "7", "7")]
    public void A_format_of_zeros_and_separators_makes_a_whole_number_a_code(
        string format,
        string stored,
        string expected
    ) => Assert.Equal(expected, ValueOf($"<c s='1'><v>{stored}</v></c>", format));

    [Theory]
    [InlineData("<workbookPr date1904='1'/>", "0", "1904-01-01")]
    [InlineData("<workbookPr date1904='true'/>", "42369.5", "2020-01-01T12:00:00")]
    [InlineData("<workbookPr date1904='false'/>", "43831", "2020-01-01")]
    [InlineData("<fileVersion appName='Calc'/>", "60", "1900-02-28")]
    public void Days_count_from_the_workbooks_own_start(string settings, string stored, string expected) =>
        Assert.Equal(expected, ValueOf($"<c s='1'><v>{stored}</v></c>", "14", settings: settings));

    [Theory]
    [InlineData("14", "2020-01-02T00:00:00.000Z", "2020-01-02")]
    [InlineData("22", "2020-01-02", "2020-01-02T00:00:00")]
    [InlineData("22", "2020-01-02T12:29:59.99999999999680", "2020-01-02T12:30:00")]
    [InlineData("21", "12:29:59.99999999999680", "12:30:00")]
    [InlineData("21", "1899-12-31T12:30:00", "12:30:00")]
    [InlineData("46", "PT36H0M0.000S", "36:00:00")]
    [InlineData("22", "2020-01-02T03:00:00+10:00", "2020-01-02T03:00:00+10:00")]
    [InlineData("14", "Pending", "Pending")]
    public void A_strict_date_reads_as_a_serial_one_does(string format, string stored, string expected) =>
        Assert.Equal(expected, ValueOf($"<c s='1' t='d'><v>{stored}</v></c>", format));

    private string ValueOf(string cell, string format = "0", string strings = "", string settings = "")
    {
        bool isCustom = !format.All(char.IsDigit) || format is ['0', _, ..];
        string styles =
            $"<numFmts><numFmt numFmtId='164' formatCode='{format}'/></numFmts>"
            + "<cellStyleXfs><xf numFmtId='14'/></cellStyleXfs>"
            + "<cellXfs><mc:AlternateContent><mc:Choice><xf numFmtId='0'/></mc:Choice>"
            + "<mc:Fallback><xf numFmtId='0'/></mc:Fallback></mc:AlternateContent>"
            + $"<xf numFmtId='{(isCustom ? "164" : format)}'><alignment/></xf></cellXfs>"
            + "<dxfs><dxf><numFmt numFmtId='164' formatCode='0'/></dxf></dxfs>";
        var workbook = new TestWorkbook($"<row><c><v>1</v></c>{cell}<c><v>2</v></c></row>", strings, styles, settings);
        using Table table = workbook.Open(_scratch, new ReadOptions { NoHeader = true });
        return Assert.Single(table.Records())[1];
    }
}
