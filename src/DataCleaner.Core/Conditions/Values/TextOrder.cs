using DataCleaner.Text;

namespace DataCleaner.Conditions.Values;

/// <summary>Compares text as PowerShell's operators do, by the invariant culture.</summary>
internal static class TextOrder
{
    public static StringComparer Comparer(bool matchesCase) =>
        matchesCase ? StringComparer.InvariantCulture : StringComparer.InvariantCultureIgnoreCase;

    /// <summary>
    /// Whether it is all printable ASCII. Such texts are equal only if their bytes are, apart from case.
    /// </summary>
    [MethodImpl(Inline)]
    public static bool IsSimple(ReadOnlySpan<byte> text)
    {
        foreach (byte value in text)
        {
            if (value is < 0x20 or > 0x7E)
                return false;
        }
        return true;
    }

    [MethodImpl(Inline)]
    public static byte Lower(byte value) => (uint)(value - 'A') <= 'Z' - 'A' ? (byte)(value | 0x20) : value;

    [MethodImpl(Inline)]
    public static bool AreSimpleAndEqual(ReadOnlySpan<byte> left, ReadOnlySpan<byte> right, bool matchesCase)
    {
        if (left.Length != right.Length)
            return false;
        for (int at = 0; at < left.Length; at++)
        {
            if (left[at] != right[at] && (matchesCase || Lower(left[at]) != Lower(right[at])))
                return false;
        }
        return true;
    }

    [MethodImpl(Hot)]
    public static Order Compare(ReadOnlySpan<byte> left, ReadOnlySpan<byte> right, bool isEquality, bool matchesCase)
    {
        if (AreSimpleAndEqual(left, right, matchesCase))
            return Order.Equal;
        return isEquality && IsSimple(left) && IsSimple(right)
            ? Order.Different
            : Of(Comparer(matchesCase).Compare(Utf8Text.Decode(left), Utf8Text.Decode(right)));
    }

    [MethodImpl(Inline)]
    public static Order Of(int comparison) =>
        comparison < 0 ? Order.Less
        : comparison > 0 ? Order.Greater
        : Order.Equal;
}
