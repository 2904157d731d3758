using DataCleaner.Text;

namespace DataCleaner.Collections;

/// <summary>
/// Finds numbers by hash, with linear probing, at four bytes a slot. The bits that a number leaves free hold part of
/// its hash, so that most wrong candidates are passed over without a look at the values.
/// </summary>
internal readonly struct HashSlots(int length)
{
    /// <summary>A number plus one, under the hash's bits; 0 is free.</summary>
    private readonly uint[] _slots = new uint[length];
    private readonly int _idBits = Bits.Highest((ulong)length) + 1;

    public int Length => _slots.Length;

    public void Clear() => Array.Clear(_slots, 0, _slots.Length);

    [MethodImpl(Inline)]
    public int First(uint hash) => (int)(((ulong)hash * (uint)_slots.Length) >> 32);

    /// <summary>The next number that may have this hash, or -1 with <paramref name="slot"/> at a free slot.</summary>
    [MethodImpl(Inline)]
    public int NextCandidate(uint hash, ref int slot)
    {
        for (uint held; (held = _slots[slot]) != 0;)
        {
            slot = slot + 1 == _slots.Length ? 0 : slot + 1;
            uint id = held ^ (hash << _idBits);
            if (id >> _idBits == 0)
                return (int)id - 1;
        }
        return -1;
    }

    [MethodImpl(Inline)]
    public void Fill(int freeSlot, uint hash, int id) => _slots[freeSlot] = (hash << _idBits) | (uint)(id + 1);
}
