using DataCleaner.Columns;

namespace DataCleaner.Checks.Drift;

/// <summary>Finds numbers that were multiplied, or whose distribution has shifted.</summary>
internal static class NumberDrift
{
    private const int Low = 2,
        Median = 5,
        High = 8,
        Last = FieldSurvey.QuantileCount - 1;

    // The share of the numbers that must have crossed a decile. A shift by one standard deviation moves 38%.
    private const double LeastShifted = 0.35;

    // Factors of the Kolmogorov-Smirnov test, for a chance of 1 in 30,000 and of 1 in 300.
    private const double Noise = 2.35,
        NoiseOfFactor = 1.8;

    // Numbers that hardly vary must move by this share of their size.
    private const double LeastMoveOfConstant = 0.1;

    // Ids and periods grow by themselves, but not by the larger of these factors.
    private const double LeastFactor = 5,
        LeastFactorIfAdvancing = 50;

    /// <summary>The factor by which all the numbers seem to have been multiplied, or null.</summary>
    public static double? FactorOf(FieldHistory before, FieldHistory now)
    {
        if (before.Quantiles.Count == 0 || now.Quantiles.Count == 0)
            return null;

        double Ratio(int nth) => now.Quantiles[nth].Least / before.Quantiles[nth].NearestTo(now.Quantiles[nth].Least);
        static double Spread(FieldHistory field) => field.Quantiles[High].Most - field.Quantiles[Low].Most;
        static bool IsNear(double ratio, double factor) => ratio >= factor / 3 && ratio <= factor * 3;

        // Where the numbers have both signs, those in the middle are near 0 and say nothing.
        int[] compared =
            before.Quantiles[Low].Least < 0 && before.Quantiles[High].Most > 0 ? [1, Last - 1] : [Low, Median, High];
        double factor = compared.Select(Ratio).OrderBy(ratio => ratio).ElementAt(compared.Length / 2);
        bool advances = before.Advances && now.Advances;
        return
            factor > 0
            && Math.Max(factor, 1 / factor) >= (advances ? LeastFactorIfAdvancing : LeastFactor)
            && compared.All(nth => IsNear(Ratio(nth), factor))
            && (!advances || Spread(before) + Spread(now) == 0 || IsNear(Spread(now) / Spread(before), factor))
            && Overlap(before, now) <= 1 - (NoiseOfFactor * StandardError(before, now))
            ? factor
            : null;
    }

    /// <returns>What changed, or null.</returns>
    public static string? OfScale(FieldHistory before, FieldHistory now)
    {
        if (FactorOf(before, now) is not { } factor)
            return null;
        double times = Math.Max(factor, 1 / factor),
            power = Math.Pow(10, Math.Round(Math.Log10(times)));
        string shown = (Math.Abs(Math.Log(times / power)) < 0.2 ? power : times).ToString(
            "N0",
            CultureInfo.InvariantCulture
        );
        return $"The numbers are about {shown} times {(factor > 1 ? "as large as" : "smaller than")} in the baseline. "
            + $"Their median is {Compared(before, now, Median)}";
    }

    /// <returns>What changed, or null.</returns>
    public static string? OfShift(FieldHistory before, FieldHistory now, Column column)
    {
        if (before.Quantiles.Count == 0 || now.Quantiles.Count == 0 || (before.Advances && now.Advances))
            return null;

        double spread = before.Quantiles[High].Most - before.Quantiles[Low].Most,
            least = Math.Max(LeastShifted, Noise * StandardError(before, now));
        bool HasShifted(int nth)
        {
            (Extent old, double quantile, double share) = (
                before.Quantiles[nth],
                now.Quantiles[nth].Least,
                (double)nth / Last
            );
            double edge = old.NearestTo(quantile);
            return Math.Abs(quantile - edge) > (spread > 0 ? spread / 4 : LeastMoveOfConstant * Math.Abs(edge))
                && (quantile > edge ? share - ShareUpTo(column, edge, true) : ShareUpTo(column, edge, false) - share)
                    >= least;
        }

        int[] shifted = [.. Enumerable.Range(0, Last + 1).Where(HasShifted)];
        if (shifted.Length == 0 || Advancing.Continues(column, before, now))
            return null;
        return $"The numbers have shifted. Most are {Bulk(now)}, but most were {Bulk(before)} in the baseline";
    }

    private static string Bulk(FieldHistory field) =>
        (field.Quantiles[1].Least, field.Quantiles[Last - 1].Most) is var (low, high) && low == high
            ? Show(low)
            : $"between {Show(low)} and {Show(high)}";

    private static double StandardError(FieldHistory before, FieldHistory now) =>
        Math.Sqrt((1.0 / Math.Max(1, before.NonzeroCount)) + (1.0 / Math.Max(1, now.NonzeroCount)));

    /// <summary>
    /// One less the greatest distance between the two distributions, as far as their deciles show it.
    /// </summary>
    private static double Overlap(FieldHistory before, FieldHistory now)
    {
        int apart = 0;
        for (int nth = 0; nth <= Last; nth++)
        {
            Extent old = before.Quantiles[nth];
            apart = Math.Max(apart, nth - now.Quantiles.Count(quantile => quantile.Least <= old.Most));
            apart = Math.Max(apart, now.Quantiles.Count(quantile => quantile.Least < old.Least) - 1 - nth);
        }
        return 1 - ((double)apart / Last);
    }

    /// <summary>The share of the numbers other than 0 that lie under a stored quantile, which was rounded.</summary>
    private static double ShareUpTo(Column column, double edge, bool includesEdge)
    {
        edge += Math.Abs(edge) * (includesEdge ? 1e-11 : -1e-11);
        Magnitudes numbers = column.Magnitudes;
        (long under, long total) = (0, 0);
        for (int index = 0; index < numbers.Values.Length; index++)
        {
            long count = numbers.Values[index] == 0 ? 0 : numbers.Counts[index];
            (under, total) = (under + (numbers.Values[index] <= edge ? count : 0), total + count);
        }
        return (double)under / total;
    }

    private static string Compared(FieldHistory before, FieldHistory now, int nth) =>
        $"{Show(now.Quantiles[nth].Least)}, and was {Show(before.Quantiles[nth].NearestTo(now.Quantiles[nth].Least))}"
        + (now.ShareOf("0").Most + before.ShareOf("0").Most > 0 ? ", if zeros are left out" : "");

    private static string Show(double number) => number.ToString("G10", CultureInfo.InvariantCulture);
}
