using DataCleaner.Reading;
using DataCleaner.Text;
using DataCleaner.Writing;

namespace DataCleaner.Fixes;

/// <summary>Rewrites dates in one format, in place or into a new field.</summary>
public sealed class DateFix : Fix
{
    private readonly int[] _fields;
    private readonly DateConverter _converter;
    private readonly Emptiness _emptiness;

    public DateFix(Table table, FieldPicker fields, DateConverter converter, string? newField, Emptiness emptiness)
        : base(table)
    {
        _fields = [.. table.Pick(fields).OrderBy(field => field)];
        _converter = converter;
        _emptiness = emptiness;
        if (newField is not null && _fields.Length > 1)
        {
            throw new TableException(
                ErrorId.InvalidOption,
                "-NewField adds one field, so -Field must choose only one."
            );
        }

        AddedField = newField is null || _fields.Length == 0 ? null : table.Fields.Unused(newField);
    }

    internal override EditList Plan(Batch batch)
    {
        var edits = new EditList();
        var known = new Dictionary<string, string?>();
        for (int row = 0; row < batch.RowCount; row++)
        {
            foreach (int field in _fields)
            {
                Cell cell = batch.CellOf(row, field);
                if (!batch.Rows[row].IsRecord || _emptiness.IsEmpty(batch.Value(cell)))
                    continue;
                string before = batch.String(cell);
                string? after = batch.Originals is null
                    ? null
                    : _converter.ConvertTyped(RecordValues.Of(batch, row, field));
                if (after is null && !known.TryGetValue(before, out after))
                    known[before] = after = _converter.Convert(before);
                Record(edits, batch, cell, before, after);
            }
        }
        return edits;
    }

    private void Record(EditList edits, Batch batch, Cell cell, string before, string? after)
    {
        if (after is null)
        {
            edits.Unconverted++;
            edits.FirstUnconverted ??=
                $"'{Visible.Shorten(before, 40)}', "
                + (batch.LineOf(cell.Row) is { } line ? $"on line {line}" : $"in record {batch.RecordOf(cell.Row)}");
        }
        else if (AddedField is not null)
        {
            edits.Edits.Add(
                new Edit(
                    EditKind.AddedValue,
                    cell with
                    {
                        Field = Table.Fields.Count,
                    },
                    null,
                    new EditableValue(after),
                    "Date"
                )
            );
        }
        else if (after != before)
        {
            edits.Edits.Add(new Edit(EditKind.Value, cell, before, new EditableValue(after), "Date"));
        }
    }
}
