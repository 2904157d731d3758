using DataCleaner.Editing;
using DataCleaner.Formats.Workbooks.Mending.References;
using DataCleaner.Formats.Workbooks.Mending.Rows;
using DataCleaner.Formats.Workbooks.Writing;
using DataCleaner.Tables;
using DataCleaner.Text;
using DataCleaner.Writing;

namespace DataCleaner.Formats.Workbooks.Mending;

/// <summary>
/// Reads the table once, and turns a fix's edits into changes to the cells, rows and columns of its sheet.
/// </summary>
internal sealed class EditPlanner(WorkbookFix fix, Book book, SheetEdits target)
{
    private readonly Area _area = fix.Area;
    private readonly ExcelTable[] _tables = [.. book.Tables.Where(table => table.Sheet == book.Mended)];

    public FixTotals Plan(Action<Change>? listChange)
    {
        PlanFields();
        var totals = new FixTotals();
        fix.Table.Read(batch =>
        {
            EditList edits = fix.Plan(batch);
            return () =>
            {
                totals.Add(edits);
                FixOutput.List(fix, batch, edits, listChange);
                for (int row = 0; row < batch.RowCount; row++)
                    PlanRow(batch, row, edits.Take(row) ?? RowEdits.None);
            };
        });
        return totals;
    }

    private void PlanFields()
    {
        Axis columns = target.Shift.Columns;
        foreach (int field in fix.DroppedFields)
            columns.Set(_area.Columns.First + field, 0);
        if (fix.AddedFields.Length > 0)
            columns.Insert(_area.Columns.Last, fix.AddedFields.Length);
        if (_area.Columns.Last + columns.Gap > columns.Size)
        {
            throw SheetLimits.TooLarge(
                $"The fields of {fix.Table.Name} would not fit in the {Visible.Number(columns.Size)} columns of an Excel sheet."
            );
        }
        foreach (FieldKinds field in target.Fields)
            field.Wanted = fix.Wanted;
    }

    [MethodImpl(Hot)]
    private void PlanRow(Batch batch, int index, RowEdits edited)
    {
        int row = (int)batch.LineOf(index)!.Value;
        bool isRecord = batch.Rows[index].IsRecord;
        if (isRecord)
            NoteKinds(batch, index, row, edited);
        bool isHeaderPart = batch.Rows[index].Kind == RowKind.HeaderPart;
        if (isHeaderPart)
            edited = fix.EditsOfHeaderRow(row - target.Header.First) ?? edited;
        if (edited.Record is not null)
            throw new ObstacleException($"the record in row {row} would have to be joined with the next");
        if (edited.IsRemoved)
        {
            target.Shift.Rows.Set(row, 0);
            return;
        }
        bool gainsFields = fix.AddedFields.Length > 0 && (isRecord || target.Header.Contains(row));
        if (edited.Values.Count == 0 && !gainsFields)
            return;

        var change = new RowChange(row, [], []);
        foreach (var value in edited.Values.OrderBy(value => value.Key))
        {
            PlanValue(
                change,
                _area.Columns.First + value.Key,
                batch.String(batch.CellOf(index, value.Key)),
                value.Value.Text
            );
        }
        for (RowEdits? copy = edited; gainsFields && copy is not null; copy = copy.Copy)
        {
            PlanAdded(
                change,
                isRecord || isHeaderPart
                    ? [.. fix.AddedFields.Select((_, field) => copy.Added(field).Text)]
                    : fix.AddedFields,
                isRecord
            );
        }
        if (change.Added.Count > 1)
            target.Shift.Rows.Set(row, change.Added.Count);
        if (target.Shift.Rows.End(row) > SheetLimits.Rows)
            throw SheetLimits.TooManyRows(fix.Table.Name);
        target.Rows.Add(change);
    }

    [MethodImpl(Hot)]
    private void NoteKinds(Batch batch, int index, int row, RowEdits edited)
    {
        target.RecordRows.Add(row, 1);
        RowValues values = batch.Split(index);
        bool hasChanges = edited.Values.Count > 0;
        for (int field = 0; field < values.Count; field++)
        {
            if (values[field].IsEmpty)
                continue;
            ValueKind kind = TypedValue.KindOf(values[field]);
            target
                .Fields[field]
                .Add(
                    kind,
                    kind != ValueKind.Text && batch.IsTyped(index, field),
                    hasChanges && edited.Values.ContainsKey(field)
                );
        }
    }

    private void PlanValue(RowChange change, int column, string before, string after)
    {
        int row = change.Row;
        RequireFit(after, row);
        change.Values.Add((column, after));
        target.Changed.Add(row, column);

        // The name of a group only moves within its merged range.
        if (before.Length == 0 && !(target.Header.Count > 1 && target.Header.Contains(row)))
            target.Filled.Add(row, column);
        bool isHeading = target.Header.Contains(row);
        foreach (ExcelTable table in _tables)
            isHeading |= table.Area.Contains(row, column) && !table.DataRows.Contains(row);
        if (isHeading)
            target.Headings[(row, column)] = (before, after);
        else
            target.Fields[column - _area.Columns.First].NoteChange(row, before, after);
    }

    private void PlanAdded(RowChange change, string[] values, bool isRecord)
    {
        change.Added.Add(values);
        for (int index = 0; index < values.Length; index++)
        {
            RequireFit(values[index], change.Row);
            byte[] value = Utf8Text.Encode(values[index]);
            FieldKinds field = target.Fields[_area.Columns.Count + index];
            field.Fit(values[index]);
            if (isRecord)
                field.AddNew(TypedValue.KindOf(value), CellKinds.Of(value, isTyped: false));
        }
    }

    private void RequireFit(string value, int row)
    {
        if (value.Any(char.IsSurrogate) && Utf8Text.Decode(Utf8Text.Encode(value)) != value)
        {
            throw new TableException(
                ErrorId.CannotEncode,
                $"A new value in row {row} of {fix.Table.Name} has an incomplete character (half of a surrogate pair), "
                    + "which no workbook can store. "
                    + "Nothing was written."
            );
        }
        if (value.Length > SheetLimits.Characters)
        {
            throw SheetLimits.TooLarge(
                $"A new value in row {row} of {fix.Table.Name} has more than the {Visible.Number(SheetLimits.Characters)} characters that an Excel cell holds."
            );
        }
    }
}
