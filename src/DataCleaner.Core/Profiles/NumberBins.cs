namespace DataCleaner.Profiles;

/// <summary>Counts numbers by their sign, exponent and first seven bits, which places any rank to within 1% of its value.</summary>
internal sealed class NumberBins
{
    private const int BinBits = 7,
        DroppedBits = 52 - BinBits;

    private readonly long[]?[] _pages = new long[1 << 12][];

    [MethodImpl(Inline)]
    public void Add(double number, long count)
    {
        int bin = (int)(InOrder(number + 0.0) >> DroppedBits);
        (_pages[bin >> BinBits] ??= new long[1 << BinBits])[bin & ((1 << BinBits) - 1)] += count;
    }

    public void Add(NumberBins other)
    {
        for (int page = 0; page < _pages.Length; page++)
        {
            for (int bin = 0; bin < other._pages[page]?.Length; bin++)
                (_pages[page] ??= new long[1 << BinBits])[bin] += other._pages[page]![bin];
        }
    }

    /// <summary>An estimate, moved if need be to where the median must lie.</summary>
    public double NearestToMedian(double estimate)
    {
        long total = _pages.Sum(page => page?.Sum() ?? 0);
        (ulong low, ulong high) = (BinOf((total - 1) / 2), BinOf(total / 2));
        double Middle(ulong within) =>
            (NumberOf((low << DroppedBits) | within) / 2) + (NumberOf((high << DroppedBits) | within) / 2);
        double nearest = Math.Max(Middle(0), Math.Min(Middle((1UL << DroppedBits) - 1), estimate));
        return Math.Abs(nearest) < 1e-300 ? 0 : nearest;
    }

    /// <summary>Bits that sort as the numbers do.</summary>
    [MethodImpl(Inline)]
    private static ulong InOrder(double number) =>
        BitConverter.DoubleToInt64Bits(number) is var bits && bits < 0 ? (ulong)~bits : (ulong)bits | (1UL << 63);

    private static double NumberOf(ulong bits) =>
        BitConverter.Int64BitsToDouble((long)(bits >> 63 == 0 ? ~bits : bits & long.MaxValue));

    private ulong BinOf(long rank)
    {
        for (int page = 0; ; page++)
        {
            for (int bin = 0; bin < _pages[page]?.Length; bin++)
            {
                if ((rank -= _pages[page]![bin]) < 0)
                    return (ulong)((page << BinBits) + bin);
            }
        }
    }
}
