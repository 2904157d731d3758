using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Formats.Delimited.Scanning;

/// <summary>
/// Indexes regular rows 64 bytes at a time: those whose quotes are plain data or wrap whole fields.
/// It decides nothing doubtful, and stops at the start of the first row that needs <see cref="PlainScanner"/>.
/// </summary>
internal static class VectorScanner
{
    public static bool Reads(Dialect dialect) =>
        dialect is { DelimiterBytes: [not 0], SplitsAtBlanks: false, RecordEnd: null or [(byte)'\r', (byte)'\n'] };

    /// <returns>The offset of the first row that it did not index.</returns>
    [MethodImpl(Hot)]
    public static unsafe int Scan(Batch batch, int position, int recordLimit)
    {
        Dialect dialect = batch.Dialect;
        byte delimiter = dialect.Splits ? dialect.DelimiterBytes[0] : Utf8Bytes.Impossible,
            quote = dialect.HasQuotes ? dialect.Quote : Utf8Bytes.Impossible;
        bool loneCrEndsLines = dialect.LoneCrEndsLines,
            hasEscapes = dialect.HasEscapes;

        // One comparison passes an ordinary row: from 2 fields to the limit. In some dialects it passes none.
        uint passedWidths = (dialect.Comment ?? dialect.Rule ?? dialect.RecordEnd) is null ? Limits.Fields - 1u : 0;
        RowKind emptyKind = dialect.FieldCount == 1 ? RowKind.Record : RowKind.EmptyLine;
        ulong ifPadded = AllIf(dialect.AllowsSpaceAroundQuotes),
            ifTabsDoubted = AllIf(dialect.IsTab && dialect.DoubtsLongQuotes);
        int length = batch.Text.Length,
            offset = position & ~63,
            rowStart = position,
            delimitersInRow = 0;

        // What one chunk hands to the next.
        ulong startsField = 1UL << position,
            followsClose = 0,
            stillInside = 0;

        fixed (byte* text = batch.Text.Bytes)
        fixed (
            ulong* delimiterWords = batch.Delimiters.Words,
                quotedWords = batch.Quoted.Words
        )
        {
            for (ulong live = ulong.MaxValue << position; offset < length; offset += Bits.Width, live = ulong.MaxValue)
            {
                byte* chunk = text + offset;
                ulong delimiters = Bits.Equal(chunk, delimiter) & live,
                    breaks = Bits.Equal(chunk, (byte)'\n') & live;
                ulong quotes = Bits.Equal(chunk, quote) & live;
                if (loneCrEndsLines)
                    breaks |= Bits.Equal(chunk, (byte)'\r') & ~Bits.Equal(chunk + 1, (byte)'\n') & live;

                if ((quotes | stillInside | followsClose) != 0)
                {
                    ulong separators = delimiters | breaks,
                        starts = (separators << 1) | startsField;
                    ulong inside = Bits.PrefixXor(quotes) ^ stillInside;
                    ulong opens = quotes & inside,
                        closes = quotes & ~inside,
                        afterClose = (closes << 1) | followsClose;
                    ulong crlf = Bits.Equal(chunk, (byte)'\r') & Bits.Equal(chunk + 1, (byte)'\n');
                    ulong irregular =
                        (opens & ~(starts | afterClose))
                        | (afterClose & ~(separators | quotes | crlf))
                        | (inside & (breaks | (delimiters & ifTabsDoubted)));

                    if (irregular != 0)
                    {
                        if ((stillInside | followsClose) == 0 && !MayOpenValue(chunk, quotes, starts, ifPadded, offset))
                        {
                            opens = closes = inside = 0;
                        }
                        else
                        {
                            // Only the rows that end before the trouble are taken, and this chunk is the last.
                            breaks &= (irregular & (0 - irregular)) - 1;
                            length = offset;
                        }
                    }
                    quotedWords[(uint)offset >> 6] |= opens & starts;
                    delimiters &= ~inside;
                    stillInside = (ulong)((long)inside >> 63);
                    followsClose = closes >> 63;
                }
                if (hasEscapes && (Bits.Equal(chunk, Escapes.Backslash) & live) is not 0 and ulong escapes)
                {
                    breaks &= (escapes & (0 - escapes)) - 1;
                    length = offset;
                }
                delimiterWords[(uint)offset >> 6] |= delimiters;
                startsField = (delimiters | breaks) >> 63;

                for (; breaks != 0; breaks &= breaks - 1)
                {
                    ulong throughBreak = breaks ^ (breaks - 1);
                    int lineBreak = offset + Bits.Lowest(breaks);
                    int end = lineBreak > rowStart && text[lineBreak - 1] == '\r' ? lineBreak - 1 : lineBreak;
                    int fields = delimitersInRow + Bits.Count(delimiters & throughBreak) + 1;
                    if (
                        end - rowStart > recordLimit
                        || (
                            (uint)(fields - 2) >= passedWidths
                            && IsDoubtful(batch.Dialect, text[rowStart], fields, end == lineBreak)
                        )
                    )
                    {
                        return Retreat(batch, rowStart, offset);
                    }

                    batch.AddRow(end == rowStart ? emptyKind : RowKind.Record, rowStart, end, fields, 1);
                    delimiters &= ~throughBreak;
                    delimitersInRow = 0;
                    rowStart = lineBreak + 1;
                }
                delimitersInRow += Bits.Count(delimiters);
            }
        }
        return Retreat(batch, rowStart, offset);
    }

    /// <summary>Whether the row may be too wide, no record, or not yet over.</summary>
    [MethodImpl(Inline)]
    private static bool IsDoubtful(Dialect dialect, byte first, int fields, bool lacksCr) =>
        fields > Limits.Fields
        || (fields == 1 && (PlainScanner.MayStartOtherLine(first) || dialect.Rule is not null))
        || (dialect.Comment is [var comment, ..] && first == comment)
        || (dialect.Rule is [var rule, ..] && first == rule)
        || (lacksCr && dialect.RecordEnd is not null);

    /// <summary>False when every quote is inside a value, as in <c>12" pipe</c>.</summary>
    [MethodImpl(Inline)]
    private static unsafe bool MayOpenValue(byte* chunk, ulong quotes, ulong starts, ulong ifPadded, int offset)
    {
        ulong afterSpace = (Bits.Equal(chunk, (byte)' ') << 1) | (offset > 0 && chunk[-1] == ' ' ? 1UL : 0);
        ulong afterBom = (Bits.Equal(chunk, 0xBF) << 1) | (offset > 0 && chunk[-1] == 0xBF ? 1UL : 0);
        return (quotes & (starts | afterBom | (afterSpace & ifPadded))) != 0;
    }

    private static int Retreat(Batch batch, int rowStart, int offset)
    {
        batch.Delimiters.Clear(rowStart, offset);
        batch.Quoted.Clear(rowStart, offset);
        return rowStart;
    }

    private static ulong AllIf(bool condition) => condition ? ulong.MaxValue : 0;
}
