using DataCleaner.Tables;
using DataCleaner.Tables.Filters;
using DataCleaner.Text;

namespace DataCleaner.Checks.MissingData;

/// <summary>Counts records by how many of their fields have no letter or digit.</summary>
public sealed class BlankTallyQuery(Table table, Emptiness emptiness) : Query<BlankTally>(table)
{
    private readonly Blankness _blankness = new(emptiness, table.Fields.Count);
    private readonly Dictionary<int, (long Count, long? FirstLine)> _totals = [];

    public override Action? Examine(Batch batch)
    {
        int[] suspects = new int[batch.RowCount];
        for (int row = 0; row < suspects.Length; row++)
            suspects[row] = batch.Rows[row].IsRecord ? _blankness.Count(batch, row).Suspect : -1;
        return () =>
        {
            for (int row = 0; row < suspects.Length; row++)
            {
                if (suspects[row] >= 0)
                {
                    _totals[suspects[row]] = _totals.TryGetValue(suspects[row], out var total)
                        ? (total.Count + 1, total.FirstLine)
                        : (1, batch.LineOf(row));
                }
            }
        };
    }

    public override void Finish()
    {
        foreach (var total in _totals.OrderByDescending(total => total.Key))
            Emit(new BlankTally(Table.Path, total.Key, total.Value.Count, total.Value.FirstLine));
    }
}
