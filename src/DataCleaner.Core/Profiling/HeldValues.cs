using DataCleaner.Text;

namespace DataCleaner.Profiling;

/// <summary>
/// A field's distinct values, numbered as they first appear. One thread adds while others look up; a lookup that
/// misses what is being added is put right when its batch is merged.
/// </summary>
internal sealed class HeldValues
{
    public const int Absent = -2;

    private const int IdBits = 20,
        LargestPage = 256 << 10,
        BytesBesideText = 96;
    private const ulong IdMask = (1 << IdBits) - 1;

    private static readonly ulong Scatter = Hash.Of("slots"u8) | 1;

    // The upper bits of a hash, over its number plus one.
    private ulong[] _slots = new ulong[16];
    private (ulong Hash, ArraySegment<byte> Text, long FirstRecord, int LinesAhead)[] _values = new (ulong, ArraySegment<byte>, long, int)[4];
    private byte[] _page = [];
    private int _pageUsed;

    public int Count { get; private set; }

    public long Bytes { get; private set; }

    public ArraySegment<byte> this[int id] => _values[id].Text;

    public long FirstRecordOf(int id) => _values[id].FirstRecord;

    public long? FirstLineOf(int id) => _values[id].LinesAhead < 0 ? null : _values[id].FirstRecord + _values[id].LinesAhead;

    /// <param name="hash">From <see cref="Hash.Stable"/>, which stands for the value.</param>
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

    [MethodImpl(Hot)]
    public int Add(ulong hash, ReadOnlySpan<byte> text, long record, long? line)
    {
        if (_pageUsed + text.Length > _page.Length)
            (_page, _pageUsed) = (new byte[Math.Max(text.Length, Math.Min(LargestPage, 64 + (2 * _page.Length)))], 0);
        text.CopyTo(_page.AsSpan(_pageUsed));
        if (Count == _values.Length)
            Array.Resize(ref _values, Count * 2);
        _values[Count] = (hash, new ArraySegment<byte>(_page, _pageUsed, text.Length), record, (int)Math.Min(int.MaxValue, line - record ?? -1));
        _pageUsed += text.Length;
        Bytes += text.Length + BytesBesideText;

        // Sparse while it is small, because each collision is a mispredicted branch.
        if (Count * (Count < 2048 ? 4 : 2) >= _slots.Length)
        {
            ulong[] larger = new ulong[_slots.Length * (Count < 2048 ? 2 : 4)];
            for (int id = 0; id < Count; id++)
                Place(larger, id);
            Volatile.Write(ref _slots, larger);
        }
        Place(_slots, Count);
        return Count++;
    }

    // Scattered anew in each process, so that no file can be made to crowd the slots.
    [MethodImpl(Inline)]
    private static int SlotOf(ulong hash) => (int)((hash * Scatter) >> 40);

    [MethodImpl(Inline)]
    private void Place(ulong[] slots, int id)
    {
        int slot = SlotOf(_values[id].Hash);
        while (slots[slot & (slots.Length - 1)] != 0)
            slot++;
        Volatile.Write(ref slots[slot & (slots.Length - 1)], (_values[id].Hash & ~IdMask) | (uint)(id + 1));
    }
}
