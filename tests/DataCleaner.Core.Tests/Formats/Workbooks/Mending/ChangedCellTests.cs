using System.Text.RegularExpressions;
using CsCheck;
using DataCleaner.Formats;
using DataCleaner.Storage;
using DataCleaner.Transforms;
using DataCleaner.Transforms.Values;

namespace DataCleaner.Tests;

public sealed class ChangedCellTests : MendingTest
{
    /// <summary>1 is a date, 2 is bold, 3 is a postcode and 4 is a percentage.</summary>
    private const string Styles =
        "<numFmts count='1'><numFmt numFmtId='164' formatCode='00000'/></numFmts><cellXfs count='5'><xf numFmtId='0'/>"
        + "<xf numFmtId='14'/><xf numFmtId='0' fontId='1'/><xf numFmtId='164'/><xf numFmtId='9'/></cellXfs>";

    [Theory]
    [InlineData("1@4", "x@4", "0.50", "<c r='B3' s='4'><v>0.50</v></c>")]
    [InlineData("'1", "x", "5", "<c r='B3' t='inlineStr'><is><t>5</t></is></c>")]
    [InlineData("'1", "2", "5", "<c r='B3'><v>5</v></c>")]
    [InlineData("1", "2", "01067", "<c r='B3' t='inlineStr'><is><t>01067</t></is></c>")]
    [InlineData("1", "2", "1234567890123456", "<c r='B3' t='inlineStr'><is><t>1234567890123456</t></is></c>")]
    [InlineData("1", "2", "1E5", "<c r='B3' t='inlineStr'><is><t>1E5</t></is></c>")]
    [InlineData("1", "2", "=1+1", "<c r='B3' t='inlineStr'><is><t>=1+1</t></is></c>")]
    [InlineData("1", "2@2", "", "<c r='B3' s='2'></c>")]
    [InlineData("1", "", "7", "<c r='B3'><v>7</v></c>")]
    [InlineData("501@3", "502@3", "01067", "<c r='B3' s='3'><v>1067</v></c>")]
    [InlineData("43831@1", "x@1", "2020-01-31", "<c r='B3' s='1'><v>43861</v></c>")]
    [InlineData("43831@1", "x@1", "2020-01-31 12:00", "<c r='B3' s='1'><v>43861.5</v></c>")]
    [InlineData("43831@1", "x@1", "1850-01-31", "<c r='B3' s='1' t='inlineStr'><is><t>1850-01-31</t></is></c>")]
    [InlineData("43831@1", "x@1", "2020-02-30", "<c r='B3' s='1' t='inlineStr'><is><t>2020-02-30</t></is></c>")]
    public void A_cell_is_stored_as_its_neighbours_are(string neighbour, string before, string after, string expected)
    {
        Mend(Book($"a|b/x|{neighbour}/y|{before}", styles: Styles), Setting(3, 1, after));

        Assert.Equal(expected, CellXml("B3"));
        Assert.Equal($"<styleSheet>{Styles}</styleSheet>", Part(TestWorkbook.Styles));
    }

    [Theory]
    [InlineData("", "43861")]
    [InlineData("<workbookPr date1904='1'/>", "42399")]
    public void A_date_takes_the_format_of_its_neighbours_and_keeps_its_font(string calendar, string serial)
    {
        Mend(
            new TestWorkbook(Rows("a|b/x|31.1.20@2/y|43831@1"), styles: Styles, settings: calendar),
            Setting(2, 1, "2020-01-31")
        );

        Assert.Equal($"<c r='B2' s='5'><v>{serial}</v></c>", CellXml("B2"));
        Assert.Contains("<xf numFmtId='14' fontId='1' applyNumberFormat='1'/></cellXfs>", Part(TestWorkbook.Styles));
        Assert.Contains("x|2020-01-31", Values());
    }

    [Fact]
    public void A_number_does_not_stay_in_the_format_of_a_date()
    {
        Mend(Book("a|b/x|1/y|43831@1", styles: Styles), Setting(3, 1, "12"));

        Assert.Equal("a|b/x|1/y|12", Values());
        Assert.EndsWith("<v>12</v></c>", CellXml("B3"));
    }

    [Fact]
    public void Any_text_reads_back() =>
        Property
            .TextOf([.. Property.Awkward, "_x0041_", "_", "<", "&", "]]>", "\uFFFF", "1", "-", "TRUE", "2020-01-31"], 5)
            .Where(text => text.Length > 0)
            .Holds(
                60,
                text =>
                {
                    Mend(Book(), Setting(6, 3, text));
                    Assert.EndsWith("/r6|6|6|" + text, Values(), StringComparison.Ordinal);
                }
            );

    [Theory]
    [InlineData("Abies alba Mill.", "<i>Abies alba</i> Mill.")]
    [InlineData("Abies nigra Miller", "<i>Abies nigra</i> Miller")]
    [InlineData("Mill.", "Mill.")]
    public void Fonts_within_a_text_stay_and_so_do_other_cells_that_share_it(string after, string expected)
    {
        const string Strings =
            "<si><t>a</t></si><si><r><rPr><i/></rPr><t> Abies alba</t></r><r><t> Mill. </t></r></si>";
        static string Row(int index) => $"<row><c t='s'><v>{index}</v></c></row>";

        Mend(new TestWorkbook(Row(0) + Row(1) + Row(1), Strings), Setting(2, 0, after));

        string runs = Regex.Replace(CellXml("A2"), "<rPr><i/></rPr><t[^>]*>(.*?)</t>", "[$1]");
        Assert.Equal(expected, Regex.Replace(runs, "<.*?>", "").Replace("[", "<i>").Replace("]", "</i>"));
        Assert.Equal($"a/{after}/ Abies alba Mill. ", Values());
        Assert.Equal($"<sst>{Strings}</sst>", Part(TestWorkbook.Strings));
    }

    [Fact]
    public void Every_other_byte_stays()
    {
        TestWorkbook book = Book(after: "<!-- c --><mergeCells  count = \"1\"><mergeCell ref='F1:G1' /></mergeCells>")
            .Sheet("Other", Rows("a"));

        Mend(book, Setting(3, 1, "9"));

        book.Change(First, "<c r='B3'><v>3</v>", "<c r='B3'><v>9</v>");
        Assert.All(book.Parts, part => Assert.Equal(part.Value, RawPart(part.Key)));
    }

    [Fact]
    public void Prefixes_repeated_rows_and_cells_without_references_are_understood()
    {
        var book = new TestWorkbook("");
        static string Cell(int value, string place = "") => $"<x:c{place}><x:v>{value}</x:v></x:c>";
        book.Parts[First] =
            $"<?xml version='1.0' encoding='utf-16'?><x:worksheet xmlns:x='x'><x:sheetData><x:row>{Cell(1)}{Cell(2)}{Cell(3)}</x:row>"
            + $"<x:row>{Cell(4)}</x:row><x:row r='3'>{Cell(5)}</x:row> <x:row r='3'>{Cell(6, " r='C3'")}</x:row><x:row>{Cell(7)}{Cell(8)}{Cell(9)}</x:row>"
            + "</x:sheetData></x:worksheet>";

        Mend(
            book,
            table => new PlannedFix(table, [1])
            {
                Times = line => line == 2 ? 0 : 1,
                Value = (line, field) => (line, field) == (4, 2) ? "z" : null,
            }
        );

        Assert.Equal("1|3/5|6/7|z", Values());
        Assert.Contains("<x:c r='B3' t='inlineStr'><x:is><x:t>z</x:t></x:is></x:c>", Part(First));
        Assert.Contains("UTF-8", Part(First));
    }

    [Fact]
    public void A_row_that_is_not_stored_can_be_filled()
    {
        Mend(new TestWorkbook(TestWorkbook.Rows("a/x//y")), Setting(3, 0, "z"));

        Assert.Equal("a/x/z/y", Values());
    }

    [Fact]
    public void A_formula_is_never_overwritten_or_counted()
    {
        Assert.Equal(0, Mend(Book("a|b/x|=1+1→2"), Setting(2, 1, "3")).ValuesChanged);

        Assert.Equal("<c r='B2'><f>1+1</f><v>2</v></c>", CellXml("B2"));
        Assert.Contains("1 cell of", Assert.Single(Scratch.Warnings));
    }

    [Fact]
    public void What_only_looks_blank_stays()
    {
        TestWorkbook book = Link(
            Book("a|b|c|d/x/|=1+1//@1/y"),
            "comments",
            "<comments><comment ref='D1'/><comment ref='C5'/></comments>"
        );

        var summary = Mend(
            book,
            table => new CleaningFix(table, new Cleaning { RemovesBlankRecords = true, RemovesEmptyFields = true })
        );

        Assert.Equal((1, 1), (summary.RecordsRemoved, summary.FieldsRemoved));
        Assert.Equal("<c r='B3'><f>1+1</f></c>", CellXml("B3"));
        Assert.Equal("<comments><comment ref='C4'/></comments>", Part("xl/comments.xml"));
        Assert.Contains(Scratch.Warnings, warning => warning.Contains("2 blank records"));
        Assert.Contains(Scratch.Warnings, warning => warning.Contains("'b', 'c'"));
    }

    [Fact]
    public void A_merged_range_is_undone_where_it_would_hide_a_new_value()
    {
        TestWorkbook book = Book(
            "a|b/1|7/2/3|8/4",
            "<mergeCells count='2'><mergeCell ref='B2:B3'/><mergeCell ref='F1:G1'/></mergeCells>"
        );

        Mend(book, table => new FillMergedFix(table, null));

        Assert.Equal("<c r='B3'><v>7</v></c>", CellXml("B3"));
        Assert.Equal("<mergeCells count='1'><mergeCell ref='F1:G1'/></mergeCells>", Tail());
    }

    [Theory]
    [InlineData("12", "<c r='C2' s='5'><v>12</v></c>")]
    [InlineData("012", "<c r='C2' s='5' t='inlineStr'><is><t>012</t></is></c>")]
    [InlineData("2020-01-31", "<c r='C2' s='6'><v>43861</v></c>")]
    public void An_added_field_has_its_own_number_format(string value, string expected)
    {
        Mend(
            Book("a|b@2/x|0.5@4", styles: Styles),
            table => new PlannedFix(table, added: ["2020"]) { Added = _ => value }
        );

        Assert.Equal(expected, CellXml("C2"));
        Assert.Equal("<c r='C1' s='2' t='inlineStr'><is><t>2020</t></is></c>", CellXml("C1"));
        Assert.Equal($"a|b|2020/x|0.5|{value}", Values());
        Assert.Contains("<cols><col min='3' max='3'", Part(First));
    }

    [Fact]
    public void Changes_that_do_not_fit_in_memory_are_all_written()
    {
        string Long(int line) => $"{line}{new string('x', 30_000)}";

        Mend(
            Book("a" + string.Concat(Enumerable.Repeat("/x", 200))),
            table => new PlannedFix(table) { Value = (line, _) => Long(line) }
        );

        Assert.Equal(string.Join('/', Enumerable.Range(1, 201).Select(Long)), Values());
    }

    [Fact]
    public void A_value_that_is_too_long_for_a_cell_is_refused() =>
        Assert.Equal(
            ErrorId.TooLargeForWorkbook,
            Property.ErrorOf(() => Mend(Book(), Setting(2, 0, new string('x', 32_768))))
        );

    [Fact]
    public void Half_a_character_is_refused() =>
        Assert.Equal(ErrorId.CannotEncode, Property.ErrorOf(() => Mend(Book(), Setting(2, 0, "a\uD83D"))));

    [Fact]
    public void A_workbook_that_changes_meanwhile_is_not_replaced()
    {
        using Table table = Book().Open(Scratch);
        File.SetLastWriteTimeUtc(table.Path!, new DateTime(2001, 1, 1));

        var saver = new TableSaver(Removing(3)(table), new SaveTarget(table.Path!, MayReplace: true, IsInPlace: true));

        Assert.Equal(ErrorId.SourceChanged, Property.ErrorOf(() => saver.Save()));
    }
}
