using System.Buffers;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.InteropServices;
using DataCleaner.Reading;
using DataCleaner.Text;

namespace DataCleaner.Profiling;

/// <summary>
/// An even sample of a table's records, in random order: those whose scattered record numbers are smallest.
/// That depends on neither the blocks nor the threads. Most are dropped again, so they are held as bytes and not as objects.
/// </summary>
/// <param name="keep">Appends what is kept of a row, on any thread.</param>
[SuppressMessage("Design", "CA1001", Justification = "Take hands its bytes over, so they must not go back to the pool.")]
internal sealed class RecordSample(int size, Action<Batch, int, ByteBuffer> keep)
{
    private readonly ByteBuffer _places = new(),
        _records = new();
    private long _worstRank = long.MaxValue;

    public long TotalRecords { get; private set; }

    private Span<Place> Places => MemoryMarshal.Cast<byte, Place>(_places.Bytes.AsSpan(0, _places.Length));

    [MethodImpl(Hot)]
    public Action Examine(Batch batch)
    {
        ByteBuffer drawn = new(),
            places = new();
        long worstRank = Volatile.Read(ref _worstRank);
        for (int row = 0; row < batch.RowCount; row++)
        {
            long rank = (long)Hash.Mix((ulong)(batch.FirstRecord + batch.Rows[row].RecordsAbove));
            if (rank > worstRank || !batch.Rows[row].IsRecord)
                continue;
            int start = drawn.Length;
            keep(batch, row, drawn);
            places.AppendStruct(new Place(rank, start, drawn.Length - start));
        }
        return () =>
        {
            TotalRecords += batch.RecordCount;
            using (drawn)
            using (places)
                Add(drawn.Span, MemoryMarshal.Cast<byte, Place>(places.Span));
        };
    }

    /// <summary>The sample. It is given up in the process.</summary>
    public ArraySegment<byte>[] Take()
    {
        Trim();
        Place[] places = Places.ToArray();
        Array.Sort(Array.ConvertAll(places, place => place.Rank), places);
        byte[] records = _records.Bytes;
        _places.Dispose();
        return Array.ConvertAll(places, place => new ArraySegment<byte>(records, place.Start, place.Length));
    }

    [MethodImpl(Hot)]
    private void Add(ReadOnlySpan<byte> records, ReadOnlySpan<Place> places)
    {
        foreach (Place place in places)
            Append(place, records);
        if (Places.Length >= size * 3 / 2)
            Trim();
    }

    [MethodImpl(Hot)]
    private void Trim()
    {
        Span<Place> places = Places;
        if (places.Length <= size)
            return;
        long[] ranks = ArrayPool<long>.Shared.Rent(places.Length);
        for (int nth = 0; nth < places.Length; nth++)
            ranks[nth] = places[nth].Rank;
        Array.Sort(ranks, 0, places.Length);
        Volatile.Write(ref _worstRank, ranks[size - 1]);
        ArrayPool<long>.Shared.Return(ranks);

        // Both buffers close up in place: what is written never lies past what has been read.
        ReadOnlySpan<byte> records = _records.Span;
        _places.Clear();
        _records.Clear();
        foreach (Place place in places)
        {
            if (place.Rank <= _worstRank)
                Append(place, records);
        }
    }

    [MethodImpl(Inline)]
    private void Append(Place place, ReadOnlySpan<byte> records)
    {
        _places.AppendStruct(place with { Start = _records.Length });
        _records.Append(records.Slice(place.Start, place.Length));
    }

    private readonly record struct Place(long Rank, int Start, int Length);
}
