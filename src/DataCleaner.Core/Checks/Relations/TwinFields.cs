using DataCleaner.Checks.Cells;
using DataCleaner.Checks.Findings;
using DataCleaner.Columns;
using DataCleaner.Columns.Store;
using DataCleaner.Columns.Types;
using DataCleaner.Text;

namespace DataCleaner.Checks.Relations;

/// <summary>Two fields that are equal in nearly every record. Their values hardly repeat, so neither is a key of the other.</summary>
internal sealed class TwinFields(Column first, Column second, string share, bool hasOneName)
{
    private const double LeastEqual = 0.97,
        LeastDistinct = 0.5;
    private const int FewestCompared = 50,
        Probes = 8;

    /// <summary>Only fields that are equal in one of a few records are compared, so many fields cost little.</summary>
    public static List<TwinFields> In(ColumnSet table)
    {
        Block sample = table.Sample;
        Column[] columns = Array.FindAll(
            table.All,
            column =>
                column is { Type: FieldType.Text or FieldType.Integer or FieldType.Date, IsProse: false, Real: >= FewestCompared }
                && column.Distinct >= LeastDistinct * column.Real
        );
        var twins = new List<TwinFields>();
        var compared = new HashSet<long>();
        for (int probe = 0; probe < Probes && columns.Length > 1; probe++)
        {
            int record = sample.Count * probe / Probes;
            var firstWith = new Dictionary<string, Column>();
            foreach (Column column in columns)
            {
                string text = sample.String(record, column.Index);
                Column earlier = firstWith.GetOrAdd(text, () => column);
                if (
                    text.Length > 0
                    && earlier != column
                    && compared.Add(((long)earlier.Index << 32) + column.Index)
                    && Compare(earlier, column, sample) is { } pair
                )
                {
                    twins.Add(pair);
                }
            }
        }
        return twins;
    }

    public void Judge(Block block, Claims claims)
    {
        for (int record = 0; record < block.Count; record++)
        {
            if (block.Text(record, first.Index).AsSpan().SequenceEqual(block.Text(record, second.Index)))
                continue;

            (ColumnValue one, ColumnValue other) = (first.ValueAt(block, record), second.ValueAt(block, record));
            if (
                one.IsReal
                && other.IsReal
                && !one.Span.SequenceEqual(other.Span)
                && claims.IsSound(record, first)
                && claims.IsSound(record, second)
            )
            {
                claims.Add(record, second, Weigh(one.ToString(), other.ToString()));
            }
        }
    }

    private static TwinFields? Compare(Column first, Column second, Block sample)
    {
        // Two dates of different names are often equal, and rightly differ now and then.
        static string Stem(string name) => string.Concat(name.Where(char.IsLetter)).ToUpperInvariant();
        bool hasOneName = Stem(first.Name) == Stem(second.Name);
        if (first.Reader.IsDate && !hasOneName)
            return null;

        (int both, int equal) = (0, 0);
        for (int record = 0; record < sample.Count; record++)
        {
            ReadOnlySpan<byte> one = sample.Text(record, first.Index),
                other = sample.Text(record, second.Index);
            if (one.IsEmpty || other.IsEmpty)
                continue;

            both++;
            equal += one.SequenceEqual(other) ? 1 : 0;
        }
        return both >= FewestCompared && equal >= LeastEqual * both
            ? new(first, second, $"{equal * 100L / both}%", hasOneName)
            : null;
    }

    /// <summary>
    /// Fields of different names may rightly differ, as a name and its accepted name do, unless a value looks like the
    /// other mistyped. Nothing shows which of the two is wrong, so nothing is suggested.
    /// </summary>
    private Claim Weigh(string one, string other)
    {
        bool looksMistyped =
            EditDistance.Within(one, other, 1) == 1
            && one.Where(char.IsDigit).SequenceEqual(other.Where(char.IsDigit))
            && one.Length > 4;
        return new(
            hasOneName ? Evidence.Likely
                : looksMistyped ? Evidence.Possible
                : Evidence.Doubtful,
            $"{first.Name} is {Phrases.Quoted(one)} here, but the two fields are equal in {share} of the records"
        );
    }
}
