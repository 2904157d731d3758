using System.Text.RegularExpressions;
using DataCleaner.Formats.Workbooks;
using static DataCleaner.Tests.TestWorkbook;

namespace DataCleaner.Tests;

public sealed class SheetTests : IDisposable
{
    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [InlineData("a|b/1|2//|4", "a|b 2:1|2 4:|4", 0)]
    [InlineData("//||a|b/||1|2", "a|b 4:1|2", 0)]
    [InlineData("a|b/1|2/3|||x", "a|b|Field3|Field4 2:1|2|| 3:3|||x", 0)]
    [InlineData("|a|b/|1|2/x|3|4", "Field1|a|b 2:|1|2 3:x|3|4", 0)]
    [InlineData("Report//|a|b/|1|2", "a|b 4:1|2", 1)]
    [InlineData("name/Smith, John//Jones, Ann", "name 2:Smith, John 3: 4:Jones, Ann", 0)]
    [InlineData("%PDF-|\"b\nc/1|2", "%PDF-|\"b\nc 2:1|2", 0)]
    [InlineData("a|b", "a|b", 0)]
    [InlineData("", "", 1)]
    public void The_table_is_where_the_values_are(string grid, string expected, int warnings)
    {
        Assert.Equal(expected, Described(new TestWorkbook(Rows(grid)).Open(_scratch)));
        Assert.Equal(warnings, _scratch.Warnings.Count);
    }

    [Fact]
    public void Formatted_but_empty_cells_are_nothing()
    {
        const string Blanks =
            "<row r='3'><c r='A3' s='1'/><c r='XFD3' t='s'><v>0</v></c></row><row r='1048576' s='1'/>";
        var workbook = new TestWorkbook(Rows("|a|b/|1|2") + Blanks, "<si><t></t></si>");
        Assert.Equal("a|b 2:1|2", Described(workbook.Open(_scratch)));
    }

    [Fact]
    public void A_row_or_cell_with_no_reference_follows_the_one_before()
    {
        string rows =
            Rows("a|b|c")
            + "<row><c/><c><v>1</v></c></row><row/><row><c r='B4'><v>2</v></c><c><v>3</v></c></row>"
            + "<row><c r='A9'><v>4</v></c></row><row><c><v>5</v></c></row>";
        Assert.Equal("a|b|c 2:|1| 4:|2|3 9:4|| 10:5||", Described(new TestWorkbook(rows).Open(_scratch)));
    }

    [Theory]
    [InlineData(null, true, null, "Field1|Field2 1:t| 3:a|b 4:1|2")]
    [InlineData("x", false, null, "x|Field2 1:t| 3:a|b 4:1|2")]
    [InlineData("x y z", false, 3, "x|y|z 4:1|2|")]
    [InlineData(null, false, 1, "t|Field2 3:a|b 4:1|2")]
    [InlineData(null, false, 2, "Field1|Field2 3:a|b 4:1|2")]
    public void The_header_options_are_obeyed(string? names, bool noHeader, int? line, string expected)
    {
        var options = new ReadOptions
        {
            Header = names?.Split(' '),
            NoHeader = noHeader,
            HeaderLine = line,
        };
        Assert.Equal(expected, Described(new TestWorkbook(Rows("t//a|b/1|2")).Open(_scratch, options)));
        Assert.Empty(_scratch.Warnings);
    }

    [Fact]
    public void A_header_below_the_last_row_is_not_found() =>
        Assert.Equal(
            ErrorId.HeaderNotFound,
            Property.ErrorOf(() => new TestWorkbook(Rows("a/1")).Open(_scratch, new ReadOptions { HeaderLine = 3 }))
        );

    [Theory]
    [InlineData(0, "a|b|Field3 3:1|#2| 5:3|4| 7:Total|4|x")]
    [InlineData(1, "a|b 3:1|#2 5:3|4")]
    [InlineData(9, "a|b")]
    public void Comments_and_the_last_records_can_be_skipped(int skipLast, string expected)
    {
        var workbook = new TestWorkbook(Rows("# by|me|||x/a|b/1|#2/#|5/3|4//Total|4|x/# end"));
        Assert.Equal(
            expected,
            Described(workbook.Open(_scratch, new SheetOptions(new() { Comment = "#", SkipLast = skipLast })))
        );
        Assert.Equal(skipLast == 0 ? 1 : 0, _scratch.Warnings.Count);
    }

    [Fact]
    public void A_sheet_too_large_to_keep_reads_the_same_every_time()
    {
        string[][] rows =
        [
            ["id", "text"],
            .. Enumerable.Range(1, 20_000).Select(id => new[] { $"{id}", $"é&{id}\r\n" }),
            ["last", "", "late"],
        ];
        using Table table = new TestWorkbook(Rows(rows)).Open(_scratch, new SheetOptions(new()) { MemoryLimit = 1000 });
        string[] expected = [.. rows.Select((row, at) => $"{at + 1} {at} {string.Join('|', row.Append("").Take(3))}")];
        string[] Read() => [.. table.Rows().Select(row => $"{row.Line} {row.Record} {string.Join('|', row.Values)}")];
        Assert.Equal(expected, Read());
        Assert.Equal(expected, Read());
    }

    [Fact]
    public void The_first_visible_sheet_with_data_is_read_and_the_others_are_named()
    {
        Assert.Equal("r 2:1", Described(Several().Open(_scratch)));
        Assert.Matches(
            "^The sheet 'R&D' .* give -Sheet: 'Secret' \\(hidden\\), 'More'.$",
            Assert.Single(_scratch.Warnings)
        );
    }

    [Fact]
    public void Any_sheet_with_cells_can_be_named()
    {
        Table Named(string name) => Several().Open(_scratch, new ReadOptions { Entry = name });
        Assert.Equal(["s 2:0", "m 2:2"], [Described(Named("Secret")), Described(Named("more"))]);
        Assert.Empty(_scratch.Warnings);
        Assert.Equal(ErrorId.NotATable, Property.ErrorOf(() => Named("Chart")));
        TableException error = Assert.Throws<TableException>(() => Named("Less"));
        Assert.Equal((ErrorId.EntryNotFound, true), (error.Id, error.Message.Contains("'Blank', 'R&D', 'More'")));
    }

    [Fact]
    public void Damage_to_another_sheet_stops_nothing() =>
        Assert.Equal("a 2:1", Described(new TestWorkbook(Rows("a/1")).Sheet("Bad", "<row>").Open(_scratch)));

    [Fact]
    public void Prefixes_strict_names_and_other_paths_change_nothing()
    {
        var workbook = new TestWorkbook(Rows("a") + "<row><c t='s'><v>0</v></c></row>", "<si><t>x</t></si>");
        workbook.Change("_rels/.rels", Main, "/Book/my%20main.xml").Change(Links, "/xl/styles", "../book/./STYLES");
        (string, byte[])[] parts =
        [
            .. workbook.Parts.Select(part =>
                (
                    part.Key.Replace("workbook", "my main").Replace("xl/", "book\\"),
                    Scratch.Bytes(
                        Regex
                            .Replace(part.Value, @"<(/?)(?=\w)", "<$1x:")
                            .Replace("schemas.openxmlformats.org", "purl.oclc.org/ooxml")
                            .Replace("/2006", "")
                    )
                )
            ),
        ];
        Assert.Equal("a 2:x", Described(Open(_scratch, Scratch.Zip(parts))));
    }

    [Theory]
    [InlineData(65001, "\uFEFF")]
    [InlineData(1200, "\uFEFF")]
    [InlineData(1201, "\uFEFF")]
    [InlineData(1200, "")]
    public void Parts_may_be_in_either_encoding(int codePage, string bom)
    {
        string text = string.Concat(Enumerable.Repeat("東😀", 20_000));
        byte[] bytes = new TestWorkbook(Rows("é/" + text)).Bytes(xml => Scratch.Bytes(bom + xml, codePage));
        Assert.Equal("é 2:" + text, Described(Open(_scratch, bytes)));
    }

    [Fact]
    public void Text_and_other_zips_are_read_as_before_whatever_their_name()
    {
        byte[] text = Scratch.Bytes("a,b\n1,2\n");
        Assert.Equal("a|b 2:1|2", Described(Open(_scratch, text)));
        Assert.Equal("a|b 2:1|2", Described(Open(_scratch, Scratch.Zip(("t.csv", text)))));
    }

    private static TestWorkbook Several() =>
        new TestWorkbook()
            .Sheet("Secret", Rows("s/0"), "veryHidden")
            .Sheet("Chart", "", type: "chartsheet")
            .Sheet("Blank", "<row><c s='1'/></row>")
            .Sheet("R&D", Rows("r/1"))
            .Sheet("More", Rows("m/2"))
            .Sheet("Spare", "");

    /// <summary>The fields, then each record after its line.</summary>
    private static string Described(Table table)
    {
        using (table)
        {
            IEnumerable<ReadRow> records = table.Rows().Where(row => row.Record > 0);
            return string.Join('|', table.Fields.Names)
                + string.Concat(records.Select(row => $" {row.Line}:{string.Join('|', row.Values)}"));
        }
    }
}
