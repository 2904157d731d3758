using DataCleaner.Checks;
using DataCleaner.Reading;
using DataCleaner.Text;
using DataCleaner.Writing;

namespace DataCleaner.Fixes;

/// <summary>Applies a change list. It reads the table first, so that a stale list changes nothing at all.</summary>
public sealed class ChangeFix : Fix
{
    private readonly ChangeList _list;
    private readonly Dictionary<long, SortedList<int, CellChange>> _byRecord = [];
    private readonly string[] _headers;

    public ChangeFix(Table table, ChangeList list, bool isOneOfSeveral = false)
        : base(table)
    {
        _list = list;
        _headers = [.. table.Fields.Headers];
        List<CellChange> changes = Renumbered(list.For(table, isOneOfSeveral));
        HashSet<int> renamed = [.. changes.Where(change => change.Record == 0).Select(change => change.FieldNumber)];
        var fields = new Dictionary<(string, int), int>();
        foreach (CellChange change in changes)
            Add(fields.GetOrAdd((change.Field, change.FieldNumber), () => FieldOf(change, renamed)), change);
        Verify();
    }

    internal override FieldList FixedFields => new(_headers);

    internal override EditList Plan(Batch batch)
    {
        var edits = new EditList();
        for (int row = 0; row < batch.RowCount; row++)
        {
            if (
                batch.RecordOf(row) is not { } record
                || !_byRecord.TryGetValue(record, out SortedList<int, CellChange>? changes)
            )
            {
                continue;
            }

            RefuseOtherKey(batch, row, changes.Values[0]);
            foreach (var change in changes)
            {
                Cell cell = batch.CellOf(row, change.Key);
                string before = batch.String(cell);
                var value = EditableValue.Of(batch, cell, before, false);
                if (value.Replace(NewValue(before, change.Value, change.Key)))
                    edits.Edits.Add(new Edit(EditKind.Value, cell, before, value, change.Value.Reason));
            }
        }
        return edits;
    }

    /// <summary>Once the list's own fix has removed its records, the later ones have smaller numbers.</summary>
    private List<CellChange> Renumbered(List<CellChange> entries)
    {
        ILookup<long, string> removed = entries
            .Where(entry => entry.IsRemoval)
            .ToLookup(entry => entry.Record, entry => entry.Old);
        List<CellChange> changes = entries.FindAll(entry => !entry.IsRemoval);
        if (removed.Count == 0 || changes.Count == 0)
            return changes;
        int present = 0;
        Table.Read(batch =>
            () =>
            {
                for (int row = 0; row < batch.RowCount; row++)
                {
                    present += removed[batch.RecordOf(row) ?? 0]
                        .Any(text => batch.TextOf(row) is var own && (own == text || own == ExcelGuard.Restore(text)))
                        ? 1
                        : 0;
                }
            }
        );
        long[] gone =
            present == removed.Count ? [] : [.. removed.Select(record => record.Key).OrderBy(record => record)];
        return changes.ConvertAll(change =>
            change with
            {
                Record = change.Record - Math.Max(0, ~Array.BinarySearch(gone, change.Record)),
            }
        );
    }

    /// <summary>The list does not say which fields make the key, but the record must hold it.</summary>
    private void RefuseOtherKey(Batch batch, int row, CellChange change)
    {
        if (change.Key.Length == 0)
            return;
        string[] parts =
        [
            .. batch.StringsOf(row).SelectMany(value => value.Split([", "], StringSplitOptions.None)),
            "",
        ];
        if (
            !((string[])[change.Key, ExcelGuard.Restore(change.Key)]).Any(key =>
                key.Split([", "], StringSplitOptions.None).All(parts.Contains)
            )
        )
        {
            throw Stale(
                $"Record {change.Record} of {Table.Name} does not have the key {Quoted(change.Key)}, so the records have moved"
            );
        }
    }

    /// <summary>The name counts, since fields may have moved; but not where the list itself changes it.</summary>
    private int FieldOf(CellChange change, HashSet<int> renamed)
    {
        int number = change.FieldNumber;
        if (
            number > 0
            && (change.Field.Length == 0 || renamed.Contains(number) || Table.Fields.NameOf(number - 1) == change.Field)
        )
        {
            return number - 1;
        }

        int field = Table.Fields.IndexOf(change.Field);
        field = field >= 0 ? field : Table.Fields.IndexOf(ExcelGuard.Restore(change.Field));
        return field >= 0 ? field : throw Stale($"{Table.Name} has no field '{change.Field}'");
    }

    private void Add(int field, CellChange change)
    {
        SortedList<int, CellChange> changes = _byRecord.GetOrAdd(change.Record, () => new(1));
        if (changes.TryGetValue(field, out CellChange? other) && (other.Old, other.New) != (change.Old, change.New))
        {
            throw new TableException(
                ErrorId.StaleChange,
                $"Two entries of {_list.Name} disagree on {Place(change, field)}: {Quoted(other.Old)} to {Quoted(other.New)}, and {Quoted(change.Old)} to {Quoted(change.New)}. "
                    + "Nothing was changed; keep one of them."
            );
        }
        changes[field] = change;
    }

    private void Verify()
    {
        long records = 0;
        Table.Read(batch =>
        {
            EditList edits = Plan(batch);
            return () =>
            {
                records += batch.RecordCount;
                foreach (
                    Edit edit in edits.Edits.Where(edit =>
                        batch.RecordOf(edit.Cell.Row) == 0 && edit.Cell.Field < _headers.Length
                    )
                )
                {
                    _headers[edit.Cell.Field] = edit.After!.Text;
                }
            };
        });
        if (_byRecord.Count > 0 && _byRecord.Keys.Max() > records)
        {
            throw Stale(
                $"{Table.Name} has {Visible.Count(records, "record")}, so there is no record {_byRecord.Keys.Max()}"
            );
        }

        if (_byRecord.ContainsKey(0) && Table is FileTable { HeaderLine: null })
            throw Stale($"{Table.Name} has no header to change");
    }

    private string NewValue(string held, CellChange change, int field)
    {
        (string bareOld, string bareNew) = (ExcelGuard.Restore(change.Old), ExcelGuard.Restore(change.New));
        return held == change.Old ? (_list.IsForExcel && bareOld == change.Old ? bareNew : change.New)
            : held == bareOld ? bareNew
            : held == change.New || held == bareNew ? held
            : throw Stale(
                $"{Place(change, field)} of {Table.Name} holds {Quoted(held)}, which is neither {Quoted(change.Old)} nor {Quoted(change.New)}"
            );
    }

    private string Place(CellChange change, int field) => $"'{Table.Fields.NameOf(field)}' in record {change.Record}";

    private static string Quoted(string value) => $"'{Visible.Shorten(value, 60)}'";

    private TableException Stale(string fault) =>
        new(
            ErrorId.StaleChange,
            $"{fault}. Nothing was changed. Make {_list.Name} anew from this table, or delete that entry."
        );
}
