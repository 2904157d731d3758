namespace DataCleaner.Checks;

/// <summary>A pair of fields, counted over the whole table. Only keys that repeat are <see cref="Covered"/>.</summary>
internal sealed class PairCount(int key, int value)
{
    public readonly int Key = key,
        Value = value;
    public long Filled,
        Covered,
        Repeats,
        Errors,
        ConflictingKeys;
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
    private readonly int _keyColumn = columnOf(keyField);
    private readonly int[] _valueColumns = [.. valueFields.Select(columnOf)];
    private readonly PairCount[] _pairs = [.. valueFields.Select(value => new PairCount(keyField, value))];
    private readonly Dictionary<(int Key, ulong Value), long>[] _others =
    [
        .. valueFields.Select(_ => new Dictionary<(int, ulong), long>()),
    ];
    private readonly Dictionary<ulong, int> _ids = [];
    private long[] _keys = new long[16];
    private ulong[] _firstValues = new ulong[16 * valueFields.Length];

    /// <param name="cells">For each row of the batch, <paramref name="width"/> cell hashes; zeros for a row that is no record.</param>
    [MethodImpl(Hot)]
    public void Add(int rows, ulong[] cells, int width)
    {
        int[] columns = _valueColumns;
        for (int row = 0; row < rows; row++)
        {
            ReadOnlySpan<ulong> record = cells.AsSpan(row * width, width);
            if (!CellHash.IsFilled(record[_keyColumn]))
                continue;
            if (!_ids.TryGetValue(record[_keyColumn], out int id))
                id = AddKey(record);
            _keys[id]++;
            ReadOnlySpan<ulong> first = _firstValues.AsSpan(id * columns.Length, columns.Length);
            for (int pair = 0; pair < columns.Length; pair++)
            {
                if (record[columns[pair]] != first[pair])
                    _others[pair].Increase((id, record[columns[pair]]));
            }
        }
    }

    public IEnumerable<PairCount> Finish() => Enumerable.Range(0, _pairs.Length).Select(Finish);

    private int AddKey(ReadOnlySpan<ulong> record)
    {
        int id = _ids.Count;
        _ids[record[_keyColumn]] = id;
        if (id == _keys.Length)
        {
            Array.Resize(ref _keys, id * 2);
            Array.Resize(ref _firstValues, checked(id * 2 * _pairs.Length));
        }
        for (int pair = 0; pair < _pairs.Length; pair++)
            _firstValues[(id * _pairs.Length) + pair] = record[_valueColumns[pair]];
        return id;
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
            long count = _keys[id];
            pair.Filled += count;
            if (count == 1)
                continue;
            conflicts.TryGetValue(id, out var others);
            pair.Covered += count;
            pair.Repeats += count - 1;
            pair.Errors += count - Math.Max(count - others.Total, others.Most);
            byValue.Increase(_firstValues[(id * _pairs.Length) + index], count - others.Total);
        }
        pair.ConflictingKeys = conflicts.Count;
        pair.DistinctValues = byValue.Count;
        pair.CommonestShare = pair.Covered == 0 ? 1 : (double)byValue.Values.Max() / pair.Covered;
        return pair;
    }
}
