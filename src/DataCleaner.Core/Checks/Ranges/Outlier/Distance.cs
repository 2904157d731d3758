using DataCleaner.Columns;

namespace DataCleaner.Checks.Ranges.Outlier;

/// <summary>Says how far from the rest is too far, for one sort of value.</summary>
internal abstract class Distance
{
    /// <summary>A gap must be so many times as wide as the range of the rest.</summary>
    protected const double Spreads = 4;

    // More cells than this share are a second population, not mistakes. A small table may still have a few.
    private const double MostShare = 0.02;
    private const int FewSlips = 3,
        CellsPerSlip = 20;

    protected Distance(Magnitudes all)
    {
        MostOutside = Math.Max((long)(MostShare * all.Total), Math.Min(FewSlips, all.Total / CellsPerSlip));
        (CoreLow, CoreHigh) = (all.At(MostOutside), all.At(all.Total - 1 - MostOutside));
    }

    /// <summary>How many cells may be outliers at each end.</summary>
    public long MostOutside { get; protected init; }

    /// <summary>The range without those cells.</summary>
    protected double CoreLow { get; init; }

    protected double CoreHigh { get; init; }

    /// <param name="edge">The greatest of the rest.</param>
    public abstract bool IsFarAbove(double value, double edge);

    /// <param name="edge">The least of the rest.</param>
    public abstract bool IsFarBelow(double value, double edge);
}
