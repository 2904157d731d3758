using DataCleaner.Text;

namespace DataCleaner.Formats.Encodings.Guessing;

/// <summary>A language with thousands of characters, whose code page keeps the everyday ones together.</summary>
/// <param name="commonest">The characters that names use most.</param>
/// <param name="ranges">Two-byte codes, and the cost of each character among them. The first that fits counts.</param>
internal sealed class EastAsianLanguage(int codePage, string commonest, params CodeRange[] ranges) : Language(0)
{
    private const double CommonCharacter = 8.5,
        UncommonCharacter = 15.5,
        RareCharacter = 20,
        OddSyllablePart = 2.5;

    private const char FirstHangul = '\uAC00',
        LastHangul = '\uD7A3';

    // By Unicode's numbering of the parts: doubled initials, most diphthongs, and all finals but six.
    private const int OddInitials = (1 << 1) | (1 << 4) | (1 << 8) | (1 << 10) | (1 << 13),
        OddVowels = (1 << 2) | (1 << 3) | (1 << 7) | (1 << 10) | (1 << 11) | (1 << 15) | (1 << 16) | (1 << 19),
        OddFinals = ~(1 | (1 << 1) | (1 << 4) | (1 << 8) | (1 << 16) | (1 << 17) | (1 << 21));

    private readonly Encoding _encoding = CodePages.Get(codePage);

    public override Cost CostOf(string letters)
    {
        Cost cost = default;
        int latinCount = 0,
            count = 0;
        foreach (char letter in letters)
        {
            if (letter >= 0x80)
                (cost, count) = (cost + CostOf(letter), count + 1);
            else if (letter != Letters.Edge)
                latinCount++;
        }

        // A name may have one uncommon character, but seldom nothing else.
        return new(cost.Bits + (latinCount * LatinLetter), cost.IsFlawed || cost.Bits > count * UncommonCharacter);
    }

    /// <summary>Chinese read as Korean gives syllables that are possible, but that few words have.</summary>
    private static int OddPartsOf(char letter)
    {
        if (letter is < FirstHangul or > LastHangul)
            return 0;
        int syllable = letter - FirstHangul;
        return ((OddInitials >> (syllable / 588)) & 1)
            + ((OddVowels >> (syllable / 28 % 21)) & 1)
            + ((OddFinals >> (syllable % 28)) & 1);
    }

    private Cost CostOf(char letter)
    {
        if (commonest.IndexOf(letter) >= 0)
            return new(CommonCharacter);
        byte[] bytes = _encoding.GetBytes([letter]);
        int code = bytes.Length == 2 ? (bytes[0] << 8) | bytes[1] : 0;
        foreach (CodeRange range in ranges)
        {
            if (code >= range.First && code <= range.Last && bytes[1] >= range.LowestTrailByte)
                return new(range.Bits + (OddSyllablePart * OddPartsOf(letter)));
        }
        return Cost.Flaw(RareCharacter);
    }
}

internal sealed record CodeRange(int First, int Last, double Bits)
{
    /// <summary>GBK and Korean 949 put their rare additions under the rows of the standards that they extend.</summary>
    public int LowestTrailByte { get; init; }
}
