using DataCleaner.Collections;
using DataCleaner.Notation;

namespace DataCleaner.Columns;

/// <summary>The numbers or dates of a field in order, each with its count.</summary>
internal sealed class Magnitudes
{
    // For each value, how many cells have a smaller one; and last, how many there are in all.
    private readonly long[] _below;
    private Magnitudes? _withoutSentinels;

    /// <param name="values">In any order. NaN, and a value with a count of 0, are left out.</param>
    [MethodImpl(Hot)]
    private Magnitudes(ReadOnlySpan<ColumnValue> values)
    {
        ulong[] keys = new ulong[values.Length];
        int[] indexes = new int[values.Length];
        (int length, int distinct) = (0, 0);
        for (int index = 0; index < values.Length; index++)
        {
            if (values[index].Count > 0 && !double.IsNaN(values[index].Magnitude))
                (keys[length], indexes[length++]) = (RadixSort.KeyOf(values[index].Magnitude), index);
        }

        (double[] sorted, long[] counts) = (new double[length], new long[length]);
        foreach (int nth in RadixSort.Order(keys.AsSpan(0, length)))
        {
            ref readonly ColumnValue value = ref values[indexes[nth]];
            if (distinct == 0 || value.Magnitude != sorted[distinct - 1])
                sorted[distinct++] = value.Magnitude;
            counts[distinct - 1] += value.Count;
        }
        Array.Resize(ref sorted, distinct);
        Array.Resize(ref counts, distinct);
        (Values, Counts, _below) = (sorted, counts, RunningTotals(counts));
    }

    private Magnitudes(double[] values, long[] counts) =>
        (Values, Counts, _below) = (values, counts, RunningTotals(counts));

    public double[] Values { get; }

    public long[] Counts { get; }

    public long Total => _below[^1];

    public double Median => (At((Total - 1) / 2) / 2) + (At(Total / 2) / 2);

    public static Magnitudes Of(Column column) => new(column.Values);

    public static Magnitudes Of(IEnumerable<double> numbers)
    {
        ColumnValue[] values = [.. numbers.Select(number => new ColumnValue { Magnitude = number, Count = 1 })];
        return new(values);
    }

    public double Quantile(double share) => At((long)(share * (Total - 1)));

    /// <summary>Whether a number lies among these, or as near as half their spread.</summary>
    public bool IsNear(double value) =>
        Total > 0
        && (Quantile(0.02), Quantile(0.98)) is var (low, high)
        && value >= low - ((high - low) / 2)
        && value <= high + ((high - low) / 2);

    public long CountBetween(double least, double most)
    {
        (int first, int last) = (Array.BinarySearch(Values, least), Array.BinarySearch(Values, most));
        return least <= most ? _below[last < 0 ? ~last : last + 1] - _below[first < 0 ? ~first : first] : 0;
    }

    /// <summary>Gives this same object if it has no sentinel, such as -999.</summary>
    public Magnitudes WithoutSentinels() => _withoutSentinels ??= DropSentinels();

    /// <param name="rank">From 0, for the least.</param>
    public double At(long rank) => Values[Array.BinarySearch(_below, rank) is var at && at < 0 ? ~at - 1 : at];

    [MethodImpl(Hot)]
    private static long[] RunningTotals(long[] counts)
    {
        long[] totals = new long[counts.Length + 1];
        for (int index = 0; index < counts.Length; index++)
            totals[index + 1] = totals[index] + counts[index];
        return totals;
    }

    [MethodImpl(Hot)]
    private Magnitudes DropSentinels()
    {
        var sentinels = new List<int>();
        bool hasSmall = false;
        for (int index = 0; index < Values.Length; index++)
        {
            if (Placeholders.IsSentinel(Values[index]))
                sentinels.Add(index);
            else
                hasSmall |= Values[index] < 1;
        }

        // Among other numbers under 1, -1 is one like the rest.
        sentinels.RemoveAll(index => hasSmall && Values[index] is -1 or -9);
        return sentinels.Count == 0 ? this : new(Without(Values, sentinels), Without(Counts, sentinels));
    }

    /// <param name="indexes">In rising order.</param>
    private static T[] Without<T>(T[] items, List<int> indexes)
    {
        List<T> kept = [.. items];
        for (int nth = indexes.Count - 1; nth >= 0; nth--)
            kept.RemoveAt(indexes[nth]);
        return [.. kept];
    }
}
