namespace DataCleaner.Knowledge.Spelling;

/// <summary>
/// The form in which words and names are stored: lower case, with no accents on Latin letters.
/// It uses tables of its own, because the runtime's casing and normalization differ from host to host.
/// </summary>
internal static class SearchKey
{
    /// <summary>No stored word or name has a longer key.</summary>
    public const int MaxLength = 96;

    // The plain letter of each character from U+00C0, and from U+1E00. A dot means that it has none.
    private const string LatinLetters =
        "aaaaaa.ceeeeiiiidnooooo.ouuuuy..aaaaaa.ceeeeiiiidnooooo.ouuuuy.yaaaaaaccccccccddddeeeeeeeeeegggg"
        + "gggghhhhiiiiiiiiii..jjkk.llllllllllnnnnnn.nnoooooo..rrrrrrssssssssttttttuuuuuuuuuuuuwwyyyzzzzzzs"
        + "bbbb...cc.ddd.ea.ffg...ikkl..nnooo..pp.....ttttuu.vyyzz......................aaiioouuuuuuuuuueaa"
        + "aa..ggggkkoooo..j...gg..nnaa..ooaaaaeeeeiiiioooorrrruuuusstt..hhnd..zzaaeeooooooooyylnt...acclts"
        + "z..b..eejj.qrryy...b.cdd.a......";

    private const string AdditionalLatinLetters =
        "aabbbbbbccddddddddddeeeeeeeeeeffgghhhhhhhhhhiiiikkkkkkllllllllmmmmmmnnnnnnnnoooooooopppprrrrrrrr"
        + "ssssssssssttttttttuuuuuuuuuuvvvvwwwwwwwwwwxxxxyyzzzzzzhtwya.....aaaaaaaaaaaaaaaaaaaaaaaaeeeeeeee"
        + "eeeeeeeeiiiioooooooooooooooooooooooouuuuuuuuuuuuuuyyyyyyyy....yy";

    /// <summary>
    /// The key of a name, which also leaves out spaces and punctuation. Empty if the name is too long.
    /// </summary>
    public static string OfName(ReadOnlySpan<char> name) => Of(name, keepPunctuation: false);

    /// <summary>The key of a word. Empty if the word is too long.</summary>
    public static string OfWord(ReadOnlySpan<char> word) => Of(word, keepPunctuation: true);

    /// <summary>Writes the key and returns its length, or 0 if it may not fit.</summary>
    [MethodImpl(Hot)]
    public static int Write(ReadOnlySpan<char> text, bool keepPunctuation, Span<char> key)
    {
        const int LongestExpansion = 3;
        int length = 0;
        foreach (char character in text)
        {
            if (length > key.Length - LongestExpansion)
                return 0;
            if ((uint)((character | 0x20) - 'a') < 26)
                key[length++] = (char)(character | 0x20);
            else if (keepPunctuation || character != ' ')
                length += WriteOther(character, keepPunctuation, key[length..]);
        }
        return length;
    }

    private static string Of(ReadOnlySpan<char> text, bool keepPunctuation)
    {
        Span<char> key = new char[Math.Min(3 * text.Length + 3, MaxLength)];
        return key[..Write(text, keepPunctuation, key)].ToString();
    }

    private static int WriteOther(char character, bool keepPunctuation, Span<char> key)
    {
        string? letters = character switch
        {
            >= '\u0300' and <= '\u036F' => "",
            '&' when !keepPunctuation => "and",
            _ when !keepPunctuation && IsPunctuation(character) => "",
            '’' or '‘' or 'ʼ' or 'ʻ' or '´' or '`' => "'",
            'ß' or 'ẞ' => "ss",
            'Æ' or 'æ' => "ae",
            'Œ' or 'œ' => "oe",
            'Þ' or 'þ' => "th",
            'Ĳ' or 'ĳ' => "ij",
            'ﬀ' => "ff",
            'ﬁ' => "fi",
            'ﬂ' => "fl",
            'ﬃ' => "ffi",
            'ﬄ' => "ffl",
            _ => null,
        };
        if (letters is null)
        {
            key[0] = PlainLetter(character);
            return 1;
        }
        letters.AsSpan().CopyTo(key);
        return letters.Length;
    }

    private static char PlainLetter(char character)
    {
        char letter = character switch
        {
            >= '\u00C0' and < '\u0260' => LatinLetters[character - 0xC0],
            >= '\u1E00' and < '\u1F00' => AdditionalLatinLetters[character - 0x1E00],

            // Greek and Cyrillic capitals.
            (>= '\u0391' and <= '\u03A9') or (>= '\u0410' and <= '\u042F') => (char)(character + 0x20),
            >= '\u0400' and <= '\u040F' => (char)(character + 0x50),
            _ => '.',
        };
        return letter == '.' ? character : letter;
    }

    /// <summary>Spaces, punctuation and the marks that transliterations use as apostrophes.</summary>
    private static bool IsPunctuation(char character) =>
        character
            is < '0'
                or (> '9' and < 'A')
                or (> 'Z' and < 'a')
                or (> 'z' and < '\u0080')
                or '\u00A0'
                or '«'
                or '\u00AD'
                or '´'
                or '·'
                or '»'
                or (>= '\u02B9' and <= '\u02FF')
                or (>= '\u2000' and <= '\u206F');
}
