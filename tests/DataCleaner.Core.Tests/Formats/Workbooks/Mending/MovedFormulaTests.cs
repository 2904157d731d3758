using System.Net;
using System.Text.RegularExpressions;
using DataCleaner.Editing;

namespace DataCleaner.Tests;

public sealed class MovedFormulaTests : MendingTest
{
    [Theory]
    [InlineData("Data!B4+Data!$B$2+B4", "Data!B3+Data!$B$2+B4")]
    [InlineData("SUM(Data!B2:B6,data!B3:C4,Data!B2:B3,Data!B6:B2)", "SUM(Data!B2:B5,data!B3:C3,Data!B2:B2,Data!B5:B2)")]
    [InlineData("SUM(Data!B:B,Data!4:$6,Data!B2:B1048576)", "SUM(Data!B:B,Data!3:$5,Data!B2:B1048576)")]
    [InlineData(
        "'Data'!B4&\"Data!B4\"\"Data!B4\"&[1]Data!B4&'[2]Data'!B4&[0]Data!B4",
        "'Data'!B3&\"Data!B4\"\"Data!B4\"&[1]Data!B4&'[2]Data'!B4&[0]Data!B3"
    )]
    [InlineData(
        "SUM(Data!B4:Data!B6,Data!B4:INDEX(Data!B:B,A1))+Data!#REF!+#REF!B4",
        "SUM(Data!B3:Data!B5,Data!B3:INDEX(Data!B:B,A1))+Data!#REF!+#REF!B4"
    )]
    [InlineData("MyData!B4+Data.2!B4+SUM(Data:Other!B2)", "MyData!B4+Data.2!B4+SUM(Data:Other!B2)")]
    [InlineData(
        "INDEX(Data!B2:B6,4)+HLOOKUP(1,Data!B1:D6,5)+INDEX(Data!B2:D2,3)",
        "INDEX(Data!B2:B5,3)+HLOOKUP(1,Data!B1:D5,4)+INDEX(Data!B2:D2,3)"
    )]
    [InlineData("OFFSET(Data!B1,4,0)+SUM(OFFSET(Data!B2,0,0,5,1))", "OFFSET(Data!B1,3,0)+SUM(OFFSET(Data!B2,0,0,4,1))")]
    [InlineData("OFFSET(Data!B1,1,0,COUNT(Data!B:B))", "OFFSET(Data!B1,1,0,COUNT(Data!B:B))")]
    [InlineData("HYPERLINK(\"#Data!A5\",\"go\")", "HYPERLINK(\"#Data!A4\",\"go\")")]
    [InlineData("INDIRECT(\"Data!B2\")+INDIRECT(\"Other!B\"&A1)", "INDIRECT(\"Data!B2\")+INDIRECT(\"Other!B\"&A1)")]
    public void References_follow_a_removed_row(string before, string after) =>
        Assert.Equal(after, Moved(before, Removing(3)));

    [Theory]
    [InlineData("Data!D2+SUM(Data!A:D,Data!2:2,Data!$B$2:C3)", "Data!C2+SUM(Data!A:C,Data!2:2,Data!$B$2:B3)")]
    [InlineData("VLOOKUP(A1,Data!A:D, 4,0)+INDEX(Data!A1:D6,2,3)", "VLOOKUP(A1,Data!A:C, 3,0)+INDEX(Data!A1:C6,2,2)")]
    [InlineData("VLOOKUP(A1,Data!A:D,MATCH(A2,Data!1:1,0))", "VLOOKUP(A1,Data!A:C,MATCH(A2,Data!1:1,0))")]
    public void References_follow_a_removed_column(string before, string after) =>
        Assert.Equal(after, Moved(before, Dropping(1)));

    [Theory]
    [InlineData("Data!B3*2", "the formula in A9 of 'Other' refers to B3 of 'Data'")]
    [InlineData("SUM(Data!3:3)", "would be removed")]
    [InlineData("SUM(Data:Other!B4)", "several sheets")]
    [InlineData("INDEX(Data!B2:B6,2)", "refers by position")]
    [InlineData("INDIRECT(\"Data!B4\")", "INDIRECT")]
    [InlineData("INDIRECT(A1&\"!B4\")", "INDIRECT")]
    public void A_formula_that_would_go_wrong_is_refused(string formula, string obstacle) =>
        AssertRefused(obstacle, WithFormula(formula), Removing(3));

    [Theory]
    [InlineData("VLOOKUP(A1,Data!A:D,2)")]
    [InlineData("VLOOKUP(A1,Data!B:D,2)")]
    [InlineData("VLOOKUP(A1,Data!A:D,A2)")]
    public void A_lookup_that_would_read_another_column_is_refused(string formula) =>
        AssertRefused("A9 of 'Other'", WithFormula(formula), Dropping(1));

    [Theory]
    [InlineData(3, "<f t='shared' ref='C2:C3' si='0'>B2*2</f> <f t='shared' si='0'/>")]
    [InlineData(2, "<f>B2*2</f> <f>B3*2</f>")]
    public void A_shared_formula_outlives_any_of_its_cells(int removed, string expected)
    {
        Mend(Shared("B2*2"), Removing(removed));

        Assert.Equal(expected, Formulas());
    }

    [Fact]
    public void A_cell_stops_sharing_where_its_formula_would_differ()
    {
        Mend(Shared("SUM(B2:B3)"), Removing(3));

        Assert.Equal("<f t='shared' ref='C2:C3' si='0'>SUM(B2:B2)</f> <f>SUM(B3:B4)</f>", Formulas());
    }

    [Fact]
    public void An_array_formula_moves_whole_or_not_at_all()
    {
        TestWorkbook book = Book("a|b/1|1/2|=X→4/3|6").Change(First, "<f>X", "<f t='array' ref='B3:B4'>A3:A4*2");

        Assert.Equal(0, Mend(book, Setting(4, 1, "9")).ValuesChanged);
        Mend(book, Removing(2));

        Assert.Equal("<f t='array' ref='B2:B3'>A2:A3*2</f>", Formulas());
        AssertRefused("array formula in B3:B4", book, Removing(4));
        AssertRefused("array formula in B3:B4", book, Removing(3));
    }

    [Fact]
    public void The_copy_of_a_row_refers_to_itself_and_ranges_take_it_in()
    {
        Mend(
            Book("a|b/1|=A2*2→2/2|=A3+A2→3/Total|=SUM(B2:B3)→5"),
            table => new PlannedFix(table, added: ["x"]) { Times = _ => 2 },
            new() { HeaderLine = 1, SkipLast = 1 }
        );

        Assert.Equal("<f>A2*2</f> <f>A3*2</f> <f>A4+A2</f> <f>A5+A2</f> <f>SUM(B2:B5)</f>", Formulas());
        Assert.Equal("a|b|x/1|2|new2/1|2|new2/2|3|new3/2|3|new3/Total||", Values());
    }

    [Fact]
    public void Names_follow_and_a_print_area_does_without_what_is_removed()
    {
        static string Names(params string[] names) =>
            $"<definedNames>{string.Concat(names.Select(name => name.Split('=')).Select(name => $"<definedName name='{name[0]}'>{name[1]}</definedName>"))}</definedNames>";
        static TestWorkbook Named(string names) => Book().Change(TestWorkbook.Main, "</sheets>", "</sheets>" + names);

        Mend(
            Named(
                Names(
                    "All=Data!$B$2:$B$6",
                    "Beside=Data!$B3",
                    "_xlnm.Print_Area=Data!$A$3:$B$3,Data!$A$5",
                    "_xlnm.Print_Titles=Data!$3:$3"
                )
            ),
            Removing(3)
        );

        Assert.Contains(
            Names("All=Data!$B$2:$B$5", "Beside=Data!$B3", "_xlnm.Print_Area=Data!$A$4"),
            Part(TestWorkbook.Main)
        );
        AssertRefused("the name 'Rate'", Named(Names("Rate=Data!$B$3")), Removing(3));
    }

    [Fact]
    public void Only_the_results_that_a_change_reaches_are_left_out()
    {
        TestWorkbook book = Book("a|b|c/1|=C2+1→3|=A2*2→2/2|=C3+1→5|=A3*2→4")
            .Sheet("Other", Rows("=A2+1→4|=Data!A3→2/=SUM(Firsts)→3|=1-1→0"))
            .Change(
                TestWorkbook.Main,
                "</sheets>",
                "</sheets><definedNames><definedName name='Firsts'>Data!$B$2</definedName></definedNames>"
            );

        Mend(book, Setting(2, 0, "7"));

        Assert.Contains(Scratch.Warnings, warning => warning.Contains("affects 4 formulas"));
        Assert.Equal("a|b|c/7||/2|5|4", Values());
        Assert.Equal(["2", "0"], Regex.Matches(Part(Second)!, "<v>(.*?)</v>").Select(result => result.Groups[1].Value));
        Assert.Contains("</definedNames><calcPr fullCalcOnLoad='1'", Part(TestWorkbook.Main));
    }

    [Fact]
    public void A_long_chain_of_formulas_that_look_ahead_is_left_out_whole()
    {
        Mend(
            Book("a|b/" + string.Concat(Enumerable.Range(3, 20).Select(next => $"x|=B{next}→1/")) + "x|1"),
            Setting(22, 1, "2")
        );

        Assert.Equal("<v>2</v>", Regex.Matches(Part(First)!, "<v>.*?</v>").Single().Value);
    }

    [Fact]
    public void A_true_zero_is_still_read_after_mending_and_a_false_one_is_not()
    {
        TestWorkbook book = Book("a|b/x|=1-1→0");

        Mend(book, Setting(2, 0, "y"));
        Assert.Equal("a|b/y|0", Values());
        Assert.Empty(Scratch.Warnings);

        Mend(book.Change(TestWorkbook.Main, "</sheets>", "</sheets><calcPr fullCalcOnLoad='1'/>"), Setting(2, 0, "y"));
        Assert.Equal("a|b/y|", Values());
    }

    private static TestWorkbook WithFormula(string formula) =>
        Book().Sheet("Other", $"<row r='9'><c r='A9'><f>{WebUtility.HtmlEncode(formula)}</f></c></row>");

    private static TestWorkbook Shared(string formula) =>
        Book("a|b|c/x|1|=X/y|2|=Y/z|3|=Y")
            .Change(First, "<f>X", $"<f t='shared' ref='C2:C4' si='0'>{formula}")
            .Change(First, "<f>Y</f>", "<f t='shared' si='0'/>");

    private string Moved(string formula, Func<Table, Fix> fix)
    {
        Mend(WithFormula(formula), fix);
        return WebUtility.HtmlDecode(Regex.Match(RawPart(Second)!, "<f>(.*)</f>").Groups[1].Value);
    }

    private string Formulas() =>
        string.Join(' ', Regex.Matches(Part(First)!, "<f[^>]*?(/>|>.*?</f>)").Select(formula => formula.Value));
}
