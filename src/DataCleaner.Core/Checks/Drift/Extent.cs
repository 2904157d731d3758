namespace DataCleaner.Checks.Drift;

/// <summary>The least and the most that a figure was in any delivery.</summary>
internal readonly record struct Extent(double Least, double Most)
{
    /// <summary>A share, rounded so that a stored one stays short. Only a share of none becomes 0.</summary>
    public static Extent OfShare(long count, long total)
    {
        double share = count == 0 ? 0 : Math.Max(0.0001, Math.Round((double)count / total, 4));
        return new(share, share);
    }

    public Extent Union(Extent other) => new(Math.Min(Least, other.Least), Math.Max(Most, other.Most));

    public double NearestTo(double value) => Math.Max(Least, Math.Min(Most, value));
}
