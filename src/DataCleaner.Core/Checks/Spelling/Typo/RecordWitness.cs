using DataCleaner.Columns;
using DataCleaner.Columns.Store;
using DataCleaner.Columns.Types;
using DataCleaner.Text;

namespace DataCleaner.Checks.Spelling.Typo;

/// <summary>A record often says a thing twice, as in genus and scientificName. Then one cell can confirm another's spelling.</summary>
internal static class RecordWitness
{
    /// <returns>
    /// The candidate as another cell of the record spells it. Null if no cell has the words that it would put in, or
    /// if one has those that it would take out.
    /// </returns>
    public static string? Spelling(string candidate, ColumnSet table, Block block, int record, Column column)
    {
        string value = column.ValueAt(block, record).ToString();
        (string written, string mended, _) = TypingEdit.DifferingWords(value, candidate);
        string? spelling = null;
        foreach (
            Column other in table.All.Where(other =>
                other != column && other is { Type: FieldType.Text, IsProse: false }
            )
        )
        {
            // A value that many records have says little about this one.
            ColumnValue cell = other.ValueAt(block, record);
            if (!cell.Has(Traits.Letter) || cell.Count * 4 > other.Real)
                continue;

            string text = cell.ToString();
            if (IndexOfWords(text, written) >= 0)
                return null;
            if (IndexOfWords(text, mended) is not (>= 0 and int at))
                continue;

            // A word that is made from a name is not a typo of it: krynickii, after Krynicki.
            string theirs = text.Substring(at, mended.Length);
            if (!written.Any(char.IsUpper) && char.IsUpper(theirs[0]) && theirs.Any(char.IsLower))
                continue;

            // The lists of places know no capital inside a name, as in McDuffie.
            spelling ??=
                Words.HasInnerCapital(theirs) && mended.Any(char.IsLower)
                    ? candidate.Replace(mended, theirs)
                    : candidate;
        }
        return spelling;
    }

    private static int IndexOfWords(string text, string words) =>
        words.Length > 1
        && text.IndexOf(words, StringComparison.OrdinalIgnoreCase) is >= 0 and int at
        && (at == 0 || !char.IsLetterOrDigit(text[at - 1]))
        && (at + words.Length == text.Length || !char.IsLetterOrDigit(text[at + words.Length]))
            ? at
            : -1;
}
