using DataCleaner.Checks;
using DataCleaner.Reading;
using DataCleaner.Text;
using DataCleaner.Writing;

namespace DataCleaner.Fixes;

/// <summary>Replaces whole values that match exactly.</summary>
public sealed class ValueMapFix : Fix
{
    private readonly List<(int Field, ValueTable From, List<string> To)> _fields = [];

    /// <param name="fields">Null to use the fields that the map itself names.</param>
    public ValueMapFix(Table table, FieldPicker? fields, ValueMap map)
        : base(table)
    {
        foreach (int field in (fields is null ? NamedBy(map) : table.Pick(fields)).OrderBy(field => field))
        {
            var from = new ValueTable();
            var to = new List<string>();
            foreach (var entry in map.For(table.Fields.NameOf(field)).Where(entry => entry.Key != entry.Value))
            {
                byte[] key = Utf8Text.Encode(entry.Key);
                if (from.Add(key, (uint)Hash.Of(key), 0) == to.Count)
                    to.Add(entry.Value);
            }
            _fields.Add((field, from, to));
        }
    }

    internal override EditList Plan(Batch batch)
    {
        var edits = new EditList();
        for (int row = 0; row < batch.RowCount; row++)
        {
            foreach ((int field, ValueTable from, List<string> to) in _fields)
            {
                Cell cell = batch.CellOf(row, field);
                if (
                    batch.Rows[row].IsRecord
                    && field < batch.Rows[row].FieldCount
                    && from.Find(batch.Value(cell)) is >= 0 and int id
                )
                {
                    edits.Edits.Add(
                        new Edit(EditKind.Value, cell, batch.String(cell), new EditableValue(to[id]), "Map")
                    );
                }
            }
        }
        return edits;
    }

    private int[] NamedBy(ValueMap map)
    {
        int IndexOf(string name) =>
            Table.Fields.IndexOf(name) is >= 0 and int index
                ? index
                : throw new TableException(
                    ErrorId.FieldNotFound,
                    $"{Table.Name} has no field '{name}', which -Map names. Give -Field to use only part of the map."
                );
        return Table.Fields.Count == 0 ? [] : [.. map.Fields.Select(IndexOf)];
    }
}
