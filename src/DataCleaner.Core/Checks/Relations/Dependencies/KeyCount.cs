namespace DataCleaner.Checks;

/// <summary>Counts some keys of one field against several value fields. It holds each key's first values, and counts only what differs from them.</summary>
internal sealed class KeyCount(int valueFields)
{
    private readonly Dictionary<(int Key, ulong Value), long>?[] _others = new Dictionary<(int, ulong), long>[
        valueFields
    ];
    private readonly Dictionary<ulong, int> _ids = [];
    private long[] _keys = new long[16];
    private ulong[] _firstValues = new ulong[16 * valueFields];
    private long _otherCount;

    /// <summary>About what it takes, with its room to grow.</summary>
    public long Bytes => 2 * ((_ids.Count * (36L + (sizeof(ulong) * valueFields))) + (_otherCount * 36));

    [MethodImpl(Hot)]
    public void Add(ulong key, ReadOnlySpan<ulong> values)
    {
        if (!_ids.TryGetValue(key, out int id))
            id = AddKey(key, values);
        _keys[id]++;
        ReadOnlySpan<ulong> first = _firstValues.AsSpan(id * values.Length, values.Length);
        for (int pair = 0; pair < values.Length; pair++)
        {
            if (values[pair] == first[pair])
                continue;
            Dictionary<(int, ulong), long> others = _others[pair] ??= [];
            _otherCount -= others.Count;
            others.Increase((id, values[pair]));
            _otherCount += others.Count;
        }
    }

    /// <summary>Adds to the totals of the nth value field.</summary>
    /// <returns>How often each of its values stands, under the keys that repeat.</returns>
    public Dictionary<ulong, long> AddTo(PairCount pair, int nth)
    {
        var byValue = new Dictionary<ulong, long>();
        var conflicts = new Dictionary<int, (long Total, long Most)>();
        foreach (var other in _others[nth] ?? [])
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
            byValue.Increase(_firstValues[(id * valueFields) + nth], count - others.Total);
        }
        pair.ConflictingKeys += conflicts.Count;
        return byValue;
    }

    private int AddKey(ulong key, ReadOnlySpan<ulong> values)
    {
        int id = _ids[key] = _ids.Count;
        if (id == _keys.Length)
        {
            Array.Resize(ref _keys, id * 2);
            Array.Resize(ref _firstValues, checked(id * 2 * valueFields));
        }
        values.CopyTo(_firstValues.AsSpan(id * valueFields));
        return id;
    }
}
