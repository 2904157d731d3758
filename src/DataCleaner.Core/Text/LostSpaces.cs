namespace DataCleaner.Text;

/// <summary>
/// Repairs a garbled <c>à</c> or no-break space whose second half, itself a no-break space, has become a plain one. That
/// space may since have merged with the next, so it must be clear where the word ends. Other letters are not restored:
/// programs also put a space for bytes that a code page lacks, and <c>Å</c> with a space is then Ł as well as Š.
/// </summary>
internal static class LostSpaces
{
    private static readonly string[] FrenchArticles = ["la", "un", "une"],
        PortugueseEndings = ["s", "quela", "quelas", "quele", "queles", "quilo"];

    /// <summary>Adds these repairs to the runs, if with them every non-ASCII letter of the text is explained.</summary>
    public static List<Splice> AddTo(List<Splice> runs, string text, Misreading misreading)
    {
        var all = new List<Splice>();
        for (int index = 0, next = 0; index < text.Length; index++)
        {
            if (text[index] < 0x80)
                continue;
            if (next < runs.Count && runs[next].Start == index)
                all.Add(runs[next++]);
            else if (RepairAt(text, index, misreading) is { } repaired)
                all.Add(new Splice(index, index + 2, repaired));
            else if (char.IsLetter(text[index]))
                return runs;
            else
                continue;
            index = all[^1].End - 1;
        }
        return all;
    }

    private static string? RepairAt(string text, int index, Misreading misreading)
    {
        if (Utf8Text.At(text, index + 1) != ' ')
            return null;
        char before = index > 0 ? text[index - 1] : ' ';
        int next = index + 2;
        bool hasKeptWordEnd = next == text.Length || " \t\r\n.,;:!?)".IndexOf(text[next]) >= 0;
        return (text[index], misreading.ByteOf(text[index])) switch
        {
            // After ÃƒÂ it is the second half of an à that was garbled twice.
            ('Â', 0xC2) when hasKeptWordEnd || before != 'ƒ' => "\u00A0",
            ('Ã', 0xC3) when !char.IsUpper(before) => hasKeptWordEnd ? "à" : BeforeWord(text, next, before),
            _ => null,
        };
    }

    /// <summary>Null if what follows may be either the rest of the word, as in <c>àrea</c>, or the next word.</summary>
    private static string? BeforeWord(string text, int start, char before)
    {
        int end = start;
        while (end < text.Length && Utf8Bytes.IsAsciiLetter(text[end]))
            end++;
        string word = text[start..end];
        int after = Utf8Text.At(text, end);
        bool hasApostrophe = after is '\'' or '’' || (after == 'â' && Utf8Text.At(text, end + 1) == '€'),
            isElided = word.Length == 1 && hasApostrophe,
            isName = word is [>= 'A' and <= 'Z', >= 'a', ..];
        if (isElided || isName || text[start] is >= '0' and <= '9')
            return "à ";
        return char.IsLetter(before) || after >= 0x80 ? null
            : FrenchArticles.Contains(word) ? "à "
            : PortugueseEndings.Contains(word) ? "à"
            : null;
    }
}
