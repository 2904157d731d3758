using DataCleaner.Tables;

namespace DataCleaner.Transforms.Values;

/// <summary>Makes a map by asking a function once for each distinct value, on the caller's thread.</summary>
/// <param name="replace">Returns null to leave a value unchanged.</param>
public sealed class ComputedMap(Func<string, string?> replace)
{
    private readonly Dictionary<string, string?> _answers = [];

    public ValueMap For(Table table, FieldPicker picker)
    {
        var map = new ValueMap();
        int[] fields = table.Pick(picker);
        table.Read(batch =>
        {
            var values = new HashSet<string>();
            for (int row = 0; row < batch.RowCount; row++)
            {
                foreach (int field in batch.Rows[row].IsRecord ? fields : [])
                    values.Add(batch.String(batch.CellOf(row, field)));
            }
            return () =>
            {
                foreach (string value in values)
                {
                    if (_answers.GetOrAdd(value, () => replace(value)) is { } answer && answer != value)
                        map.Add(null, value, answer);
                }
            };
        });
        return map;
    }
}
