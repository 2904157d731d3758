using DataCleaner.Cleaners;
using DataCleaner.Editing;
using DataCleaner.Fixes;
using DataCleaner.Tables;
using DataCleaner.Tables.Records;
using DataCleaner.Text;

namespace DataCleaner.Transforms.Values;

/// <summary>A value in its new notation, or the reason why it was not converted.</summary>
/// <param name="Remarks">What the fix may warn of, though the value was converted.</param>
internal readonly record struct Conversion(string? Text, string? Refusal = null, string?[]? Remarks = null);

/// <summary>Rewrites the values of some fields in one notation, in place or into a new field.</summary>
public abstract class ConversionFix : Fix
{
    private protected const string InSurplus = "Its record has too many fields, so it may be a part of a value";

    private readonly Emptiness _emptiness;

    protected ConversionFix(Table table, FieldPicker fields, string? newField, Emptiness emptiness)
        : base(table)
    {
        Fields = [.. table.Pick(fields).OrderBy(field => field)];
        _emptiness = emptiness;
        if (newField is not null && Fields.Length > 1)
        {
            throw new TableException(
                ErrorId.InvalidOption,
                "-NewField adds one field, so -Field must choose only one."
            );
        }

        AddedFields = newField is null || Fields.Length == 0 ? [] : [table.Fields.Unused(newField)];
    }

    private protected int[] Fields { get; }

    /// <summary>The Reason that -ListChange shows for this fix's changes.</summary>
    private protected abstract string Reason { get; }

    private protected virtual bool SparesSurplus => false;

    public void ListSkipped(Action<SkippedValue> emit) =>
        Table.Read(batch =>
        {
            List<SkippedValue> skipped =
            [
                .. from cell in ConvertAll(batch)
                where cell.Result.Refusal is not null
                let row = cell.Cell.Row
                select new SkippedValue(
                    Table.Path,
                    batch.LineOf(row),
                    batch.RecordOf(row) ?? 0,
                    cell.Cell.Field + 1,
                    Table.Fields.NameOf(cell.Cell.Field),
                    cell.Before,
                    cell.Result.Refusal!
                ),
            ];
            return () => skipped.ForEach(emit);
        });

    internal override EditList Plan(Batch batch)
    {
        var edits = new EditList();
        foreach ((Cell cell, string before, (string? after, string? refusal, string?[]? remarks)) in ConvertAll(batch))
        {
            foreach (string? remark in refusal is null ? remarks ?? [] : [NoteFor(refusal)])
            {
                if (remark is not null)
                    edits.Note(remark, batch, cell);
            }
            if (after is not null && AddedFields.Length > 0)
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
                        Reason
                    )
                );
            }
            else if (after is not null && (after != before || IsStoredAsText(batch, cell)))
            {
                edits.Edits.Add(new Edit(EditKind.Value, cell, before, new EditableValue(after), Reason));
            }
        }
        return edits;
    }

    private bool IsStoredAsText(Batch batch, Cell cell) =>
        StoresTypes && Makes != MadeType.Text && !batch.IsTyped(cell.Row, cell.Field);

    private protected abstract Conversion Convert(string value, int field);

    /// <summary>
    /// Converts a piped value that is not a string. If it returns null, the value's text is converted instead.
    /// </summary>
    private protected abstract Conversion? ConvertTyped(object? value, string text, int field);

    /// <summary>Refusals with the same note share one warning.</summary>
    private protected virtual string NoteFor(string refusal) => refusal;

    private protected string Values(long count) => $"{Visible.Count(count, "value")} in {Table.Name}";

    private protected IEnumerable<Cell> FilledCells(Batch batch)
    {
        for (int row = 0; row < batch.RowCount; row++)
        {
            foreach (int field in batch.Rows[row].IsRecord ? Fields : [])
            {
                if (batch.CellOf(row, field) is var cell && !_emptiness.IsEmpty(batch.Value(cell)))
                    yield return cell;
            }
        }
    }

    private IEnumerable<(Cell Cell, string Before, Conversion Result)> ConvertAll(Batch batch)
    {
        var known = new Dictionary<(string, int), Conversion>();
        foreach (Cell cell in FilledCells(batch))
        {
            string before = batch.String(cell);
            Conversion? typed =
                SparesSurplus && Table.HasSurplus(batch, cell.Row) ? new(null, InSurplus)
                : batch.Originals is null ? null
                : ConvertTyped(SqlValues.Unwrap(RecordValues.Of(batch, cell.Row, cell.Field)), before, cell.Field);
            if (typed is not { } result && !known.TryGetValue((before, cell.Field), out result))
                known[(before, cell.Field)] = result = Convert(before, cell.Field);
            yield return (cell, before, result);
        }
    }
}
