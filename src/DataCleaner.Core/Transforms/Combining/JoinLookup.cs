using DataCleaner.Collections;
using DataCleaner.Grouping;
using DataCleaner.Tables;
using DataCleaner.Tables.Records;
using DataCleaner.Text;

namespace DataCleaner.Transforms.Combining;

/// <summary>The side of a join that is held in memory: each key with the values that it adds.</summary>
public sealed class JoinLookup
{
    private readonly ValueTable _keys = new();
    private readonly List<List<object?[]>> _rowsByKey = [];
    private readonly KeyMaker _keyMaker;
    private readonly Emptiness _emptiness;
    private readonly NearMisses _nearMisses;
    private readonly NearKeys? _nearKeys;
    private readonly List<LookupRecord>? _records;
    private readonly string[] _keyNames;
    private readonly bool _holdsText;

    /// <param name="fields">The fields to add; by default, all but the key. A near match needs that too, to be checked.</param>
    /// <param name="holdsText">Whether piped values are held as a file would have them.</param>
    /// <param name="keepsUnmatched">Whether the join will ask for the records that nothing matched.</param>
    /// <param name="leastConfidence">If given, a key with no exact match takes a near one that is this sure.</param>
    public JoinLookup(
        Table table,
        FieldPicker on,
        FieldPicker? fields,
        Emptiness emptiness,
        bool ignoresCase,
        bool allowsDuplicates,
        bool holdsText = false,
        bool keepsUnmatched = false,
        double? leastConfidence = null
    )
    {
        (_emptiness, _nearMisses) = (emptiness, new NearMisses(_keys));
        _holdsText = holdsText;
        _keyMaker = new KeyMaker(table.Pick(on), ignoresCase, emptiness);
        int[] added = fields is not null ? table.Pick(fields) : [.. table.Fields.All().Except(leastConfidence is null ? _keyMaker.Fields : [])];
        _nearKeys = leastConfidence is { } least ? new(_keys, least, table.Host.Cancellation) : null;
        _records = keepsUnmatched ? [] : null;
        _keyNames = Array.ConvertAll(_keyMaker.Fields, table.Fields.NameOf);
        Names = [.. added.Select(table.Fields.NameOf), .. _nearKeys is null ? [] : (string[])["MatchConfidence"]];
        table.Read(batch => () => Hold(table, batch, added, allowsDuplicates));
    }

    internal IReadOnlyList<string> Names { get; }

    internal KeyMaker KeyMakerFor(Table input, FieldPicker on)
    {
        int[] fields = input.Pick(on);
        return fields.Length == _keyMaker.Fields.Length || fields.Length == 0 || _keyMaker.Fields.Length == 0
            ? new KeyMaker(fields, _keyMaker.IgnoresCase, _emptiness)
            : throw new TableException(
                ErrorId.InvalidOption,
                $"The key has {Visible.Count(fields.Length, "field")} in {input.Name} and {_keyMaker.Fields.Length} in the lookup. Make -On and -LookupOn agree."
            );
    }

    /// <summary>Warns of the keys that nearly matched, since the last call.</summary>
    public void WarnOfNearMisses(string tableName, IRunHost host)
    {
        _nearMisses.Warn(tableName, host);
        _nearKeys?.Warn(tableName, host);
    }

    /// <summary>The result of a full join with no input at all, whose fields are unknown.</summary>
    public void EmitAll(RecordFactory factory, Action<object> emit)
    {
        Func<object?[], object> make = factory(new FieldList([.. _keyNames, .. Names]).Names);
        _records?.ForEach(record => emit(make([.. record.Key, .. record.Values])));
    }

    /// <summary>Reads the input, to find the records of the lookup that none of its records matches.</summary>
    internal UnmatchedRecords UnmatchedBy(Table input, KeyMaker keyMaker)
    {
        bool[] isMatched = new bool[_keys.Count];
        input.Read(batch =>
        {
            using var key = new ByteBuffer();
            for (int row = 0; row < batch.RowCount; row++)
            {
                if (batch.Rows[row].IsRecord && IdOf(keyMaker, batch, row, key, out _) is >= 0 and int id)
                    isMatched[id] = true;
            }
            return null;
        });
        return input.Fields.Count > 0 || _records!.Count == 0
            ? input.Own(new UnmatchedRecords(input, keyMaker.Fields, _records!.FindAll(record => record.Id < 0 || !isMatched[record.Id])))
            : throw new TableException(
                ErrorId.FieldNotFound,
                $"{input.Name} has no fields, so the lookup's records cannot be added to it. Give it a header."
            );
    }

    /// <summary>Any thread may ask.</summary>
    internal IReadOnlyList<object?[]> Find(KeyMaker keyMaker, Batch batch, int row, ByteBuffer key)
    {
        int id = IdOf(keyMaker, batch, row, key, out double confidence);
        return id < 0 ? []
            : _nearKeys is null ? _rowsByKey[id]
            : WithConfidence(_rowsByKey[id], confidence);
    }

    private List<object?[]> WithConfidence(List<object?[]> rows, double confidence)
    {
        object value = _holdsText ? confidence.ToString(CultureInfo.InvariantCulture) : confidence;
        return rows.ConvertAll(values => (object?[])[.. values, value]);
    }

    private int IdOf(KeyMaker keyMaker, Batch batch, int row, ByteBuffer key, out double confidence)
    {
        confidence = 1;
        key.Clear();
        if (!keyMaker.Append(batch, row, key))
            return -1;
        if (_keys.Find(key.Span) is >= 0 and int id)
            return id;
        if (_nearKeys is not null)
            return _nearKeys.Find(key.Span, out confidence);
        _nearMisses.Add(key.Span);
        return -1;
    }

    private void Hold(Table table, Batch batch, int[] added, bool allowsDuplicates)
    {
        using var key = new ByteBuffer();
        for (int row = 0; row < batch.RowCount; row++)
        {
            key.Clear();
            if (!batch.Rows[row].IsRecord)
                continue;
            if (!_keyMaker.Append(batch, row, key))
            {
                if (_records is not null && Array.Exists(batch.StringsOf(row), value => value.Length > 0))
                    Keep(batch, row, -1, ValuesOf(batch, row, added));
                continue;
            }
            long place = batch.LineOf(row) ?? batch.RecordOf(row) ?? 0;
            int id = _keys.Add(key.Span, (uint)Hash.Of(key.Span), place);
            if (id == _rowsByKey.Count)
            {
                _rowsByKey.Add(new List<object?[]>(1));
            }
            else if (!allowsDuplicates)
            {
                throw KeyErrors.Repeated(
                    table,
                    key.Span,
                    _keys.FirstLineOf(id),
                    place,
                    "Remove the repeated keys from that table, "
                        + "or give -AllowDuplicate to get one output record for each match."
                );
            }
            _rowsByKey[id].Add(ValuesOf(batch, row, added));
            Keep(batch, row, id, _rowsByKey[id][^1]);
        }
    }

    private void Keep(Batch batch, int row, int id, object?[] values)
    {
        if (_records is null)
            return;
        string[] key = new string[_keyMaker.Fields.Length];
        for (int nth = 0; nth < key.Length; nth++)
            key[nth] = batch.String(batch.CellOf(row, _keyMaker.Fields[nth]));
        _records.Add(new(id, key, _nearKeys is null ? values : [.. values, ""]));
    }

    private object?[] ValuesOf(Batch batch, int row, int[] added)
    {
        RowValues values = batch.Split(row);
        object?[] held = new object?[added.Length];
        for (int i = 0; i < held.Length; i++)
        {
            held[i] = _holdsText
                ? Utf8Text.Decode(values[added[i]])
                : RecordValues.Of(batch, row, added[i], values[added[i]]);
        }
        return held;
    }
}
