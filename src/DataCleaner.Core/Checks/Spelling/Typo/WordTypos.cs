using DataCleaner.Checks.Cells;
using DataCleaner.Checks.Findings;
using DataCleaner.Columns;
using DataCleaner.Columns.Types;
using DataCleaner.Notation;
using DataCleaner.Text;

namespace DataCleaner.Checks.Spelling.Typo;

/// <summary>Compares each unfamiliar word of a value with the words of the whole table.</summary>
internal static class WordTypos
{
    private const int MostTargets = 50_000,
        LongestLikeName = 5,
        EndingLength = 2;

    // However often other fields have a word, that shows only that it exists: Savary is not a typo of Slavery.
    private const int MostFromOtherFields = 10;

    // How much less likely a typo is in a field with much text in other languages.
    private const double IfForeignText = 0.1;

    public static ValueJudge? Learn(Column column)
    {
        if (!HasWords(column))
            return null;

        var vocabulary = Vocabulary.Of(column);
        var model = new Lazy<TypoModel>(() =>
            new(
                [.. vocabulary.Terms().Select(Folded).OrderByDescending(term => term.Count)],
                TableWordsOf(column).Index,
                0
            )
        );

        var style = new Lazy<FieldStyle>(() => new(column));

        // Learning is put off until a word is in doubt, unless it may spare reading the words of every cell.
        return !column.IsComplete && model.Value.IsBlind ? null : new WordMender(vocabulary, Judge).Judge;

        Correction? Judge(string word, long count)
        {
            if (
                !TypoModel.MayBeTypo(count, vocabulary.Most)
                || Words.HasInnerCapital(word)
                || Lexicon.Familiarity(word) > Lexicon.Familiar
            )
            {
                return null;
            }

            // A word that other fields have too is less likely a typo.
            TableWords table = TableWordsOf(column);
            string folded = word.ToLowerInvariant();
            count = Math.Max(count, table.Words.TryGetValue(folded, out TextCount? known) ? known.Count : 0);
            if (
                model.Value.Judge(folded, count, vocabulary.MayBeName(word), CountHere) is not { } typo
                || Units.DifferInScale(word, table.Words[typo.Target.Text].Text)
            )
            {
                return null;
            }

            string right = table.Words[typo.Target.Text].Text,
                reason = column.IsComplete
                    ? $"The word {Phrases.Quoted(word)} occurs {Phrases.Times(count)}; {Phrases.Quoted(right)} occurs {Phrases.Times(typo.Target.Count)}"
                    : $"The word {Phrases.Quoted(word)} is rare, and {Phrases.Quoted(right)} is common";

            // Other languages have words that end differently from the English ones: historica, documentos.
            bool mayBeForeign = style.Value.HasForeignText;
            if (mayBeForeign && Visible.FirstDifference(folded, typo.Target.Text) >= folded.Length - EndingLength)
                return null;

            double odds =
                typo.Odds
                * (mayBeForeign ? IfForeignText : 1)
                * (typo.Target.Count < 5 * count ? style.Value.OddsInTitle(word) : 1);

            // Only an everyday word has one spelling. Cleaveland and Fanshaw are names too.
            bool hasOneSpelling =
                Lexicon.IsPlainEnglish(typo.Target.Text)
                && Lexicon.Familiarity(word) == 0
                && (
                    vocabulary.IsPlain
                    || (!column.IsProse && count <= 2 && vocabulary.CountOf(typo.Target.Text) >= 5 * count)
                )
                && !(char.IsUpper(word[0]) && word.Length <= LongestLikeName);
            return new(
                Evidence.FromOdds(odds),
                reason,
                right,
                Math.Min(typo.IfWrong, mayBeForeign ? Evidence.Possible : hasOneSpelling ? 1 : Evidence.Likely)
            );
        }

        long CountHere(TextCount term) => Math.Min(term.Count, vocabulary.CountOf(term.Text) + MostFromOtherFields);
    }

    private static bool HasWords(Column column) =>
        column.Type == FieldType.Text
        && !FieldNames.SaysHandle(column.Name)
        && column.CountWhere(
            Traits.Letter,
            (in value) => !value.Has(Traits.Digit) || value.Has(Traits.Space | Traits.Lower)
        ) * 10
            > column.Real;

    private static TextCount Folded(TextCount term) => term with { Text = term.Text.ToLowerInvariant() };

    private static TableWords TableWordsOf(Column column) => column.Table.Shared(table => new TableWords(table));

    private sealed class TableWords
    {
        public TableWords(ColumnSet table)
        {
            foreach (TextCount term in table.All.Where(HasWords).SelectMany(column => Vocabulary.Of(column).Terms()))
            {
                string folded = term.Text.ToLowerInvariant();
                Words[folded] = Words.TryGetValue(folded, out TextCount? known)
                    ? known with
                    {
                        Count = known.Count + term.Count,
                    }
                    : term;
            }
            Index = new([.. Words.Values.OrderByDescending(term => term.Count).Take(MostTargets).Select(Folded)]);
        }

        /// <summary>By their lower case.</summary>
        public Dictionary<string, TextCount> Words { get; } = [];

        public NearIndex Index { get; }
    }
}
