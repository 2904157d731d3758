using DataCleaner.Formats.Workbooks;
using DataCleaner.Formats.Workbooks.Binary;
using static DataCleaner.Tests.TestXls;

namespace DataCleaner.Tests;

public sealed class BinaryWorkbookTests : IDisposable
{
    private static readonly byte[] TextResult = [0, 0, 0, 0, 0, 0, 0xFF, 0xFF],
        EmptyResult = [3, 0, 0, 0, 0, 0, 0xFF, 0xFF],
        Long = Compound("Workbook", Book([], [.. Enumerable.Range(0, 400).Select(row => Number(row, 0, row))]));

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [InlineData(60, 14, 0, "1900-02-29")]
    [InlineData(59, 14, 0, "1900-02-28")]
    [InlineData(1, 14, 1, "1904-01-02")]
    [InlineData(0.5, 20, 1, "12:00:00")]
    [InlineData(43861, 31, 0, "2020-01-31")]
    [InlineData(1e20, 46, 0, "100000000000000000000")]
    [InlineData(1234567890123456, 0, 0, "1234567890123456")]
    [InlineData(0.1 + 0.2, 9, 0, "0.3")]
    public void A_number_is_read_as_in_xlsx(double number, int format, int is1904, string expected) =>
        Assert.Equal(
            [expected],
            Values(Book([.. Record(0x0022, Words(is1904)), .. Style(format)], Number(0, 0, number, style: 1)))
        );

    [Fact]
    public void The_text_of_an_array_formula_and_the_merges_behind_a_chart_are_found()
    {
        byte[] book = Book(
            Calculated,
            Formula(0, 0, TextResult),
            Record(0x0221, new byte[14]),
            Record(0x0207, Wide("abc")),
            [.. Start(0x20), .. Number(5, 5, 1), .. End],
            Record(0x00E5, Words(1, 0, 1, 0, 0))
        );
        Assert.Equal(["abc"], Values(book));
        using var table = (SheetTable)TestWorkbook.Open(_scratch, book);
        Assert.Equal("A1:A2", Assert.Single(table.Survey!.Features.Merges).Name);
    }

    [Theory]
    [InlineData(false, false, "a", "no stored result, the first in B1")]
    [InlineData(true, false, "a", "0 in place of a result, the first in B1")]
    [InlineData(false, true, "a", null)]
    [InlineData(true, true, "a|0", null)]
    public void A_formula_that_no_program_calculated_is_empty(
        bool isZero,
        bool byExcel,
        string expected,
        string? warning
    )
    {
        byte[] formula = isZero ? Formula(0, 1, new byte[8], options: 2) : Formula(0, 1, EmptyResult);
        Assert.Equal([expected], Values(Book(byExcel ? Calculated : [], TextCell(0, 0, "a"), formula)));
        Assert.Equal(warning is null ? 0 : 1, _scratch.Warnings.Count);
        Assert.All(_scratch.Warnings, said => Assert.Contains(warning!, said));
    }

    [Fact]
    public void A_sheet_that_is_not_held_can_be_read_from_within_a_reading()
    {
        using Table table = BinaryWorkbookFormat.TryOpen(
            "t.xls",
            new MemoryStream(Long),
            Long[..4],
            new(new() { NoHeader = true }) { MemoryLimit = 0 },
            _scratch
        )!;
        SheetSurvey survey = ((SheetTable)table).Survey!;
        Assert.Equal(400, survey.Read().Zip(survey.Read()).Count(pair => pair.First.Number == pair.Second.Number));
    }

    [Fact]
    public void A_file_that_is_cut_wiped_or_circular_is_damaged()
    {
        Assert.Equal(400, Values(Long).Count);
        byte[] wiped = [.. Long],
            circular = [.. Long];
        wiped.AsSpan(8 * SectorBytes, SectorBytes).Clear();
        circular[SectorBytes + (5 * sizeof(uint))] = 3;
        byte[][] files =
        [
            wiped,
            circular,
            .. Enumerable.Range(1, (Long.Length - SectorBytes) / 97).Select(step => Long[..(step * 97)]),
        ];
        Assert.All(files, file => Assert.Equal(ErrorId.BadArchive, Property.ErrorOf(() => Values(file))));
    }

    [Fact]
    public void A_sheet_that_claims_endless_rows_is_refused() =>
        Assert.Equal(
            ErrorId.RecordTooLarge,
            Property.ErrorOf(() =>
                Values(Book([], Record(0x0200, Words(0, 0, 0, 0x7000, 0, 1, 0)), TextCell(0, 0, "a")))
            )
        );

    [Fact]
    public void A_password_is_named()
    {
        byte[] records = [.. Start(5), .. Record(0x002F, [.. Words(1, 1, 1), .. new byte[48]]), .. End, 0, 0, 0, 0];
        TableException error = Assert.Throws<TableException>(() => Values(Compound("Workbook", records)));
        Assert.Equal(ErrorId.NotATable, error.Id);
        Assert.Contains("password", error.Message);
    }

    [Fact]
    public void Changed_bytes_give_a_table_or_a_documented_error()
    {
        var random = new Random(1);
        FuzzTarget target = FuzzTarget.All["xls"];
        int refused = 0;
        foreach (byte[] seed in target.Seeds.SelectMany(seed => Enumerable.Repeat(seed, 100)))
        {
            byte[] changed = [.. seed];
            for (int count = 0; count < 3; count++)
                changed[random.Next(Math.Min(changed.Length, 2000))] = (byte)random.Next(256);
            refused += target.Try(changed) is null ? 0 : 1;
        }
        Assert.InRange(refused, 20, 180);
    }

    [Fact]
    public void An_xlsb_workbook_is_read_and_its_checksums_are_tested()
    {
        byte[] book = Xlsb();
        Assert.Equal(["name|2020-01-31|#DIV/0!"], Values(book));
        book[book.AsSpan().IndexOf(Encoding.Unicode.GetBytes("name"))]++;
        Assert.Equal(ErrorId.BadArchive, Property.ErrorOf(() => Values(book)));
    }

    private static byte[] Xlsb()
    {
        const string Types = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        static byte[] Part(int id, params byte[] content) =>
            [
                .. id < 0x80 ? [(byte)id] : (byte[])[(byte)(id | 0x80), (byte)(id >> 7)],
                (byte)content.Length,
                .. content,
            ];
        static byte[] Counted(string text) => [.. Words(text.Length, 0), .. Encoding.Unicode.GetBytes(text)];
        static byte[] Links(params (string Type, string Target)[] links) =>
            Scratch.Bytes(
                "<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>"
                    + string.Concat(
                        links.Select(link =>
                            $"<Relationship Id='{link.Type}' Type='{Types}/{link.Type}' Target='{link.Target}'/>"
                        )
                    )
                    + "</Relationships>"
            );
        return Scratch.Zip(
            ("_rels/.rels", Links(("officeDocument", "xl/workbook.bin"))),
            ("xl/_rels/workbook.bin.rels", Links(("worksheet", "worksheets/sheet1.bin"), ("styles", "styles.bin"))),
            ("xl/workbook.bin", Part(0x9C, [.. Words(0, 0, 1, 0), .. Counted("worksheet"), .. Counted("S")])),
            (
                "xl/styles.bin",
                [
                    .. Part(0x269),
                    .. Part(0x2F, new byte[16]),
                    .. Part(0x2F, Words(0, 14, 0, 0, 0, 0, 0, 0)),
                    .. Part(0x26A),
                ]
            ),
            (
                "xl/worksheets/sheet1.bin",
                [
                    .. Part(0x91),
                    .. Part(0, new byte[17]),
                    .. Part(6, [.. Words(0, 0, 0, 0), .. Counted("name")]),
                    .. Part(5, [.. Words(1, 0, 1, 0), .. BitConverter.GetBytes(43861.0)]),
                    .. Part(3, [.. Words(2, 0, 0, 0), 7]),
                    .. Part(0x92),
                ]
            )
        );
    }

    private List<string> Values(byte[] file)
    {
        using Table table = TestWorkbook.Open(_scratch, file, new() { NoHeader = true });
        return table.Records().ConvertAll(record => string.Join('|', record));
    }
}
