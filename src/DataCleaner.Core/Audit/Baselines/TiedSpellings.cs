using DataCleaner.Checks;
using DataCleaner.Checks.Spelling;
using DataCleaner.Checks.Spelling.VariantSpellings;
using DataCleaner.Checks.Whitespace;
using DataCleaner.Columns;
using DataCleaner.Columns.Store;
using DataCleaner.Text;

namespace DataCleaner.Audit.Baselines;

/// <summary>
/// Of several equally common spellings, the audit reports all but the first. So if a baseline has settled all but one
/// of them, that one is reported only because the records are in another order.
/// </summary>
internal static class TiedSpellings
{
    /// <summary>The values of a column that are the last unsettled spelling of a tie.</summary>
    /// <param name="isSettled">Whether the baseline accepts or corrects a value.</param>
    public static HashSet<string> CoveredIn(Column column, Func<string, bool> isSettled, CancellationToken cancellation)
    {
        ValueDictionary held = column.Stored.Dictionary;
        var covered = new HashSet<string>();
        TextCount Counted(int id) => new(Utf8Text.Decode(held[id]), column.Stored.CountOf(id));
        foreach (
            List<int> ids in Spellings.Group(held.Count, id => held[id], FingerprintMethod.Fingerprint, cancellation)
        )
        {
            List<TextCount> members = ids.ConvertAll(Counted);

            // Padding, invisible characters and doubled spaces do not make another spelling.
            ILookup<string, TextCount> cleaned = members.ToLookup(member => column.Table.Cleaners.Cleaned(member.Text));
            long most = cleaned.Max(same => same.Sum(member => member.Count));
            string[][] tied =
            [
                .. cleaned
                    .GroupBy(same => SpacingCheck.Squeezed(same.Key))
                    .Where(spelling => spelling.Any(same => same.Sum(member => member.Count) == most))
                    .Select(spelling => spelling.SelectMany(same => same).Select(member => member.Text).ToArray()),
            ];
            if (tied.Length > 1 && Array.FindAll(tied, values => !values.Any(isSettled)) is [var last])
                covered.UnionWith(last);
        }
        return covered;
    }
}
