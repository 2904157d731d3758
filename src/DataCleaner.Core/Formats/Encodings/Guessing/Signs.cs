namespace DataCleaner.Formats.Encodings.Guessing;

/// <summary>
/// The non-ASCII characters that are not letters: how common each is, and which characters may be next to it.
/// </summary>
internal static class Signs
{
    private const double Common = 6,
        Occasional = 9,
        Rare = 14,
        Unusual = 3,
        Misplaced = 10;

    private const string CommonSigns = "\u00A0’“”–—°£€",
        OccasionalSigns = "\u00AD‘„«»…•·´®™©§±×µ²³¹½¼¾ºª¿¡¥¢‰†‡÷№₪،؛؟׳״־\u200C\u200E\u200F";

    private const string Anywhere = "\u00A0\u00AD’´…·®،؛؟׳״־\u200C\u200E\u200F",
        BeforeWords = "‘“”„«»•¿¡£€¥§©±µ°º×№₪",
        AfterWords = "”«»™°ºª²³¹½¼¾†‡©€£¥¢‰";

    public static Cost CostOf(string word, int index, Habits habits)
    {
        char sign = word[index];
        bool isCommon = CommonSigns.IndexOf(sign) >= 0;
        Cost cost =
            isCommon || OccasionalSigns.IndexOf(sign) >= 0
                ? new(habits.CostOf(sign, isCommon ? Common : Occasional))
                : Cost.Flaw(Rare);
        if (sign is '–' or '—')
            return cost + (CutsOffOneLetter(word, index) ? Unusual : 0);
        return Anywhere.IndexOf(sign) >= 0 ? cost : cost + CostOfPlace(word[index - 1], sign, word[index + 1]);
    }

    /// <summary>A dash joins words, of which only "a" is often one letter. L—pez and Le—n are Mac Roman.</summary>
    private static bool CutsOffOneLetter(string word, int index) =>
        Letters.IsLetter(word[index - 1])
        && char.IsLower(word[index + 1])
        && (!Letters.IsLetter(word[index - 2]) || (!Letters.IsLetter(word[index + 2]) && word[index + 1] != 'a'));

    private static Cost CostOfPlace(char before, char sign, char after) =>
        (Letters.IsLetter(before), Letters.IsLetter(after)) switch
        {
            (false, false) => default,
            (false, true) when BeforeWords.IndexOf(sign) >= 0 || char.IsDigit(before) => default,
            (true, false) when AfterWords.IndexOf(sign) >= 0 => default,

            // German closes a quotation with the marks that English opens one with, and Hawai‘i has one inside.
            (true, false) when sign is '“' or '‘' => new(Unusual),
            (true, true) when sign is '‘' => new(Unusual),

            // A space was left out, as in NºA or Acme™Pro.
            (true, true) when sign is '°' or 'º' or '™' or '•' && char.IsUpper(after) => new(Unusual),
            _ => Cost.Flaw(Misplaced),
        };
}
