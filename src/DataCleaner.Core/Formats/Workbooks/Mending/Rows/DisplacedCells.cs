using DataCleaner.Formats.Workbooks.Mending.References;
using DataCleaner.Formats.Workbooks.Mending.Syntax;

namespace DataCleaner.Formats.Workbooks.Mending.Rows;

/// <summary>
/// Saves cells that are in a removed row or column but do not belong to the removed record or field. The value of a
/// merged range moves to the first of its remaining cells, and a title or footer moves to the next column.
/// </summary>
internal sealed class DisplacedCells
{
    private readonly SheetEdits _edits;
    private readonly Dictionary<(int Row, int Column), (int Row, int Column)> _heirs = [];
    private readonly SortedDictionary<int, Dictionary<int, Element>> _waiting = [];

    public DisplacedCells(SheetEdits edits, List<Area> merges)
    {
        _edits = edits;
        Shift shift = edits.Shift;
        foreach ((LineRange rows, LineRange columns) in merges.Where(merge => shift.Move(merge) is not null))
        {
            if (shift.Keeps(rows.First, columns.First))
                continue;

            // A value lives on only for other records or fields. Otherwise the removed one would come back.
            (int row, int column) = (shift.Rows.NextKept(rows.First), shift.Columns.NextKept(columns.First));
            bool livesOn = edits.RecordRows.HasRow(rows.First)
                ? column == columns.First && HasRecord(row, rows.Last)
                : !edits.Header.Contains(rows.First) || column <= shift.Table.Columns.Last;
            if (livesOn)
                _heirs[(rows.First, columns.First)] = (row, column);
        }
    }

    /// <summary>The cells that may get the value of a merged range.</summary>
    public IEnumerable<(int Row, int Column)> Heirs => _heirs.Values;

    /// <summary>Those of them that are in records.</summary>
    public int HeirsInRecords => _heirs.Keys.Count(cell => _edits.RecordRows.HasRow(cell.Row));

    /// <summary>The first row that a cell waits for.</summary>
    public int NextRow => _waiting.Count == 0 ? int.MaxValue : _waiting.Keys.First();

    /// <summary>Where a removed cell must go; null if it goes with its record or field.</summary>
    /// <returns>With <c>IsOptional</c>, it may be left out if that place is taken.</returns>
    public (int Row, int Column, bool IsOptional)? PlaceFor(int row, int column)
    {
        if (_heirs.TryGetValue((row, column), out var heir))
            return (heir.Row, heir.Column, true);
        Shift shift = _edits.Shift;
        bool isInTable = _edits.Header.Contains(row) || _edits.RecordRows.HasRow(row);
        return isInTable || !shift.Rows.Keeps(row) ? null : (row, shift.Columns.NextKept(column), false);
    }

    /// <returns>False if another cell has gone there.</returns>
    public bool Add(int row, int column, Element cell)
    {
        if (!_waiting.TryGetValue(row, out Dictionary<int, Element>? cells))
            _waiting[row] = cells = [];
        bool isFree = !cells.ContainsKey(column);
        if (isFree)
            cells[column] = cell;
        return isFree;
    }

    /// <summary>The cells that go to a row, by column; null for none.</summary>
    public Dictionary<int, Element>? Take(int row)
    {
        if (_waiting.Count == 0 || !_waiting.TryGetValue(row, out Dictionary<int, Element>? cells))
            return null;
        _waiting.Remove(row);
        return cells;
    }

    private bool HasRecord(int first, int last) =>
        Enumerable
            .Range(first, last - first + 1)
            .Any(row => _edits.RecordRows.HasRow(row) && _edits.Shift.Rows.Keeps(row));
}
