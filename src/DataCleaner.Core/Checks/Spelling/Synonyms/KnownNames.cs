using DataCleaner.Knowledge;
using DataCleaner.Knowledge.Codes;

namespace DataCleaner.Checks.Spelling.Synonyms;

/// <summary>Links the names and codes of one country, state, currency or language, in a field of such things.</summary>
internal static class KnownNames
{
    // Short codes are in some list by chance, so most of a field must be in the same one.
    private const double LeastShare = 0.8;

    // The commonest terms show what a field holds.
    private const int TermsTried = 60;

    public static IEnumerable<Link> In(List<Term> terms)
    {
        List<Term> tried = [.. terms.Take(TermsTried)];
        var cells = new Dictionary<string, long>();
        foreach (Term term in tried)
        {
            foreach (string list in MeaningsOf(term.Text).Select(meaning => meaning.List).Distinct())
                cells.Increase(list, term.Count);
        }
        if (cells.Commonest() is not { } best || cells[best] < LeastShare * tried.Sum(term => term.Count))
            yield break;

        var usual = new Dictionary<ReferenceRow, (Term Term, NameForm Form)>();
        foreach (Term term in terms)
        {
            if (MeaningIn(best, term.Text) is not { } meaning)
                continue;
            (Term first, NameForm form) = usual.GetOrAdd(meaning.Item, () => (term, meaning.Form));
            if (first == term)
                continue;

            // A full official name may have been chosen because the short one is ambiguous.
            bool shortens = meaning.Form == NameForm.FormalName && first.Words.Length < term.Words.Length;
            double confidence = Math.Min(ConfidenceOf(meaning.Form), ConfidenceOf(form));
            yield return new(term, first, shortens ? Math.Min(confidence, Evidence.Likely) : confidence);
        }
    }

    /// <summary>An earlier name may be right for its time, and a code or a sign may be meant as something else.</summary>
    private static double ConfidenceOf(NameForm form) =>
        form switch
        {
            NameForm.FormerName or NameForm.RetiredCode => Evidence.Possible,
            NameForm.ForeignName or NameForm.OtherName or NameForm.OtherCode or NameForm.Symbol => Evidence.Likely,
            _ => Evidence.Sure,
        };

    /// <summary>Null if the text may mean several things. <c>Ceylon (Sri Lanka)</c> names one thing twice.</summary>
    private static Meaning? MeaningIn(string list, string text)
    {
        if (MeaningsOf(text).Where(meaning => meaning.List == list).ToList() is [var only])
            return only;
        return
            Initials.Halves(text) is [var one, var other]
            && MeaningIn(list, one) is { } first
            && first.Item == MeaningIn(list, other)?.Item
            ? first with
            {
                Form = NameForm.OtherName,
            }
            : null;
    }

    private static IEnumerable<Meaning> MeaningsOf(string text) =>
        Country
            .Find(text.AsSpan())
            .Select(match => new Meaning(nameof(Country), match.Item, match.Form))
            .Concat(Currency.Find(text.AsSpan()).Select(match => new Meaning(nameof(Currency), match.Item, match.Form)))
            .Concat(
                SpokenLanguage
                    .Find(text.AsSpan())
                    .Select(match => new Meaning(nameof(SpokenLanguage), match.Item, match.Form))
            )
            .Concat(
                Subdivision
                    .Find(text.AsSpan())
                    .Select(match => new Meaning(match.Item.CountryCode, match.Item, match.Form))
            )
            .Where(meaning => meaning.Form != NameForm.Part && text.Length > 1 && !text.Contains("?"));

    /// <param name="List">The subdivisions of each country are a list of their own.</param>
    private sealed record Meaning(string List, ReferenceRow Item, NameForm Form);
}
