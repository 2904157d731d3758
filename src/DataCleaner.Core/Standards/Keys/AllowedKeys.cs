using DataCleaner.Collections;
using DataCleaner.Tables;

namespace DataCleaner.Standards.Keys;

/// <param name="keyOf">Gives the key of a row, or 0 for none.</param>
internal delegate void KeyReader(Table table, Func<Batch, int, ulong> keyOf);

/// <summary>The keys that others may refer to.</summary>
internal sealed class AllowedKeys
{
    private readonly Action<KeyReader> _forEachTable;

    /// <param name="forEachTable">
    /// Passes each table that holds the keys to a callback. It may be called more than once.
    /// </param>
    public AllowedKeys(Table referring, Action<KeyReader> forEachTable)
    {
        _forEachTable = forEachTable;
        long budget = referring.CanReadMeanwhile ? referring.MemoryBudget : long.MaxValue;
        void Hold(ulong key) => Held = Held?.Add(key) == true && Held.Bytes > budget ? null : Held;
        forEachTable((table, keyOf) => table.Read(Lister(keyOf, Hold)));
    }

    /// <summary>Null if the keys do not fit in memory.</summary>
    public HashSet64? Held { get; private set; } = new();

    /// <summary>May be called while the referring table is being read.</summary>
    public void ListAgain(Action<ulong> take) =>
        _forEachTable((table, keyOf) => table.ReadMeanwhile(Lister(keyOf, take)));

    private static BatchExaminer Lister(Func<Batch, int, ulong> keyOf, Action<ulong> take) =>
        batch =>
        {
            var keys = new List<ulong>(batch.RowCount);
            for (int row = 0; row < batch.RowCount; row++)
            {
                if (batch.Rows[row].IsRecord && keyOf(batch, row) is not 0 and ulong key)
                    keys.Add(key);
            }
            return () => keys.ForEach(take);
        };
}
