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
    // A field of English names and addresses has more unknown words than prose has, so only its long words are judged.
    private const double LeastKnownAmongNames = 0.6;

    // The right word must be no rarer than this level of the word list.
    private const int CommonLevel = 50;

    // A shorter unknown word is usually an abbreviation, and is near many words.
    private const int Shortest = 5,
        LongWord = 9;

    // How much less likely a misspelling is, given each fact.
    private const double IfMayBeName = 0.1,
        IfCapitalized = 0.3,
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

    public override bool Judges(Column column) => EnglishStyleOf(column) is not null;

    private static FieldStyle? EnglishStyleOf(Column column) =>
        HasText(column)
        && new FieldStyle(column) is var style
        && (style.KnownShare >= LeastKnownAmongNames || style.KnownLowerShare >= FieldStyle.LeastEnglishShare)
            ? style
            : null;

    private static ValueJudge? Learn(Column column)
    {
        if (EnglishStyleOf(column) is not { } style)
            return null;

        var vocabulary = Vocabulary.Of(column);
        return new WordMender(vocabulary, (word, count) => Judge(column, word, count, OddsOf(word))).Judge;

        // The fewer unknown words a field has, the likelier each of them is a fault.
        double OddsOf(string word)
        {
            bool isLower = char.IsLower(word[0]);
            double known = isLower ? style.KnownLowerShare : style.KnownShare,
                ofCase =
                    isLower ? 1
                    : vocabulary.MayBeName(word) ? IfMayBeName
                    : IfCapitalized * style.OddsInTitle(word);
            bool isLongName = !isLower && word.Length >= LongWord && !style.HasForeignText;
            return known < (isLongName ? LeastKnownAmongNames : FieldStyle.LeastEnglishShare) ? 0 : ofCase * 0.1 / (1.05 - known);
        }
    }

    /// <summary>Jargon is often common in some other field: blacktip is not a misspelling in a table about sharks.</summary>
    private static long MostInOneField(ColumnSet table, string word) =>
        table.All.Where(HasText).Max(column => Vocabulary.Of(column).CountOf(word));

    private static bool HasText(Column column) => column.Type == FieldType.Text && column.Traits.Has(Traits.Letter);

    private static Correction? Judge(Column column, string word, long count, double odds)
    {
        if (odds == 0 || word.Length < Shortest || word.Any(letter => letter >= 0x80) || Words.HasInnerCapital(word))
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
            * Math.Pow(3, Math.Min(word.Length, LongWord) - Shortest)
            * 2
            * (info.IsDoubtful ? IfInLargestList : 1)
            / Math.Pow(Math.Max(count, MostInOneField(column.Table, word)), 0.7);

        // An abbreviation, or a word with two faults, also ends up one edit from some word: mostly a shorter one.
        bool isPlainEdit =
            char.IsLower(word[0])
            && (right.Length > word.Length || candidates[0].Weight >= 1)
            && Visible.FirstDifference(word, right) < word.Length - 2;
        string reason = $"{Phrases.Quoted(word)} is not a known word, but {Phrases.Quoted(right)} is";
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

    /// <summary>Whether it is an abbreviation that drops the end or the last vowels of a word: strat, registratn.</summary>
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

    /// <summary>Whether it is the plural of a name, a word with a usual prefix, or two words in one. No list has all of those.</summary>
    private static bool IsMadeOfWords(string word)
    {
        static bool IsWord(string part) =>
            part.Length >= 3
            && EnglishWords.Lookup(part.AsSpan()) is { IsOrdinary: true } word
            && word.Level <= (part.Length == 3 ? 10 : CommonLevel);
        if (word is [.. var name, 's'] && EnglishWords.Lookup(name.AsSpan()) is { IsProperName: true, IsOrdinary: false, IsDoubtful: false })
            return true;

        return Enumerable
            .Range(2, word.Length - 3)
            .Any(cut =>
                (IsWord(word[..cut]) || word[..cut] is "un" or "re" or "non" or "pre" or "sub" or "co" or "de")
                && IsWord(word[cut..])
            );
    }
}
