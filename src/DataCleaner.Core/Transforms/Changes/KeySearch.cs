using DataCleaner.Formats.Delimited.Writing;
using DataCleaner.Identity;
using DataCleaner.Tables;

namespace DataCleaner.Transforms.Changes;

/// <summary>Finds records by the values of their key fields, in one reading.</summary>
internal sealed class KeySearch
{
    private readonly int[] _fields;
    private readonly List<Wanted> _wanted;
    private readonly ILookup<long, Wanted> _byRecord;
    private readonly Dictionary<Probe, KeyMatches> _seen = [];
    private readonly Dictionary<(Probe Key, (int Field, string Value) Cell), Holders> _holders = [];

    /// <summary>The loose form of each wanted key. One lookup in this set rules out most records.</summary>
    private readonly HashSet<string> _looseKeys;

    /// <summary>
    /// Set if any key is like 007 or 1.10, which shows that no spreadsheet has removed zeros from the other keys.
    /// </summary>
    private readonly bool _keptZeros;

    /// <summary>The same for the keys of the table, once it is read.</summary>
    private bool _tableKeptZeros;

    private KeySearch(int[] fields, IEnumerable<RecordChanges> records)
    {
        _fields = fields;
        _wanted = [.. records.Select(Describe)];
        _byRecord = _wanted.ToLookup(wanted => wanted.Changes.Record);
        _keptZeros = _wanted.Exists(wanted => HasZerosToLose(wanted.Changes.Key));
        foreach (Wanted wanted in _wanted)
        {
            foreach (Probe probe in wanted.OldKey.Concat(wanted.NewKey))
            {
                KeyMatches seen = _seen.GetOrAdd(probe, () => new());
                seen.Fields = seen.Fields.Contains(wanted.Cell.Field)
                    ? seen.Fields
                    : [.. seen.Fields, wanted.Cell.Field];
                _holders.GetOrAdd((probe, wanted.Cell), () => new());
            }
        }
        _looseKeys =
        [
            .. _seen.Keys.Select(probe => probe.Form == Form.Loose ? probe.Text : ProbesOf(probe.Text)[^1].Text),
        ];
    }

    /// <summary>How exactly keys are compared, from the whole text down to only what a spreadsheet preserves.</summary>
    private enum Form
    {
        Exact,
        Clean,
        Loose,
    }

    public static void Locate(Table table, int[] fields, IEnumerable<RecordChanges> records)
    {
        var search = new KeySearch(fields, records);
        table.Read(search.Examine);
        foreach (Wanted wanted in search._wanted.Where(wanted => wanted.HoldsOldValue))
        {
            foreach (Probe probe in wanted.OldKey.Intersect(wanted.KeyAtNumber))
                search._holders[(probe, wanted.Cell)].Listed++;
        }
        search._wanted.ForEach(search.Decide);
    }

    private Wanted Describe(RecordChanges record)
    {
        string changed = ChangedKey(record);
        Probe[] listed = [new(Form.Exact, record.Key), .. ProbesOf(ExcelGuard.Restore(record.Key))];
        Probe[] after = [.. ProbesOf(ExcelGuard.Restore(changed))];
        if (listed.Contains(after[(int)Form.Clean]))
            return new(record, [.. listed.Distinct()], []);
        return record.Cells[0].Change.IsReversed
            ? new(record, after, [.. listed.Distinct().Where(probe => probe.Form != Form.Loose)])
            : new(record, [.. listed.Distinct()], [.. after.Take((int)Form.Loose)]);
    }

    /// <summary>The key after the list has changed the cells that it is made of.</summary>
    private string ChangedKey(RecordChanges record)
    {
        string key = record.Key;
        foreach ((int field, CellChange change) in record.Cells.Where(cell => _fields.Contains(cell.Field)))
        {
            string value = change.IsReversed ? change.Old : change.New;
            string[] parts = PartsOf(key);
            if (parts.Length == _fields.Length)
            {
                parts[Array.IndexOf(_fields, field)] = value;
                key = RecordKey.JoinValues(parts);
            }
            else if (change.Original.Length > 0)
            {
                key = key.Replace(change.Original, value);
            }
        }
        return key;
    }

    private string[] PartsOf(string key) =>
        _fields.Length == 1 ? [key] : key.Split([RecordKey.Separator], StringSplitOptions.None);

    private Probe[] ProbesOf(string key)
    {
        string[] clean = Array.ConvertAll(PartsOf(key), StableText.Clean);
        return
        [
            new(Form.Exact, key),
            new(Form.Clean, string.Join(RecordKey.Separator, clean)),
            new(Form.Loose, string.Join(RecordKey.Separator, Array.ConvertAll(clean, StableText.Loose))),
        ];
    }

    private Probe[] ProbesOf(Batch batch, int row)
    {
        string[] values = Array.ConvertAll(_fields, field => batch.String(batch.CellOf(row, field)));

        // Compare-Table quotes no value.
        (string quoted, string plain) = (RecordKey.JoinValues(values), string.Join(RecordKey.Separator, values));
        return quoted == plain ? ProbesOf(plain) : [.. ProbesOf(quoted), .. ProbesOf(plain)];
    }

    /// <summary>Whether a spreadsheet would take the key for a number, and drop zeros from it.</summary>
    private static bool HasZerosToLose(string key) =>
        (key is ['0', >= '0' and <= '9', ..] || (key is [.., '0'] && key.IndexOf('.') > 0))
        && double.TryParse(key, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out _);

    private Action Examine(Batch batch)
    {
        var hits = new List<(long Record, Probe[] Key, string[] Values)>();
        bool hasZeros = false;
        for (int row = 0; row < batch.RowCount; row++)
        {
            if (!batch.Rows[row].IsRecord)
                continue;
            if (_fields is [var only])
            {
                string value = StableText.Clean(batch.String(batch.CellOf(row, only)));
                hasZeros = hasZeros || HasZerosToLose(value);
                if (!_looseKeys.Contains(StableText.Loose(value)))
                    continue;
            }
            if (ProbesOf(batch, row) is var key && Array.Exists(key, _seen.ContainsKey))
                hits.Add((batch.RecordOf(row) ?? 0, key, batch.StringsOf(row)));
        }
        return () =>
        {
            _tableKeptZeros |= hasZeros;
            hits.ForEach(hit => Note(hit.Record, hit.Key, hit.Values));
        };
    }

    private void Note(long record, Probe[] key, string[] values)
    {
        foreach (Probe probe in key.Where(_seen.ContainsKey))
        {
            KeyMatches seen = _seen[probe];
            seen.FirstKey = seen.Count == 0 ? key[(int)Form.Clean].Text : seen.FirstKey;
            seen.Add(record);
            foreach (int field in seen.Fields)
            {
                if (_holders.TryGetValue((probe, CellIn(values, field)), out Holders? holders))
                    holders.Count++;
            }
        }
        foreach (Wanted wanted in _byRecord[record])
            (wanted.KeyAtNumber, wanted.HoldsOldValue) = (key, CellIn(values, wanted.Cell.Field) == wanted.Cell);
    }

    private void Decide(Wanted wanted)
    {
        RecordChanges record = wanted.Changes;
        Probe? oldKey = Array.Find(wanted.OldKey, probe => IsSeen(wanted, probe)),
            newKey = Array.Find(wanted.NewKey, probe => _seen[probe].Count > 0);
        record.IsLoose = oldKey?.Form == Form.Loose;
        if (oldKey is not null && wanted.KeyAtNumber.Contains(oldKey))
        {
            record.Match = MatchAtNumber(wanted, oldKey);
        }
        else if (newKey is not null && wanted.KeyAtNumber.Contains(newKey))
        {
            (record.HasNewKey, record.Match) = (true, oldKey is null ? Match.Sure : Match.Weak);
        }
        else if ((oldKey ?? newKey) is not { } key)
        {
            record.Match = Match.None;
        }
        else if (oldKey is not null && (newKey is not null || MayHaveLostZeros(wanted)))
        {
            record.Match = Match.Several;
        }
        else
        {
            record.HasNewKey = oldKey is null;
            record.MoveTo(_seen[key]);
        }
    }

    private bool IsSeen(Wanted wanted, Probe probe) =>
        _seen[probe].Count > 0
        && (probe.Form != Form.Loose || MayBeOneKey(wanted.OldKey[^2].Text, _seen[probe].FirstKey));

    /// <summary>
    /// Whether a spreadsheet may have turned one key into the other. A spreadsheet changes a key's shape, and removes
    /// the zeros from all the keys of a file or from none.
    /// </summary>
    private bool MayBeOneKey(string listed, string found) =>
        StableText.ShapeOf(listed) != StableText.ShapeOf(found)
        && !(HasZerosToLose(listed) && _tableKeptZeros)
        && !(HasZerosToLose(found) && _keptZeros);

    /// <summary>If several records share the key, the old value must identify the right one.</summary>
    private Match MatchAtNumber(Wanted wanted, Probe key)
    {
        Holders holders = _holders[(key, wanted.Cell)];
        if (holders.Count <= holders.Listed)
            return holders.Count > 1 ? Match.Weak : Match.Sure;
        return wanted.HoldsOldValue && key.Form != Form.Loose ? Match.Shared : Match.Several;
    }

    /// <summary>Whether the key 7 may have been 007, which another record with the old value has.</summary>
    private bool MayHaveLostZeros(Wanted wanted) =>
        !_keptZeros
        && wanted.Changes.Key.All(char.IsDigit)
        && _holders[(wanted.OldKey[^1], wanted.Cell)].Count > _holders[(wanted.OldKey[0], wanted.Cell)].Count
        && _seen[wanted.OldKey[0]].Count > 0;

    private static (int Field, string Value) CellIn(string[] values, int field) =>
        (field, field < values.Length ? ExcelGuard.Restore(values[field]) : "");

    private sealed record Probe(Form Form, string Text);

    /// <param name="OldKey">The forms of the record's key, strictest first. The last two are clean and loose.</param>
    /// <param name="NewKey">The same for the key that the entries give it, if they change it.</param>
    private sealed record Wanted(RecordChanges Changes, Probe[] OldKey, Probe[] NewKey)
    {
        /// <summary>The first of its cells, with the old value.</summary>
        public (int Field, string Value) Cell { get; } =
            (Changes.Cells[0].Field, ExcelGuard.Restore(Changes.Cells[0].Change.Old));

        /// <summary>The key of the record that now has the list's number, if any entry wants that key.</summary>
        public Probe[] KeyAtNumber { get; set; } = [];

        public bool HoldsOldValue { get; set; }
    }

    private sealed class KeyMatches : MatchingRecords
    {
        /// <summary>The fields whose old values are counted in records with this key.</summary>
        public int[] Fields { get; set; } = [];

        public string FirstKey { get; set; } = "";
    }

    /// <summary>The records with one key that hold an entry's old value.</summary>
    private sealed class Holders
    {
        public long Count { get; set; }

        /// <summary>How many of them have an entry with their own number.</summary>
        public long Listed { get; set; }
    }
}
