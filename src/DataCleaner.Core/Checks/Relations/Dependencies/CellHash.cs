using DataCleaner.Text;

namespace DataCleaner.Checks;

/// <summary>Stands for a value when dependencies are counted: its hash, with the lowest bit set if it is filled.</summary>
internal static class CellHash
{
    [MethodImpl(Inline)]
    public static ulong Of(ReadOnlySpan<byte> value, Emptiness emptiness) =>
        value.IsEmpty ? 0 : (Hash.Of(value) << 1) | (emptiness.IsEmpty(value) ? 0UL : 1UL);

    [MethodImpl(Inline)]
    public static bool IsFilled(ulong cell) => (cell & 1) != 0;
}
