using DataCleaner.Checks;
using DataCleaner.Columns;
using DataCleaner.Columns.Types;
using DataCleaner.Text;

namespace DataCleaner.Audit.Report;

/// <summary>
/// What the report shows of a field. It keeps none of the gathered values, since a report may cover many tables.
/// </summary>
/// <param name="Bins">A histogram, for numbers and dates with many values; else empty.</param>
/// <param name="Clipped">The values at the histogram's ends, if they are not the minimum and the maximum.</param>
internal sealed record FieldPortrait(
    FieldProfile Profile,
    long[] Bins,
    (string Low, string High)? Clipped,
    (string Value, long Count)[] Commonest
)
{
    private const int MostBins = 24,
        MostValues = 4,
        LongestValue = 60;

    public static FieldPortrait Of(FieldProfile profile, Column field)
    {
        if (field.Reader.IsOrdered && field.Magnitudes.Values.Length > MostValues)
            return WithHistogram(profile, field);
        IEnumerable<ColumnValue> commonest = field
            .Values.Take(field.HeldCount)
            .Where(entry => entry.Count > 0)
            .OrderByDescending(entry => entry.Count)
            .Take(MostValues);
        return new(
            profile,
            [],
            default,
            [.. commonest.Select(entry => (Visible.Shorten(entry.ToString(), LongestValue), entry.Count))]
        );
    }

    /// <summary>
    /// Where a few far values would flatten the rest, the hundredth at each end joins the last bin there.
    /// </summary>
    private static FieldPortrait WithHistogram(FieldProfile profile, Column field)
    {
        Magnitudes all = field.Magnitudes;
        (double low, double high) = (all.Quantile(0.01), all.Quantile(0.99));
        bool isClipped = low < high && all.Values[^1] - all.Values[0] > 2 * (high - low);
        (low, high) = isClipped ? (low, high) : (all.Values[0], all.Values[^1]);
        bool isWhole = field.Reader is NumberReader { IsAlwaysWhole: true } && high - low < 10 * MostBins;
        double width = isWhole ? Math.Ceiling((high - low + 1) / MostBins) : (high / MostBins) - (low / MostBins);
        long[] bins = new long[isWhole ? (int)((high - low) / width) + 1 : MostBins];
        for (int i = 0; i < all.Values.Length; i++)
        {
            bins[
                (int)Math.Max(0, Math.Min(bins.Length - 1, (all.Values[i] - low) / Math.Max(width, double.Epsilon)))
            ] += all.Counts[i];
        }

        return new(profile, bins, isClipped ? (field.Reader.Show(low), field.Reader.Show(high)) : null, []);
    }
}
