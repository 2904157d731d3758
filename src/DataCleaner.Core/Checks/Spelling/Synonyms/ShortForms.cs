using DataCleaner.Columns;
using DataCleaner.Knowledge;
using DataCleaner.Knowledge.Spelling;

namespace DataCleaner.Checks.Spelling.Synonyms;

/// <summary>Links values that are equal but for abbreviated words, joined words, or a firm's legal form.</summary>
internal static class ShortForms
{
    // A piece of a word is at least this long. A word that lacks fewer letters than this is a typo.
    private const int ShortestPiece = 3;

    // SCOWL's levels for everyday words, and for those of a spelling checker.
    private const int Everyday = 35,
        Known = 60;

    // From here on, the commoner form is clearly how the field writes it.
    private const int ClearMajority = 10;

    // With a greater share of values that occur once, a field names each record.
    private const double MostSingles = 0.85;

    // Only in a list this short is a word's beginning likely to be that word.
    private const int LongestList = 200;

    private const string Abbreviations =
            "& and|inc incorporated|corp corporation|co company|ltd limited|bros brothers|assn assoc association|dept department"
            + "|univ university|intl international|natl national|govt government|mfg manufacturing|mgmt management|mgr manager"
            + "|svc service|svcs services|ctr center|inst institute|hosp hospital|elem elementary|asst assistant|sr senior|jr junior"
            + "|st street|ave av avenue|rd road|blvd boulevard|dr drive|ln lane|ct court|pl place|sq square|hwy highway|pkwy parkway"
            + "|cir circle|ter terrace|trl trail|rt rte route|ste suite|apt apartment|bldg building|ft fort|mt mount|mtn mountain"
            + "|twp township|hts heights|n north|s south|e east|w west|ne northeast|nw northwest|se southeast|sw southwest",
        Calendar =
            "jan january|feb february|mar march|apr april|jun june|jul july|aug august|sep sept september|oct october"
            + "|nov november|dec december|mon monday|tue tues tuesday|wed wednesday|thu thur thurs thursday|fri friday"
            + "|sat saturday|sun sunday";

    private static readonly Dictionary<string, string> InPhrase = Parse(Abbreviations),
        Alone = Parse(Calendar);
    private static readonly HashSet<string> LegalForms =
    [
        "incorporated",
        "corporation",
        "limited",
        "llc",
        "llp",
        "plc",
        "gmbh",
    ];

    public static IEnumerable<Link> In(List<Term> terms, Column column)
    {
        if (column.IsFreeText)
            return [];
        IGrouping<string, Term>[] groups = [.. terms.GroupBy(term => Joined(InFull(term)))];
        return groups
            .SelectMany(group => group.Skip(1).Select(term => Compare(term, group.First(), column)))
            .OfType<Link>()
            .Concat(WithoutLegalForm(groups))
            .Concat(FieldNames.SaysPlace(column.Name) ? [] : Plurals(terms))
            .Concat(terms.Count <= LongestList ? Clipped(terms) : []);
    }

    private static Link? Compare(Term rare, Term usual, Column column)
    {
        (string[] ours, string[] theirs) = (InFull(rare), InFull(usual));
        bool isClear = usual.Count >= ClearMajority * rare.Count;
        if (ours.SequenceEqual(theirs))
            return new(rare, usual, isClear ? Evidence.Sure : Evidence.Likely);

        // A space in the middle of a word is a typo. Green Wood and Greenwood may be two towns.
        string[] pieces = [.. ours.Length > theirs.Length ? ours.Except(theirs) : theirs.Except(ours)];
        bool isName = char.IsUpper(usual.Text[0]);

        // Where each record has a name of its own, Starchild and Star Child are two things, and so are Annemarie and Anne-Marie.
        bool mayBeNamesake =
            isName && ((column.SingleShare > MostSingles && usual.Count == 1) || !pieces.All(Lexicon.IsPlainEnglish));
        double confidence =
            isName && (mayBeNamesake || Places.Lookup(usual.Text.AsSpan()) != PlaceKinds.None)
                ? (isClear ? Evidence.Possible : Evidence.Doubtful)
                : Evidence.Likely;
        return
            ours.Length != theirs.Length
            && pieces.All(piece => piece.Length >= ShortestPiece && LevelOf(piece) <= Known)
            ? new(rare, usual, confidence)
            : null;
    }

    /// <summary>Acme is Acme Inc., unless there is an Acme LLC too.</summary>
    private static IEnumerable<Link> WithoutLegalForm(IGrouping<string, Term>[] groups)
    {
        ILookup<string, Term> firms = groups
            .Select(group => group.First())
            .Where(HasLegalForm)
            .ToLookup(term => Joined([.. InFull(term).Take(term.Words.Length - 1)]));
        return groups
            .Where(group => firms[group.Key].Count() == 1)
            .Select(group => new Link(group.First(), firms[group.Key].First(), Evidence.Probable));
    }

    /// <summary>A rare value that differs from a common one only in a plural: Human Resource beside Human Resources.</summary>
    private static IEnumerable<Link> Plurals(List<Term> terms) =>
        from alike in terms.GroupBy(term => string.Join(" ", term.Words.Select(Singular)))
        let usual = alike.First()
        from term in alike.Skip(1)
        where char.IsUpper(term.Text[0]) && (term.Words.Length > 1 || terms.Count <= LongestList)
        where usual.Count >= ClearMajority * term.Count && term.Words.Concat(usual.Words).All(word => word.Length < ShortestPiece || EnglishWords.Lookup(word.AsSpan()) is { IsOrdinary: true, Level: <= Everyday })
        select new Link(term, usual, Evidence.Possible);

    private static string Singular(string word) => word is [_, _, _, .., not 's', 's'] ? word[..^1] : word;

    /// <summary>In small letters, "corporation" and "limited" are ordinary words.</summary>
    private static bool HasLegalForm(Term term) =>
        term.Words.Length > 1
        && LegalForms.Contains(InFull(term, term.Words.Length - 1))
        && term.Text.Split(' ')[^1] is not ("corporation" or "limited");

    /// <summary>A value whose words are the beginnings of just one other value's: Unsub for Unsubstantiated.</summary>
    private static IEnumerable<Link> Clipped(List<Term> terms) =>
        from alike in terms.GroupBy(term => string.Concat(term.Words.Select(word => word[0])))
        from term in alike
        let longer = alike
            .Where(other => other != term && term.Words.Zip(other.Words, IsClipOf).All(fits => fits))
            .ToList()
        where longer.Count == 1
        select new Link(term, longer[0], Evidence.Probable);

    /// <summary>Java is not JavaScript: the beginning must be no word or name itself.</summary>
    private static bool IsClipOf(string clip, string word) =>
        clip == word
        || (
            clip.Length >= ShortestPiece
            && word.Length >= clip.Length + ShortestPiece
            && (word.StartsWith(clip, StringComparison.Ordinal) || IsContraction(clip, word))
            && EnglishWords.Lookup(word.AsSpan()) is { IsOrdinary: true, Level: <= Known }
            && EnglishWords.Lookup(clip.AsSpan()) is { Level: > Known } or { IsAbbreviation: true, Level: > Everyday }
        );

    /// <summary>Some of a word's consonants, from its first letter to its last: mktg for marketing.</summary>
    private static bool IsContraction(string clip, string word)
    {
        int matched = word.Aggregate(0, (count, letter) => count < clip.Length && clip[count] == letter ? count + 1 : count);
        return matched == clip.Length && clip.Length > ShortestPiece && clip[^1] == word[^1] && !clip.Skip(1).Any("aeiou".Contains);
    }

    private static int LevelOf(string word) => EnglishWords.Lookup(word.AsSpan()).Level;

    private static string[] InFull(Term term) => [.. term.Words.Select((_, at) => InFull(term, at))];

    /// <summary>St is a saint at the start of a name, and a street after one.</summary>
    private static string InFull(Term term, int at) =>
        term.Words[at] == "st" && at + 1 < term.Words.Length && (at == 0 || char.IsDigit(term.Words[at - 1][^1]))
            ? "saint"
        : (term.Words.Length == 1 ? Alone : InPhrase).TryGetValue(term.Words[at], out string? full) ? full
        : term.Words[at];

    /// <summary>The space after a number stays, since 1 23 is not 12 3.</summary>
    private static string Joined(string[] words) =>
        string.Concat(words.Select(word => char.IsDigit(word[^1]) ? word + " " : word));

    private static Dictionary<string, string> Parse(string list) =>
        list.Split('|')
            .Select(entry => entry.Split(' '))
            .SelectMany(forms => forms.Select(form => (form, full: forms[^1])))
            .ToDictionary(each => each.form, each => each.full);
}
