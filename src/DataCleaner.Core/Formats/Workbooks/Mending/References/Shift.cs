using DataCleaner.Formats.Workbooks.Writing;

namespace DataCleaner.Formats.Workbooks.Mending.References;

/// <summary>
/// Where the cells of a sheet go. Whole rows and columns move, as when Excel deletes or inserts them.
/// </summary>
/// <param name="table">The header and the records. Fields are added after its last column.</param>
internal sealed class Shift(Area table)
{
    /// <summary>For the sheets that are not mended.</summary>
    public static Shift None { get; } = new(default);

    public Area Table => table;

    public Axis Rows { get; } = new(SheetLimits.Rows);

    public Axis Columns { get; } = new(SheetLimits.Columns);

    public bool Moves => Rows.Moves || Columns.Moves;

    /// <summary>The new columns of the added fields.</summary>
    public LineRange Added => new(Columns.End(table.Columns.Last) + 1, Columns.End(table.Columns.Last) + Columns.Gap);

    public bool Keeps(int row, int column) => Rows.Keeps(row) && Columns.Keeps(column);

    public bool Cuts(Area area) => Rows.Cuts(area.Rows) || Columns.Cuts(area.Columns);

    /// <returns>Null if none of its cells is left.</returns>
    public Area? Move(Area area) =>
        Rows.Move(area.Rows) is { } rows && Columns.Move(area.Columns) is { } columns ? new Area(rows, columns) : null;

    /// <summary>Whether a filter or the like on this area should take in the added fields.</summary>
    public bool Extends(Area area) =>
        Columns.Gap > 0 && area.Columns.Last == table.Columns.Last && area.Rows.Within(table.Rows).Count > 0;

    /// <summary>Moves an area, and lets it take in the added fields if it ends where the table does.</summary>
    public Area? MoveAndExtend(Area area) =>
        Move(area) is not { } moved ? null
        : Extends(area) ? moved with { Columns = moved.Columns.With(Added) }
        : moved;

    /// <summary>Moves ranges that are divided by spaces. Those that stay as they were keep their spelling.</summary>
    /// <returns>Empty if none is left.</returns>
    public string MoveList(string list)
    {
        string? MoveOne(string text) =>
            Area.Parse(text) is not { } area
                ? text
                : (Move(area) is var moved && moved == area ? text : moved?.ToString());
        return Moves ? string.Join(" ", RangesIn(list).Select(MoveOne).OfType<string>()) : list;
    }

    public static string[] RangesIn(string list) => list.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
}
