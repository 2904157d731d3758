using DataCleaner.Formats.Workbooks.Mending.References;
using DataCleaner.Formats.Workbooks.Mending.Syntax;
using DataCleaner.Formats.Workbooks.Xml;
using DataCleaner.Text;

namespace DataCleaner.Formats.Workbooks.Mending.Rows;

/// <summary>
/// Rewrites the rows of the mended sheet: it puts in the new values, and gives each cell its new place.
/// </summary>
/// <param name="columnStyles">The style that an empty cell has, for each column from 1.</param>
internal sealed class MendedRows(
    FormulaMover mover,
    CellSet stale,
    bool movesFormulas,
    SheetEdits edits,
    DisplacedCells displaced,
    CellWriter writer,
    int[] columnStyles
) : RowRewriter(mover, mover.Book.Mended!, stale, movesFormulas)
{
    private readonly BookSheet _sheet = mover.Book.Mended!;
    private readonly Shift _shift = edits.Shift;
    private readonly IEnumerator<RowChange> _changes = edits.Rows.Read().GetEnumerator();
    private readonly CellPlaces _places = new();
    private RowChange? _next;

    private RowChange? NextChange => _next ??= _changes.MoveNext() ? _changes.Current : null;

    [MethodImpl(Hot)]
    public override void Write(SheetWalker walker, ByteBuffer target)
    {
        int row = walker.Row;
        WriteMissingRows(row, target);
        bool stays = _shift.Rows.Start(row) == row && _shift.Rows.End(row) == row && !_shift.Columns.Moves;
        if (stays && NextChange?.Row != row && displaced.NextRow != row)
            base.Write(walker, target);
        else
            Rewrite(walker.Bytes, row, target);
    }

    public override void Finish(ByteBuffer target) => WriteMissingRows(int.MaxValue, target);

    /// <summary>A sheet need not store an empty row.</summary>
    private void WriteMissingRows(int before, ByteBuffer target)
    {
        for (int row; (row = Math.Min(NextChange?.Row ?? int.MaxValue, displaced.NextRow)) < before;)
            Rewrite(Element.New(Prefix + "row").ToBytes(), row, target);
    }

    [MethodImpl(Hot)]
    private void Rewrite(ReadOnlySpan<byte> xml, int row, ByteBuffer target)
    {
        HasChanged = true;
        RowChange? change = NextChange?.Row == row ? _next : null;
        _next = change is null ? _next : null;
        Stored.Parse(xml);
        if (_shift.Columns.Moves || !_shift.Rows.Keeps(row))
            PassRemovedCells(xml, row);
        Dictionary<int, Element>? arrivals = displaced.Take(row);
        SortedDictionary<int, Element>? newCells =
            change is null && arrivals is null ? null : NewCells(xml, row, change, arrivals);
        for (int first = _shift.Rows.Start(row), number = first; number <= _shift.Rows.End(row); number++)
        {
            if (number > _shift.Rows.Size)
                throw new ObstacleException($"the rows of '{Visible.Text(_sheet.Name)}' would not fit in a sheet");
            if (change is { Added.Count: > 0 })
                AddFields(xml, row, change.Added[number - first], newCells!);
            _places.StartRow(xml[..Stored.TagEnd], number, keepsSpans: newCells is null && !_shift.Columns.Moves, target);
            WriteCells(xml, row, number - first, newCells, target);
            foreach ((int start, int end) in Stored.Extras)
                target.Append(xml[start..end]);
            target.Append("</"u8);
            target.Append(Tokens.NameOf(xml));
            target.Append((byte)'>');
        }
    }

    /// <param name="newCells">By their new columns.</param>
    [MethodImpl(Hot)]
    private void WriteCells(
        ReadOnlySpan<byte> xml,
        int row,
        int copy,
        SortedDictionary<int, Element>? newCells,
        ByteBuffer target
    )
    {
        KeyValuePair<int, Element>[] waiting = newCells is null ? [] : [.. newCells];
        int next = 0;
        foreach (StoredCell stored in Stored.Cells)
        {
            if (!_shift.Columns.Keeps(stored.Column))
                continue;
            int column = _shift.Columns.Start(stored.Column);
            for (; next < waiting.Length && waiting[next].Key <= column; next++)
                _places.Write(waiting[next].Value.ToBytes(), waiting[next].Key, target);
            if (next > 0 && waiting[next - 1].Key == column)
                continue;
            if (column > _shift.Columns.Size && stored.HasContent)
            {
                throw new ObstacleException(
                    $"the cell {_sheet.NameOf(Area.Cell(row, stored.Column))} would be pushed off the sheet"
                );
            }
            if (column <= _shift.Columns.Size)
            {
                _places.Write(
                    Recalculated(stored, xml, row, copy)?.ToBytes() ?? xml[stored.Start..stored.End],
                    column,
                    target
                );
            }
        }
        for (; next < waiting.Length; next++)
            _places.Write(waiting[next].Value.ToBytes(), waiting[next].Key, target);
    }

    private void PassRemovedCells(ReadOnlySpan<byte> xml, int row)
    {
        foreach (StoredCell stored in Stored.Cells)
        {
            if (!stored.HasContent || _shift.Keeps(row, stored.Column))
                continue;
            if (displaced.PlaceFor(row, stored.Column) is not var (newRow, newColumn, isOptional))
            {
                if (stored.HasFormula)
                    Formulas.Pass(stored.ElementIn(xml).Child("f")!, row, stored.Column);
                continue;
            }
            Element cell = stored.ElementIn(xml);
            if (cell.Child("f") is { } formula)
            {
                if (formula["t"] is "array" or "dataTable")
                    throw InTheWay(row, stored.Column);
                Formulas.Move(formula, row, stored.Column, isDisplaced: true);
                DropResult(cell);
            }
            bool isFree =
                (newRow != row || Find(newColumn) is not { HasContent: true })
                && displaced.Add(newRow, newColumn, cell);
            if (!isFree && !isOptional)
                throw InTheWay(row, stored.Column);
        }
    }

    private SortedDictionary<int, Element> NewCells(
        ReadOnlySpan<byte> xml,
        int row,
        RowChange? change,
        Dictionary<int, Element>? arrivals
    )
    {
        var newCells = new SortedDictionary<int, Element>();
        foreach (var arrival in arrivals ?? [])
        {
            if (Find(arrival.Key) is not { HasContent: true })
                newCells[_shift.Columns.Start(arrival.Key)] = arrival.Value;
        }
        foreach ((int column, string text) in change?.Values ?? [])
        {
            Element cell = Find(column)?.ElementIn(xml) ?? NewCell(StyleAt(xml, column));
            bool isText = edits.Headings.ContainsKey((row, column));
            writer.Write(cell, text, column, isText ? null : edits.Fields[column - _shift.Table.Columns.First]);
            newCells[_shift.Columns.Start(column)] = cell;
        }
        return newCells;
    }

    /// <summary>An added cell looks like the one on its left, but for the number format.</summary>
    private void AddFields(ReadOnlySpan<byte> xml, int row, string[] values, SortedDictionary<int, Element> newCells)
    {
        int style = writer.Plain(StyleAt(xml, _shift.Columns.PreviousKept(_shift.Table.Columns.Last)));
        for (int index = 0; index < values.Length; index++)
        {
            Element cell = NewCell(style);
            writer.Write(
                cell,
                values[index],
                0,
                edits.Header.Contains(row) ? null : edits.Fields[_shift.Table.Columns.Count + index]
            );
            if (style > 0 || values[index].Length > 0)
                newCells[_shift.Added.First + index] = cell;
            else
                newCells.Remove(_shift.Added.First + index);
        }
    }

    /// <summary>A cell that is not stored has the style of its row, or else of its column.</summary>
    private int StyleAt(ReadOnlySpan<byte> xml, int column)
    {
        ReadOnlySpan<byte> rowTag = xml[..Stored.TagEnd];
        if (Find(column) is { } stored)
            return Math.Max(0, XmlText.Number(Tokens.Attribute(stored.TagIn(xml), "s"u8)));
        return XmlText.IsTrue(Tokens.Attribute(rowTag, "customFormat"u8))
            ? Math.Max(0, XmlText.Number(Tokens.Attribute(rowTag, "s"u8)))
            : columnStyles[column];
    }

    private Element NewCell(int style)
    {
        var cell = Element.New(Prefix + "c");
        if (style > 0)
            cell.Set("s", style);
        return cell;
    }

    private StoredCell? Find(int column)
    {
        for (
            int index = Math.Min(column, Stored.Cells.Count) - 1;
            index >= 0 && Stored.Cells[index].Column >= column;
            index--
        )
        {
            if (Stored.Cells[index].Column == column)
                return Stored.Cells[index];
        }
        return null;
    }

    private ObstacleException InTheWay(int row, int column) =>
        new(
            $"the cell {_sheet.NameOf(Area.Cell(row, column))} is outside the table, "
                + "but would be removed with its column"
        );
}
