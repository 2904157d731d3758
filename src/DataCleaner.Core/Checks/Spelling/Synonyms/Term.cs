using DataCleaner.Columns;
using DataCleaner.Text;

namespace DataCleaner.Checks.Spelling.Synonyms;

/// <summary>A value of a field, together with its spellings that differ only in case, accents or punctuation.</summary>
internal sealed class Term(string text, string plain)
{
    // The limits bound the work on each field. The rarest values are the ones left out.
    private const int MostValues = 10_000,
        Longest = 100;

    /// <summary>The commonest spelling.</summary>
    public string Text => text;

    /// <summary>In lower case, without accents or punctuation.</summary>
    public string[] Words { get; } = plain.Split(' ');

    /// <summary>Where its spellings are in <see cref="Column.Values"/>.</summary>
    public List<int> Indexes { get; } = [];

    public long Count { get; private set; }

    /// <summary>0 for the commonest term of the field.</summary>
    public int Rank { get; private set; }

    /// <summary>Commonest first, and among equals the longer, which says more.</summary>
    public static List<Term> In(Column column)
    {
        var terms = new Dictionary<string, Term>();
        foreach (
            int index in Enumerable
                .Range(0, column.HeldCount)
                .Where(index => IsName(column.Values[index]))
                .OrderByDescending(index => column.Values[index].Count)
                .Take(MostValues)
        )
        {
            string text = column.Values[index].ToString(),
                plain = Fingerprint.InOrder(text);
            if (plain.Length == 0)
                continue;
            Term term = terms.GetOrAdd(plain, () => new(text, plain));
            term.Indexes.Add(index);
            term.Count += column.Values[index].Count;
        }

        List<Term> ranked =
        [
            .. terms.Values.OrderByDescending(term => term.Count).ThenByDescending(term => term.Text.Length),
        ];
        for (int rank = 0; rank < ranked.Count; rank++)
            ranked[rank].Rank = rank;
        return ranked;
    }

    /// <summary>One word with a digit or a slash in it is an id, a code or a path.</summary>
    private static bool IsName(in ColumnValue value) =>
        value is { IsReal: true, Length: <= Longest }
        && value.Has(Traits.Letter)
        && (value.Has(Traits.Space) || !(value.Has(Traits.Digit) || value.Span.Count((byte)'/') > 1));
}

/// <summary>Two terms that mean the same.</summary>
internal sealed class Link(Term one, Term other, double confidence)
{
    public Term Rarer => one.Rank > other.Rank ? one : other;

    public Term Commoner => one.Rank > other.Rank ? other : one;

    public double Confidence => confidence;
}
