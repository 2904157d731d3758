using DataCleaner.Formats.Delimited.Writing;
using DataCleaner.Formats.Workbooks;
using DataCleaner.Identity;
using DataCleaner.Tables;

namespace DataCleaner.Transforms.Changes;

/// <summary>Works out which record and field of a table each entry of a list is about.</summary>
internal sealed class ChangeLocator
{
    private readonly Table _table;
    private readonly StaleEntries _stale;
    private readonly List<CellChange> _entries;

    /// <summary>For each field whose header the list changes, by index: the name that the list uses for it.</summary>
    private readonly Dictionary<int, string> _listedNames = [];

    public ChangeLocator(Table table, List<CellChange> entries, StaleEntries stale)
    {
        (_table, _stale) = (table, stale);
        _entries = Renumbered(entries);
    }

    /// <summary>The records that were found, in the order of the list.</summary>
    public List<RecordChanges> Locate()
    {
        List<RecordChanges> records = GroupByRecord();
        foreach (IGrouping<string, RecordChanges> keyed in records.GroupBy(record => record.KeyField))
        {
            if (keyed.Key == RecordKey.Fingerprint)
                new FingerprintSearch(_table, NameHashes()).Locate(keyed);
            else if (keyed.Key.Length > 0)
                SearchByKey(keyed.Key, [.. keyed], records);
        }
        RefuseDoubtfulMatches(records);
        foreach (RecordChanges record in records.Where(record => !record.IsFound))
            ReportLost(record);
        return records.FindAll(record => record.IsFound);
    }

    private static void RefuseDoubtfulMatches(List<RecordChanges> records)
    {
        static string Identity(RecordChanges record) =>
            record.KeyField == RecordKey.Fingerprint ? record.Key.Split('-')[0] : record.Key;

        // Once some records are known to have moved, a record number no longer identifies a record.
        if (records.Exists(record => record.Found != record.Record || !record.IsFound))
        {
            foreach (RecordChanges record in records.Where(record => record.Match is Match.Weak or Match.Shared))
                record.Match = Match.Several;
        }

        // Two records that had different keys cannot have become one.
        foreach (
            RecordChanges[] rivals in records
                .Where(record => record.IsFound && record.KeyField.Length > 0)
                .GroupBy(record => (record.Found, record.KeyField), (_, same) => same.ToArray())
                .Where(same =>
                    same.Any(other => other.Record != same[0].Record && Identity(other) != Identity(same[0]))
                )
                .ToList()
        )
        {
            Array.ForEach(rivals, record => record.Match = Match.Several);
        }
    }

    /// <summary>
    /// If the fix that made the list has already removed its records, the later records have smaller numbers.
    /// </summary>
    private List<CellChange> Renumbered(List<CellChange> entries)
    {
        ILookup<long, string> removed = entries
            .Where(entry => entry.Kind == EntryKind.RemovedRecord)
            .ToLookup(entry => entry.Record, entry => entry.Old);
        List<CellChange> changes = entries.FindAll(entry => entry.Kind != EntryKind.RemovedRecord);
        if (removed.Count == 0 || changes.Count == 0)
            return changes;
        int present = 0;
        _table.Read(batch =>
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

    private List<RecordChanges> GroupByRecord()
    {
        HashSet<int> renamed =
        [
            .. _entries
                .Where(entry => entry is { Record: 0, Kind: EntryKind.Change })
                .Select(entry => entry.FieldNumber),
        ];
        var fields = new Dictionary<(string, int), int>();
        var records = new List<RecordChanges>();
        foreach (var entries in _entries.GroupBy(entry => (entry.Record, entry.Key, entry.KeyField)))
        {
            var record = new RecordChanges(entries.Key.Record, entries.Key.Key, entries.Key.KeyField);
            foreach (CellChange entry in entries)
            {
                if (entry.Kind == EntryKind.NoSuggestion)
                {
                    record.UnchangedFields.Add(entry.Field);
                    continue;
                }
                int index = fields.GetOrAdd((entry.Field, entry.FieldNumber), () => FieldOf(entry, renamed));
                if (index >= 0)
                    record.Cells.Add((index, entry));
                else
                    _stale.AddMissingField(entry.Field, _entries);
            }
            foreach ((int field, CellChange header) in record.Record == 0 ? record.Cells : [])
                _listedNames[field] = header.Field.Length > 0 ? header.Field : header.Original;
            records.Add(record);
        }
        return records.FindAll(record => record.Cells.Count > 0);
    }

    /// <summary>
    /// A field is found by name, since fields may have moved. It is found by number if the list itself renames it.
    /// </summary>
    private int FieldOf(CellChange change, HashSet<int> renamed)
    {
        int number = change.FieldNumber;
        bool goesByNumber =
            number > 0
            && (
                change.Field.Length == 0 || renamed.Contains(number) || _table.Fields.NameOf(number - 1) == change.Field
            );
        return goesByNumber ? number - 1 : FieldNamed(change.Field);
    }

    private int FieldNamed(string name) =>
        _table.Fields.IndexOf(name) is >= 0 and int field ? field : _table.Fields.IndexOf(ExcelGuard.Restore(name));

    private string ListedNameOf(int field) =>
        _listedNames.TryGetValue(field, out string? name) ? name : _table.Fields.NameOf(field);

    private Func<int, ulong> NameHashes()
    {
        ulong[] names = Array.ConvertAll(_table.Fields.All(), field => RecordDigest.OfName(ListedNameOf(field)));
        return field => field < names.Length ? names[field] : RecordDigest.OfName(ListedNameOf(field));
    }

    private void SearchByKey(string keyField, List<RecordChanges> keyed, List<RecordChanges> all)
    {
        Func<int, ulong> nameOf = NameHashes();
        int KeyFieldNamed(string name) =>
            Array.FindIndex(_table.Fields.All(), field => ListedNameOf(field) == name) is >= 0 and int exact
                ? exact
                : Array.FindIndex(_table.Fields.All(), field => nameOf(field) == RecordDigest.OfName(name));
        string[] names = RecordKey.SplitNames(keyField);
        int[] fields = Array.ConvertAll(names, KeyFieldNamed);
        if (fields.Contains(-1))
            fields = Array.ConvertAll(RecordKey.SplitNames(ExcelGuard.Restore(keyField)), KeyFieldNamed);
        if (!fields.Contains(-1))
        {
            KeySearch.Locate(_table, fields, keyed);
            return;
        }
        _stale.Add(
            $"{_table.Name} has no field '{names[Array.IndexOf(fields, -1)]}', which the list uses as its key",
            keyed.Sum(record => record.Cells.Count)
        );
        all.RemoveAll(record => record.KeyField == keyField);
    }

    /// <summary>
    /// A fingerprint includes the results of formulas. Applying a list changes or removes those results, so its
    /// records are not found a second time.
    /// </summary>
    private void ReportLost(RecordChanges record)
    {
        const string Cause =
            "The result of a formula counts as a value too, and it changes when a cell that it uses does";
        bool hasFormulas =
            record.KeyField == RecordKey.Fingerprint && _table is SheetTable { Survey.Formulas.HasFormulas: true };
        if (hasFormulas && record.HasNewValue)
        {
            _stale.Add(
                $"The list seems to have been applied already: record {record.Record} of {_table.Name} has a new value "
                    + "from it. The results of its formulas have changed too, "
                    + "so the list no longer recognises the record",
                record.Cells.Count,
                StaleEntries.IfApplied
            );
            return;
        }
        string cause = hasFormulas && record.Match == Match.None ? $". {Cause}" : "";
        _stale.Add(FaultOf(record) + cause, record.Cells.Count);
    }

    private string FaultOf(RecordChanges record)
    {
        (int field, CellChange change) = record.Cells[0];
        bool isFingerprint = record.KeyField == RecordKey.Fingerprint;
        string key = isFingerprint
                ? "the values that this record had when the list was made"
                : $"{record.KeyField} {CellChange.Quoted(record.Key)}",
            entry =
                $"The entry for {CellChange.Quoted(change.Old)} in '{_table.Fields.NameOf(field)}' was made for record {record.Record}";
        return record.Match == Match.None
            ? $"{entry}, but no record of {_table.Name} has {key}"
            : $"{entry}, but {(isFingerprint ? "its values" : key)} could now match several records of {_table.Name}";
    }
}
