using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Formats.Delimited.Scanning;

/// <summary>Decides whether two quotes enclose a value of several lines or are strays, where the count of fields fits both.</summary>
internal static class StrayQuotes
{
    /// <param name="opening">The line on which the value opens, up to its quote.</param>
    /// <param name="inside">The text between the quotes.</param>
    /// <param name="rest">What follows the closing quote on its line.</param>
    public static bool MayEnclose(
        ReadOnlySpan<byte> opening,
        ReadOnlySpan<byte> inside,
        ReadOnlySpan<byte> rest,
        Dialect dialect
    )
    {
        ReadOnlySpan<byte> delimiter = dialect.DelimiterBytes;
        bool spacesFollowDelimiters = opening.EndsWith(" "u8) || rest is [_, (byte)' ', ..];
        if (!spacesFollowDelimiters && IsProse(inside, delimiter))
            return false;

        // A record that was swallowed would start as the one above it does.
        ReadOnlySpan<byte> closing = inside[(inside.LastIndexOfAny((byte)'\r', (byte)'\n') + 1)..];
        return !(IsNumeric(FirstField(opening, delimiter)) && IsWordy(FirstField(closing, delimiter)));
    }

    private static bool IsProse(ReadOnlySpan<byte> text, ReadOnlySpan<byte> delimiter)
    {
        for (int at; (at = text.IndexOf(delimiter)) >= 0;)
        {
            text = text[(at + delimiter.Length)..];
            if (text is not [(byte)' ' or (byte)'\r' or (byte)'\n', ..])
                return false;
        }
        return true;
    }

    private static ReadOnlySpan<byte> FirstField(ReadOnlySpan<byte> line, ReadOnlySpan<byte> delimiter) =>
        line[..Math.Max(0, line.IndexOf(delimiter))];

    private static bool IsNumeric(ReadOnlySpan<byte> value) => value is [var first, ..] && Utf8Bytes.IsDigit(first);

    private static bool IsWordy(ReadOnlySpan<byte> value) =>
        !value.IsEmpty && !IsNumeric(value) && (value.IndexOfAny("0123456789"u8) < 0 || value.IndexOf((byte)' ') > 0);
}
