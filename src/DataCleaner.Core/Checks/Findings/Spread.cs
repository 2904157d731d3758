namespace DataCleaner.Checks.Findings;

/// <summary>Counts by position in the file, in a fixed number of bins that widen as the file turns out longer.</summary>
internal sealed class Spread
{
    public long[] Bins { get; } = new long[128];

    public long BinWidth { get; private set; } = 1;

    public void Add(long position, long count = 1)
    {
        while (position / BinWidth >= Bins.Length)
        {
            for (int bin = 0; bin < Bins.Length; bin++)
                Bins[bin] = 2 * bin < Bins.Length ? Bins[2 * bin] + Bins[(2 * bin) + 1] : 0;
            BinWidth *= 2;
        }
        Bins[position / BinWidth] += count;
    }

    public void Add(Spread other)
    {
        for (int bin = other.Bins.Length - 1; bin >= 0; bin--)
        {
            if (other.Bins[bin] > 0)
                Add(bin * other.BinWidth, other.Bins[bin]);
        }
    }
}
