using DataCleaner.Text;

namespace DataCleaner.Checks.Spelling.Synonyms;

/// <summary>Links initials to the one value of the field that they fit: FFP to Firm Fixed Price, and M to male.</summary>
internal static class Initials
{
    private const int MostLetters = 6,
        ClearMajority = 20;

    // Two words start with the same letter about once in this many times.
    private const double LetterChoices = 14;

    // The odds that a short value in capitals is spelled out in its field, before the letters are compared.
    private const double PriorOdds = 0.03;

    // A single letter is taken for a word only in a list this short.
    private const int LongestList = 12;

    private static readonly HashSet<string> MinorWords = ["and", "&", "of", "the", "for", "in", "de"],
        OftenOneLetter = [.. "yes no true false male female left right north south east west".Split(' ')];

    public static IEnumerable<Link> In(List<Term> terms) =>
        OfPhrases(terms).Concat(OfGlosses(terms)).Concat(OfWords(terms));

    /// <summary>The two parts of <c>A (B)</c> or <c>A: B</c>. Any other text gives none.</summary>
    public static string[] Halves(string text) =>
        text is [.., ')'] && text.Split('(') is [var name, var gloss] ? [name.Trim(), gloss[..^1].Trim()]
        : text.Split(':') is [var label, var rest] ? [label.Trim(), rest.Trim()]
        : [];

    private static IEnumerable<Link> OfPhrases(List<Term> terms)
    {
        Term[] acronyms = [.. terms.Where(term => LettersOf(term.Text) is not null)];
        if (acronyms.Length == 0)
            yield break;

        ILookup<string, Term> phrases = terms
            .Except(acronyms)
            .SelectMany(term => Of(term.Words).Select(letters => (letters, term)))
            .ToLookup(each => each.letters, each => each.term);
        foreach (Term acronym in acronyms)
        {
            string letters = LettersOf(acronym.Text)!;
            if (Dominant([.. phrases[letters]]) is not { } phrase)
                continue;

            // The more phrases there are that are as common, the likelier one of them fits by chance.
            int rivals = phrases.Count(other =>
                other.Key.Length == letters.Length && other.First().Count >= phrase.Count
            );
            double odds = PriorOdds / (rivals * ChanceOf(letters, phrases));
            yield return new(acronym, phrase, Math.Min(Evidence.Likely, Evidence.FromOdds(odds)));
        }
    }

    /// <summary>How likely an unrelated phrase has these initials. In a list of committees, many end in C.</summary>
    private static double ChanceOf(string letters, ILookup<string, Term> phrases)
    {
        string[] others = [.. phrases.Select(each => each.Key).Where(key => key.Length == letters.Length && key != letters)];
        return letters
            .Select((letter, at) => (others.Count(other => other[at] == letter) + 1) / (others.Length + LetterChoices))
            .Aggregate((all, each) => all * each);
    }

    /// <summary>The only phrase, or one that is far commoner than all the others.</summary>
    private static Term? Dominant(List<Term> phrases) =>
        phrases is [var first, ..] && phrases.Skip(1).Sum(other => other.Count) * ClearMajority <= first.Count
            ? first
            : null;

    /// <summary><c>Firm Fixed Price (FFP)</c> explains itself, and so is the same as either half.</summary>
    private static IEnumerable<Link> OfGlosses(List<Term> terms)
    {
        var byWords = new Lazy<ILookup<string, Term>>(() => terms.ToLookup(term => string.Join(" ", term.Words)));
        return from term in terms
               let halves = Halves(term.Text)
               where halves.Length == 2 && (IsShortFor(halves[0], halves[1]) || IsShortFor(halves[1], halves[0]))
               from half in halves
               from other in byWords.Value[Fingerprint.InOrder(half)]
               select new Link(term, other, Evidence.Likely);
    }

    private static bool IsShortFor(string acronym, string phrase) =>
        LettersOf(acronym) is { } letters && Of(Fingerprint.InOrder(phrase).Split(' ')).Contains(letters);

    private static IEnumerable<Link> OfWords(List<Term> terms)
    {
        List<Term> letters = terms.FindAll(term => term.Words is [{ Length: 1 }]);
        bool areGrades = letters.Count(letter => letter.Words[0] is "a" or "b" or "c") > 2;
        if (terms.Count > LongestList || areGrades)
            return [];

        var pairs = new List<(Term Letter, Term Word)>();
        foreach (Term letter in letters)
        {
            // A stray misspelling of a well-known word does not make its letter doubtful.
            List<Term> words = terms.FindAll(term => term != letter && term.Words[0][0] == letter.Words[0][0]);
            if (words.Count > 1 && words.Skip(1).All(word => word.Count < words[0].Count) && IsOftenOneLetter(words[0]))
                words = [words[0]];
            if (words is [var word] && (IsOftenOneLetter(word) || word.Words is [{ Length: > 3 }]))
                pairs.Add((letter, word));
        }

        // One pair may be chance, but hardly two.
        return pairs.Select(pair => new Link(
            pair.Letter,
            pair.Word,
            IsOftenOneLetter(pair.Word) && (pairs.Count > 1 || letters.Count <= 2) ? Evidence.Sure
                : pairs.Count > 1 ? Evidence.Likely
                : Evidence.Possible
        ));
    }

    private static bool IsOftenOneLetter(Term term) => term.Words is [var word] && OftenOneLetter.Contains(word);

    /// <summary>In lower case; null if the text is not a few capitals.</summary>
    private static string? LettersOf(string text) =>
        text.Length <= 2 * MostLetters
        && text.All(character => char.IsUpper(character) || character is '.' or '&' or '/')
        && string.Concat(text.Where(char.IsUpper)) is { Length: >= 2 and <= MostLetters } letters
            ? letters.ToLowerInvariant()
            : null;

    /// <summary>With and without the minor words.</summary>
    private static IEnumerable<string> Of(string[] words) =>
        words.Length is < 2 or > MostLetters + 2
            ? []
            : new[] { words, words.Where(word => !MinorWords.Contains(word)) }
                .Select(chosen => string.Concat(chosen.Select(word => word[0])))
                .Distinct();
}
