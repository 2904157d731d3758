using DataCleaner.Formats.Workbooks.Mending.Syntax;

namespace DataCleaner.Formats.Workbooks.Mending.References;

/// <summary>
/// A range that Excel's "Format as Table" has made. It lists its columns by name, in a part of its own.
/// </summary>
internal sealed class ExcelTable
{
    public ExcelTable(Element root, BookSheet sheet)
    {
        (Root, Sheet, Name) = (root, sheet, root["displayName"] ?? root["name"] ?? "");
        Area = Area.Parse(root["ref"]) ?? throw new InvalidDataException("One of its Excel tables has no range.");
        HasHeader = root.Number("headerRowCount") != 0;
        HasTotals = root.Number("totalsRowCount") > 0;
        Columns = [.. root.Child("tableColumns")?.Named("tableColumn").Take(Area.Columns.Count) ?? []];
        Names = [.. Columns.Select(column => column["name"] ?? "")];
        NewNames = [.. Names];
    }

    public Element Root { get; }

    public BookSheet Sheet { get; }

    public string Name { get; }

    public Area Area { get; }

    public bool HasHeader { get; }

    public bool HasTotals { get; }

    public Element[] Columns { get; }

    public string[] Names { get; }

    /// <summary>What each column is called after the change; null for one that is removed.</summary>
    public string?[] NewNames { get; }

    public LineRange DataRows => new(Area.Rows.First + (HasHeader ? 1 : 0), Area.Rows.Last - (HasTotals ? 1 : 0));

    /// <returns>-1 for a name that no column has.</returns>
    public int IndexOf(string name) =>
        Array.FindIndex(Names, own => own.Equals(name, StringComparison.OrdinalIgnoreCase)) is >= 0 and int exact
            ? exact
            : Array.FindIndex(Names, own => own.Trim().Equals(name.Trim(), StringComparison.OrdinalIgnoreCase));

    /// <param name="row">The formula's row; 0 if it has none.</param>
    public Area AreaOf(TableOperand operand, int row)
    {
        LineRange RowsOf(string word) =>
            word switch
            {
                "#ALL" => Area.Rows,
                "#HEADERS" => new(Area.Rows.First, Area.Rows.First),
                "#TOTALS" => new(Area.Rows.Last, Area.Rows.Last),
                "#THIS ROW" when row > 0 => new(row, row),
                _ => DataRows,
            };
        int[] columns = [.. operand.Columns.Select(column => IndexOf(column.Name)).Where(index => index >= 0)];
        return new Area(
            operand.Rows.DefaultIfEmpty("#DATA").Select(RowsOf).Aggregate((all, next) => all.With(next)),
            columns.Length == 0
                ? Area.Columns
                : new(Area.Columns.First + columns.Min(), Area.Columns.First + columns.Max())
        );
    }
}
