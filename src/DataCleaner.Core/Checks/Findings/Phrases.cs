using DataCleaner.Text;

namespace DataCleaner.Checks.Findings;

/// <summary>The pieces that checks make their messages and commands of.</summary>
internal static class Phrases
{
    public static string FieldArgument(params IEnumerable<string> fields) => "-Field " + CommandText.List(fields);

    /// <summary>A count with the verb that fits it: "1 value starts", "2 values start".</summary>
    public static string Counted(long count, string noun, string singular, string plural) =>
        $"{Visible.Count(count, noun)} {(count == 1 ? singular : plural)}";

    /// <summary>The evidence in words: <c>412 of 415 values</c>.</summary>
    public static string Share(long count, long total) => $"{Visible.Number(count)} of {Visible.Count(total, "value")}";

    public static string Times(long count) => count == 1 ? "once" : Visible.Count(count, "time");

    /// <summary>A clean value as a reason quotes it.</summary>
    public static string Quoted(string value) => $"'{Visible.Shorten(value, 40)}'";

    /// <summary>A value as a message quotes it.</summary>
    public static string Shown(string value, int focus = 0) =>
        Visible.Value(Visible.Shorten(value, 32, focus)) is var shown && shown.StartsWith("[", StringComparison.Ordinal)
            ? shown
            : $"'{shown}'";
}
