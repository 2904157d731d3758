using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Checks.MissingData;

/// <summary>Finds the fields that are empty in every record.</summary>
public sealed class EmptyFieldQuery(Table table, Emptiness emptiness) : Query<EmptyField>(table)
{
    // Threads read this to skip fields that are known to be filled. A stale copy only costs time.
    private volatile int[] _stillEmpty = table.Fields.All();
    private long _records;

    /// <summary>Asked of each value that looks empty but has bytes: true counts it as filled.</summary>
    internal Func<Batch, Cell, bool>? Overrules { get; init; }

    [MethodImpl(Hot)]
    public override Action? Examine(Batch batch)
    {
        int[] candidates = [.. _stillEmpty];
        int count = candidates.Length,
            width = Table.Fields.Count;
        for (int row = 0; row < batch.RowCount && count > 0; row++)
        {
            if (!batch.Rows[row].IsRecord)
                continue;
            RowValues values = batch.Split(row);
            if (!values.MayHaveBytesIn(candidates.AsSpan(0, count), width))
                continue;
            for (int i = 0; i < count; i++)
            {
                int field = candidates[i];
                if (field >= values.Count || values.End(field) == values.Start(field))
                    continue;
                if (
                    !emptiness.IsEmpty(values[field])
                    || Overrules?.Invoke(batch, new Cell(row, field, values.Start(field), values.End(field))) == true
                )
                {
                    candidates[i--] = candidates[--count];
                }
            }
        }
        return () =>
        {
            _records += batch.RecordCount;
            if (count < candidates.Length)
                _stillEmpty = [.. _stillEmpty.Intersect(candidates.Take(count))];
        };
    }

    public override void Finish()
    {
        if (_records == 0 && Table.Fields.Count > 0)
            Table.Host.Warn($"{Table.Name} has no records, so no field counts as empty.");
        foreach (int field in _records == 0 ? [] : _stillEmpty)
            Emit(new EmptyField(Table.Path, field + 1, Table.Fields.NameOf(field)));
    }
}
