using DataCleaner.Reading;
using DataCleaner.Text;

namespace DataCleaner.Checks;

public sealed record Gremlin(
    string? Path,
    long? Line,
    long? Record,
    int? FieldNumber,
    string? Field,
    int? Position,
    string CodePoint,
    string Abbreviation,
    string? Value
);

/// <summary>Lists each gremlin with its place.</summary>
public sealed class GremlinCheck(
    Table table,
    FieldPicker? fields = null,
    bool includesLineEnding = false,
    IReadOnlyCollection<int>? only = null
) : Check<Gremlin>(table)
{
    private readonly GremlinFinder _finder = new(table.Dialect, includesLineEnding);
    private readonly FieldFilter _filter = new(table, fields);

    public override Action? Examine(Batch batch)
    {
        List<int> offsets = _finder.Find(batch);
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
                if (_filter.IncludesAll && _finder.EndsWithGremlin(batch, row))
                    EmitIfWanted(batch, new Cell(row, -1, 0, 0), Characters.CarriageReturn, null, null);
            }
        };
    }

    private void EmitWithin(Batch batch, Cell cell)
    {
        if (!_filter.Includes(cell.Field))
            return;
        string value = batch.String(cell);
        for (int index = 0; index < value.Length;)
        {
            int position = index + 1,
                codePoint = Utf8Text.Next(value, ref index);
            if (_finder.IsGremlin(codePoint, Utf8Text.At(value, index) == '\n'))
                EmitIfWanted(batch, cell, codePoint, position, value);
        }
    }

    private void EmitIfWanted(Batch batch, Cell cell, int codePoint, int? position, string? value)
    {
        if (only is null || only.Contains(codePoint))
        {
            Emit(
                new Gremlin(
                    Table.Path,
                    batch.LineOf(cell.Row),
                    batch.RecordOf(cell.Row),
                    cell.FieldNumber,
                    Table.Fields.NameOf(cell),
                    position,
                    GremlinNames.CodePoint(codePoint),
                    GremlinNames.Abbreviation(codePoint),
                    value
                )
            );
        }
    }
}
