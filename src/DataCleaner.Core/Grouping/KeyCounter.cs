using System.Runtime.InteropServices;
using DataCleaner.Collections;
using DataCleaner.Storage;
using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Grouping;

/// <summary>
/// Counts the distinct keys of a table. Any thread packs and hashes a batch's keys; the merge step only adds them.
/// </summary>
/// <param name="parts">
/// Each adds some fields to the key, and says whether a record is left out when those are all empty.
/// </param>
internal sealed class KeyCounter(Table table, params (KeyMaker Maker, bool SkipsEmpty)[] parts)
{
    private readonly ByteBuffer _key = table.Own(new ByteBuffer());

    /// <summary>Keys that share their first part stay together.</summary>
    public CountedValues Keys { get; } = new(table, ByFirst(parts[0].Maker.Fields.Length));

    /// <summary>The records that were counted.</summary>
    public long Total { get; private set; }

    public Action Examine(Batch batch) => Examine(batch, null);

    /// <param name="kept">For each row, whether it is a record to count. Null for all records.</param>
    [MethodImpl(Hot)]
    public Action Examine(Batch batch, bool[]? kept)
    {
        ByteBuffer keys = new(),
            places = new();
        for (int row = 0; row < batch.RowCount; row++)
        {
            int start = keys.Length;
            if ((kept?[row] ?? batch.Rows[row].IsRecord) && AppendKey(batch, row, keys, asSpelled: false))
                places.AppendStruct(new Place(0, row, start, keys.Length - start));
            else
                keys.Length = start;
        }

        // In a loop of its own: reading a key straight after writing it in pieces stalls the processor.
        foreach (ref Place place in MemoryMarshal.Cast<byte, Place>(places.Bytes.AsSpan(0, places.Length)))
            place.Hash = (uint)Hash.Of(new ReadOnlySpan<byte>(keys.Bytes, place.Start, place.Length));
        return () => Merge(batch, keys, places);
    }

    /// <summary>Counts records whose key is this one value.</summary>
    [MethodImpl(Hot)]
    public void Add(ReadOnlySpan<byte> value, long count, long? firstLine)
    {
        _key.Clear();
        Packed.Append(_key, value);
        Keys.Add(_key.Span, (uint)Hash.Of(_key.Span), firstLine, count: count);
        Total += count;
    }

    private static KeyGrouping ByFirst(int count) => [MethodImpl(Hot)] (key) => Hash.Of(Packed.Take(key, count));

    [MethodImpl(Inline)]
    private bool AppendKey(Batch batch, int row, ByteBuffer key, bool asSpelled)
    {
        foreach ((KeyMaker maker, bool skipsEmpty) in parts)
        {
            if (!maker.Append(batch, row, key, asSpelled) && skipsEmpty)
                return false;
        }
        return true;
    }

    [MethodImpl(Hot)]
    private void Merge(Batch batch, ByteBuffer keys, ByteBuffer places)
    {
        ReadOnlySpan<Place> all = MemoryMarshal.Cast<byte, Place>(places.Span);
        using var spelling = new ByteBuffer();
        bool ignoresCase = parts[0].Maker.IgnoresCase;
        foreach (Place place in all)
        {
            var key = new ReadOnlySpan<byte>(keys.Bytes, place.Start, place.Length);
            Keys.Add(
                key,
                place.Hash,
                batch.LineOf(place.Row),
                ignoresCase ? NewSpelling(batch, place.Row, key, spelling) : default
            );
        }
        Total += all.Length;
        keys.Dispose();
        places.Dispose();
    }

    /// <summary>The key as it is spelled in the record, if the key is new and that spelling differs from it.</summary>
    private ReadOnlySpan<byte> NewSpelling(Batch batch, int row, ReadOnlySpan<byte> key, ByteBuffer spelling)
    {
        spelling.Clear();
        return
            Keys.Lacks(key) && AppendKey(batch, row, spelling, asSpelled: true) && !spelling.Span.SequenceEqual(key)
            ? spelling.Span
            : default;
    }

    private record struct Place(uint Hash, int Row, int Start, int Length);
}
