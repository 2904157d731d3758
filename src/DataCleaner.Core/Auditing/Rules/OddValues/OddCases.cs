using DataCleaner.Checks;
using DataCleaner.Text;

namespace DataCleaner.Auditing;

/// <summary>The odd values of one kind in one field.</summary>
internal sealed class OddCases(OddValue first)
{
    private const int MostSpellings = 50;

    private readonly Dictionary<Relation, OddValue> _firstOf = [];
    private OddValue _firstNews = first;

    public Cases Cases { get; } = new();

    /// <summary>The one that the message tells of.</summary>
    public OddValue Shown => Relations.Commonest() is { } relation ? _firstOf[relation] : _firstNews;

    public bool HasSuggestions { get; private set; }

    public bool HasNews { get; private set; }

    /// <summary>The first few distinct values, with their counts.</summary>
    public Dictionary<string, long> Values { get; } = [];

    /// <summary>For conflicts, how many each key finds.</summary>
    public Dictionary<Relation, long> Relations { get; } = [];

    /// <summary>Equal for fields whose cases lie in the same records.</summary>
    public ulong Records { get; private set; }

    /// <summary>Where in the value the fault lies.</summary>
    public static int FocusOf(OddValue odd) =>
        odd.Oddity.Kind switch
        {
            OddKind.Bracket => Math.Max(0, odd.Value.LastIndexOf(odd.Oddity.Sign)),
            OddKind.LostCharacter => Math.Max(0, odd.Value.IndexOf('?')),
            _ => odd.Suggested is null ? 0 : Visible.FirstDifference(odd.Value, odd.Suggested),
        };

    public void Add(OddValue odd, bool isNews)
    {
        if (isNews && !HasNews)
            (_firstNews, HasNews) = (odd, true);
        if (isNews && Cases.WantsExamples)
        {
            Cases.Add(
                odd.Line,
                odd.Record,
                odd.Value,
                odd.Suggested is null ? null : "probably " + Visible.Shorten(odd.Suggested, 90, FocusOf(odd)),
                FocusOf(odd)
            );
        }
        else
        {
            Cases.Add(odd.Line, odd.Record);
        }

        if (Values.Count < MostSpellings || Values.ContainsKey(odd.Value))
            Values.Increase(odd.Value);
        if (odd.Oddity.Relation is { } relation)
        {
            Relations.Increase(relation);
            _firstOf.GetOrAdd(relation, () => odd);
        }
        HasSuggestions |= odd.Suggested is not null;
        Records += Hash.Mix((ulong)odd.Record);
    }
}
