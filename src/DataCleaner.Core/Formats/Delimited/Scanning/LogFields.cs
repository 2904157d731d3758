using DataCleaner.Tables;

namespace DataCleaner.Formats.Delimited.Scanning;

/// <summary>The comment that names the fields of a log: <c>#Fields:</c> by the W3C, or Zeek's <c>#fields</c>.</summary>
internal static class LogFields
{
    /// <summary>The bytes before the first name, or 0 for any other line.</summary>
    public static int PrefixLength(ReadOnlySpan<byte> line)
    {
        int word =
            line.StartsWith("#Fields:"u8) ? 8
            : line.StartsWith("#fields\t"u8) ? 7
            : 0;
        int length = word + Blanks.Leading(line[word..]);
        return word > 0 && length < line.Length && length <= byte.MaxValue ? length : 0;
    }

    /// <summary>Whether a name would be read back, in a line whose names <paramref name="separator"/> divides.</summary>
    public static bool CanHold(ReadOnlySpan<byte> name, byte separator, Dialect dialect) =>
        !name.IsEmpty
        && Blanks.Trim(name).Length == name.Length
        && name.IndexOfAny([separator, dialect.DelimiterBytes[0], (byte)'\r', (byte)'\n']) < 0;

    /// <summary>Adds the line as a header. Spaces divide the names if the records' delimiter does not.</summary>
    public static void AddRow(Batch batch, ReadOnlySpan<byte> text, int start, int end)
    {
        int first = start + PrefixLength(text[start..end]),
            last = end,
            fields = 1;
        while (Blanks.Is(text[last - 1]) && end - last < byte.MaxValue)
            last--;
        byte delimiter = batch.Dialect.DelimiterBytes[0];
        delimiter = text[first..last].IndexOf(delimiter) >= 0 ? delimiter : (byte)' ';
        for (int at = first; at < last && fields < Limits.Fields; at++)
        {
            if (text[at] != delimiter)
                continue;
            batch.Delimiters.Set(at);
            fields++;
        }
        batch.AddRow(RowKind.Header, first, last, fields, 1);
        batch.Rows[batch.RowCount - 1].Lead = (byte)(first - start);
        batch.Rows[batch.RowCount - 1].Trail = (byte)(end - last);
    }
}
