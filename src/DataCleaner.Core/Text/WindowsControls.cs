namespace DataCleaner.Text;

/// <summary>
/// Restores Windows-1252 that was once read as Latin-1, which left C1 controls in place of <c>Š œ – ’ €</c>.
/// </summary>
internal static class WindowsControls
{
    // What Windows-1252 has at 80 to 9F, with a space where it has nothing.
    private const string Meanings = "€ ‚ƒ„…†‡ˆ‰Š‹Œ Ž  ‘’“”•–—˜™š›œ žŸ";
    private const string Vowels = "aeiouyAEIOUY",
        StartsSequence = "ÂÃÄÅÐÑ";

    /// <summary>
    /// One splice for each control character. It returns none unless all fit, because one that does not fit means a
    /// different code page.
    /// </summary>
    public static List<Splice> FindRepairs(string text)
    {
        var repairs = new List<Splice>();
        for (int index = 0; index < text.Length; index++)
        {
            if (!Characters.IsC1(text[index]))
                continue;
            char meaning = MeaningOf(text[index]);
            if (meaning == ' ' || IsRestOfUtf8(text, index) || !Fits(meaning, text, index))
                return [];
            repairs.Add(new Splice(index, index + 1, meaning.ToString()));
        }
        return repairs;
    }

    public static char MeaningOf(char character) => Characters.IsC1(character) ? Meanings[character - 0x80] : character;

    private static bool IsRestOfUtf8(string text, int index) =>
        index > 0 && (StartsSequence.IndexOf(text[index - 1]) >= 0 || (text[index - 1] == 'â' && text[index] == 0x80));

    /// <summary>
    /// Mac Roman and the DOS code pages have letters at these bytes, which would here put a sign inside a word.
    /// </summary>
    private static bool Fits(char meaning, string text, int index)
    {
        char At(int offset) => (uint)(index + offset) < (uint)text.Length ? MeaningOf(text[index + offset]) : ' ';
        char before = At(-1),
            after = At(1);
        bool followsLetter = char.IsLetter(before),
            precedesLetter = char.IsLetter(after);
        return meaning switch
        {
            'Š' or 'Ž' or 'Œ' => !char.IsLower(before) && (followsLetter || precedesLetter || after == '.'),
            'Ÿ' => char.IsUpper(before) && !char.IsLower(after),
            'š' or 'ž' => (followsLetter || precedesLetter) && !ReplacesVowel(At(-2), before, after),
            'œ' => precedesLetter && after is not ('w' or 'r'),
            'ƒ' or 'ˆ' or '˜' or '‡' => !followsLetter && !precedesLetter,
            '‚' or '„' or '‹' or '‰' => !followsLetter,
            '–' or '—' => !(
                char.IsLower(before) && char.IsLower(after) && !(char.IsLetter(At(2)) && char.IsLetter(At(3)))
            ),
            '’' or '‘' or '…' => true,
            _ => !(followsLetter && char.IsLower(after)),
        };
    }

    private static bool ReplacesVowel(char earlier, char before, char after) =>
        IsConsonant(before)
        && IsConsonant(after)
        && !(char.IsLetter(earlier) && "rlnkpvmjRLNKPVMJ".IndexOf(before) >= 0);

    private static bool IsConsonant(char letter) =>
        letter < 0x80 && char.IsLetter(letter) && Vowels.IndexOf(letter) < 0;
}
