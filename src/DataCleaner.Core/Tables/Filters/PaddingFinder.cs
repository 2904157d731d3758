using DataCleaner.Text;

namespace DataCleaner.Tables.Filters;

/// <summary>Finds the values that may be padded.</summary>
internal sealed class PaddingFinder(bool allWhitespace, bool includesInnerRuns = false)
{
    public bool IsPadding(char character) => character == ' ' || (allWhitespace && Characters.IsWhiteSpace(character));

    /// <summary>
    /// How much padding a value has at each end. If the value is only padding, all of it counts as leading.
    /// </summary>
    public (int Leading, int Trailing) Measure(string value)
    {
        int start = 0,
            end = value.Length;
        while (start < end && IsPadding(value[start]))
            start++;
        while (end > start && IsPadding(value[end - 1]))
            end--;
        return (start, value.Length - end);
    }

    /// <summary>Every padded value, and a few others.</summary>
    public List<int> FindCandidates(Batch batch) =>
        allWhitespace || batch.DelimiterLength > 1 || batch.Dialect.IsMarkedUp
            ? batch.FindCandidates(new AnySpaceFilter())
            : batch.FindCandidates(new EdgeFilter(batch.Dialect.Quote, includesInnerRuns ? ulong.MaxValue : 0));

    /// <summary>A space beside a delimiter, a line break or a quote.</summary>
    private unsafe struct EdgeFilter(byte quote, ulong ifInnerRuns) : IByteFilter
    {
        private const byte AboveLineBreaks = 0x0E;

        private ulong _followsEdge = 1;

        [MethodImpl(Inline)]
        public ulong Mark(byte* chunk, ulong* delimiters)
        {
            ulong edges = delimiters[0] | Bits.Equal(chunk, quote) | ~Bits.AtLeast(chunk, AboveLineBreaks);
            ulong edgesAhead =
                (delimiters[0] >> 1)
                | (delimiters[1] << 63)
                | Bits.Equal(chunk + 1, quote)
                | ~Bits.AtLeast(chunk + 1, AboveLineBreaks);
            ulong beside = (edges << 1) | _followsEdge | edgesAhead | (Bits.Equal(chunk + 1, (byte)' ') & ifInnerRuns);
            _followsEdge = edges >> 63;
            return Bits.Equal(chunk, (byte)' ') & beside;
        }
    }

    /// <summary>ASCII white space that is not a delimiter, the lead bytes of the rest, and any escape.</summary>
    private readonly unsafe struct AnySpaceFilter : IByteFilter
    {
        [MethodImpl(Inline)]
        public ulong Mark(byte* chunk, ulong* delimiters) =>
            ~delimiters[0]
            & (
                ~Bits.AtLeast(chunk, 0x21)
                | Bits.Equal(chunk, Escapes.Backslash)
                | Bits.Equal(chunk, 0xC2)
                | (Bits.AtLeast(chunk, 0xE1) & ~Bits.AtLeast(chunk, 0xE4))
            );
    }
}
