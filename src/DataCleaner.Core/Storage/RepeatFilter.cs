using DataCleaner.Collections;
using DataCleaner.Text;

namespace DataCleaner.Storage;

/// <summary>Finds which hashes come more than once, among any number of them, so that a later reading need hold only those.</summary>
internal sealed class RepeatFilter(ISpillOwner owner, long? budget = null)
{
    private readonly PartedHashes _hashes = new(owner, budget);

    // A bit for each repeated hash. A few others share one, which costs only a needless look.
    private long[] _bits = [0];

    /// <summary>How many hashes came after an equal one. Known after <see cref="Finish"/>.</summary>
    public long Repeats { get; private set; }

    /// <summary>One thread adds at a time.</summary>
    [MethodImpl(Inline)]
    public void Add(ulong hash) => _hashes.Add(hash);

    [MethodImpl(Inline)]
    public bool MayRepeat(ulong hash) => ((_bits[(int)(hash >> 7) & (_bits.Length - 1)] >> (int)(hash >> 1)) & 1) != 0;

    public void Finish()
    {
        var repeated = new PartedHashes(owner, budget);
        _hashes.Drain((hashes, seen) => KeepRepeats(hashes, seen, repeated));

        // A word for each repeat keeps the needless looks under two in a hundred.
        _bits = new long[
            2 << Bits.Highest((ulong)Math.Min(Repeats + 512, Math.Max(1, (budget ?? owner.MemoryBudget) / 32)))
        ];
        repeated.Drain(
            (hashes, _) =>
            {
                lock (repeated)
                {
                    foreach (ulong hash in hashes)
                        _bits[(int)(hash >> 7) & (_bits.Length - 1)] |= 1L << (int)(hash >> 1);
                }
            }
        );
    }

    [MethodImpl(Hot)]
    private void KeepRepeats(ReadOnlySpan<ulong> hashes, HashSet64 seen, PartedHashes repeated)
    {
        using var again = new ByteBuffer();
        foreach (ulong hash in hashes)
        {
            if (!seen.Add(hash))
                again.AppendStruct(hash);
        }
        lock (repeated)
        {
            for (int nth = 0; nth < again.Length / sizeof(ulong); nth++, Repeats++)
                repeated.Add((ulong)again.Span.Number(nth));
        }
    }
}
