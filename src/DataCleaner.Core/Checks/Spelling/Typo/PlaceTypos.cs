using DataCleaner.Checks.Cells;
using DataCleaner.Checks.Findings;
using DataCleaner.Columns;
using DataCleaner.Columns.Types;
using DataCleaner.Knowledge;
using DataCleaner.Knowledge.Spelling;

namespace DataCleaner.Checks.Spelling.Typo;

/// <summary>In a field of place names, compares each unknown word with the known places, even those that the table lacks.</summary>
internal static class PlaceTypos
{
    private const int FewestWords = 5,
        Shortest = 5,
        MostOccurrences = 2;

    // The share of its words that must be in place names. Many surnames are too, so without a telling field name the
    // places must be large ones.
    private const double LeastKnownShare = 0.6;

    // A word is less likely a typo of a village's name than of a city's.
    private const double IfSmallPlace = 0.4;

    public static ValueJudge? Learn(Column column)
    {
        if (
            column is not { Type: FieldType.Text, IsComplete: true, IsProse: false }
            || Vocabulary.Of(column) is not { Count: >= FewestWords } vocabulary
        )
        {
            return null;
        }

        bool isNamed = FieldNames.SaysPlace(column.Name);
        double known = vocabulary.ShareOf(word =>
            EnglishWords.Lookup(word.AsSpan()) is var info && (isNamed ? info.IsPlaceName : IsLarge(info))
        );

        // The fewer unknown words a field has, the likelier each of them is a fault.
        return known < LeastKnownShare
            ? null
            : new WordMender(vocabulary, (word, count) => Judge(word, count, 0.35 / (1.05 - known))).Judge;
    }

    private static bool IsLarge(WordInfo word) => (word.Places & ~PlaceKinds.Town) != 0;

    /// <summary>Many villages differ in just one letter, so only the likeliest typing errors count against a small place.</summary>
    private static double WeightOf(string word, NearWord near) =>
        (TypingEdit.Between(word, near.Key, 1)?.Likelihood ?? 0) is var likelihood && IsLarge(near.Info)
            ? likelihood
            : likelihood * IfSmallPlace * Math.Min(1, 2 * likelihood);

    /// <summary>The lists spell many names in English, and do not write ü as ue.</summary>
    private static bool IsSpelledAbroad(string word) =>
        word.Any(letter => letter >= 0x80)
        || EnglishWords
            .Lookup(word.ToLowerInvariant().Replace("ue", "u").Replace("oe", "o").Replace("ae", "a").AsSpan())
            .IsPlaceName;

    private static Correction? Judge(string word, long count, double odds)
    {
        if (word.Length < Shortest || count > MostOccurrences || IsSpelledAbroad(word) || Lexicon.Familiarity(word) > 0)
            return null;

        (string Key, double Weight)[] candidates =
        [
            .. EnglishWords
                .Near(word.AsSpan(), WordInfo.NoLevel)
                .Where(near => near.Info.IsPlaceName && near.Key.All(char.IsLetter))
                .Select(near =>
                    (
                        Respelling.OfWord(word.ToLowerInvariant(), near),
                        WeightOf(word.ToLowerInvariant(), near)
                    )
                )
                .OrderByDescending(candidate => candidate.Item2),
        ];
        double total = candidates.Sum(candidate => candidate.Weight);
        if (total == 0)
            return null;

        // The lists lack many villages, so a suggestion always needs a look. Each letter makes a chance likeness rarer.
        string right = char.ToUpperInvariant(candidates[0].Key[0]) + candidates[0].Key[1..];
        odds *= total * Math.Pow(2, Math.Min(word.Length, 9) - Shortest) / count;
        return new(
            Math.Min(Evidence.Likely, Evidence.FromOdds(odds)),
            $"{Phrases.Quoted(word)} is not a known place name, but {Phrases.Quoted(right)} is",
            right,
            candidates[0].Weight / total
        );
    }
}
