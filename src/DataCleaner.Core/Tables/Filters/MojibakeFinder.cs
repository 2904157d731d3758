using DataCleaner.Text;

namespace DataCleaner.Tables.Filters;

internal static class MojibakeFinder
{
    /// <summary>
    /// Every place where two non-ASCII characters meet, every C1 control, every U+FFFD and every invalid byte.
    /// </summary>
    public static List<int> FindCandidates(Batch batch)
    {
        List<int> offsets = batch.FindCandidates(new Filter());
        if (batch.Text.Substitutions.Count > 0)
        {
            offsets.AddRange(batch.Text.Substitutions.Select(substitution => substitution.Offset));
            offsets.Sort();
        }
        return offsets;
    }

    private readonly unsafe struct Filter : IByteFilter
    {
        [MethodImpl(Inline)]
        public ulong Mark(byte* chunk, ulong* delimiters) =>
            (Bits.AtLeast(chunk, 0x80) & Bits.AtLeast(chunk + 1, 0xC0))
            | (Bits.Equal(chunk, 0xC2) & ~Bits.AtLeast(chunk + 1, 0xA0))
            | (Bits.Equal(chunk, 0xEF) & Bits.Equal(chunk + 1, 0xBF));
    }
}
