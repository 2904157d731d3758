using DataCleaner.Notation;
using DataCleaner.Profiling;
using DataCleaner.Text;

namespace DataCleaner.Checks;

/// <summary>Doubled spaces or a line break in a short value.</summary>
internal static class SpacingTest
{
    private const int LongestShort = 70,
        MostWords = 9;

    public static ValueTest? For(FieldModel field)
    {
        // Where many values have them, they align or list things.
        long spaced = field.CountWhere(entry =>
            entry.Traits.Has(Traits.Space | Traits.Control) && HasGap(entry.Span, entry.Traits)
        );
        if (field.IsProse || HasFreeAnswers(field) || field.Reader.IsDate || (spaced > 3 && spaced * 4 > field.Real))
            return null;
        return [MethodImpl(Hot)]
        (in value) =>
            value.Text.Length <= 2 * LongestShort
            && HasGap(value.Text, value.Traits)
            && value.ToString() is var text
            && Squeezed(text) is var squeezed
            && squeezed != text
                ? new Oddity(
                    OddKind.Spacing,
                    text.Contains("\n")
                        ? "It is a short value with a line break"
                        : "It is a short value with a doubled space",
                    squeezed
                )
                : null;
    }

    /// <summary>Answers in a person's own words are short too, but no one groups them. Unlike names, they often start small.</summary>
    private static bool HasFreeAnswers(FieldModel field) =>
        field.Real >= 10
        && field.CountWhere(entry => entry.Span is [>= (byte)'a' and <= (byte)'z', ..]) is var small
        && small * 10 > field.Real
        && small * 10 < field.Real * 9
        && field.CountWhere(entry => entry.Count == 1 && entry.Span.Count((byte)' ') >= 3) * 25 > field.Real;

    /// <summary>Sentences and long texts stay as they are.</summary>
    public static string Squeezed(string text)
    {
        string[] words = text.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries);
        bool isProse =
            text.Length > LongestShort
            || words.Length > MostWords
            || (words.Length > 2 && (text.Contains(".  ") || text.Contains("?  ") || text.Contains("!  ")));
        return isProse ? text : string.Join(" ", words);
    }

    [MethodImpl(Inline)]
    private static bool HasGap(ReadOnlySpan<byte> text, Traits traits) =>
        text.IndexOf("  "u8) >= 0 || (traits.Has(Traits.Control) && text.IndexOf((byte)'\n') >= 0);
}
