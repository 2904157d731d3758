using DataCleaner.Formats.Workbooks.Mending.Syntax;

namespace DataCleaner.Formats.Workbooks.Mending.References;

/// <summary>
/// Reads the formulas of a sheet's cells in order. Cells that share one have its text only in the first.
/// </summary>
internal sealed class SharedFormulas(BookSheet sheet)
{
    private readonly Dictionary<string, (Formula Formula, int Row, int Column)> _groups = [];

    /// <summary>The cells that an array formula or a data table fills; for any other formula, its own.</summary>
    public static Area FilledBy(Element formula, int row, int column) =>
        formula["t"] is "array" or "dataTable" && Area.Parse(formula["ref"]) is { } area
            ? area.With(Area.Cell(row, column))
            : Area.Cell(row, column);

    /// <returns>No formula for a cell that shares one which has not been seen.</returns>
    public (Formula? Formula, Site Site, bool StartsGroup) Read(Element formula, int row, int column)
    {
        var site = new Site(sheet, row, column);
        string text = formula.Text;
        if (formula["t"] != "shared")
            return (Formula.Parse(text), site, false);
        string group = formula["si"] ?? "";
        bool isKnown = _groups.TryGetValue(group, out var first);
        if (text.Length == 0)
            return (first.Formula, site with { Down = row - first.Row, Right = column - first.Column }, false);
        var own = Formula.Parse(text);
        bool startsGroup = !isKnown || formula["ref"] is not null;
        if (startsGroup)
            _groups[group] = (own, row, column);
        return (own, site, startsGroup);
    }
}
