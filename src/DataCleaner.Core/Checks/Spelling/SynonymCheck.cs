using DataCleaner.Auditing;
using DataCleaner.Checks.Cells;
using DataCleaner.Checks.Findings;
using DataCleaner.Checks.Spelling.Synonyms;
using DataCleaner.Columns;
using DataCleaner.Columns.Types;
using DataCleaner.Text;

namespace DataCleaner.Checks.Spelling;

internal sealed class SynonymCheck : CellCheck
{
    public override CheckInfo Info { get; } =
        new(AuditCheck.Synonym, "Two names for one thing", Harm.Mismatch)
        {
            Finds = "One thing under two names in a field, such as NZ and New Zealand, or St and Street",
            Why = "Counts, groups and joins treat the two names as different things.",
            Fix = FromSuggestions,
        };

    public override (string One, string Several) Verb =>
        ("is another name for a commoner value", "are other names for commoner values");

    public override ValueRule[] ValueRules => [new(Traits.Letter, Learn)];

    public override bool Judges(Column column) => column.Type is FieldType.Text or FieldType.Boolean;

    private ValueJudge? Learn(Column column)
    {
        if (!Judges(column) || !column.IsComplete || column.IsProse || Term.In(column) is not [_, _, ..] terms)
            return null;

        var links = new Dictionary<Term, Link>();
        foreach (Link link in KnownNames.In(terms).Concat(Answers.In(terms)).Concat(Initials.In(terms)).Concat(ShortForms.In(terms, column)))
        {
            if (!links.TryGetValue(link.Rarer, out Link? held) || link.Confidence > held.Confidence)
                links[link.Rarer] = link;
        }

        var claims = new Dictionary<int, Claim>();
        foreach (Link link in links.Values)
        {
            Claim claim = ClaimOf(link, links);
            link.Rarer.Indexes.ForEach(index => claims[index] = claim);
        }
        return claims.Count == 0
            ? null
            : (in value) => claims.TryGetValue(column.Find(value.Span), out Claim? claim) ? claim : null;
    }

    private static Claim ClaimOf(Link link, Dictionary<Term, Link> links)
    {
        // The commoner name may have a still commoner one.
        (Term usual, double ifWrong) = (link.Commoner, 1);
        while (links.TryGetValue(usual, out Link? next) && next.Confidence >= Evidence.LeastToSuggest)
            (usual, ifWrong) = (next.Commoner, Math.Min(ifWrong, next.Confidence));

        // The commoner spelling may be the poorer one: two words run together, a doubled space, or a name without its capitals.
        bool runsTogether =
            usual.Text.Contains(" ")
            && usual.Text.Replace(" ", "") == link.Rarer.Text.Replace(" ", "")
            && Lexicon.Familiarity(usual.Text) < Lexicon.Familiarity(link.Rarer.Text);
        if (runsTogether || usual.Text.Contains("  "))
            ifWrong = Math.Min(ifWrong, Evidence.Possible);
        else if (link.Rarer.Text.Length > 1 && Words.LosesCapitals(link.Rarer.Text, usual.Text))
            ifWrong = Math.Min(ifWrong, Evidence.Likely);

        static string SortedWords(Term term) => Fingerprint.Of(term.Text, FingerprintMethod.Fingerprint);
        string reason =
            $"It seems to mean the same as {Phrases.Quoted(usual.Text)}, which occurs {Phrases.Times(usual.Count)}";
        return new(link.Confidence, reason, usual.Text, ifWrong)
        {
            AlsoFoundBy = SortedWords(link.Rarer) == SortedWords(usual) ? AuditCheck.PseudoDuplicate : null,
        };
    }
}
