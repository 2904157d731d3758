namespace DataCleaner.Profiling;

/// <summary>The classes of byte that a value has. Most tests need look no further.</summary>
[Flags]
internal enum Traits : ushort
{
    None = 0,
    Digit = 1,
    Lower = 2,
    Upper = 4,
    NonAscii = 8,
    Space = 16,
    Control = 32,
    StartsMarkup = 64,
    Question = 128,
    Bracket = 256,
    Other = 512,
    Letter = Lower | Upper | NonAscii,
    Any = 1023,
}

internal static class ValueTraits
{
    private static readonly Traits[] ByByte = [.. Enumerable.Range(0, 256).Select(value => Of((char)value))];

    [MethodImpl(Inline)]
    public static Traits Of(ReadOnlySpan<byte> text)
    {
        Traits[] byByte = ByByte;
        Traits traits = Traits.None;
        foreach (byte value in text)
            traits |= byByte[value];
        return traits;
    }

    [MethodImpl(Inline)]
    public static bool Has(this Traits traits, Traits anyOf) => (traits & anyOf) != 0;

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
            _ => Traits.Other,
        };
}
