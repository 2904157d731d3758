using DataCleaner.Editing;
using DataCleaner.Formats.Delimited;
using DataCleaner.Formats.Delimited.Writing;
using DataCleaner.Formats.Workbooks;
using DataCleaner.Identity;
using DataCleaner.Tables;
using DataCleaner.Text;
using static DataCleaner.Transforms.Changes.CellChange;

namespace DataCleaner.Transforms.Changes;

/// <summary>Applies a change list. It checks every entry first, so that a stale list changes nothing at all.</summary>
public sealed class ChangeFix : Fix
{
    private readonly ChangeList _list;
    private readonly StaleEntries _stale;
    private readonly IdleEntries _idle = new();
    private readonly Dictionary<long, SortedList<int, CellChange>> _byRecord = [];
    private readonly HashSet<long> _withNewKey = [];
    private readonly RecordChanges? _firstShared;
    private readonly string[] _headers;
    private readonly FieldRepairs _repairs;
    private readonly SpreadsheetRewrites _rewrites;
    private readonly string? _looseWarning,
        _rewriteWarning;

    public ChangeFix(Table table, ChangeList list, bool isOneOfSeveral = false, bool skipsStale = false)
        : base(table)
    {
        _list = list;
        _stale = new StaleEntries(list.Name, skipsStale, table);
        _rewrites = new SpreadsheetRewrites(table);
        _headers = [.. table.Fields.Headers];
        List<CellChange> entries = list.For(table, isOneOfSeveral);
        _idle.WithoutSuggestion = entries.Count(entry => entry is { Kind: EntryKind.NoSuggestion, Decision: null });
        _repairs = new FieldRepairs(table, entries, _stale);
        entries = entries.FindAll(entry => entry.Kind != EntryKind.AllRecords);
        List<RecordChanges> records = new ChangeLocator(table, entries, _stale).Locate();
        _firstShared = records.Find(record => record.Match == Match.Shared);
        _withNewKey.UnionWith(records.Where(record => record.HasNewKey).Select(record => record.Found));
        foreach (
            var cell in records
                .SelectMany(record => record.Cells, (record, cell) => (record.Found, cell.Field, cell.Change))
                .GroupBy(entry => (entry.Found, entry.Field), entry => entry.Change)
        )
        {
            Add(cell.Key.Found, cell.Key.Field, [.. cell]);
        }
        Verify();
        _looseWarning = WarningOfLoose(
            records.FindAll(record => record.IsLoose && _byRecord.ContainsKey(record.Found))
        );
        _rewriteWarning = _rewrites.Warning(list.Name, IsListed);
    }

    internal override FieldList FixedFields => new(_headers);

    internal override EditList Plan(Batch batch)
    {
        var edits = new EditList();
        foreach ((int row, long record) in ListedRows(batch))
        {
            foreach (var change in _byRecord[record])
            {
                Cell cell = batch.CellOf(row, change.Key);
                string before = batch.String(cell);
                var value = EditableValue.Of(batch, cell, before, false);
                if (value.Replace(NewValue(before, change.Value) ?? before) || Retypes(change.Value, batch, cell))
                    edits.Edits.Add(new Edit(EditKind.Value, cell, before, value, change.Value.Reason));
            }
        }
        _repairs.AddTo(edits, batch, IsListed);
        return edits;
    }

    internal override IEnumerable<string> Warnings(FixTotals totals)
    {
        string? shared = _firstShared is null
            ? null
            : $"The key of record {_firstShared.Record} in {_list.Name} matches several records of {Table.Name}, "
                + "so the record number was used instead. "
                + "If the table has been sorted or filtered since, make the list again with a -Key that is unique.";
        return (
            (string?[])[_stale.Warning, shared, _looseWarning, _rewriteWarning, _idle.Warning(_list.Name, Table.Name)]
        ).OfType<string>();
    }

    private bool Retypes(CellChange change, Batch batch, Cell cell) =>
        change.StoresNumber && Table is SheetTable && !batch.IsTyped(cell.Row, cell.Field);

    private bool IsListed(long record, int field) =>
        _byRecord.TryGetValue(record, out var changes) && changes.ContainsKey(field);

    private string? WarningOfLoose(List<RecordChanges> loose)
    {
        if (loose is not [var first, ..])
            return null;
        string key =
            first.KeyField == RecordKey.Fingerprint
                ? $"record {first.Record}"
                : $"{first.KeyField} {Quoted(first.Key)}";
        return $"{Visible.Count(loose.Count, "record")} of {Table.Name} matched {_list.Name} only approximately. That happens when a spreadsheet rewrites values, such as 007 to 7. "
            + $"The first is record {first.Found}, which was matched to {key} of the list. "
            + "If neither file has been through a spreadsheet, the entry was meant for another record.";
    }

    private IEnumerable<(int Row, long Record)> ListedRows(Batch batch)
    {
        for (int row = 0; row < batch.RowCount; row++)
        {
            if (batch.RecordOf(row) is { } record && _byRecord.ContainsKey(record))
                yield return (row, record);
        }
    }

    private void Add(long record, int field, CellChange[] entries)
    {
        // If another entry gives the cell a new value, that value is stored as a number anyway.
        if (!Array.TrueForAll(entries, entry => entry.StoresNumber))
            entries = Array.FindAll(entries, entry => !entry.StoresNumber);
        CellChange last = entries[^1];
        if (Array.Find(entries, entry => (entry.Old, entry.New) != (last.Old, last.New)) is not { } other)
        {
            _byRecord.GetOrAdd(record, () => new(1))[field] = last;
            return;
        }
        _stale.Add(
            $"Two entries of {_list.Name} disagree on {Place(record, field)}: {Quoted(other.Old)} to {Quoted(other.New)}, and {Quoted(last.Old)} to {Quoted(last.New)}",
            entries.Length,
            "Keep one of them."
        );
    }

    private void Verify()
    {
        if (Table is FileTable { HeaderLine: null } && _byRecord.ContainsKey(0))
            DropRecord(0, $"{Table.Name} has no header to change");
        if (Table.TallHeader is not null && _byRecord.ContainsKey(0))
            DropRecord(0, $"{Table.Name} has a header of several rows, which cannot be changed");
        long records = 0;
        Table.Read(batch =>
            () =>
            {
                records += batch.RecordCount;
                foreach ((int row, long record) in ListedRows(batch))
                    VerifyRecord(batch, row, record);
            }
        );
        foreach (
            long record in _byRecord.Keys.Where(record => record > records).OrderByDescending(record => record).ToList()
        )
        {
            DropRecord(record, $"{Table.Name} has {Visible.Count(records, "record")}, so there is no record {record}");
        }
    }

    private void VerifyRecord(Batch batch, int row, long record)
    {
        SortedList<int, CellChange> changes = _byRecord[record];
        string Held(int field) => batch.String(batch.CellOf(row, field));
        if (changes.Values[0] is { KeyField: "", Key.Length: > 0 } first && !HoldsKey(batch.StringsOf(row), first.Key))
        {
            DropRecord(
                record,
                $"Record {record} of {Table.Name} does not have the key {Quoted(first.Key)}, so the records have moved"
            );
            return;
        }
        if (_withNewKey.Contains(record) && !changes.All(change => change.Value.IsNew(Held(change.Key))))
        {
            DropRecord(
                record,
                $"Record {record} of {Table.Name} has the new key that the list gives, but not the other new values, so it may be another record"
            );
            return;
        }
        foreach (int field in changes.Keys.ToArray())
        {
            if (changes.TryGetValue(field, out CellChange? change) && NewValue(Held(field), change) is null)
                DropCell(record, field, Held(field), batch.LineOf(row));
        }
        foreach (int[] move in ListedMoves.Incomplete(changes))
            DropMove(record, move);
        foreach (var change in changes)
        {
            string held = Held(change.Key),
                wanted = NewValue(held, change.Value)!;
            if (Retypes(change.Value, batch, batch.CellOf(row, change.Key)))
                continue;
            if (wanted == held)
                _idle.Add(change.Value);
            else if (record == 0 && change.Key < _headers.Length)
                _headers[change.Key] = wanted;
            else if (record > 0)
                _rewrites.Add(change.Key, change.Value);
        }
    }

    private void DropRecord(long record, string fault)
    {
        _stale.Add(fault, _byRecord[record].Count);
        _byRecord.Remove(record);
    }

    private void DropMove(long record, int[] fields)
    {
        _stale.Add(
            $"The entry for {Place(record, fields[0])} is part of a move between fields, but another part is missing, so a value would be lost",
            fields.Length,
            "Keep all the entries of that record's move, or delete them all."
        );
        Array.ForEach(fields, field => _byRecord[record].Remove(field));
    }

    /// <summary>
    /// Also drops the entries that move a value to or from the cell, since half a move would lose the value.
    /// </summary>
    private void DropCell(long record, int field, string held, long? line)
    {
        SortedList<int, CellChange> changes = _byRecord[record];
        CellChange change = changes[field];
        List<int> dropped = [field];
        static bool Feeds(CellChange source, CellChange target) => source.Old.Length > 0 && source.Old == target.New;
        for (int next = 0; next < dropped.Count; next++)
        {
            CellChange gone = changes[dropped[next]];
            dropped.AddRange(
                [
                    .. changes
                        .Keys.Except(dropped)
                        .Where(other => Feeds(gone, changes[other]) || Feeds(changes[other], gone)),
                ]
            );
        }
        dropped.ForEach(other => changes.Remove(other));
        if (Table is SheetTable sheet && sheet.IsUncalculated(line ?? 0, field))
        {
            _stale.Add(
                $"The list may have been applied already. {Place(record, field)} of {Table.Name} is a formula with no "
                    + "stored result, so it cannot be compared with the list. "
                    + "A formula loses its result when a cell that it uses is changed",
                dropped.Count,
                StaleEntries.IfApplied + " Otherwise, open the workbook in Excel and save it, and then try again."
            );
            return;
        }
        bool isLikeOld =
            StableText.Clean(held) != StableText.Clean(change.Old)
            && StableText.Loose(StableText.Clean(held)) == StableText.Loose(StableText.Clean(change.Old));
        _stale.Add(
            $"{Place(record, field)} of {Table.Name} holds {Quoted(held)}, which is neither {Quoted(change.Old)} nor {Quoted(change.New)}"
                + (isLikeOld ? ". A spreadsheet may have rewritten the value, in the list or in the table" : ""),
            dropped.Count
        );
    }

    /// <summary>For a list that does not say which fields make the key.</summary>
    private static bool HoldsKey(string[] values, string key)
    {
        static string[] PartsOf(string text) => text.Split([RecordKey.Separator], StringSplitOptions.None);
        string[] parts = [.. values.SelectMany(PartsOf), ""];
        return PartsOf(key).All(parts.Contains) || PartsOf(ExcelGuard.Restore(key)).All(parts.Contains);
    }

    /// <returns>Null if the cell holds neither of the entry's values.</returns>
    private string? NewValue(string held, CellChange change)
    {
        (string bareOld, string bareNew) = (ExcelGuard.Restore(change.Old), ExcelGuard.Restore(change.New));
        return held == change.Old ? (_list.IsForExcel && bareOld == change.Old ? bareNew : change.New)
            : held == bareOld ? bareNew
            : held == change.New || held == bareNew ? held
            : change.IsOldWithSpaces(held) ? change.New
            : null;
    }

    private string Place(long record, int field) => $"'{Table.Fields.NameOf(field)}' in record {record}";
}
