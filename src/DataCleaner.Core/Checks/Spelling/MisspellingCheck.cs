using DataCleaner.Auditing;
using DataCleaner.Checks.Cells;
using DataCleaner.Checks.Findings;
using DataCleaner.Columns;
using DataCleaner.Columns.Types;
using DataCleaner.Knowledge;
using DataCleaner.Knowledge.Spelling;
using DataCleaner.Text;

namespace DataCleaner.Checks.Spelling;

internal sealed class MisspellingCheck : CellCheck
{
    // A field is English if this share of its words are known, and only then says anything of the others.
    private const double LeastKnownShare = 0.8;

    // The right word must be no rarer than this level of the word list.
    private const int CommonLevel = 50;

    // A shorter unknown word is usually an abbreviation, and is near many words.
    private const int Shortest = 5,
        FewestTitles = 100;

    // How much less likely a misspelling is, given each fact.
    private const double IfMayBeName = 0.1,
        IfCapitalized = 0.3,
        IfInTitle = 0.12,
        IfAtEndOfWord = 0.1,
        IfInLargestList = 0.3;

    public override CheckInfo Info { get; } =
        new(AuditCheck.Misspelling, "Misspelled words", Harm.Mismatch)
        {
            Finds = "An unknown word that is one edit from a common English word, in a field of English words",
            Why = "A search for the right spelling misses these values.",
            Fix = FromSuggestions,
        };

    public override (string One, string Several) Verb => ("has a misspelled word", "have a misspelled word");

    public override ValueRule[] ValueRules => [new(Traits.Letter, Learn)];

    public override bool Judges(Column column) => KnownShareOf(column) >= LeastKnownShare;

    private static double KnownShareOf(Column column) =>
        column.Type == FieldType.Text && column.Traits.Has(Traits.Letter)
            ? Vocabulary.Of(column).ShareOf(word => EnglishWords.Lookup(word.AsSpan()).Level <= 70)
            : 0;

    private static ValueJudge? Learn(Column column)
    {
        double known = KnownShareOf(column);
        if (known < LeastKnownShare)
            return null;

        // The fewer unknown words a field has, the likelier each of them is a fault.
        var vocabulary = Vocabulary.Of(column);
        double fieldOdds = 0.1 / (1.05 - known);

        // Songs and films are spelled as their makers liked: The Pursuit of Happyness.
        bool holdsTitles =
            column.Distinct >= FewestTitles && vocabulary.ShareOf(word => char.IsUpper(word[0])) >= LeastKnownShare;
        return new WordMender(
            vocabulary,
            (word, count) =>
                Judge(
                    word,
                    count,
                    fieldOdds
                        * (
                            vocabulary.MayBeName(word) ? IfMayBeName
                            : char.IsUpper(word[0])
                                ? IfCapitalized * (holdsTitles && word.Any(char.IsLower) ? IfInTitle : 1)
                            : 1
                        )
                )
        ).Judge;
    }

    private static Correction? Judge(string word, long count, double odds)
    {
        if (word.Length < Shortest || word.Any(letter => letter >= 0x80) || Words.HasInnerCapital(word))
            return null;

        WordInfo info = EnglishWords.Lookup(word.AsSpan());
        string lower = word.ToLowerInvariant();
        if (info is { IsKnown: true, IsDoubtful: false } || IsMadeOfWords(lower) || IsShortened(lower))
            return null;

        (string Word, double Weight)[] candidates =
        [
            .. EnglishWords
                .Near(word.AsSpan(), 70)
                .Where(near => near.Key.All(char.IsLetter) && (near.Info.IsOrdinary || !near.Info.IsAbbreviation))
                .Select(near => (Respelling.OfWord(word, near), WeightOf(word, near)))
                .OrderByDescending(candidate => candidate.Item2),
        ];
        if (candidates.Length == 0 || EnglishWords.Lookup(candidates[0].Word.AsSpan()).Level > CommonLevel)
            return null;

        // The largest list has many names, and a few misspelled adjectives of them: Portugese.
        string right = candidates[0].Word;
        if (
            info.IsDoubtful
            && char.IsUpper(word[0])
            && word.Any(char.IsLower)
            && EnglishWords.Lookup(right.AsSpan()).IsOrdinary
            && !info.IsOrdinary
        )
        {
            return null;
        }

        // Each further letter makes a chance likeness rarer. A word that is used again is likelier meant.
        double total = candidates.Sum(candidate => candidate.Weight);
        odds *=
            total
            * Math.Pow(3, Math.Min(word.Length, 9) - Shortest)
            * 2
            * (info.IsDoubtful ? IfInLargestList : 1)
            / Math.Pow(count, 0.7);
        // An abbreviation, or a word with two faults, also ends up one edit from some word: mostly a shorter one.
        bool isPlainEdit =
            char.IsLower(word[0])
            && (right.Length > word.Length || candidates[0].Weight >= 1)
            && Visible.FirstDifference(word, right) < word.Length - 2;
        string reason = $"{Phrases.Quoted(word)} is no known word, but {Phrases.Quoted(right)} is";
        return new(
            Math.Min(Evidence.Sure, Evidence.FromOdds(odds)),
            reason,
            right,
            candidates[0].Weight / total * (isPlainEdit ? 1 : Evidence.Likely)
        )
        {
            IsFromDictionary = true,
        };
    }

    /// <summary>How likely the edit is, times how common the word.</summary>
    private static double WeightOf(string word, NearWord near) =>
        (TypingEdit.Between(word.ToLowerInvariant(), near.Key, 1)?.Likelihood ?? 0)
        * (
            char.ToLowerInvariant(word[0]) != near.Key[0]
            || near.Key.StartsWith(word[..^1], StringComparison.OrdinalIgnoreCase)
                && char.ToLowerInvariant(word[^1]) != near.Key[^1]
                ? IfAtEndOfWord
                : 1
        )
        * (near.Info.IsOrdinary ? 1 : 0.3)
        * near.Info.Level switch
        {
            <= 10 => 2,
            <= 20 => 1.5,
            <= 35 => 1,
            <= CommonLevel => 0.4,
            _ => 0.1,
        };

    /// <summary>Whether it is a longer word that was cut short, or that lost its last vowels: strat, quals, registratn.</summary>
    private static bool IsShortened(string word)
    {
        const int LongestClip = 5,
            LeastCut = 3;
        const string Vowels = "aeiou";
        string stem = word.EndsWith("s", StringComparison.Ordinal) ? word[..^1] : word;
        return stem.Length <= LongestClip
            ? EnglishWords.StartsCommonWord(stem, LeastCut)
            : !word[^2..].Any(Vowels.Contains)
                && Vowels
                    .SelectMany(_ => Vowels, (one, other) => word[..^1] + one + other + word[^1])
                    .Any(full => EnglishWords.Lookup(full.AsSpan()).Level <= CommonLevel);
    }

    /// <summary>Whether it is a word with a usual prefix or ending, or two words in one. No list has all of those.</summary>
    private static bool IsMadeOfWords(string word)
    {
        static bool IsWord(string part) =>
            part.Length >= 3
            && EnglishWords.Lookup(part.AsSpan()) is { IsOrdinary: true } word
            && word.Level <= (part.Length == 3 ? 10 : CommonLevel);
        return Enumerable
            .Range(2, word.Length - 3)
            .Any(cut =>
                (IsWord(word[..cut]) || word[..cut] is "un" or "re" or "non" or "pre" or "sub" or "co" or "de")
                && IsWord(word[cut..])
            );
    }
}
