namespace DataCleaner.Tables;

/// <summary>Finds the quotes around a field.</summary>
internal static class Quotes
{
    /// <summary>
    /// The index of the quote that opens the field at <paramref name="at"/>, after any BOM and padding; or -1.
    /// </summary>
    [MethodImpl(Inline)]
    public static int SkipToQuote(ReadOnlySpan<byte> text, int at, Dialect dialect)
    {
        if (at + 2 < text.Length && text[at] == 0xEF && text[at + 1] == 0xBB && text[at + 2] == 0xBF)
            at += 3;
        at = SkipPadding(text, at, dialect);
        return at < text.Length && text[at] == dialect.Quote && dialect.HasQuotes ? at : -1;
    }

    [MethodImpl(Inline)]
    public static int SkipPadding(ReadOnlySpan<byte> text, int at, Dialect dialect)
    {
        while (at < text.Length && text[at] == (byte)' ' && dialect.AllowsSpaceAroundQuotes)
            at++;
        return at;
    }

    /// <summary>The first quote after <paramref name="open"/> that is neither escaped nor doubled, or -1.</summary>
    public static int FindClosing(ReadOnlySpan<byte> text, int open, int limit, Dialect dialect)
    {
        byte escape = dialect.HasEscapes ? Escapes.Backslash : dialect.Quote;
        for (int at = open + 1; at < limit; at += 2)
        {
            int distance = text[at..limit].IndexOfAny(dialect.Quote, escape);
            if (distance < 0)
                break;
            at += distance;
            if (text[at] == dialect.Quote && (at + 1 == text.Length || text[at + 1] != dialect.Quote))
                return at;
        }
        return -1;
    }

    /// <summary>The positions of a field's two quotes, or -1 for both if the field is not quoted.</summary>
    public static (int Open, int Close) Find(ReadOnlySpan<byte> field, Dialect dialect)
    {
        int open = SkipToQuote(field, 0, dialect);
        int close = open < 0 ? -1 : FindClosing(field, open, field.Length, dialect);
        return close >= 0 && SkipPadding(field, close + 1, dialect) == field.Length ? (open, close) : (-1, -1);
    }
}
