using DataCleaner.Cleaners;
using DataCleaner.Editing;
using DataCleaner.Tables;
using DataCleaner.Tables.Filters;
using DataCleaner.Text;

namespace DataCleaner.Checks.Whitespace;

/// <summary>Lists each gremlin with its place.</summary>
public sealed class GremlinQuery(
    Table table,
    FieldPicker? fields = null,
    bool includesLineEnding = false,
    IReadOnlyCollection<int>? only = null
) : Query<Gremlin>(table)
{
    private static readonly JudgedGremlin EndOfLine = new(0, 0, Characters.CarriageReturn, GremlinKind.Removable);

    private readonly GremlinCleaner _cleaner = new(table) { Finder = new(table.Dialect, includesLineEnding) };
    private readonly DoubtfulBytes _doubtful = new(table);
    private readonly FieldFilter _filter = new(table, fields);

    public override Action? Examine(Batch batch)
    {
        List<int> offsets = _cleaner.FindCandidates(batch);
        if (offsets.Count == 0)
            return null;
        List<Cell> cells = batch.CellsAt(offsets);

        // Made one by one in the merge step, because a file of NULs has a result for every byte.
        return () =>
        {
            int next = 0;
            for (int row = 0; row < batch.RowCount; row++)
            {
                for (; next < cells.Count && cells[next].Row == row; next++)
                    EmitWithin(batch, cells[next]);
                if (_filter.IncludesAll && _cleaner.Finder.EndsWithGremlin(batch, row))
                    EmitIfWanted(batch, new Cell(row, -1, 0, 0), EndOfLine, null);
            }
        };
    }

    private void EmitWithin(Batch batch, Cell cell)
    {
        if (!_filter.IncludesText(batch, cell))
            return;
        string value = batch.String(cell);
        foreach (JudgedGremlin gremlin in _cleaner.Judge(EditableValue.Of(batch, cell, value, _doubtful.AreIn(value))))
            EmitIfWanted(batch, cell, gremlin, value);
    }

    private void EmitIfWanted(Batch batch, Cell cell, JudgedGremlin gremlin, string? value)
    {
        int codePoint = gremlin.CodePoint;
        if (only is null || only.Contains(codePoint))
        {
            Emit(
                new Gremlin(
                    Table.Path,
                    batch.LineOf(cell.Row),
                    batch.RecordOf(cell.Row),
                    cell.FieldNumber,
                    Table.Fields.NameOf(cell),
                    value is null ? null : gremlin.Start + 1,
                    GremlinNames.CodePoint(codePoint),
                    GremlinNames.Abbreviation(codePoint),
                    value,
                    gremlin.Kind.ToString()
                )
            );
        }
    }
}
