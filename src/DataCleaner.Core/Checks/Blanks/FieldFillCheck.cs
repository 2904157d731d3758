using DataCleaner.Reading;
using DataCleaner.Text;

namespace DataCleaner.Checks;

internal sealed record FieldFill(string Field, long Filled);

/// <summary>Counts the records that fill each field.</summary>
internal sealed class FieldFillCheck(Table table, Emptiness emptiness) : Check<FieldFill>(table)
{
    private readonly long[] _filled = new long[table.Fields.Count];

    [MethodImpl(Hot)]
    public override Action? Examine(Batch batch)
    {
        int[] filled = new int[_filled.Length];
        for (int row = 0; row < batch.RowCount; row++)
        {
            if (!batch.Rows[row].IsRecord)
                continue;
            RowValues values = batch.Split(row);
            for (int field = 0; field < filled.Length; field++)
                filled[field] += emptiness.IsEmpty(values[field]) ? 0 : 1;
        }
        return () =>
        {
            for (int field = 0; field < filled.Length; field++)
                _filled[field] += filled[field];
        };
    }

    public override void Finish()
    {
        for (int field = 0; field < _filled.Length; field++)
            Emit(new FieldFill(Table.Fields.NameOf(field), _filled[field]));
    }
}
