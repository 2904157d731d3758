using System.Buffers;
using DataCleaner.Tables;

namespace DataCleaner.Standards.Keys;

/// <summary>
/// A rule about keys, which are held as hashes. If they do not fit in memory, an extra reading finds the few that may
/// break the rule.
/// </summary>
internal abstract class KeyRule(Breach breach)
{
    private bool _isFiltering;

    /// <summary>How much memory its keys use, or would use.</summary>
    public abstract long Bytes { get; }

    /// <summary>Room for the key of each row. It stays 0 where the row has none.</summary>
    public static ulong[] NewKeys(Batch batch)
    {
        ulong[] keys = ArrayPool<ulong>.Shared.Rent(batch.RowCount);
        Array.Clear(keys, 0, batch.RowCount);
        return keys;
    }

    /// <summary>While <paramref name="readAll"/> runs, the rules only collect the keys that they are given.</summary>
    public static void Prefilter(List<KeyRule> rules, Table table, Action readAll)
    {
        rules.ForEach(rule => rule._isFiltering = true);
        rules.ForEach(rule => rule.StartFiltering(table, table.MemoryBudget / rules.Count));
        readAll();
        rules.ForEach(rule => rule.FinishFiltering());
        rules.ForEach(rule => rule._isFiltering = false);
    }

    /// <summary>Call in file order. It takes ownership of the array from <see cref="NewKeys"/>.</summary>
    [MethodImpl(Hot)]
    public void Judge(Batch batch, ulong[] keys, List<Violation> found)
    {
        ReadOnlySpan<ulong> rows = keys.AsSpan(0, batch.RowCount);
        for (int row = 0; row < rows.Length; row++)
        {
            if (rows[row] != 0 && _isFiltering)
                Collect(rows[row]);
            else if (rows[row] != 0 && IsBroken(rows, row))
                found.Add(new Violation(row, breach));
        }
        ArrayPool<ulong>.Shared.Return(keys);
    }

    protected abstract bool IsBroken(ReadOnlySpan<ulong> keys, int row);

    protected abstract void StartFiltering(Table table, long budget);

    protected abstract void Collect(ulong key);

    protected abstract void FinishFiltering();
}
