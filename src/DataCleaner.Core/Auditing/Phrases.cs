using DataCleaner.Text;

namespace DataCleaner.Auditing;

/// <summary>The pieces that rules make their messages and commands of.</summary>
internal static class Phrases
{
    public static string FieldArgument(params IEnumerable<string> fields) => "-Field " + CommandText.List(fields);

    /// <summary>A count with the verb that fits it: "1 value starts", "2 values start".</summary>
    public static string Counted(long count, string noun, string singular, string plural) =>
        $"{Visible.Count(count, noun)} {(count == 1 ? singular : plural)}";

    /// <summary>A value as a message quotes it.</summary>
    public static string Shown(string value, int focus = 0) =>
        Visible.Value(Visible.Shorten(value, 32, focus)) is var shown && shown.StartsWith("[", StringComparison.Ordinal)
            ? shown
            : $"'{shown}'";
}
