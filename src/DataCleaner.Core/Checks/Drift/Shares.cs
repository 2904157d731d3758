namespace DataCleaner.Checks.Drift;

/// <summary>Tells a real change in a share from sampling noise.</summary>
internal static class Shares
{
    /// <summary>
    /// Chance gives this much <see cref="Surprise"/> once in 45,000 tests. A wide table has a thousand tests.
    /// </summary>
    public const double Significant = 18;

    /// <summary>The G statistic of two shares, each with the number of values that it was measured on.</summary>
    public static double Surprise(double before, long countBefore, double now, long countNow)
    {
        if (countBefore == 0 || countNow == 0)
            return 0;
        double pooled = ((before * countBefore) + (now * countNow)) / (countBefore + countNow);
        static double Term(double seen, double expected) => seen <= 0 ? 0 : seen * Math.Log(seen / expected);
        double Side(double share, long count) => count * (Term(share, pooled) + Term(1 - share, 1 - pooled));
        return 2 * (Side(before, countBefore) + Side(now, countNow));
    }

    public static string Percent(double share) =>
        share switch
        {
            > 0 and < 0.01 => "under 1%",
            > 0.99 and < 1 => "over 99%",
            _ => (share * 100).ToString("0", CultureInfo.InvariantCulture) + "%",
        };
}
