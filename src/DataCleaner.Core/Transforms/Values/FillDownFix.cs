using DataCleaner.Cleaners;
using DataCleaner.Editing;
using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Transforms.Values;

/// <summary>
/// Fills each empty cell with the value above it. It skips blank records, records with too many fields, and cells that
/// a short record lacks.
/// </summary>
public sealed class FillDownFix : Fix
{
    private readonly Filler[] _fields;

    /// <summary>Reads the whole table, so that any batch can then be planned by itself.</summary>
    public FillDownFix(Table table, FieldPicker fields)
        : base(table)
    {
        _fields = [.. table.Pick(fields).OrderBy(field => field).Select(field => new Filler(field))];
        table.Read(batch => () => Array.ForEach(_fields, filler => filler.Learn(batch)));
    }

    internal override EditList Plan(Batch batch)
    {
        var edits = new EditList();
        for (int row = 0; row < batch.RowCount; row++)
        {
            foreach (Filler filler in _fields)
            {
                if (
                    filler.CellIn(batch, row) is { } cell
                    && Emptiness.Default.IsEmpty(batch.Value(cell))
                    && filler.Above(batch.RecordOf(row) ?? 0) is { } value
                    && !IsBlank(batch, row)
                    && !Table.HasSurplus(batch, row)
                )
                {
                    edits.Edits.Add(new Edit(EditKind.Value, cell, batch.String(cell), value, "FillDown"));
                }
            }
        }
        return edits;
    }

    private static bool IsBlank(Batch batch, int row)
    {
        RowValues values = batch.Split(row);
        for (int field = 0; field < values.Count; field++)
        {
            if (!Emptiness.Default.IsEmpty(values[field]))
                return false;
        }
        return values.Count > 1;
    }

    /// <summary>Holds the value above each gap of one field.</summary>
    private sealed class Filler(int field)
    {
        private readonly List<long> _gapStarts = [];
        private readonly List<EditableValue> _values = [];
        private EditableValue? _pending;

        public Cell? CellIn(Batch batch, int row) =>
            batch.Rows[row].IsRecord && field < batch.Rows[row].FieldCount ? batch.CellOf(row, field) : null;

        public EditableValue? Above(long record) =>
            _gapStarts.BinarySearch(record) is var found && (found >= 0 ? found : ~found - 1) is >= 0 and int gap
                ? _values[gap]
                : null;

        public void Learn(Batch batch)
        {
            Cell? filled = null;
            EditableValue? Latest() =>
                filled is { } cell ? EditableValue.Of(batch, cell, batch.String(cell), false) : _pending;
            for (int row = 0; row < batch.RowCount; row++)
            {
                if (CellIn(batch, row) is not { } cell)
                    continue;
                if (!Emptiness.Default.IsEmpty(batch.Value(cell)))
                {
                    filled = cell;
                }
                else if (Latest() is { } value)
                {
                    _gapStarts.Add(batch.RecordOf(row) ?? 0);
                    _values.Add(value);
                    (filled, _pending) = (null, null);
                }
            }
            _pending = Latest();
        }
    }
}
