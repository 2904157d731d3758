using DataCleaner.Text;

namespace DataCleaner.Collections;

/// <summary>Values laid end to end, each after its length, so that <c>a, bc</c> never equals <c>ab, c</c>.</summary>
internal static class Packed
{
    public const int LongestPrefix = 5;

    /// <summary>The bytes that a value of this length takes.</summary>
    [MethodImpl(Inline)]
    public static int SizeOf(int length) => length + 1 + (length < 0x80 ? 0 : Bits.Highest((ulong)length) / 7);

    /// <summary>Writes a number that is not negative, seven bits to a byte.</summary>
    [MethodImpl(Inline)]
    public static int WriteNumber(long number, Span<byte> target)
    {
        int at = 0;
        for (; number >= 0x80; number >>= 7)
            target[at++] = (byte)(number | 0x80);
        target[at++] = (byte)number;
        return at;
    }

    [MethodImpl(Inline)]
    public static void AppendNumber(ByteBuffer target, long number)
    {
        int written = WriteNumber(number, target.Reserve(2 * LongestPrefix));
        target.Length += written;
    }

    [MethodImpl(Inline)]
    public static long ReadNumber(scoped ref ReadOnlySpan<byte> packed)
    {
        int at = 0;
        long number = packed[0] & 0x7F;
        while (packed[at++] >= 0x80)
            number |= (long)(packed[at] & 0x7F) << (7 * at);
        packed = packed[at..];
        return number;
    }

    /// <returns>The bytes written.</returns>
    [MethodImpl(Inline)]
    public static int Write(ReadOnlySpan<byte> value, Span<byte> target)
    {
        int at = WriteNumber(value.Length, target);
        value.CopyTo(target[at..]);
        return at + value.Length;
    }

    [MethodImpl(Inline)]
    public static void Append(ByteBuffer target, ReadOnlySpan<byte> value)
    {
        int written = Write(value, target.Reserve(value.Length + LongestPrefix));
        target.Length += written;
    }

    /// <summary>Takes the first value off <paramref name="packed"/>.</summary>
    [MethodImpl(Inline)]
    public static ReadOnlySpan<byte> Read(scoped ref ReadOnlySpan<byte> packed)
    {
        int at = 0,
            length = packed[0] & 0x7F;
        while (packed[at++] >= 0x80)
            length |= (packed[at] & 0x7F) << (7 * at);
        ReadOnlySpan<byte> value = packed.Slice(at, length);
        packed = packed[(at + length)..];
        return value;
    }

    /// <summary>The bytes of the first <paramref name="count"/> values.</summary>
    [MethodImpl(Hot)]
    public static ReadOnlySpan<byte> Take(ReadOnlySpan<byte> packed, int count)
    {
        ReadOnlySpan<byte> rest = packed;
        while (count-- > 0)
            Read(ref rest);
        return packed[..^rest.Length];
    }

    /// <summary>Orders two lists of values, one by one, as ordinal string comparison does.</summary>
    [MethodImpl(Hot)]
    public static int Compare(ReadOnlySpan<byte> left, ReadOnlySpan<byte> right)
    {
        while (!left.IsEmpty)
        {
            ReadOnlySpan<byte> ours = Read(ref left),
                theirs = Read(ref right);
            int at = 0,
                shorter = Math.Min(ours.Length, theirs.Length);
            while (at < shorter && ours[at] == theirs[at])
                at++;
            int order = at < shorter ? Utf16Rank(ours[at]) - Utf16Rank(theirs[at]) : ours.Length - theirs.Length;
            if (order != 0)
                return order;
        }
        return 0;
    }

    /// <summary>The values as they are shown: joined by a comma and a space.</summary>
    public static string Show(ReadOnlySpan<byte> packed)
    {
        string first = Utf8Text.Decode(Read(ref packed));
        if (packed.IsEmpty)
            return first;
        var shown = new StringBuilder(first);
        while (!packed.IsEmpty)
            shown.Append(", ").Append(Utf8Text.Decode(Read(ref packed)));
        return shown.ToString();
    }

    // In UTF-16, U+E000 to U+FFFF sort after the surrogate pairs.
    private static int Utf16Rank(byte value) => value is 0xEE or 0xEF ? value + 0x10 : value;
}
