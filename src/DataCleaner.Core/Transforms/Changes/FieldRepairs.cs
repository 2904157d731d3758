using DataCleaner.Editing;
using DataCleaner.Fixes;
using DataCleaner.Tables;

namespace DataCleaner.Transforms.Changes;

/// <summary>Applies the rows of a review that each cover all the cases of one safe fix in one field.</summary>
internal sealed class FieldRepairs
{
    private static readonly SafeFix[] Fixes = [SafeFix.Mojibake, SafeFix.Gremlin, SafeFix.PadWhitespace];

    private readonly Dictionary<(int Field, string Check), Decision> _decisions = [];
    private readonly HashSet<(int Field, string Value)> _kept;
    private readonly CleaningFix? _cleaning;

    public FieldRepairs(Table table, List<CellChange> entries, StaleEntries stale)
    {
        foreach (CellChange row in entries.Where(entry => entry.Kind == EntryKind.AllRecords))
        {
            if (table.Fields.IndexOf(row.Field) is >= 0 and int field)
                _decisions[(field, row.Reason)] = row.Decision ?? Decision.None;
            else if (row.Decision == Decision.Fix)
                stale.AddMissingField(row.Field, entries);
        }

        int[] fields = [.. _decisions.Where(row => row.Value == Decision.Fix).Select(row => row.Key.Field).Distinct()];
        _kept =
        [
            .. entries
                .Where(entry => fields.Length > 0 && entry is { Kind: EntryKind.NoSuggestion, Decision: Decision.Keep })
                .Select(entry => (table.Fields.IndexOf(entry.Field), entry.Old)),
        ];
        if (fields.Length > 0)
            _cleaning = new CleaningFix(table, Cleaning.Of(Fixes, table) with { Fields = (_, _) => fields });
    }

    public static bool Knows(string check) => Array.Exists(Fixes, fix => fix.ToString() == check);

    /// <summary>Adds its edits to those of the single entries. If both change a cell, the single entry wins.</summary>
    /// <param name="isListed">Whether the list changes a record's field by an entry of its own.</param>
    public void AddTo(EditList edits, Batch batch, Func<long, int, bool> isListed)
    {
        if (_cleaning is null)
            return;
        bool IsWanted(Edit edit) =>
            edit is { Kind: EditKind.Value, After.Text.Length: > 0 }
            && batch.Rows[edit.Cell.Row] is { IsRecord: true } row
            && row.FieldCount == _cleaning.Table.Fields.Count
            && !isListed(batch.RecordOf(edit.Cell.Row)!.Value, edit.Cell.Field)
            && !_kept.Contains((edit.Cell.Field, edit.Before!))
            && IsChosen(edit);
        bool mustSort = edits.Edits.Count > 0;
        edits.Edits.AddRange(_cleaning.Plan(batch).Edits.Where(IsWanted));
        if (mustSort)
        {
            edits.Edits.Sort(
                (left, right) => (left.Cell.Row, left.Cell.Field).CompareTo((right.Cell.Row, right.Cell.Field))
            );
        }
    }

    /// <summary>A value may need several fixes. One of them must be chosen, and none declined.</summary>
    private bool IsChosen(Edit edit)
    {
        bool isChosen = false;
        foreach (string check in edit.Reason.Split(','))
        {
            if (!_decisions.TryGetValue((edit.Cell.Field, check.Trim()), out Decision decision))
                continue;
            if (decision != Decision.Fix)
                return false;
            isChosen = true;
        }
        return isChosen;
    }
}
