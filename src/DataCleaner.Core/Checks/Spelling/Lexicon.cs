using DataCleaner.Knowledge.Spelling;
using DataCleaner.Text;

namespace DataCleaner.Checks.Spelling;

/// <summary>Uses the lists of words and places to tell how likely a text is spelled correctly.</summary>
internal static class Lexicon
{
    /// <summary>A text that is more familiar than this is probably not a typo.</summary>
    public const double Familiar = 0.01;

    /// <summary>The familiarity of the rarest words in a large dictionary.</summary>
    public const double Obscure = 0.004;

    /// <summary>
    /// From 0, if some word of it is unknown, to 1, if all are everyday words or well-known names.
    /// </summary>
    public static double Familiarity(string text)
    {
        double least = 1;
        for (int start = 0, end; start < text.Length && least > 0; start = Math.Max(end, start + 1))
        {
            for (end = start; end < text.Length && char.IsLetter(text[end]);)
                end++;
            if (end > start && end + 1 < text.Length && char.IsDigit(text[end]) && char.IsLetter(text[end + 1]))
                return 0;
            if (end > start)
                least = Math.Min(least, OfWord(text, start, end));
        }
        return least;
    }

    /// <summary>Whether a text is made of words that an English speaker spells in one way.</summary>
    public static bool IsPlainEnglish(string text) =>
        Words
            .In(text)
            .All(word =>
                EnglishWords.Lookup(text.AsSpan(word.Start, word.End - word.Start))
                    is { IsOrdinary: true, Level: <= 60 }
            );

    private static double OfWord(string text, int start, int end)
    {
        WordInfo word = EnglishWords.Lookup(text.AsSpan(start, end - start));
        double ofLevel = word.Level switch
        {
            <= 20 => 1,
            <= 40 => 0.3,
            <= 60 => 0.1,
            <= 70 => 0.02,
            <= 80 => Obscure,
            <= WordInfo.DoubtfulLevel => 0.001,
            _ => 0,
        };

        // Somewhere there is a village of nearly every spelling.
        double ofPlace =
            (word.Places & ~PlaceKinds.Town) != 0 ? 0.5
            : word.IsPlaceName ? 0.02
            : 0;
        double ofName = Math.Max(ofPlace, word is { IsProperName: true, IsDoubtful: false } ? 0.02 : 0);
        return Math.Max(ofLevel, char.IsLower(text[start]) ? ofName / 10 : ofName);
    }
}
