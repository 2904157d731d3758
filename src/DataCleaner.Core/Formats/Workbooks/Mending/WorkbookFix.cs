using DataCleaner.Editing;
using DataCleaner.Formats.Workbooks.Mending.References;
using DataCleaner.Formats.Workbooks.Mending.Rows;
using DataCleaner.Formats.Workbooks.Writing;
using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Formats.Workbooks.Mending;

/// <summary>
/// Adapts a fix to a workbook that is being edited. It keeps formulas, and the rows and fields that only look empty, so
/// that counts and lists of changes show what is really written.
/// </summary>
internal sealed class WorkbookFix : Fix
{
    private const string Formula = nameof(Formula),
        NotBlank = nameof(NotBlank);

    private readonly Fix _asked;
    private readonly int[] _sparedFields;

    public WorkbookFix(Fix asked, WorkbookTable table)
        : base(table)
    {
        (_asked, Source, Identifier, Spared) = (asked, table, asked.Identifier, asked.Spared);
        SheetLayout layout = table.Layout;
        bool isEmpty = layout.Columns.Count == 0;
        Area = isEmpty
            ? new(new(1, 0), new(1, 0))
            : new(
                new(layout.FirstRow, layout.LastRow),
                new(layout.Columns.First + 1, layout.Columns.First + table.Fields.Count)
            );
        Facts = table.Guard(() => new SheetFacts(OpenBook(), Area, table.Survey));
        _sparedFields = [.. asked.DroppedFields.Where(field => !isEmpty && HoldsMore(field))];
        DroppedFields = isEmpty ? [] : [.. asked.DroppedFields.Except(_sparedFields)];
        AddedFields = isEmpty ? [] : asked.AddedFields;
        asked.StoresTypes = true;
    }

    public WorkbookTable Source { get; }

    /// <summary>The header and the records.</summary>
    public Area Area { get; }

    /// <summary>No rows for a table with no header.</summary>
    public LineRange Header =>
        Source.Layout.HeaderRow is { } top ? new(top, top + Source.Layout.HeaderRowCount - 1) : new(1, 0);

    public SheetFacts Facts { get; }

    public ValueKind Wanted =>
        _asked.Makes switch
        {
            MadeType.Number => ValueKind.Number,
            MadeType.Date => ValueKind.Date,
            _ => ValueKind.Text,
        };

    internal override FieldList FixedFields => _asked.FixedFields;

    /// <summary>A fresh one each time, since writing changes it.</summary>
    public Book OpenBook() => new(Source.Package, Source.MainPart, Source.Sheet?.Part, Table.Host.Cancellation);

    internal override EditList Plan(Batch batch)
    {
        EditList edits = _asked.Plan(batch);
        edits.Edits.RemoveAll(edit => !IsAllowed(edit, batch, edits));
        return edits;
    }

    internal override IEnumerable<string> Warnings(FixTotals totals)
    {
        foreach (string warning in _asked.Warnings(totals))
            yield return warning;
        if (totals.Noted(Formula) is ( > 0 and var cells, var first))
        {
            yield return $"{Visible.Count(cells, "cell")} of {Table.Name} could not be changed without losing a formula, a picture "
                + $"or a part of a pivot table. The first is {first}. "
                + "In Excel, change the formula or the cells that it uses.";
        }
        if (totals.Noted(NotBlank) is ( > 0 and var rows, var firstRow))
        {
            yield return $"{Visible.Count(rows, "blank record")} of {Table.Name} could not be removed without losing a formula, "
                + $"a comment or a picture. The first is {firstRow}.";
        }
        if (_sparedFields.Length > 0)
        {
            yield return $"{Visible.Count(_sparedFields.Length, "empty field")} of {Table.Name} could not be removed without losing formulas, "
                + "comments or pictures: "
                + $"{Visible.List([.. _sparedFields.Select(field => $"'{Visible.Text(Table.Fields.NameOf(field))}'")], 10)}.";
        }
    }

    /// <summary>The header's own comment describes the field, and goes with it.</summary>
    private bool HoldsMore(int field)
    {
        var column = new LineRange(Area.Columns.First + field, Area.Columns.First + field);
        int header = Header.Last;
        return Facts.Calculated.Overlaps(
                new Area(Area.Rows with { First = Math.Max(Area.Rows.First, header + 1) }, column)
            ) || Facts.Annotated.Overlaps(new Area(Area.Sheet.Rows with { First = header + 1 }, column));
    }

    private bool IsAllowed(Edit edit, Batch batch, EditList edits)
    {
        int row = (int)batch.LineOf(edit.Cell.Row)!.Value;
        if (edit.Kind == EditKind.RemovedRow)
        {
            bool holdsMore =
                edit.Reason.EndsWith("BlankRecord", StringComparison.Ordinal)
                && (Facts.Calculated.HasRow(row) || Facts.Annotated.HasRow(row));
            if (holdsMore)
                edits.Note(NotBlank, $"row {row}");
            return !holdsMore;
        }
        if (edit.Kind != EditKind.Value)
            return edit.Kind != EditKind.LineEnding;
        bool isCalculated = Facts.Calculated.Contains(row, Area.Columns.First + edit.Cell.Field);

        // The same text is a change only if the cell then holds it as a number or a date.
        if (edit.Before == edit.After!.Text)
            return !isCalculated && IsTypeable(edit.Before);
        if (isCalculated)
            edits.Note(Formula, batch, edit.Cell);
        return !isCalculated && edit.Cell.Field >= 0;
    }

    private bool IsTypeable(string text)
    {
        byte[] value = Utf8Text.Encode(text);

        // A change list wants no kind for whole fields, but may ask for a number in one cell.
        ValueKind kind = Wanted == ValueKind.Text ? ValueKind.Number : Wanted;
        return TypedValue.KindOf(value) == kind
            && CellKinds.Of(value, isTyped: false) != CellKind.Code
            && TypedValue.Of(text, kind, Source.Workbook.Dates) is not null;
    }
}
