using DataCleaner.Text;

namespace DataCleaner.Collections;

/// <summary>A set of hashes at 11 to 22 bytes each. A large one is split in parts, so that growing copies only a little at a time.</summary>
internal sealed class HashSet64(int parts = 64, long expected = 0)
{
    private readonly ulong[][] _parts = new ulong[parts][];
    private readonly int[] _counts = new int[parts];

    public long Count { get; private set; }

    /// <summary>The most that it takes.</summary>
    public long Bytes => Count * 22;

    /// <returns>False if the hash was there already.</returns>
    [MethodImpl(Inline)]
    public bool Add(ulong hash)
    {
        int index = PartOf(hash);
        ulong[] part = _parts[index] ??= new ulong[
            expected == 0 ? 8 : 2 << Bits.Highest((ulong)(expected * 3 / 2 / parts) + 4)
        ];
        ref ulong slot = ref SlotFor(part, hash | 1);
        if (slot != 0)
            return false;
        slot = hash | 1;
        Count++;
        if (++_counts[index] * 4L > part.Length * 3L)
            _parts[index] = Doubled(part);
        return true;
    }

    /// <summary>Keeps the room.</summary>
    public void Clear()
    {
        foreach (ulong[]? part in _parts)
            part?.AsSpan().Clear();
        _counts.AsSpan().Clear();
        Count = 0;
    }

    /// <summary>Call for each index in turn, to have the slot of a later hash ready.</summary>
    [MethodImpl(Inline)]
    public void Prefetch(ReadOnlySpan<ulong> hashes, int index)
    {
        const int Ahead = 16;
        if (index + Ahead < hashes.Length && _parts[PartOf(hashes[index + Ahead])] is { } part)
            Bits.Prefetch(ref part[(int)(hashes[index + Ahead] >> 1) & (part.Length - 1)]);
    }

    /// <summary>May be called while another thread adds, and may then miss what is being added.</summary>
    [MethodImpl(Inline)]
    public bool Contains(ulong hash) => _parts[PartOf(hash)] is { } part && SlotFor(part, hash | 1) == (hash | 1);

    [MethodImpl(Inline)]
    private int PartOf(ulong hash) => (int)(((hash >> 32) * (uint)parts) >> 32);

    // The lowest bit is always set, which leaves 0 to mark a free slot.
    [MethodImpl(Inline)]
    private static ref ulong SlotFor(ulong[] part, ulong hash)
    {
        int slot = (int)(hash >> 1) & (part.Length - 1);
        while (part[slot] != 0 && part[slot] != hash)
            slot = (slot + 1) & (part.Length - 1);
        return ref part[slot];
    }

    [MethodImpl(Hot)]
    private static ulong[] Doubled(ulong[] part)
    {
        ulong[] doubled = new ulong[part.Length * 2];
        foreach (ulong hash in part)
        {
            if (hash != 0)
                SlotFor(doubled, hash) = hash;
        }
        return doubled;
    }
}
