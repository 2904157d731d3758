using DataCleaner.Editing;

namespace DataCleaner.Tests;

/// <summary>A fix whose edits a test spells out, by the line of each row and the field from 0.</summary>
internal sealed class PlannedFix : Fix
{
    public PlannedFix(Table table, int[]? dropped = null, string[]? added = null)
        : base(table) => (DroppedFields, AddedFields) = (dropped ?? [], added ?? []);

    /// <summary>The new value of a cell, or null.</summary>
    public Func<int, int, string?> Value { get; init; } = (_, _) => null;

    /// <summary>How often a record is written: 0 to remove it.</summary>
    public Func<int, int> Times { get; init; } = _ => 1;

    public Func<int, string> Added { get; init; } = line => $"new{line}";

    internal override EditList Plan(Batch batch)
    {
        var edits = new EditList();
        for (int row = 0; row < batch.RowCount; row++)
        {
            int line = (int)batch.LineOf(row)!,
                times = batch.Rows[row].IsRecord ? Times(line) : 1;
            if (times == 0)
                edits.Edits.Add(Edit.OfRow(EditKind.RemovedRow, row, "Planned"));
            else if (batch.Rows[row].HasFields)
                PlanValues(batch, row, line, edits);
            for (int copy = 0; batch.Rows[row].IsRecord && copy < times; copy++)
            {
                if (copy > 0)
                    edits.Edits.Add(Edit.OfRow(EditKind.CopiedRow, row, "Planned"));
                for (int field = 0; field < AddedFields.Length; field++)
                {
                    var cell = new Cell(row, Table.Fields.Count + field, 0, 0);
                    edits.Edits.Add(new Edit(EditKind.AddedValue, cell, null, new(Added(line)), "Planned"));
                }
            }
        }
        return edits;
    }

    private void PlanValues(Batch batch, int row, int line, EditList edits)
    {
        foreach (int field in Table.Fields.All().Except(DroppedFields))
        {
            Cell cell = batch.CellOf(row, field);
            if (Value(line, field) is { } after && after != batch.String(cell))
                edits.Edits.Add(new Edit(EditKind.Value, cell, batch.String(cell), new(after), "Planned"));
        }
    }
}
