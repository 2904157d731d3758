using DataCleaner.Formats.Workbooks;
using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Transforms.Changes;

/// <summary>
/// Deals with entries that do not fit the table: the first is an error, unless they are to be skipped.
/// </summary>
internal sealed class StaleEntries(string listName, bool skips, Table table)
{
    public const string IfApplied =
        "If you have applied this list before, there is nothing more to do. To apply entries that were added since, "
        + "use -SkipStale.";

    private int _count;
    private string? _first;
    private bool? _lacksMostFields;

    public string? Warning =>
        _first is null
            ? null
            : $"Skipped {ChangeList.Entries(_count)} of {listName} that no longer {(_count == 1 ? "fits" : "fit")} the table. "
                + (_count == 1 ? $"{_first}." : $"-Verbose lists them all. Here is one. {_first}.");

    /// <summary>The sheet that was read, if its workbook has others.</summary>
    private string? Sheet =>
        table is SheetTable { Source.Sheets.Count: > 1, SheetName: { } name } ? Visible.Text(name) : null;

    /// <summary>Making the list again is the last resort, because it loses a reviewer's answers.</summary>
    private string UsualAdvice =>
        (Sheet is null ? "" : $"The sheet '{Sheet}' was read. If the list is about another, give that as -Sheet. ")
        + "Use -SkipStale to apply the rest, or delete that entry from the list. "
        + "You can also make the list again from this table, but a new list has none of the answers in this one.";

    public void Add(string fault, int entries = 1, string? advice = null)
    {
        if (!skips)
            throw new TableException(ErrorId.StaleChange, $"{fault}. Nothing was changed. {advice ?? UsualAdvice}");
        _count += entries;
        _first ??= fault;
        table.Host.Verbose($"Skipped: {fault}.");
    }

    /// <param name="entries">All the entries of the list.</param>
    public void AddMissingField(string field, List<CellChange> entries)
    {
        _lacksMostFields ??=
            entries.Select(entry => entry.Field).Where(name => name.Length > 0).Distinct().ToList() is var names
            && names.Count(name => table.Fields.IndexOf(name) < 0) is > 1 and var missing
            && missing * 2 > names.Count;
        string what = Sheet is null ? "table" : "sheet",
            advice = Sheet is null
                ? "Give the table that it was made from."
                : "Give the sheet that it was made from as -Sheet.";
        Add(
            $"{(Sheet is null ? "" : $"The sheet '{Sheet}' of ")}{table.Name} has no field '{field}'",
            advice: _lacksMostFields.Value
                ? "It lacks most of the fields that the list names, "
                    + $"so the list seems to be about another {what}. {advice}"
                : null
        );
    }
}
