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
    private static readonly ushort[] ByByte = MakeTable();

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
