using DataCleaner.Formats.Workbooks.Writing;
using DataCleaner.Text;
using DataCleaner.Transforms.Changes;

namespace DataCleaner.Audit.Report.Workbook;

/// <summary>
/// The sheet on which the reviewer answers. It is a change list with a decision in front. The columns that only
/// Update-Table needs are hidden.
/// </summary>
internal static class CasesSheet
{
    private const string LinkLabel = "Show";

    private const int ReasonWidth = 44,
        ContextWidth = 64;

    private static readonly CellStyle Plain = new() { IsAtTop = true, Border = ReviewStyles.Grey },
        Wrapped = Plain with { Wraps = true },
        Typed = ReviewStyles.Typed with { IsAtTop = true, Wraps = true };

    public static void Write(WorkbookBuilder book, NewSheet sheet, List<ReviewedTable> tables)
    {
        List<ListedCase> all = [.. tables.SelectMany(table => table.Cases)];
        bool hasLines = tables.TrueForAll(table => table.Audit.Path is not null);
        int Fitting(Func<AuditCase, string?> text, int least, int most) =>
            Math.Min(most, all.Select(row => (text(row.Case)?.Length ?? 0) + 2).Append(least).Max());
        int valueWidth = Fitting(one => one.Field is null ? null : one.Value, 16, 28);
        (string Name, int Width, bool IsShown)[] columns =
        [
            (ReviewLayout.Decision, 12, true),
            ("Path", 24, tables.Count > 1),
            ("Line", 9, hasLines),
            ("Record", 10, !hasLines),
            ("FieldNumber", 14, false),
            ("Field", Fitting(one => one.Field, 10, 22), true),
            ("Key", 14, false),
            ("KeyField", 14, false),
            ("Check", Fitting(one => one.Check, 10, 20), true),
            ("Severity", 11, false),
            ("Value", valueWidth, true),
            ("Reason", ReasonWidth, true),
            ("Suggested", valueWidth, true),
            ("Confidence", 14, true),
            ("Move", 12, false),
            (ReviewLayout.Link, 8, true),
            ("Context", ContextWidth, true),
            (ReviewLayout.Original, 12, false),
        ];
        sheet.Columns.AddRange(columns.Select(column => new SheetColumn(column.Width, IsHidden: !column.IsShown)));
        (sheet.HasHeader, sheet.FrozenColumns, sheet.RowCount) = (true, 1, all.Count + 1);
        (sheet.HasNumbersAsText, sheet.FitsPage) = (true, true);
        sheet.Extras =
            "<dataValidations count=\"1\"><dataValidation type=\"list\" allowBlank=\"1\" showErrorMessage=\"1\" "
            + "errorTitle=\"Decision\" "
            + "error=\"Choose Fix, Keep or Clear. A new value belongs in the column Suggested.\" "
            + $"sqref=\"A2:A{Math.Max(2, all.Count + 1)}\"><formula1>\"Fix,Keep,Clear\"</formula1>"
            + "</dataValidation></dataValidations>";
        book.Write(sheet, rows =>
        {
            rows.StartRow();
            for (int column = 0; column < columns.Length; column++)
                rows.Text(column, columns[column].Name, rows.LookOf(ReviewStyles.Header));

            // The reviewer sees only file names, unless two tables have the same name and need their folders.
            foreach (ReviewedTable table in tables)
            {
                table.Cases.ForEach(row =>
                    WriteRow(
                        rows,
                        row,
                        table.Data,
                        valueWidth,
                        tables.Count > 1 ? row.Case.Path : Path.GetFileName(row.Case.Path)
                    )
                );
            }
        });
    }

    private static void WriteRow(RowWriter rows, ListedCase row, DataSheet data, int valueWidth, string? path)
    {
        AuditCase one = row.CasesCovered == 0 ? row.Case : ForAllRecords(row);
        (string value, string suggested) = (one.Value ?? "", one.Suggested ?? "");

        // A value that does not fit is shown cut, and a cut value must never be applied.
        string? original = ReviewLayout.OriginalOf(data.Name, value, suggested);
        bool isCut = Math.Max(value.Length, suggested.Length) > SheetLimits.Characters && row.CasesCovered == 0;
        int column = 0;
        void Text(string? text, CellStyle style) => rows.Text(column++, ReviewStyles.Fit(text), rows.LookOf(style));
        void Number(double? number, string? format = null) =>
            rows.Number(column++, number, rows.LookOf(Plain with { Format = format, Side = "center" }));

        string reason = one.Reason + (isCut ? " The value is too long to be changed here." : ""),
            context = ContextOf(row);
        rows.StartRow(
            ReviewStyles.HeightOf(
                (one.Field, 22),
                (value, valueWidth - 2),
                (suggested, valueWidth),
                (reason, ReasonWidth),
                (context, ContextWidth * 4 / 3)
            )
        );
        Text(
            row.IsChosen && !isCut ? nameof(Decision.Fix) : null,
            Typed with
            {
                Fill = isCut ? ReviewStyles.Grey : ReviewStyles.FillOf(row),
                IsBold = true,
                Side = "center",
            }
        );
        Text(path, Plain);
        Number(one.Line);
        if (row.CasesCovered > 0)
            Text(ReviewLayout.AllRecords, Plain);
        else
            Number(one.Record);
        Number(one.FieldNumber);
        Text(one.Field, Wrapped);
        Text(one.Key, Plain);
        Text(one.KeyField, Plain);
        Text(one.Check, Plain);
        Text(one.Severity.ToString(), Plain);
        Text(value, Wrapped with { IsBold = true });
        Text(reason, Wrapped);
        Text(isCut ? null : suggested, row.Need == Need.Notice ? Plain with { Format = CellStyle.TextFormat } : Typed);
        Number(one.Confidence, "0%");
        Text(one.Move, Plain);
        if (data.LinkTo(row, LinkLabel) is { } link)
        {
            rows.Formula(
                column,
                link,
                LinkLabel,
                rows.LookOf(Plain with { Color = ReviewStyles.Link, IsUnderlined = true })
            );
        }
        else
        {
            rows.Text(column, null, rows.LookOf(Plain));
        }

        column++;
        rows.Text(column++, context, rows.LookOf(Wrapped with { Color = ReviewStyles.Faint, Size = 9 }));
        Text(original, Plain);
    }

    /// <summary>A cell does not show padding or invisible characters, so those are spelled out here.</summary>
    private static string ContextOf(ListedCase row)
    {
        string value = Visible.Shorten(row.Case.Value ?? "", 50),
            shown = Visible.Value(value);
        bool isRepeat = row.Need >= Need.Nothing && !row.IsChosen;
        return (isRepeat ? "Another row has the suggestion for this cell. You need to answer only one of them.\n" : "")
            + (value.Length > 0 && shown != value && row.Need != Need.Notice ? $"The value is {shown}\n" : "")
            + row.Context;
    }

    private static AuditCase ForAllRecords(ListedCase row) =>
        row.Case with
        {
            Line = null,
            Key = null,
            KeyField = null,
            Reason =
                $"Your decision in this row applies to all {Visible.Count(row.CasesCovered, "case")} of this "
                    + "kind in the field. The "
                + $"value shown is one example. {row.Case.Reason}",
        };
}
