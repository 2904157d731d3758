using DataCleaner.Checks;
using DataCleaner.Formats;
using DataCleaner.Formats.Workbooks;
using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Transforms.Changes;

/// <summary>
/// Reads the rows of a change list with their decisions. In a review workbook, it also takes in what was edited on
/// the sheet of data, so that its callers need not know where an answer was given.
/// </summary>
public sealed class Review(Table list)
{
    private static readonly string[] WorkbookExtensions = [".XLSX", ".XLSM", ".XLS", ".ODS"];

    /// <summary>What messages call the list.</summary>
    public string Name { get; } = list.Path is null ? "the change list" : list.Name;

    public bool HasDecisions { get; } = list.Fields.IndexOf(ReviewLayout.Decision) >= 0;

    /// <summary>Opens a list. In a review workbook, the list is on the Cases sheet.</summary>
    public static Table Open(string path, IRunHost host)
    {
        try
        {
            if (WorkbookExtensions.Contains(Delimiters.ExtensionOf(path)))
            {
                // A program that cannot calculate, such as openpyxl, saves the links without their results.
                var options = new ReadOptions { Entry = ReviewLayout.CasesSheet, UnusedField = ReviewLayout.Link };
                return TableFormats.Open(path, options, host);
            }
        }
        catch (TableException error) when (error.Id == ErrorId.EntryNotFound)
        {
            // Any other workbook is read as usual.
        }
        return TableFormats.Open(path, new ReadOptions(), host);
    }

    /// <summary>Hands over each row that is not blank, in order.</summary>
    internal void Read(Action<ReviewedCase> take)
    {
        if (!HasDecisions || list.Fields.IndexOf(ReviewLayout.Original) < 0)
        {
            ReadRows(take);
            return;
        }

        var cases = new List<ReviewedCase>();
        ReadRows(cases.Add);
        List<ReviewedCase> valueEdited = [],
            undecided = [];
        ILookup<string, ReviewedCase> bySheet = cases.ToLookup(one => Restore(one, valueEdited, undecided));
        foreach (IGrouping<string, ReviewedCase> sheet in bySheet)
        {
            if (list is SheetTable && sheet.Key.Length > 0)
                new ReviewEdits(list, sheet.Key, sheet).Apply();
        }

        Warn(valueEdited, "The Value was edited in", "That has no effect. A new value belongs in Suggested.");
        Warn(
            undecided.FindAll(one => one.Decision == Decision.None),
            "A new value was typed, but no decision was chosen, in",
            "To use such a value, choose Fix."
        );
        Warn(
            CellAnswers.ShareKeep(cases),
            "Keep overrules a Fix that the audit filled in for the same cell. That happens in",
            "Such a cell is left as it is. To change it, remove the Keep."
        );
        cases.ForEach(take);
    }

    /// <summary>Puts back the exact values, which a spreadsheet or a reviewer may have changed.</summary>
    /// <returns>The sheet that shows the case's record; empty if there is none.</returns>
    private static string Restore(ReviewedCase one, List<ReviewedCase> valueEdited, List<ReviewedCase> undecided)
    {
        if (ReviewLayout.ParseOriginal(one[ReviewLayout.Original]) is not var (sheet, value, suggested))
            return "";
        if (!ReviewLayout.AreSame(one.Value, value))
            valueEdited.Add(one);
        one["Value"] = value;
        if (ReviewLayout.AreSame(one.Suggested, suggested))
            one["Suggested"] = suggested;
        else if (one.Suggested.Length > 0 && one.Decision == Decision.None)
            undecided.Add(one);

        // The audit chooses Fix wherever it has a sure suggestion. Without its confidence, assume that it did.
        double confidence = ConfidenceOf(one) ?? Evidence.LeastToApply;
        if (
            one.Decision == Decision.Fix
            && one.Suggested == suggested
            && (suggested.Length > 0 || one["Move"].Length > 0)
            && confidence >= Evidence.LeastToApply
        )
        {
            one.PresetConfidence = confidence;
        }
        return sheet;
    }

    /// <summary>A spreadsheet that saves the sheet as text writes a percentage, or a decimal comma.</summary>
    private static double? ConfidenceOf(ReviewedCase one) =>
        one["Confidence"].Trim().Replace(',', '.') is var text
        && double.TryParse(text.TrimEnd('%'), NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
        && (text is [.., '%'] ? number / 100 : number) is >= 0 and <= 1 and var confidence
            ? confidence
            : null;

    private void Warn(List<ReviewedCase> rows, string what, string advice)
    {
        if (rows.Count > 0)
            list.Host.Warn($"{what} {Visible.Count(rows.Count, "row")}. {rows[0].Place} is the first. {advice}");
    }

    private void ReadRows(Action<ReviewedCase> take)
    {
        var columns = new Dictionary<string, int>();
        var misspelt = new MisspeltDecision(list, ErrorId.InvalidOption);
        Func<string, string> CellsOf(string[] values) =>
            name => columns.GetOrAdd(name, () => list.Fields.IndexOf(name)) is >= 0 and int field ? values[field] : "";
        list.Read(batch =>
            () =>
            {
                for (int row = 0; row < batch.RowCount; row++)
                {
                    string[] values = batch.Rows[row].IsRecord ? batch.StringsOf(row) : [];
                    if (Array.TrueForAll(values, value => value.Length == 0))
                        continue;
                    string place =
                        HasDecisions && batch.LineOf(row) is { } line
                            ? $"Row {line} of {Name}"
                            : $"Entry {batch.RecordOf(row)} of {Name}";
                    if (values.Length != list.Fields.Count)
                    {
                        throw new TableException(
                            ErrorId.InvalidOption,
                            $"{place} has the wrong number of fields. Correct or delete it."
                        );
                    }

                    misspelt.Check(values);
                    var one = new ReviewedCase(place, CellsOf(values));
                    one.Answer(ReviewedCase.ParseDecision(one[ReviewLayout.Decision], place));
                    take(one);
                }
            }
        );
    }
}
