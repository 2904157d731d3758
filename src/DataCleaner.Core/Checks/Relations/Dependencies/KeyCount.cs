using DataCleaner.Reading;
using DataCleaner.Text;

namespace DataCleaner.Checks;

/// <summary>One key that has two values, as the audit shows it.</summary>
internal sealed record Conflict(long? Line, string Key, string? FirstValue, string OtherValue);

/// <summary>A pair of fields, counted over the whole table. Only keys that repeat are <see cref="Covered"/>.</summary>
internal sealed class PairCount(int key, int value)
{
    public readonly int Key = key,
        Value = value;
    public readonly List<Conflict> Examples = [];
    public readonly Spread Spread = new();
    public long Filled,
        Covered,
        Repeats,
        Errors,
        ConflictingKeys,
        ConflictingValues;
    public long? FirstLine;
    public int DistinctValues;
    public double CommonestShare;

    public double Confidence => (double)(Covered - Errors) / Covered;

    /// <summary>The errors of always guessing the commonest value.</summary>
    public double ChanceErrors => Repeats * (1 - CommonestShare);

    public double Tellingness => DependencyRules.Tellingness(Errors, ChanceErrors, DistinctValues);
}

/// <summary>Counts one key field against several value fields. It holds each key's first values, and counts only what differs from them.</summary>
internal sealed class KeyCount(int keyField, int[] valueFields, Func<int, int> columnOf)
{
    private const int KeysWithText = 4096,
        ExamplesKept = 32;

    private readonly int _keyColumn = columnOf(keyField);
    private readonly int[] _valueColumns = [.. valueFields.Select(columnOf)];
    private readonly PairCount[] _pairs = [.. valueFields.Select(value => new PairCount(keyField, value))];
    private readonly Dictionary<(int Key, ulong Value), long>[] _others =
    [
        .. valueFields.Select(_ => new Dictionary<(int, ulong), long>()),
    ];
    private readonly Dictionary<ulong, int> _ids = [];
    private readonly List<string[]> _firstTexts = [];
    private (long Count, long Line)[] _keys = new (long, long)[16];
    private ulong[] _firstValues = new ulong[16 * valueFields.Length];

    public bool KeepsExamples { get; init; }

    public long HeldBytes => (_keys.Length * (48L + (8 * _pairs.Length))) + _others.Sum(other => 64L * other.Count);

    /// <param name="cells">For each row of the batch, <paramref name="width"/> cell hashes; zeros for a row that is no record.</param>
    [MethodImpl(Hot)]
    public void Add(Batch batch, ulong[] cells, int width)
    {
        int[] columns = _valueColumns;
        for (int row = 0; row < batch.RowCount; row++)
        {
            ReadOnlySpan<ulong> record = cells.AsSpan(row * width, width);
            if (!CellHash.IsFilled(record[_keyColumn]))
                continue;
            if (!_ids.TryGetValue(record[_keyColumn], out int id))
                id = AddKey(batch, row, record);
            _keys[id].Count++;
            ReadOnlySpan<ulong> first = _firstValues.AsSpan(id * columns.Length, columns.Length);
            for (int pair = 0; pair < columns.Length; pair++)
            {
                if (record[columns[pair]] != first[pair])
                    AddOther(batch, row, id, pair, record[columns[pair]]);
            }
        }
    }

    public IEnumerable<PairCount> Finish() => Enumerable.Range(0, _pairs.Length).Select(Finish);

    private int AddKey(Batch batch, int row, ReadOnlySpan<ulong> record)
    {
        int id = _ids.Count;
        _ids[record[_keyColumn]] = id;
        if (id == _keys.Length)
        {
            Array.Resize(ref _keys, id * 2);
            Array.Resize(ref _firstValues, checked(id * 2 * _pairs.Length));
        }
        _keys[id] = (0, batch.LineOf(row) ?? 0);
        for (int pair = 0; pair < _pairs.Length; pair++)
            _firstValues[(id * _pairs.Length) + pair] = record[_valueColumns[pair]];
        if (KeepsExamples && id < KeysWithText)
            _firstTexts.Add(Array.ConvertAll(valueFields, field => TextOf(batch, row, field)));
        return id;
    }

    private void AddOther(Batch batch, int row, int id, int pair, ulong value)
    {
        _others[pair].TryGetValue((id, value), out long count);
        _others[pair][(id, value)] = count + 1;
        if (!KeepsExamples || count > 0)
            return;
        _pairs[pair].Spread.Add(batch.LineOf(row) ?? batch.RecordOf(row) ?? 0);
        if (_pairs[pair].Examples.Count < ExamplesKept)
        {
            _pairs[pair]
                .Examples.Add(
                    new Conflict(
                        batch.LineOf(row),
                        TextOf(batch, row, keyField),
                        id < _firstTexts.Count ? _firstTexts[id][pair] : null,
                        TextOf(batch, row, valueFields[pair])
                    )
                );
        }
    }

    private PairCount Finish(int index)
    {
        PairCount pair = _pairs[index];
        var byValue = new Dictionary<ulong, long>();
        var conflicts = new Dictionary<int, (long Total, long Most)>();
        foreach (var other in _others[index])
        {
            conflicts.TryGetValue(other.Key.Key, out var conflict);
            conflicts[other.Key.Key] = (conflict.Total + other.Value, Math.Max(conflict.Most, other.Value));
            byValue.Increase(other.Key.Value, other.Value);
        }
        for (int id = 0; id < _ids.Count; id++)
        {
            (long count, long line) = _keys[id];
            pair.Filled += count;
            if (count == 1)
                continue;
            if (conflicts.TryGetValue(id, out var others) && line > 0)
                pair.FirstLine ??= line;
            pair.Covered += count;
            pair.Repeats += count - 1;
            pair.Errors += count - Math.Max(count - others.Total, others.Most);
            byValue.Increase(_firstValues[(id * _pairs.Length) + index], count - others.Total);
        }
        pair.ConflictingKeys = conflicts.Count;
        pair.ConflictingValues = conflicts.Count + _others[index].Count;
        pair.DistinctValues = byValue.Count;
        pair.CommonestShare = pair.Covered == 0 ? 1 : (double)byValue.Values.Max() / pair.Covered;
        return pair;
    }

    private static string TextOf(Batch batch, int row, int field) =>
        Visible.Shorten(batch.String(batch.CellOf(row, field)), 60);
}
