using DataCleaner.Auditing;
using DataCleaner.Checks.Findings;
using DataCleaner.Formats.Workbooks.Writing;
using DataCleaner.Text;
using DataCleaner.Transforms.Changes;

namespace DataCleaner.Audit.Report.Workbook;

/// <summary>
/// The first sheet of a review: the verdict, what to do, and what was found. Its reader may know only Excel.
/// </summary>
internal sealed class SummarySheet(NewSheet sheet, RowWriter rows)
{
    private const int MostFields = 4;

    private static readonly int[] Widths = [11, 34, 32, 62];
    private static readonly CellStyle Body = new() { Wraps = true, IsAtTop = true },
        Heading =
            new()
            {
                IsBold = true,
                Size = 13,
                Color = ReviewStyles.Dark,
            },
        Boxed = Body with { Border = ReviewStyles.Line },
        Count = Boxed with { Format = "#,##0", Side = "center" };

    private readonly List<string> _merged = [];

    /// <param name="fileName">The review's own.</param>
    public static void Write(
        WorkbookBuilder book,
        NewSheet sheet,
        List<ReviewedTable> tables,
        IReadOnlyList<FailedAudit> failures,
        string fileName
    )
    {
        sheet.Columns.AddRange(Widths.Select(width => new SheetColumn(width)));
        (sheet.HidesGrid, sheet.FitsPage) = (true, true);
        book.Write(sheet, rows => new SummarySheet(sheet, rows).Write(tables, failures, fileName));
    }

    /// <summary>What the workbook does not show of a table, in words for both its sender and its reader.</summary>
    public static IEnumerable<string> Omissions(ReviewedTable table)
    {
        if (table.LeftOut > 0)
        {
            yield return $"There are too many cases to list, so {Visible.Number(table.LeftOut)} of "
                + $"{Visible.Number(table.CaseCount)} were left out, and will not be changed. "
                + "They all belong to the most common kinds, of which only the first cases are listed.";
        }
        if (table.Gathered > 0)
        {
            yield return $"{Visible.Count(table.Gathered, "case")} with a safe fix, such as removing spaces, are not "
                + "listed one by one. One green row covers all the cases of one kind in one field.";
        }

        if (!table.Data.IsWhole)
        {
            yield return $"The table is too large to show in full. The sheet {table.Data.Name} has only the "
                + $"{Visible.Count(table.Data.RecordCount, "record")} with listed cases.";
        }

        if (table.Data.FieldCount < table.Audit.Info.FieldCount)
        {
            yield return $"The sheet {table.Data.Name} has only the first "
                + $"{Visible.Count(table.Data.FieldCount, "field")}.";
        }

        if (table.Data.LacksNotes)
        {
            yield return $"On the sheet {table.Data.Name}, only the first "
                + $"{Visible.Count(DataSheet.MostNotes, "case")} of the list have a note.";
        }
    }

    private void Write(List<ReviewedTable> tables, IReadOnlyList<FailedAudit> failures, string fileName)
    {
        int count = tables.Count + failures.Count;
        string title = count == 1 ? AuditSummary.NameOf(tables[0].Audit) : Visible.Count(count, "table");
        Line($"Review of {Visible.Text(title)}", Heading with { Size = 18 }, 28);
        if (count == 1)
            WriteVerdict(tables[0]);
        foreach (FailedAudit failure in failures)
        {
            Section(Visible.Text(failure.Name));
            WriteHeadline(FailedAudit.Sentence, Severity.Error);
            Line(Visible.Text(failure.Message), Body);
        }
        List<ListedCase> cases = [.. tables.SelectMany(table => table.Cases)];
        if (cases.Count > 0)
            WriteSteps(cases);
        foreach (ReviewedTable table in tables)
        {
            if (count > 1)
            {
                Section($"{Visible.Text(AuditSummary.NameOf(table.Audit))}, on the sheet {table.Data.Name}");
                WriteVerdict(table);
            }
            else if (table.Audit.Faults.Count > 0)
            {
                Section("What was found");
            }
            WriteFindings(table);
        }

        rows.StartRow();
        CellStyle small = Body with { Color = ReviewStyles.Faint, Size = 9 };
        string today = DateTime.Now.ToString("d MMMM yyyy", CultureInfo.InvariantCulture),
            next = cases.Count > 0 ? " Whoever sent you this applies your answers in PowerShell:" : "";
        Line($"Made by DataCleaner on {today}.{next}", small);
        foreach (ReviewedTable table in tables.Where(table => table.Cases.Count > 0))
        {
            var update = new CommandLine(
                "Update-Table",
                $"-Change {CommandText.Quote(fileName)}{(table.Audit.Path is null ? "" : " -InPlace")}"
            );
            Line(FindingList.Written(update, table.Audit), small);
        }
        sheet.Extras =
            $"<mergeCells>{string.Concat(_merged.Select(range => $"<mergeCell ref=\"{range}\"/>"))}</mergeCells>";
    }

    private void WriteHeadline(string sentence, Severity? severity)
    {
        string color = severity switch
        {
            Severity.Error => "C00000",
            Severity.Warning => "B45F06",
            _ => "2E7D32",
        };
        Line(sentence, Heading with { Color = color }, 20);
    }

    private void WriteVerdict(ReviewedTable table)
    {
        var verdict = new Verdict(table.Audit);
        WriteHeadline(verdict.Sentence, verdict.HighestSeverity);
        Line(
            $"The table has {verdict.Size}. The audit found {Visible.Count(table.CaseCount, "case")} to look "
                + $"at.{verdict.Accepted}",
            Body
        );
        foreach (string omission in Omissions(table))
            Line(omission, Body);
    }

    private void WriteSteps(List<ListedCase> cases)
    {
        Section("What to do");
        Line(
            $"1.  Open the sheet {ReviewLayout.CasesSheet} below, and click Enable Editing if Excel asks. Each row is "
                + "one value that may be wrong. The most important come first.",
            Body
        );
        Line(
            "2.  Choose a Decision:  Fix uses the Suggested value, which you may type yourself.  Keep leaves the "
                + "value.  Clear empties the cell.",
            Body
        );
        Line(
            "3.  Save this workbook and send it back. Rows with no decision change nothing, so you need not finish "
                + "them all.",
            Body
        );
        rows.StartRow(8);
        (string Fill, string Meaning)[] colors =
        [
            (ReviewStyles.Yellow, "Yellow rows need your decision."),
            (
                ReviewStyles.Green,
                "Green rows have a suggestion that is almost certainly right, and will be fixed unless you choose Keep."
            ),
            (
                ReviewStyles.Blue,
                "Blue rows have a word such as NULL or n/a where a value is missing. To empty them all, choose Clear "
                    + "in one row and copy it down."
            ),
            (
                ReviewStyles.Grey,
                "Grey rows are about a whole record or field, or a formula. They cannot be fixed here, so tell the sender what "
                    + "should be done."
            ),
        ];
        foreach ((string fill, string meaning) in colors)
        {
            if (cases.Count(row => ReviewStyles.FillOf(row) == fill) is not (> 0 and int count))
                continue;
            rows.StartRow(ReviewStyles.HeightOf((meaning, Widths.Skip(1).Sum())));
            rows.Number(0, count, rows.LookOf(Count with { Fill = fill, IsBold = true }));
            rows.Text(1, " " + meaning, rows.LookOf(Body));
            _merged.Add($"B{rows.Row}:D{rows.Row}");
        }
        rows.StartRow(8);
        Line(
            "The sheet Data shows the table in the same colours. You can also type the right value over a yellow, "
                + "green or blue cell. Other edits there are not used.",
            Body
        );
    }

    private void WriteFindings(ReviewedTable table)
    {
        if (table.Audit.Faults.Count == 0)
            return;
        rows.StartRow();
        string[] header = ["Cases", "What", "In the fields", "Why it matters"];
        for (int column = 0; column < header.Length; column++)
        {
            rows.Text(
                column,
                header[column],
                rows.LookOf(ReviewStyles.Header with { Side = column == 0 ? "center" : null })
            );
        }

        ILookup<string, string?> fieldsOf = table.Cases.ToLookup(row => row.Case.Check, row => row.Case.Field);
        foreach (IGrouping<string, Fault> check in table.Audit.Faults.GroupBy(fault => fault.Check.ToString()))
        {
            Fault worst = check.First();

            // A finding may name several fields at once, so its names serve only where the cases have none.
            IEnumerable<string> fields = (
                fieldsOf[check.Key].Any(field => field is not null)
                    ? fieldsOf[check.Key]
                    : check.Select(fault => fault.Field)
            ).OfType<string>().Distinct();
            string what = worst.Info.Title,
                where = Visible.List([.. fields.Select(field => Visible.Shorten(Visible.Text(field), 30))], MostFields);
            rows.StartRow(
                ReviewStyles.HeightOf((what, Widths[1] - 3), (where, Widths[2] - 3), (worst.Info.Why, Widths[3]))
            );
            rows.Number(
                0,
                table.Counts.TryGetValue(check.Key, out long count) ? count : worst.Cases.Count,
                rows.LookOf(Count)
            );
            rows.Text(1, what, rows.LookOf(Boxed with { IsBold = worst.Severity != Severity.Info }));
            rows.Text(2, where, rows.LookOf(Boxed));
            rows.Text(3, worst.Info.Why, rows.LookOf(Boxed));
        }
    }

    private void Section(string heading)
    {
        rows.StartRow(10);
        Line(heading, Heading, 20);
    }

    /// <summary>Spreadsheets do not fit the height of a row to merged cells.</summary>
    private void Line(string text, CellStyle style, int? height = null)
    {
        rows.StartRow(height ?? ReviewStyles.HeightOf((text, Widths.Sum())));
        rows.Text(0, ReviewStyles.Fit(text), rows.LookOf(style));
        _merged.Add($"A{rows.Row}:D{rows.Row}");
    }
}
