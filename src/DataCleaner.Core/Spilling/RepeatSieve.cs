using System.Runtime.InteropServices;
using DataCleaner.Reading;
using DataCleaner.Text;

namespace DataCleaner.Spilling;

/// <summary>Finds which hashes come more than once, among any number of them, so that a later reading need hold only those.</summary>
internal sealed class RepeatSieve(Table table, long? budget = null)
{
    private readonly Partitions _hashes = new(table, budget);

    // A bit for each repeated hash. A few others share one, which costs only a needless look.
    private long[] _bits = [0];

    /// <summary>How many hashes came after an equal one. Known after <see cref="Finish"/>.</summary>
    public long Repeats { get; private set; }

    /// <summary>One thread adds at a time.</summary>
    [MethodImpl(Inline)]
    public void Add(ulong hash) => MemoryMarshal.Cast<byte, ulong>(_hashes.Reserve(hash, sizeof(ulong)))[0] = hash | 1;

    [MethodImpl(Inline)]
    public bool MayRepeat(ulong hash) => ((_bits[(int)(hash >> 7) & (_bits.Length - 1)] >> (int)(hash >> 1)) & 1) != 0;

    public void Finish()
    {
        var repeated = new Partitions(table, budget);
        _hashes.Drain(() =>
        {
            ulong[] slots = [];
            return pages => Sift(pages, ref slots, repeated);
        });

        // A word for each repeat keeps the needless looks under two in a hundred.
        _bits = new long[
            2 << Bits.Highest((ulong)Math.Min(Repeats + 512, Math.Max(1, (budget ?? table.MemoryBudget) / 32)))
        ];
        repeated.Drain(() =>
            pages =>
            {
                foreach (ArraySegment<byte> page in pages)
                {
                    lock (repeated)
                    {
                        foreach (ulong hash in MemoryMarshal.Cast<byte, ulong>(page.AsSpan()))
                            _bits[(int)(hash >> 7) & (_bits.Length - 1)] |= 1L << (int)(hash >> 1);
                    }
                }
            }
        );
    }

    /// <summary>The lowest bit of a held hash is set until it has been seen again.</summary>
    [MethodImpl(Hot)]
    private void Sift(IEnumerable<ArraySegment<byte>> pages, ref ulong[] slots, Partitions repeated)
    {
        slots =
            slots.Length > 0
                ? slots
                : new ulong[2 << Bits.Highest((ulong)Math.Min(1 << 20, 8 + (_hashes.Length / 1024)))];
        Array.Clear(slots, 0, slots.Length);
        long repeats = 0;
        int count = 0;
        foreach (ArraySegment<byte> page in pages)
        {
            foreach (ulong hash in MemoryMarshal.Cast<byte, ulong>(page.AsSpan()))
            {
                ref ulong slot = ref SlotFor(slots, hash);
                if (slot == 0)
                {
                    slot = hash;
                    slots = ++count * 3L > slots.Length * 2L ? Doubled(slots) : slots;
                    continue;
                }
                repeats++;
                if (slot != hash)
                    continue;
                slot--;
                lock (repeated)
                    MemoryMarshal.Cast<byte, ulong>(repeated.Reserve(hash, sizeof(ulong)))[0] = hash;
            }
        }
        lock (repeated)
            Repeats += repeats;
    }

    [MethodImpl(Inline)]
    private static ref ulong SlotFor(ulong[] slots, ulong hash)
    {
        int slot = (int)(hash >> 1) & (slots.Length - 1);
        while (slots[slot] != 0 && (slots[slot] ^ hash) > 1)
            slot = (slot + 1) & (slots.Length - 1);
        return ref slots[slot];
    }

    private static ulong[] Doubled(ulong[] slots)
    {
        ulong[] doubled = new ulong[slots.Length * 2];
        foreach (ulong hash in slots)
        {
            if (hash != 0)
                SlotFor(doubled, hash) = hash;
        }
        return doubled;
    }
}
