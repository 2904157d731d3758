using DataCleaner.Text;

namespace DataCleaner.Columns;

/// <summary>What a value has in it, and how it fits its field. Most checks need look no further.</summary>
[Flags]
internal enum Traits
{
    None = 0,
    Digit = 1,
    Lower = 1 << 1,
    Upper = 1 << 2,
    NonAscii = 1 << 3,
    Space = 1 << 4,
    Control = 1 << 5,
    StartsMarkup = 1 << 6,
    Question = 1 << 7,
    Bracket = 1 << 8,

    /// <summary>One of <c># = + -</c>.</summary>
    Sign = 1 << 9,

    /// <summary>Any other ASCII character.</summary>
    Other = 1 << 10,
    DoubledSpace = 1 << 11,

    /// <summary>A word, sign or number that often means "no value".</summary>
    Placeholder = 1 << 12,

    /// <summary>Not of the field's type.</summary>
    Misfit = 1 << 13,

    /// <summary>Of the field's type, but in another notation than most.</summary>
    Unusual = 1 << 14,

    Letter = Lower | Upper | NonAscii,
    Punctuation = StartsMarkup | Question | Bracket | Sign | Other,

    /// <summary>Every value that is not empty has one of these.</summary>
    Any = Digit | Letter | Space | Control | Punctuation,
}

internal static class ValueTraits
{
    private const int LongestByTable = 11;

    private static readonly ushort[] ByByte = MakeTable();

    /// <summary>The same for a value inside a larger array, most of which can be looked at 64 bytes at a time.</summary>
    [MethodImpl(Inline)]
    public static Traits Of(ArraySegment<byte> text) =>
        Bits.HasVectors && text.Count > LongestByTable && text.Offset + text.Count + Bits.Width < text.Array!.Length
            ? ByVectors(text)
            : Of(text.AsSpan());

    /// <summary>The traits that the bytes alone show.</summary>
    [MethodImpl(Inline)]
    public static unsafe Traits Of(ReadOnlySpan<byte> text)
    {
        (int all, int repeated, int last) = (0, 0, 0);
        fixed (ushort* byByte = ByByte)
        {
            foreach (byte value in text)
            {
                int traits = byByte[value];
                (all, repeated, last) = (all | traits, repeated | (traits & last), traits);
            }
        }
        return (Traits)all | (((Traits)repeated).Has(Traits.Space) ? Traits.DoubledSpace : 0);
    }

    [MethodImpl(Inline)]
    public static bool Has(this Traits traits, Traits anyOf) => (traits & anyOf) != 0;

    [MethodImpl(Hot)]
    private static unsafe Traits ByVectors(ArraySegment<byte> text)
    {
        static int If(ulong bytes, Traits trait) => (int)((long)(bytes | (0 - bytes)) >> 63) & (int)trait;
        int traits = 0;
        fixed (byte* start = &text.Array![text.Offset])
        {
            for (int done = 0; done < text.Count; done += Bits.Width)
            {
                byte* chunk = start + done;
                ulong inside = Bits.Below(text.Count - done),
                    digits = Bits.Between(chunk, (byte)'0', (byte)'9') & inside,
                    lower = Bits.Between(chunk, (byte)'a', (byte)'z') & inside,
                    upper = Bits.Between(chunk, (byte)'A', (byte)'Z') & inside,
                    high = Bits.AtLeast(chunk, 0x80) & inside,
                    spaces = Bits.Equal(chunk, (byte)' ') & inside,
                    doubled = spaces & Bits.Equal(chunk + 1, (byte)' ') & Bits.Below(text.Count - done - 1);
                traits |= If(digits, Traits.Digit) | If(lower, Traits.Lower) | If(upper, Traits.Upper);
                traits |= If(high, Traits.NonAscii) | If(spaces, Traits.Space) | If(doubled, Traits.DoubledSpace);
                for (ulong rest = inside & ~(digits | lower | upper | high | spaces); rest != 0; rest &= rest - 1)
                    traits |= ByByte[chunk[Bits.Lowest(rest)]];
            }
        }
        return (Traits)traits;
    }

    private static ushort[] MakeTable()
    {
        ushort[] table = new ushort[256];
        for (int value = 0; value < table.Length; value++)
            table[value] = (ushort)Of((char)value);
        return table;
    }

    private static Traits Of(char value) =>
        value switch
        {
            >= '0' and <= '9' => Traits.Digit,
            >= 'a' and <= 'z' => Traits.Lower,
            >= 'A' and <= 'Z' => Traits.Upper,
            >= '\u0080' => Traits.NonAscii,
            ' ' => Traits.Space,
            < ' ' or '\u007F' => Traits.Control,
            '&' or '<' or '\\' => Traits.StartsMarkup,
            '?' => Traits.Question,
            '(' or ')' or '[' or ']' or '{' or '}' => Traits.Bracket,
            '#' or '=' or '+' or '-' => Traits.Sign,
            _ => Traits.Other,
        };
}
