using System.Runtime.InteropServices;
using DataCleaner.Knowledge.Spelling;
using DataCleaner.Text;

namespace DataCleaner.Columns.Store;

/// <summary>
/// A field's distinct values, numbered as they first appear. One thread adds while others look up; a lookup that
/// misses what is being added is put right when its batch is merged.
/// </summary>
internal sealed class ValueDictionary : IDisposable
{
    public const int Absent = -1;

    private const int IdBits = 20,
        SmallTable = 1024,
        BytesBesideText = 96;
    private const ulong IdMask = (1 << IdBits) - 1;

    // Random in each process, so that nobody can craft a file whose values all collide.
    private readonly ulong _scatter = Hash.Of("slots"u8) | 1;

    // Each holds the upper bits of a value's hash, and in its lower bits the value's id plus one.
    private ulong[] _slots = new ulong[16];

    // A Bloom filter, made when the dictionary is full. Unlike the slots, it is small enough to stay in the cache.
    private volatile ulong[]? _filter;

    // Pooled, and free of references, so that filling them causes no full garbage collection.
    private readonly ByteBuffer _text = new(),
        _places = new();

    public int Count { get; private set; }

    public long Bytes => _text.Length + ((long)Count * BytesBesideText);

    public ArraySegment<byte> this[int id]
    {
        [MethodImpl(Inline)]
        get
        {
            int start = id == 0 ? 0 : Places[id - 1].End;
            return new(_text.Bytes, start, Places[id].End - start);
        }
    }

    private ReadOnlySpan<Place> Places => MemoryMarshal.Cast<byte, Place>(_places.Span);

    public long FirstRecordOf(int id) => Places[id].FirstRecord;

    /// <summary>No value may be used afterwards.</summary>
    public void Dispose()
    {
        _text.Dispose();
        _places.Dispose();
    }

    /// <param name="hash">From <see cref="Hash.Stable"/>. Values with equal hashes count as equal.</param>
    [MethodImpl(Inline)]
    public int Find(ulong hash)
    {
        ulong[] slots = Volatile.Read(ref _slots);
        for (int slot = SlotOf(hash); ; slot++)
        {
            ulong held = Volatile.Read(ref slots[slot & (slots.Length - 1)]);
            if (held == 0)
                return Absent;
            if ((held ^ hash) <= IdMask)
                return (int)(held & IdMask) - 1;
        }
    }

    /// <summary>Gives each cell its value's number, or <see cref="Absent"/>.</summary>
    [MethodImpl(Hot)]
    public unsafe void FindAll(FilledCells cells)
    {
        ulong[] table = Volatile.Read(ref _slots);
        ulong[]? filter = _filter;
        (ulong scatter, int mask, int count) = (_scatter, table.Length - 1, cells.Count);
        fixed (
            ulong* slots = table,
                hashes = cells.Hashes
        )
        fixed (int* ids = cells.Ids)
        {
            // Asking for every slot first lets the waits for memory overlap.
            for (int i = 0; i < count && mask > SmallTable && filter is null; i++)
                Bits.Prefetch(ref slots[(int)((hashes[i] * scatter) >> 40) & mask]);

            for (int i = 0; i < count && filter is not null; i++)
                Bits.Prefetch(ref filter[(int)(hashes[i] >> 26) & (filter.Length - 1)]);

            for (int i = 0; i < count; i++)
            {
                ulong hash = hashes[i],
                    held = 0;
                if (filter is null || (~filter[(int)(hash >> 26) & (filter.Length - 1)] & FilterBits(hash)) == 0)
                {
                    int slot = (int)((hash * scatter) >> 40);
                    while (((held = Volatile.Read(ref slots[slot++ & mask])) ^ hash) > IdMask && held != 0)
                    {
                        // Another value has this slot.
                    }
                }
                ids[i] = (int)(held & IdMask) - 1;
            }
        }
    }

    /// <summary>Call when no more will be added, and most lookups will miss.</summary>
    [MethodImpl(Hot)]
    public void ExpectMisses()
    {
        ulong[] filter = new ulong[2 << Bits.Highest((uint)(Count / 8) + 1)];
        for (int id = 0; id < Count; id++)
            filter[(int)(Places[id].Hash >> 26) & (filter.Length - 1)] |= FilterBits(Places[id].Hash);
        _filter = filter;
    }

    [MethodImpl(Inline)]
    public void Prefetch(ulong hash) => Bits.Prefetch(ref _slots[SlotOf(hash) & (_slots.Length - 1)]);

    [MethodImpl(Hot)]
    public int Add(ulong hash, ReadOnlySpan<byte> text, long record)
    {
        _text.Append(text);
        _places.AppendStruct(new Place(hash, record, _text.Length));

        // Sparse while it is small, because each collision is a mispredicted branch.
        if (Count * (Count < 4096 ? 4 : 2) > _slots.Length)
        {
            ulong[] larger = new ulong[_slots.Length * (Count < 4096 ? 2 : 4)];
            for (int id = 0; id < Count; id++)
                Put(larger, id);
            Volatile.Write(ref _slots, larger);
        }
        Put(_slots, Count);
        return Count++;
    }

    [MethodImpl(Inline)]
    private static ulong FilterBits(ulong hash) =>
        (1UL << (int)(hash >> 20)) | (1UL << (int)(hash >> 50)) | (1UL << (int)(hash >> 56));

    [MethodImpl(Inline)]
    private int SlotOf(ulong hash) => (int)((hash * _scatter) >> 40);

    [MethodImpl(Inline)]
    private void Put(ulong[] slots, int id)
    {
        int slot = SlotOf(Places[id].Hash);
        while (slots[slot & (slots.Length - 1)] != 0)
            slot++;
        Volatile.Write(ref slots[slot & (slots.Length - 1)], (Places[id].Hash & ~IdMask) | (uint)(id + 1));
    }

    private readonly record struct Place(ulong Hash, long FirstRecord, int End);
}
