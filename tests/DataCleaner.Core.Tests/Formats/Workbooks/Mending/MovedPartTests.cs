using DataCleaner.Formats;
using DataCleaner.Storage;

namespace DataCleaner.Tests;

public sealed class MovedPartTests : MendingTest
{
    private const string Listing =
        "<table id='1' displayName='T' ref='A1:D6'><autoFilter ref='A1:D6'><filterColumn colId='1'/><filterColumn colId='3'/></autoFilter>"
        + "<tableColumns count='4'><tableColumn id='1' name='id'/><tableColumn id='2' name='b'/><tableColumn id='3' name='c'/>"
        + "<tableColumn id='4' name='d'><calculatedColumnFormula>T[[#This Row],[c]]+C2</calculatedColumnFormula></tableColumn></tableColumns></table>";

    [Theory]
    [InlineData(
        "<mergeCells count='2'><mergeCell ref='F2:F3'/><mergeCell ref='F4:G6'/></mergeCells>",
        "<mergeCells count='1'><mergeCell ref='F3:G5'/></mergeCells>"
    )]
    [InlineData("<hyperlinks><hyperlink ref='A2' location='A2'/></hyperlinks>", "")]
    [InlineData(
        "<hyperlinks><hyperlink ref='A4' location='Data!A6'/><hyperlink ref='A5' r:id='x' location='A6'/></hyperlinks>",
        "<hyperlinks><hyperlink ref='A3' location='Data!A5'/><hyperlink ref='A4' r:id='x' location='A6'/></hyperlinks>"
    )]
    [InlineData(
        "<conditionalFormatting sqref='B2:B6 D2'><cfRule><formula>COUNTIF($B$2:B2,B2)+B1</formula></cfRule></conditionalFormatting>",
        "<conditionalFormatting sqref='B2:B5'><cfRule><formula>COUNTIF($B$2:B2,B2)+B1</formula></cfRule></conditionalFormatting>"
    )]
    [InlineData(
        "<conditionalFormatting sqref='B4:B1048576'><cfRule><formula>B4=B5+$C$6</formula></cfRule></conditionalFormatting>",
        "<conditionalFormatting sqref='B3:B1048576'><cfRule><formula>B3=B4+$C$5</formula></cfRule></conditionalFormatting>"
    )]
    [InlineData(
        "<dataValidations count='1'><dataValidation type='list' sqref='B2:B6'><formula1>Other!A1:A5</formula1></dataValidation></dataValidations>",
        "<dataValidations count='1'><dataValidation type='list' sqref='B2:B5'><formula1>Other!A1:A5</formula1></dataValidation></dataValidations>"
    )]
    [InlineData(
        "<dataValidations><dataValidation type='list' sqref='B3:B6'><formula1>INDIRECT(A3)</formula1></dataValidation></dataValidations>",
        "<dataValidations><dataValidation type='list' sqref='B2:B5'><formula1>INDIRECT(A2)</formula1></dataValidation></dataValidations>"
    )]
    [InlineData(
        "<extLst><ext><x14:dataValidations><x14:dataValidation><x14:formula1><xm:f>Data!$D$3:$D$6</xm:f></x14:formula1><xm:sqref>B4</xm:sqref></x14:dataValidation></x14:dataValidations></ext></extLst>",
        "<extLst><ext><x14:dataValidations><x14:dataValidation><x14:formula1><xm:f>Data!$D$2:$D$5</xm:f></x14:formula1><xm:sqref>B3</xm:sqref></x14:dataValidation></x14:dataValidations></ext></extLst>"
    )]
    [InlineData(
        "<extLst><ext><sparklineGroups><sparklineGroup><color/><sparklines><sparkline><f>Data!B2:D2</f><sqref>E2</sqref></sparkline></sparklines></sparklineGroup></sparklineGroups></ext></extLst>",
        ""
    )]
    [InlineData(
        "<rowBreaks count='3' manualBreakCount='3'><brk id='1' man='1'/><brk id='2' man='1'/><brk id='5' man='1'/></rowBreaks>",
        "<rowBreaks count='2' manualBreakCount='2'><brk id='1' man='1'/><brk id='4' man='1'/></rowBreaks>"
    )]
    [InlineData(
        "<ignoredErrors><ignoredError sqref='A2 A4:A6'/></ignoredErrors>",
        "<ignoredErrors><ignoredError sqref='A3:A5'/></ignoredErrors>"
    )]
    public void Settings_follow_a_removed_row(string before, string after)
    {
        Mend(Book(after: before).Sheet("Other", ""), Removing(2));

        Assert.Equal(after, Tail());
    }

    [Theory]
    [InlineData(
        "<cols><col min='2' max='2' width='5'/><col min='3' max='16384' width='9'/></cols>",
        "<cols><col min='2' max='16384' width='9'/></cols>"
    )]
    [InlineData(
        "<sheetView><pane xSplit='2' topLeftCell='C1' state='frozen'/><selection activeCell='B2' sqref='B2'/></sheetView>",
        "<sheetView><pane xSplit='1' topLeftCell='B1' state='frozen'/><selection activeCell='B2' sqref='B2'/></sheetView>"
    )]
    [InlineData(
        "<autoFilter ref='A1:D6'><filterColumn colId='1'/><filterColumn colId='2'/><sortState ref='A2:D6'><sortCondition ref='B2:B6'/></sortState></autoFilter>",
        "<autoFilter ref='A1:C6'><filterColumn colId='1'/></autoFilter>"
    )]
    [InlineData(
        "<hyperlinks><hyperlink ref='C2' location='Data!B4'/></hyperlinks>",
        "<hyperlinks><hyperlink ref='B2' location='Data!B4'/></hyperlinks>"
    )]
    public void Settings_follow_a_removed_column(string before, string after)
    {
        Mend(Book(after: before), Dropping(1));

        Assert.Equal(after, Tail());
    }

    [Fact]
    public void A_rule_that_compares_two_sheets_row_by_row_is_refused() =>
        AssertRefused(
            "no longer line up",
            Book(
                    after: "<conditionalFormatting sqref='B2:B6'><cfRule><formula>B2=Other!B2</formula></cfRule></conditionalFormatting>"
                )
                .Sheet("Other", ""),
            Removing(3)
        );

    [Fact]
    public void The_value_of_a_merged_range_outlives_its_first_cell()
    {
        Mend(Book("a|b/1|wet/2/3", "<mergeCells><mergeCell ref='B2:B4'/></mergeCells>"), Removing(2));

        Assert.Equal("a|b/2|wet/3|", Values());
        Assert.Contains("B2:B3", Tail());
        Assert.Contains("1 merged range", Assert.Single(Scratch.Warnings));
    }

    [Fact]
    public void A_record_that_is_merged_over_two_rows_does_not_come_back()
    {
        Mend(Book("a|b/1|wet//3|dry", "<mergeCells><mergeCell ref='B2:B3'/></mergeCells>"), Removing(2));

        Assert.Equal("a|b/3|dry", Values());
    }

    [Fact]
    public void A_field_whose_name_is_merged_past_the_table_does_not_come_back()
    {
        Mend(Book("a|b/1", "<mergeCells><mergeCell ref='B1:C1'/></mergeCells>"), Dropping(1));

        Assert.Equal("a/1", Values());
    }

    [Fact]
    public void A_title_outlives_its_column()
    {
        var options = new ReadOptions { HeaderLine = 2, SkipLast = 1 };

        Mend(Book("Title/a|b|c/|1|2/Total||=SUM(C3:C3)→2"), Dropping(0), options);

        Assert.Equal("Title|/b|c/1|2/Total|2", Values());
        AssertRefused("the cell A1 of 'Data'", Book("Title|2020/a|b|c/|1|2/Total"), Dropping(0), options);
    }

    [Theory]
    [InlineData("")]
    [InlineData("<mergeCells><mergeCell ref='B1:D1'/></mergeCells>")]
    public void The_name_of_a_group_outlives_its_first_field(string merges)
    {
        Mend(
            Book("site|length/|min|mean|max/A||1|2", merges),
            Dropping(1),
            new() { HeaderLine = 1, HeaderRowCount = 2 }
        );

        Assert.Equal("site|length|/|mean|max/A|1|2", Values());
        Assert.Equal(merges.Replace("D1", "C1"), Tail());
    }

    [Fact]
    public void An_Excel_table_loses_and_gains_fields()
    {
        Mend(Link(Book(), "table", Listing), Dropping(1));
        Assert.Equal(
            Listing
                .Replace("D6", "C6")
                .Replace("<filterColumn colId='1'/>", "")
                .Replace("colId='3'", "colId='2'")
                .Replace("count='4'", "count='3'")
                .Replace("<tableColumn id='2' name='b'/>", "")
                .Replace("C2", "B2"),
            Part("xl/table.xml")
        );

        Mend(Link(Book(), "table", Listing), table => new PlannedFix(table, added: ["e"]));
        Assert.Equal(
            Listing
                .Replace("D6", "E6")
                .Replace("count='4'", "count='5'")
                .Replace("</tableColumns>", "<tableColumn id='5' name='e'/></tableColumns>"),
            Part("xl/table.xml")
        );
    }

    [Fact]
    public void A_new_header_renames_the_field_of_an_Excel_table_everywhere()
    {
        TestWorkbook book = Link(
            Book().Sheet("Other", Rows("=SUM(T[C],T[[b]:[c]],U[c])&\"T[c]\"→1")),
            "table",
            Listing
        );

        Mend(book, Setting(1, 2, "No #, 1"));

        Assert.Contains("name='No #, 1'", Part("xl/table.xml"));
        Assert.Contains("T[[#This Row],[No '#, 1]]", Part("xl/table.xml"));
        Assert.Contains("SUM(T[[No '#, 1]],T[[b]:[No '#, 1]],U[c])&amp;'T[c]'", Part(Second));
    }

    [Fact]
    public void An_Excel_table_that_would_be_damaged_is_refused()
    {
        AssertRefused("two fields named", Link(Book(), "table", Listing), Setting(1, 2, "B"));
        AssertRefused("name is empty", Link(Book(), "table", Listing), Setting(1, 2, ""));
        AssertRefused("the field 'c'", Link(Book(), "table", Listing.Replace("+C2", "")), Dropping(2));
        AssertRefused("no records", Link(Book(), "table", Listing), Removing(2, 3, 4, 5, 6));
        AssertRefused(
            "-SkipLast",
            Link(Book(), "table", Listing.Replace("id='1' d", "totalsRowCount='1' d")),
            Removing(6)
        );
        AssertRefused(
            "query",
            Link(Book(), "table", Listing.Replace("id='1' d", "tableType='queryTable' d")),
            Dropping(1)
        );
    }

    [Fact]
    public void Comments_follow_their_cells_and_go_with_them()
    {
        static string Note(int row) =>
            $"<v:shape><div>a<br>b</div><x:ClientData><x:Anchor>2, 15, {row}, 10, 4, 15, {row + 3}, 4</x:Anchor><x:Row>{row}</x:Row><x:Column>1</x:Column></x:ClientData></v:shape>";
        TestWorkbook book = Link(
            Book(),
            "comments",
            "<comments><commentList><comment ref='B3'/><comment ref='B5'/></commentList></comments>"
        );

        Mend(Link(book, "vmlDrawing", $"<xml>{Note(2)}{Note(4)}</xml>"), Removing(3));

        Assert.Equal("<comments><commentList><comment ref='B4'/></commentList></comments>", Part("xl/comments.xml"));
        Assert.Equal($"<xml>{Note(3)}</xml>", Part("xl/vmlDrawing.xml"));
        Assert.Contains("lost 1 comment", Assert.Single(Scratch.Warnings));
    }

    [Fact]
    public void Charts_and_pictures_follow_and_keep_their_size()
    {
        static string Anchor(int from, int to, string what) =>
            $"<twoCellAnchor><from><col>5</col><row>{from}</row></from><to><col>6</col><row>{to}</row><rowOff>0</rowOff></to><{what}/></twoCellAnchor>";
        static string Chart(int last, string points, int coloured) =>
            $"<chart><ser><dPt><idx val='{coloured}'/></dPt><val><numRef><f>Data!$B$2:$B${last}</f><numCache><ptCount val='{last - 1}'/>{points}</numCache></numRef></val></ser></chart>";
        TestWorkbook book = Link(
            Book(),
            "drawing",
            $"<wsDr>{Anchor(0, 9, "chart")}{Anchor(2, 3, "pic")}{Anchor(4, 5, "pic")}</wsDr>"
        );

        Mend(Link(book, "chart", Chart(6, "<pt idx='1'/><pt idx='4'/>", 3), "xl/drawing.xml"), Removing(3));

        Assert.Equal($"<wsDr>{Anchor(0, 9, "chart")}{Anchor(3, 4, "pic")}</wsDr>", Part("xl/drawing.xml"));
        Assert.Equal(Chart(5, "<pt idx='3'/>", 2), Part("xl/chart.xml"));
        AssertRefused("a chart of 'Data'", book, Dropping(1));
    }

    [Fact]
    public void A_pivot_table_follows_its_source_and_is_not_cut()
    {
        const string Cache =
            "<cache><worksheetSource ref='A1:D6' sheet='Data'/><cacheFields><cacheField name='b'/></cacheFields></cache>";
        TestWorkbook book = Link(Book(), "pivotCacheDefinition", Cache, TestWorkbook.Main);

        Mend(
            book,
            table => new PlannedFix(table)
            {
                Times = line => line == 3 ? 0 : 1,
                Value = (line, field) => (line, field) == (1, 1) ? "x" : null,
            }
        );

        Assert.Equal(Cache.Replace("D6", "D5").Replace("'b'", "'x'"), Part("xl/pivotCacheDefinition.xml"));
        Assert.Contains("Refresh it", Assert.Single(Scratch.Warnings));
        AssertRefused(
            "pivot table in F2:G4",
            Link(book, "pivotTable", "<pivot><location ref='F2:G4'/></pivot>"),
            Removing(3)
        );
    }

    [Fact]
    public void An_unknown_part_stops_only_what_moves_cells()
    {
        TestWorkbook book = Link(Book(), "novelty", "<x/>");

        Assert.Equal(1, Mend(book, Setting(2, 0, "x")).ValuesChanged);
        AssertRefused("xl/novelty.xml", book, Removing(3));
    }

    [Fact]
    public void The_calculation_chain_goes_when_cells_move()
    {
        TestWorkbook book = Typed(Link(Book(), "calcChain", "<calcChain/>", TestWorkbook.Main), "calcChain");

        Mend(book, Setting(2, 0, "x"));
        Assert.NotNull(Part("xl/calcChain.xml"));

        Mend(book, Removing(3));
        Assert.Null(Part("xl/calcChain.xml"));
        Assert.DoesNotContain("calcChain", Part(TestWorkbook.Links) + Part("[Content_Types].xml"));
    }

    [Theory]
    [InlineData("out.xlsm", "macroEnabled.main", "Check any macro")]
    [InlineData("out.xlsx", "spreadsheetml.sheet.main", "end the name in .xlsm")]
    public void Macros_stay_where_the_name_allows_them(string name, string type, string warning)
    {
        Mend(Typed(Link(Book(), "vbaProject", "code", TestWorkbook.Main), "vbaProject"), Removing(3), name: name);

        Assert.Equal(name == "out.xlsm" ? "code" : null, Part("xl/vbaProject.xml"));
        Assert.Contains(type, Part("[Content_Types].xml"));
        Assert.Contains(warning, Assert.Single(Scratch.Warnings));
    }

    [Fact]
    public void A_signature_is_never_left_broken()
    {
        TestWorkbook book = Link(Link(Book(), "origin", "", from: ""), "signature", "<Signature/>", "xl/origin.xml");

        Mend(book, Removing(3));

        Assert.Null(Part("xl/signature.xml"));
        Assert.Contains("not signed", Assert.Single(Scratch.Warnings));
        using Table table = book.Open(Scratch);
        var inPlace = new TableSaver(
            Removing(3)(table),
            new SaveTarget(table.Path!, MayReplace: true, IsInPlace: true)
        );
        Assert.Equal(ErrorId.WorkbookTooComplex, Property.ErrorOf(() => inPlace.Save()));
    }

    [Fact]
    public void A_protected_sheet_is_mended_with_a_warning()
    {
        Mend(Book(after: "<sheetProtection sheet='1'/>"), Removing(3));

        Assert.Equal("<sheetProtection sheet='1'/>", Tail());
        Assert.Contains("protected", Assert.Single(Scratch.Warnings));
    }

    private static TestWorkbook Typed(TestWorkbook book, string part)
    {
        book.Parts["[Content_Types].xml"] =
            $"<Types><Override PartName='/xl/workbook.xml' ContentType='x'/><Override PartName='/xl/{part}.xml' ContentType='y'/></Types>";
        return book;
    }
}
