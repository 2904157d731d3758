using DataCleaner.Notation;

namespace DataCleaner.Columns;

/// <summary>The numbers or dates of a field in order, each with its count.</summary>
internal sealed class Magnitudes
{
    public Magnitudes(Column column)
    {
        double[] values = new double[column.Values.Length];
        long[] counts = new long[values.Length];
        int length = 0;
        foreach (ref ColumnValue value in column.Values.AsSpan())
        {
            if (value.Count > 0 && !double.IsNaN(value.Magnitude))
                (values[length], counts[length++]) = (value.Magnitude, value.Count);
        }
        Array.Sort(values, counts, 0, length);
        int distinct = 0;
        for (int i = 0; i < length; i++)
        {
            Total += counts[i];
            if (distinct > 0 && values[i] == values[distinct - 1])
                counts[distinct - 1] += counts[i];
            else
                (values[distinct], counts[distinct++]) = (values[i], counts[i]);
        }
        Array.Resize(ref values, distinct);
        Array.Resize(ref counts, distinct);
        (Values, Counts) = (values, counts);
    }

    private Magnitudes(double[] values, long[] counts) => (Values, Counts, Total) = (values, counts, counts.Sum());

    public double[] Values { get; }

    public long[] Counts { get; }

    public long Total { get; }

    public double Median => (At((Total - 1) / 2) / 2) + (At(Total / 2) / 2);

    public static Magnitudes Of(IEnumerable<double> numbers)
    {
        IGrouping<double, double>[] equal = [.. numbers.GroupBy(number => number).OrderBy(each => each.Key)];
        return new(Array.ConvertAll(equal, each => each.Key), Array.ConvertAll(equal, each => each.LongCount()));
    }

    public double Quantile(double share) => At((long)(share * (Total - 1)));

    /// <summary>Whether a number lies among these, or as near as half their spread.</summary>
    public bool IsNear(double value) =>
        Total > 0
        && (Quantile(0.02), Quantile(0.98)) is var (low, high)
        && value >= low - ((high - low) / 2)
        && value <= high + ((high - low) / 2);

    public long CountBetween(double least, double most) =>
        Counts.Where((_, i) => Values[i] >= least && Values[i] <= most).Sum();

    public Magnitudes WithoutSentinels()
    {
        // Among other numbers under 1, -1 is one like the rest.
        bool hasSmall = Array.Exists(Values, value => value < 1 && !Placeholders.IsSentinel(value));
        bool IsSentinel(double value) => Placeholders.IsSentinel(value) && !(hasSmall && value is -1 or -9);
        if (!Array.Exists(Values, IsSentinel))
            return this;
        return new([.. Values.Where(value => !IsSentinel(value))], [.. Counts.Where((_, i) => !IsSentinel(Values[i]))]);
    }

    /// <param name="rank">From 0, for the least.</param>
    public double At(long rank)
    {
        int index = 0;
        while ((rank -= Counts[index]) >= 0)
            index++;
        return Values[index];
    }
}
