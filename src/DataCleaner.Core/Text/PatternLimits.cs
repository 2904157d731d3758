using System.Text.RegularExpressions;

namespace DataCleaner.Text;

/// <summary>The limits on a regular expression that a user gives.</summary>
internal static class PatternLimits
{
    private const int Longest = 10_000,
        MostRepeats = 1_000_000;

    /// <summary>The time limit for matching one value.</summary>
    public static TimeSpan Timeout { get; } = TimeSpan.FromSeconds(2);

    /// <returns>What is wrong with the pattern, as the end of a sentence about it; or null.</returns>
    public static string? Excess(string pattern) =>
        pattern.Length > Longest ? $"is over {Visible.Number(Longest)} characters long"
        : LeastRepeats(pattern) > MostRepeats ? $"repeats its groups over {Visible.Number(MostRepeats)} times"
        : null;

    /// <summary>Repeats of a group that matches nothing can fill memory before the time-out is noticed.</summary>
    private static double LeastRepeats(string pattern) =>
        Regex
            .Matches(pattern, @"\)\{0*([1-9][0-9]{0,17})")
            .Cast<Match>()
            .Aggregate(1.0, (all, count) => all * long.Parse(count.Groups[1].Value, CultureInfo.InvariantCulture));
}
