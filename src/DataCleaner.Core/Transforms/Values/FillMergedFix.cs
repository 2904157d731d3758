using DataCleaner.Editing;
using DataCleaner.Formats.Workbooks;
using DataCleaner.Tables;

namespace DataCleaner.Transforms.Values;

/// <summary>
/// Gives each cell of a merged range the value that a spreadsheet shows across it. The header stays as it is.
/// </summary>
public sealed class FillMergedFix : Fix
{
    private readonly FieldFilter _fields;
    private readonly MergedCells? _merged;

    /// <summary>Reads the whole table, so that any batch can then be planned by itself.</summary>
    public FillMergedFix(Table table, FieldPicker? fields)
        : base(table)
    {
        _fields = new FieldFilter(table, fields);
        if (table is not SheetTable sheet)
        {
            table.Host.Warn(
                $"Only workbooks have merged cells, so nothing was filled in {table.Name}. "
                    + "To give each empty cell the value above it, use -FillDown."
            );
            return;
        }
        if (sheet.Survey?.Features.HasTooManyMerges == true)
        {
            throw new TableException(
                ErrorId.RecordTooLarge,
                $"{table.Name} has over 4 million ranges of merged cells, which is too many to fill. Use -FillDown."
            );
        }
        _merged = new MergedCells(sheet);
        if (!_merged.IsEmpty)
            table.Read(batch => () => _merged.Learn(batch));
    }

    internal override EditList Plan(Batch batch)
    {
        var edits = new EditList();
        foreach ((MergedBlock block, Cell cell) in _merged?.BlanksIn(batch) ?? [])
        {
            if (block.Record > 0 && _fields.Includes(cell.Field))
                edits.Edits.Add(new Edit(EditKind.Value, cell, "", new EditableValue(block.Value), "FillMerged"));
        }
        return edits;
    }
}
