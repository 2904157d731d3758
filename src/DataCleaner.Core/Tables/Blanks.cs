namespace DataCleaner.Tables;

/// <summary>What <c>-Delimiter Whitespace</c> splits at.</summary>
internal static class Blanks
{
    [MethodImpl(Inline)]
    public static bool Is(byte value) => value is (byte)' ' or (byte)'\t' or (byte)'\r';

    public static int Leading(ReadOnlySpan<byte> text)
    {
        int count = 0;
        while (count < text.Length && Is(text[count]))
            count++;
        return count;
    }

    /// <summary>A blank that may be escaped by a backslash is kept.</summary>
    public static ReadOnlySpan<byte> Trim(ReadOnlySpan<byte> text)
    {
        text = text[Leading(text)..];
        while (text is [.., not (byte)'\\', var last] && Is(last))
            text = text[..^1];
        return text;
    }
}
