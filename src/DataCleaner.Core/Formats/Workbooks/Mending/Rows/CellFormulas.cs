using DataCleaner.Formats.Workbooks.Mending.References;
using DataCleaner.Formats.Workbooks.Mending.Syntax;

namespace DataCleaner.Formats.Workbooks.Mending.Rows;

/// <summary>
/// Moves the formulas of a sheet's cells, in order. A cell goes on sharing a formula if that still gives the right
/// one, and otherwise gets its own.
/// </summary>
internal sealed class CellFormulas(FormulaMover mover, BookSheet sheet)
{
    private readonly Shift _shift = mover.ShiftOf(sheet);
    private readonly SharedFormulas _read = new(sheet);

    /// <summary>Each shared formula as it has been written, with the new place of its first cell.</summary>
    private readonly Dictionary<string, (Formula Formula, int Row, int Column)> _written = [];

    /// <summary>For a cell that is removed. Others may share its formula.</summary>
    public void Pass(Element formula, int row, int column)
    {
        if (_read.Read(formula, row, column).StartsGroup)
            _written.Remove(formula["si"] ?? "");
        Area filled = SharedFormulas.FilledBy(formula, row, column);
        if (_shift.Move(filled) is not null)
            throw CutArray(filled);
    }

    /// <param name="copy">Which copy of its row the cell is in; 0 for the row itself.</param>
    /// <param name="isDisplaced">Whether the cell takes the place of another, because its own is removed.</param>
    public void Move(Element element, int row, int column, int copy = 0, bool isDisplaced = false)
    {
        (Formula? formula, Site site, bool startsGroup) = _read.Read(element, row, column);
        (int newRow, int newColumn) = (_shift.Rows.Start(row) + copy, _shift.Columns.Start(column));
        string text;
        try
        {
            text = mover.Move(
                formula ?? throw new ObstacleException("shares a formula that is missing"),
                site with
                {
                    Copy = copy,
                }
            );
            foreach (string input in element["t"] == "dataTable" ? (string[])["r1", "r2"] : [])
                element[input] = element[input] is { } cell ? mover.Move(Formula.Parse(cell), new Site(sheet)) : null;
        }
        catch (ObstacleException obstacle)
        {
            throw obstacle.Of($"the formula in {sheet.NameOf(Area.Cell(row, column))}");
        }

        string? kind = element["t"],
            group = element["si"] ?? "";
        if (kind is "array" or "dataTable")
        {
            MoveArray(element, SharedFormulas.FilledBy(element, row, column), Area.Cell(newRow, newColumn));
        }
        else if (startsGroup && copy == 0 && !isDisplaced)
        {
            _written[group] = (Formula.Parse(text), newRow, newColumn);
            if (element["ref"] is { } cells && _shift.MoveList(cells) is { Length: > 0 } moved)
                element["ref"] = moved;
        }
        else if (kind == "shared")
        {
            if (startsGroup && copy == 0)
                _written.Remove(group);
            bool stillShares =
                copy == 0
                && !isDisplaced
                && _written.TryGetValue(group, out var first)
                && first.Formula.Offset(newRow - first.Row, newColumn - first.Column) == text;
            if (stillShares && element.Text.Length == 0)
                return;
            if (!stillShares)
                (element["t"], element["si"], element["ref"]) = (null, null, null);
        }
        element.Text = text;
    }

    private void MoveArray(Element formula, Area filled, Area corner)
    {
        if (_shift.Cuts(filled))
            throw CutArray(filled);
        Area moved = corner.With(
            Area.Cell(corner.Rows.First + filled.Rows.Count - 1, corner.Columns.First + filled.Columns.Count - 1)
        );
        if (moved != filled)
            formula["ref"] = moved.ToString();
    }

    private ObstacleException CutArray(Area filled) =>
        new($"the array formula in {sheet.NameOf(filled)} would lose or gain cells");
}
