using DataCleaner.Columns.Dependencies;
using DataCleaner.Columns.Store;

namespace DataCleaner.Audit.Baselines;

/// <summary>
/// Where a key has several equally common values, the audit reports the records of all but the first. So if a baseline
/// accepts those of all but one value, the rest are reported only because the records are in another order.
/// </summary>
internal static class TiedConflicts
{
    /// <summary>The records that have the last value of a tie that is not accepted.</summary>
    /// <param name="isAccepted">Whether the baseline accepts a conflict, given its record and its value.</param>
    public static HashSet<long> CoveredIn(Dependency dependency, Func<long, string, bool> isAccepted)
    {
        ColumnStore store = dependency.Value.Column.Table.Store;
        var tied = new List<(int Key, int Value, long Record, bool IsAccepted)>();
        for (long first = 1; first <= store.RecordCount;)
        {
            store.Table.Host.Cancellation.ThrowIfCancellationRequested();
            using Block block = store.BlockOf(first);
            for (int row = 0; row < block.Count; row++)
            {
                (int key, int value) = (dependency.Key.IndexAt(block, row), dependency.Value.IndexAt(block, row));
                if (
                    key >= 0
                    && value >= 0
                    && dependency.Groups[key] is var group
                    && group.Second == group.Most
                    && dependency.CountOf(key, value) == group.Most
                )
                {
                    long record = block.FirstRecord + row;
                    string written = block.String(row, dependency.Value.Column.Index);
                    tied.Add((key, value, record, isAccepted(record, written)));
                }
            }
            first = block.FirstRecord + block.Count;
        }

        var covered = new HashSet<long>();
        foreach (var open in tied.Where(one => !one.IsAccepted).GroupBy(one => one.Key))
        {
            // If some of that value's records are accepted, the others were reported before, and got no answer.
            bool isOneValue = open.Select(one => one.Value).Distinct().Count() == 1;
            if (isOneValue && open.Count() == dependency.Groups[open.Key].Most)
                covered.UnionWith(open.Select(one => one.Record));
        }
        return covered;
    }
}
