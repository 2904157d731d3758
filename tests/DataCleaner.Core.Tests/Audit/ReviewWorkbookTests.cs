using DataCleaner.Audit;
using DataCleaner.Audit.Report;
using DataCleaner.Audit.Report.Workbook;
using DataCleaner.Auditing;
using DocumentFormat.OpenXml.Packaging;
using Excel = DocumentFormat.OpenXml.Spreadsheet;

namespace DataCleaner.Tests.Audit;

public sealed class ReviewWorkbookTests : IDisposable
{
    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void A_review_is_valid_and_its_only_formulas_are_its_links()
    {
        using SpreadsheetDocument book = Review(
            "id,=name \n1,=1+1 \n2, <b>&\u0001\n2, <b>&\u0001\n3,a,b\n",
            "x\n",
            $"a,b\n1, {new string('y', 40_000)}\n"
        );
        Assert.Equal(
            ["Summary", "Cases", "Data", "Data 2", "Data 3"],
            book.WorkbookPart.Workbook.Descendants<Excel.Sheet>().Select(sheet => sheet.Name.Value)
        );
        string[] formulas =
        [
            .. book.WorkbookPart.WorksheetParts.SelectMany(
                sheet => sheet.Worksheet.Descendants<Excel.CellFormula>(),
                (_, formula) => formula.Text
            ),
        ];
        Assert.Contains("HYPERLINK(\"#Data!B\"&MATCH(1,Data!$C:$C,0),\"Show\")", formulas);
        Assert.All(formulas, formula => Assert.StartsWith("HYPERLINK(\"#", formula));
        Assert.Equal("text:=1+1 :@", book.Describe("Data", "B2"));
    }

    [Fact]
    public void A_case_has_a_drop_down_a_suggestion_as_text_and_a_note_on_its_cell()
    {
        using SpreadsheetDocument book = Review("id,zip\n1, 01067\n2,80202\n");
        Assert.Equal(("text:Fix:@", "text:01067:@"), (book.Describe("Cases", "A2"), book.Describe("Cases", "M2")));
        Excel.DataValidation choice = book.Sheet("Cases").Worksheet.Descendants<Excel.DataValidation>().Single();
        Assert.Equal(("A2:A2", "\"Fix,Keep,Clear\""), (choice.SequenceOfReferences.InnerText, choice.Formula1.Text));
        Excel.Comment note = book.Sheet("Data").WorksheetCommentsPart.Comments.Descendants<Excel.Comment>().Single();
        Assert.Equal("B2", note.Reference);
        Assert.EndsWith("Suggested: 01067", note.InnerText);
    }

    [Fact]
    public void Too_many_cases_lose_only_some_of_the_commonest_sorts()
    {
        var choice = new CaseChoice(100, value => value.Trim());
        for (int record = 1; record <= 5000; record++)
        {
            choice.Add(Case(record, 1, "PadWhitespace") with { Suggested = "v", IsRepairable = true });
            choice.Add(Case(record, 2, record % 1000 == 0 ? "Typo" : "Outlier"));
        }
        List<ListedCase> rows = choice.Finish([]);
        Assert.InRange(rows.Count, 80, 100);
        Assert.Equal([1000, 2000, 3000, 4000, 5000, 1, 2], rows.Take(7).Select(row => row.Case.Record));
        Assert.Equal(5000, rows[^1].CasesCovered);
    }

    [Fact]
    public void A_move_is_listed_whole_or_not_at_all()
    {
        var choice = new CaseChoice(50, value => value);
        for (int record = 1; record <= 200; record++)
        {
            AuditCase first = Case(record, 1, "Misplaced") with { Suggested = "w" };
            choice.Add(record % 2 == 0 ? first : first with { Move = "fields 1, 2" });
            if (record % 2 == 1)
                choice.Add(Case(record, 2, "Misplaced") with { Suggested = "v", Move = "fields 1, 2" });
        }
        AuditCase[] moved = [.. choice.Finish([]).Select(row => row.Case).Where(one => one.Move is not null)];
        Assert.NotEmpty(moved);
        Assert.All(moved.Chunk(2), pair =>
            Assert.Equal((pair[0].Record, 3), (pair[1].Record, pair[0].FieldNumber + pair[1].FieldNumber))
        );
    }

    private static AuditCase Case(long record, int field, string check) =>
        new(null, null, record, field, $"f{field}", null, null, check, Severity.Info, " v", "Odd", null, 0.99);

    private SpreadsheetDocument Review(params string[] tables)
    {
        string path = _scratch.PathOf("r.xlsx");
        using var report = new ReportFile(path, force: false, ".", _scratch);
        foreach (string text in tables)
        {
            report.TakeAll(
                new TableAudit(
                    _scratch.Open(text),
                    new AuditOptions(Enum.GetValues<AuditCheck>()) { ListsCases = true }
                )
            );
        }

        report.Save([], []);
        return ValidWorkbook.Open(path);
    }
}
