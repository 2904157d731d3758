using System.Buffers;
using System.Runtime.InteropServices;
using DataCleaner.Reading;
using DataCleaner.Spilling;
using DataCleaner.Text;

namespace DataCleaner.Checks;

/// <summary>
/// Counts pairs of fields over the whole table. A key field that outgrows the budget is given up, and counted part by
/// part from a further reading.
/// </summary>
internal sealed class PairCounter
{
    private readonly Table _table;
    private readonly Emptiness _emptiness;
    private readonly int[] _fields;
    private readonly KeyField[] _keys;
    private readonly PairCount[] _pairs;
    private readonly CountedValues _values;
    private Partitions? _parts;

    public PairCounter(Table table, Emptiness emptiness, List<Candidate> candidates)
    {
        (_table, _emptiness, _values) = (table, emptiness, new(table, Hash.Of));
        _fields = [.. candidates.SelectMany(pair => (int[])[pair.Key, pair.Value]).Distinct().OrderBy(field => field)];
        _pairs = [.. candidates.Select(pair => new PairCount(pair.Key, pair.Value))];
        int ColumnOf(int field) => Array.BinarySearch(_fields, field);
        _keys =
        [
            .. Enumerable
                .Range(0, _pairs.Length)
                .GroupBy(pair => _pairs[pair].Key)
                .Select(key => new KeyField(
                    ColumnOf(key.Key),
                    [.. key],
                    [.. key.Select(pair => ColumnOf(_pairs[pair].Value))]
                )),
        ];
    }

    [MethodImpl(Hot)]
    public Action Examine(Batch batch)
    {
        int width = _fields.Length;
        ulong[] cells = ArrayPool<ulong>.Shared.Rent(batch.RecordCount * width);
        for (int row = 0, next = 0; row < batch.RowCount; row++)
        {
            RowValues values = batch.Split(row);
            for (int column = 0; column < width && batch.Rows[row].IsRecord; column++)
                cells[next++] = CellHash.Of(values[_fields[column]], _emptiness);
        }
        return () =>
        {
            for (int key = 0; key < _keys.Length; key++)
            {
                if (_keys[key].Held is not null || (_parts is not null && _keys[key].IsGivenUp))
                    Add(key, cells.AsSpan(0, batch.RecordCount * width));
            }
            ArrayPool<ulong>.Shared.Return(cells);
            while (_keys.Sum(key => key.Held?.Bytes ?? 0) > _table.MemoryBudget)
            {
                KeyField largest = _keys.OrderByDescending(key => key.Held?.Bytes ?? 0).First();
                (largest.Held, largest.IsGivenUp) = (null, true);
            }
        };
    }

    /// <summary>Call after each reading.</summary>
    public bool NeedsAnotherReading()
    {
        foreach (KeyField key in _keys.Where(key => key.Held is not null))
        {
            Total(key, key.Held!);
            key.Held = null;
        }
        if (_parts is not null || !Array.Exists(_keys, key => key.IsGivenUp))
            return false;
        _parts = new Partitions(_table);
        return true;
    }

    public PairCount[] Finish()
    {
        _parts?.Drain(() => CountPart);
        _values.Drain(values =>
        {
            lock (_pairs)
            {
                for (int id = 0; id < values.Count; id++)
                {
                    PairCount pair = _pairs[values.KeyOf(id).Number(0)];
                    pair.DistinctValues++;
                    pair.Commonest = Math.Max(pair.Commonest, values.CountOf(id));
                }
            }
        });
        return _pairs;
    }

    /// <summary>An entry is the number of the key field, the key, and its values.</summary>
    [MethodImpl(Hot)]
    private void Add(int number, ReadOnlySpan<ulong> cells)
    {
        KeyField key = _keys[number];
        Span<ulong> entry = new ulong[2 + key.ValueColumns.Length];
        for (entry[0] = (ulong)number; !cells.IsEmpty; cells = cells[_fields.Length..])
        {
            if (!CellHash.IsFilled(entry[1] = cells[key.Column]))
                continue;
            for (int nth = 0; nth < key.ValueColumns.Length; nth++)
                entry[2 + nth] = cells[key.ValueColumns[nth]];
            if (key.Held is { } held)
                held.Add(entry[1], entry[2..]);
            else
                MemoryMarshal.AsBytes(entry).CopyTo(_parts!.Reserve(entry[1], entry.Length * sizeof(ulong)));
        }
    }

    [MethodImpl(Hot)]
    private void CountPart(IEnumerable<ArraySegment<byte>> pages)
    {
        var counts = new KeyCount?[_keys.Length];
        foreach (ArraySegment<byte> page in pages)
        {
            for (ReadOnlySpan<ulong> rest = MemoryMarshal.Cast<byte, ulong>(page.AsSpan()); !rest.IsEmpty;)
            {
                int width = _keys[rest[0]].Pairs.Length;
                (counts[rest[0]] ??= new(width)).Add(rest[1], rest.Slice(2, width));
                rest = rest[(2 + width)..];
            }
        }
        lock (_pairs)
        {
            for (int key = 0; key < counts.Length; key++)
            {
                if (counts[key] is { } count)
                    Total(_keys[key], count);
            }
        }
    }

    private void Total(KeyField key, KeyCount count)
    {
        for (int nth = 0; nth < key.Pairs.Length; nth++)
        {
            foreach (var value in count.AddTo(_pairs[key.Pairs[nth]], nth))
            {
                ReadOnlySpan<byte> both = MemoryMarshal.AsBytes<ulong>([(ulong)key.Pairs[nth], value.Key]);
                _values.Add(both, (uint)Hash.Of(both), null, count: value.Value);
            }
        }
    }

    private sealed record KeyField(int Column, int[] Pairs, int[] ValueColumns)
    {
        public KeyCount? Held { get; set; } = new(Pairs.Length);

        public bool IsGivenUp { get; set; }
    }
}
