using System.Runtime.InteropServices;
using DataCleaner.Text;

namespace DataCleaner.Collections;

/// <summary>
/// Counts distinct byte strings, numbering them as they come. Each costs its text and under 48 bytes in a large table: a 28-byte
/// entry and its share of the slots. Text and entries lie in pages, so growing never copies them.
/// </summary>
internal sealed class ValueTable
{
    private const int EntryPageBits = 12,
        EntryPageSize = 1 << EntryPageBits,
        LargestTextPage = 1 << 20,
        SmallTable = 1 << 14,
        BytesBesideText = 48;
    private const long NoLine = -1;

    private readonly List<byte[]> _textPages = [new byte[256]];
    private Entry[][] _entryPages = [new Entry[8]];
    private int _textPage,
        _textUsed;
    private HashSlots _slots = new(16);

    public int Count { get; private set; }

    /// <summary>About what the values take.</summary>
    public long Bytes { get; private set; }

    /// <summary>Counts a value. <paramref name="spelling"/> is kept from the first, where it differs from the key.</summary>
    /// <returns>The value's number.</returns>
    [MethodImpl(Inline)]
    public int Add(ReadOnlySpan<byte> key, uint hash, long? line, ReadOnlySpan<byte> spelling = default, long count = 1)
    {
        int id = Find(key, hash, out int slot);
        if (id < 0)
            id = Insert(slot, key, hash, line ?? NoLine, spelling);
        EntryOf(id).Count += count;
        return id;
    }

    /// <summary>Forgets the values, and keeps their room for the next.</summary>
    public void Clear()
    {
        (Count, Bytes, _textPage, _textUsed) = (0, 0, 0, 0);
        _slots.Clear();
    }

    /// <returns>The value's number, or -1.</returns>
    public int Find(ReadOnlySpan<byte> key) => Find(key, (uint)Hash.Of(key), out _);

    [MethodImpl(Inline)]
    public long CountOf(int id) => EntryOf(id).Count;

    public long? FirstLineOf(int id) => EntryOf(id).FirstLine is not NoLine and long line ? line : null;

    [MethodImpl(Inline)]
    public ReadOnlySpan<byte> KeyOf(int id) => Stored(EntryOf(id), out _);

    [MethodImpl(Hot)]
    public ReadOnlySpan<byte> SpellingOf(int id)
    {
        ReadOnlySpan<byte> key = Stored(EntryOf(id), out ReadOnlySpan<byte> rest);
        ReadOnlySpan<byte> spelling = Packed.Read(ref rest);
        return spelling.IsEmpty ? key : spelling;
    }

    [MethodImpl(Inline)]
    private ref Entry EntryOf(int id) => ref _entryPages[id >> EntryPageBits][id & (EntryPageSize - 1)];

    [MethodImpl(Inline)]
    private ReadOnlySpan<byte> Stored(in Entry entry, out ReadOnlySpan<byte> rest)
    {
        rest = _textPages[entry.Page].AsSpan(entry.Offset);
        return Packed.Read(ref rest);
    }

    [MethodImpl(Inline)]
    private int Find(ReadOnlySpan<byte> key, uint hash, out int freeSlot)
    {
        int slot = _slots.First(hash);
        int id;
        do
        {
            id = _slots.NextCandidate(hash, ref slot);
        } while (id >= 0 && !KeyOf(id).SequenceEqual(key));
        freeSlot = slot;
        return id;
    }

    [MethodImpl(Hot)]
    private int Insert(int slot, ReadOnlySpan<byte> key, uint hash, long line, ReadOnlySpan<byte> spelling)
    {
        int id = Count++,
            most = key.Length + spelling.Length + (2 * Packed.LongestPrefix);
        while (_textUsed + most > _textPages[_textPage].Length)
        {
            if (++_textPage == _textPages.Count)
                _textPages.Add(new byte[Math.Max(most, Math.Min(_textPages[^1].Length * 2, LargestTextPage))]);
            _textUsed = 0;
        }
        MakeRoomForEntry(id);
        EntryOf(id) = new Entry
        {
            FirstLine = line,
            Hash = hash,
            Page = _textPage,
            Offset = _textUsed,
        };
        _textUsed += Packed.Write(key, _textPages[_textPage].AsSpan(_textUsed));
        _textUsed += Packed.Write(spelling, _textPages[_textPage].AsSpan(_textUsed));
        Bytes += key.Length + spelling.Length + BytesBesideText;
        _slots.Fill(slot, hash, id);

        // While memory is no concern, the slots are kept sparse: each collision is a mispredicted branch.
        if (Count < SmallTable ? Count * 8 > _slots.Length : Count * 3L > _slots.Length * 2L)
            DoubleSlots();
        return id;
    }

    [MethodImpl(Inline)]
    private void MakeRoomForEntry(int id)
    {
        int page = id >> EntryPageBits;
        if (page == _entryPages.Length)
            Array.Resize(ref _entryPages, page * 2);
        if (page > 0)
            _entryPages[page] ??= new Entry[EntryPageSize];
        else if (id == _entryPages[0].Length)
            Array.Resize(ref _entryPages[0], id * 2);
    }

    [MethodImpl(Hot)]
    private void DoubleSlots()
    {
        var slots = new HashSlots(_slots.Length * 2);
        for (int id = 0; id < Count; id++)
        {
            uint hash = EntryOf(id).Hash;
            int slot = slots.First(hash);
            while (slots.NextCandidate(hash, ref slot) >= 0)
            {
                // The values are distinct, so only a free slot is sought.
            }
            slots.Fill(slot, hash, id);
        }
        _slots = slots;
    }

    [StructLayout(LayoutKind.Sequential, Pack = 4)]
    private struct Entry
    {
        public long Count,
            FirstLine;
        public uint Hash;
        public int Page,
            Offset;
    }
}
