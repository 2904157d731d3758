using DataCleaner.Reading;
using DataCleaner.Text;

namespace DataCleaner.Tables.Filters;

/// <summary>Finds gremlins in a file. The file's delimiter and the CR of its line ending are not gremlins.</summary>
internal sealed class GremlinFinder(Dialect dialect, bool includesLineEnding)
{
    private readonly bool _crlfIsClean = !includesLineEnding && dialect.LineEnding != LineEnding.LF;
    private readonly bool _crIsClean = !includesLineEnding && dialect.LineEnding == LineEnding.CR;
    private readonly int _delimiter = dialect.Delimiter.Length == 1 ? dialect.Delimiter[0] : -1;

    [MethodImpl(Inline)]
    public bool IsGremlin(int codePoint, bool isBeforeLf) =>
        codePoint == '\r'
            ? !(_crIsClean || (_crlfIsClean && isBeforeLf))
            : codePoint != _delimiter && Characters.IsGremlin(codePoint);

    /// <summary>The offset of each gremlin, in values and line endings alike.</summary>
    [MethodImpl(Hot)]
    public List<int> Find(Batch batch)
    {
        List<int> offsets = batch.FindCandidates(new Filter(_crlfIsClean));
        ReadOnlySpan<byte> text = batch.Text.Span;
        int kept = 0,
            row = 0;
        for (int i = 0; i < offsets.Count; i++)
        {
            int next = offsets[i],
                codePoint = Utf8Text.Next(text, ref next);
            if (!IsGremlin(codePoint, next < text.Length && text[next] == '\n') || IsInDelimiter(batch, offsets[i]))
                continue;
            row = batch.RowAt(offsets[i], row);
            bool endsRecord = offsets[i] >= batch.Rows[row].LineEnd && codePoint != '\r';
            if (!batch.Rows[row].IsLeftAlone && !endsRecord)
                offsets[kept++] = offsets[i];
        }
        offsets.RemoveRange(kept, offsets.Count - kept);
        return offsets;
    }

    /// <summary>The CR of a row's line ending, if it is a gremlin.</summary>
    [MethodImpl(Inline)]
    public bool EndsWithGremlin(Batch batch, int row)
    {
        int end = batch.Rows[row].LineEnd,
            length = batch.EndOfLine(row) - end;
        return length > 0
            && batch.Text.Bytes[end] == '\r'
            && !batch.Rows[row].IsLeftAlone
            && IsGremlin('\r', isBeforeLf: length == 2);
    }

    private static bool IsInDelimiter(Batch batch, int offset) =>
        batch.DelimiterLength > 1
        && batch.Delimiters.Count(Math.Max(0, offset - batch.DelimiterLength + 1), offset + 1) > 0;

    private readonly unsafe struct Filter(bool crlfIsClean) : IByteFilter
    {
        [MethodImpl(Inline)]
        public ulong Mark(byte* chunk, ulong* delimiters)
        {
            ulong controls = ~(Bits.AtLeast(chunk, 0x20) | delimiters[0] | Bits.Equal(chunk, (byte)'\n'));
            if (crlfIsClean)
                controls &= ~(Bits.Equal(chunk, (byte)'\r') & Bits.Equal(chunk + 1, (byte)'\n'));
            controls |= Bits.Equal(chunk, 0x7F) | Bits.Equal(chunk, 0xC2);
            if (Bits.AtLeast(chunk, 0xCD) == 0)
                return controls;

            // The lead bytes of all the gremlins above U+00FF.
            return controls
                | Bits.Equal(chunk, 0xCD)
                | (Bits.Equal(chunk, 0xD8) & Bits.Equal(chunk + 1, 0x9C))
                | (Bits.AtLeast(chunk, 0xE1) & ~Bits.AtLeast(chunk, 0xE4))
                | Bits.AtLeast(chunk, 0xEF);
        }
    }
}
