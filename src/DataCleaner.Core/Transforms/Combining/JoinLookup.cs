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
    private readonly bool _holdsText;

    /// <param name="fields">The fields to add; by default, all but the key.</param>
    /// <param name="holdsText">Whether piped values are held as a file would have them.</param>
    public JoinLookup(
        Table table,
        FieldPicker on,
        FieldPicker? fields,
        Emptiness emptiness,
        bool ignoresCase,
        bool allowsDuplicates,
        bool holdsText = false
    )
    {
        (_emptiness, _nearMisses) = (emptiness, new NearMisses(_keys));
        _holdsText = holdsText;
        _keyMaker = new KeyMaker(table.Pick(on), ignoresCase, emptiness);
        int[] added = fields is null ? [.. table.Fields.All().Except(_keyMaker.Fields)] : table.Pick(fields);
        Names = Array.ConvertAll(added, table.Fields.NameOf);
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
    public void WarnOfNearMisses(string tableName, IRunHost host) => _nearMisses.Warn(tableName, host);

    /// <summary>Any thread may ask.</summary>
    internal IReadOnlyList<object?[]> Find(KeyMaker keyMaker, Batch batch, int row, ByteBuffer key)
    {
        key.Clear();
        if (!keyMaker.Append(batch, row, key))
            return [];
        if (_keys.Find(key.Span) is >= 0 and int id)
            return _rowsByKey[id];
        _nearMisses.Add(key.Span);
        return [];
    }

    private void Hold(Table table, Batch batch, int[] added, bool allowsDuplicates)
    {
        using var key = new ByteBuffer();
        for (int row = 0; row < batch.RowCount; row++)
        {
            key.Clear();
            if (!batch.Rows[row].IsRecord || !_keyMaker.Append(batch, row, key))
                continue;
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
                    "Mend the lookup, or give -AllowDuplicate to get a record for each match."
                );
            }
            RowValues values = batch.Split(row);
            object?[] held = new object?[added.Length];
            for (int i = 0; i < held.Length; i++)
            {
                held[i] = _holdsText
                    ? Utf8Text.Decode(values[added[i]])
                    : RecordValues.Of(batch, row, added[i], values[added[i]]);
            }

            _rowsByKey[id].Add(held);
        }
    }
}
