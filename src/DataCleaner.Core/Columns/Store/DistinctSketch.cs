using DataCleaner.Text;

namespace DataCleaner.Columns.Store;

/// <summary>Estimates how many distinct hashes it was given, to about 0.4% (HyperLogLog).</summary>
internal sealed class DistinctSketch
{
    private const int IndexBits = 16;

    private readonly byte[] _ranks = new byte[1 << IndexBits];

    /// <summary>Asks for the memory that adding a hash will need, so that the waits for several can overlap.</summary>
    [MethodImpl(Inline)]
    public void Prefetch(ulong hash) => Bits.Prefetch(ref _ranks[hash >> (64 - IndexBits)]);

    [MethodImpl(Inline)]
    public void Add(ulong hash)
    {
        ref byte rank = ref _ranks[hash >> (64 - IndexBits)];
        int found = Bits.Lowest((hash >> 1) | (1UL << (63 - IndexBits))) + 1;
        rank = (byte)(rank + ((found - rank) & ((rank - found) >> 31)));
    }

    [MethodImpl(Hot)]
    public void Add(DistinctSketch other)
    {
        for (int i = 0; i < _ranks.Length; i++)
            _ranks[i] = Math.Max(_ranks[i], other._ranks[i]);
    }

    /// <summary>Ertl's estimator, which has no bias where the usual one changes from counting zeros.</summary>
    [MethodImpl(Hot)]
    public long Estimate()
    {
        double size = _ranks.Length,
            sum = 0,
            zeros = 0;
        foreach (byte rank in _ranks)
            (sum, zeros) = rank == 0 ? (sum, zeros + 1) : (sum + (1.0 / (1L << rank)), zeros);
        double share = zeros / size,
            sigma = share;
        for (double weight = 1; share is > 0 and < 1; weight *= 2)
            sigma += (share *= share) * weight;
        return zeros == size ? 0 : (long)Math.Round(size * size / (2 * Math.Log(2)) / (sum + (size * sigma)));
    }
}
