using DataCleaner.Formats.Workbooks.Mending.References;
using DataCleaner.Formats.Workbooks.Mending.Syntax;
using DataCleaner.Text;

namespace DataCleaner.Formats.Workbooks.Mending.Parts;

/// <summary>
/// Keeps Excel tables in step with their cells. Excel calls a file damaged if a header differs from its table.
/// </summary>
internal static class ExcelTables
{
    /// <summary>
    /// Works out the new names of a table's columns, which every formula must know before it is moved.
    /// </summary>
    public static void Rename(
        ExcelTable table,
        Shift shift,
        Dictionary<(int Row, int Column), (string Before, string After)> headings
    )
    {
        for (int index = 0; index < table.Names.Length; index++)
        {
            int column = table.Area.Columns.First + index;
            if (!shift.Columns.Keeps(column))
                table.NewNames[index] = null;
            else if (table.HasHeader && headings.TryGetValue((table.Area.Rows.First, column), out var heading))
                table.NewNames[index] = heading.After;
            if (table.HasTotals && headings.TryGetValue((table.Area.Rows.Last, column), out var label))
                table.Columns[index]["totalsRowLabel"] = label.After.Length == 0 ? null : label.After;
        }
        if (!table.NewNames.SequenceEqual(table.Names))
            RequireDistinct(table, table.NewNames.OfType<string>());
    }

    /// <param name="addedNames">The fields that are added after the last one.</param>
    /// <param name="header">Its first row gets those names.</param>
    public static void Move(ExcelTable table, FormulaMover mover, string[] addedNames, LineRange header)
    {
        Shift shift = mover.ShiftOf(table.Sheet);
        RequireWhole(table, shift);
        bool extends =
            shift.Extends(table.Area)
            && table.HasHeader
            && header.Count > 0
            && table.Area.Rows.First == header.First
            && !IsBound(table);
        Area moved = (extends ? shift.MoveAndExtend(table.Area) : shift.Move(table.Area))!.Value;
        if (moved != table.Area)
            table.Root["ref"] = moved.ToString();
        foreach (Element filter in table.Root.Named("autoFilter"))
            Filters.MoveFilter(filter, shift, extends);
        foreach (Element order in table.Root.Descendants("sortState", "sortCondition"))
            Filters.MoveRange(order, shift);
        for (int index = 0; index < table.Columns.Length; index++)
        {
            if (table.NewNames[index] is { } name)
                MoveColumn(table, index, name, mover);
            else
                table.Columns[index].Remove();
        }
        if (extends)
            AddColumns(table, addedNames);
    }

    /// <summary>A slicer names its table and its column by their ids.</summary>
    public static void MoveSlicer(Element cache, Book book)
    {
        foreach (Element source in cache.Descendants("tableSlicerCache"))
        {
            ExcelTable? table = book.Tables.Find(table => table.Root["id"] == source["tableId"]);
            int index = table is null ? -1 : Array.FindIndex(table.Columns, column => column["id"] == source["column"]);
            if (index >= 0 && table!.NewNames[index] != table.Names[index])
            {
                cache["sourceName"] =
                    table.NewNames[index] ?? throw Obstacle(table, "has a slicer on a field that would be removed");
            }
        }
    }

    private static void RequireWhole(ExcelTable table, Shift shift)
    {
        (LineRange rows, LineRange columns) = table.Area;
        LineRange? kept = shift.Columns.Move(columns);
        bool IsOnce(int row) => shift.Rows.Move(new LineRange(row, row))?.Count == 1;
        if (table.HasHeader && !IsOnce(rows.First))
            throw Obstacle(table, "has its header in a row that would be removed or repeated");
        if (table.HasTotals && !IsOnce(rows.Last))
        {
            throw Obstacle(
                table,
                "has its totals in a row that would be removed or repeated. Give -SkipLast 1 to leave that row out"
            );
        }
        if (kept is null || (table.DataRows.Count > 0 && shift.Rows.Move(table.DataRows) is null))
            throw Obstacle(table, "would be left with no records or no fields");
        if (!shift.Columns.Cuts(columns))
            return;
        if (IsBound(table))
            throw Obstacle(table, "is filled by a query, and would lose or gain a column");
        if (kept.Value.Count > columns.Count || rows.Within(shift.Table.Rows).Count <= 0)
            throw Obstacle(table, "is above or below the records, and would lose or gain a column");
    }

    /// <summary>Another part lists the columns of such a table too.</summary>
    private static bool IsBound(ExcelTable table) => table.Root["tableType"] is "queryTable" or "xml";

    private static void MoveColumn(ExcelTable table, int index, string name, FormulaMover mover)
    {
        Element column = table.Columns[index];
        if (name != table.Names[index])
            column["name"] = name;
        int number = table.Area.Columns.First + index;
        string subject = $"the field '{Visible.Text(name)}' of the Excel table '{Visible.Text(table.Name)}'";
        if (column.Child("calculatedColumnFormula") is { } formula && table.DataRows.Count > 0)
        {
            formula.Text = new Rules(mover, table.Sheet).Move(
                formula.Text,
                [new Area(table.DataRows, new(number, number))],
                subject
            );
        }
        if (column.Child("totalsRowFormula") is { } total)
            total.Text = mover.Move(total.Text, new Site(table.Sheet, table.Area.Rows.Last, number), subject);
    }

    private static void AddColumns(ExcelTable table, string[] names)
    {
        RequireDistinct(table, table.NewNames.OfType<string>().Concat(names));
        Element list =
            table.Root.Child("tableColumns")
            ?? throw new InvalidDataException("One of its Excel tables has no columns.");
        int id = table.Columns.Max(column => column.Number("id")) ?? 0;
        foreach (string name in names)
        {
            Element column = list.Add("tableColumn");
            column.Set("id", ++id);
            column["name"] = name;
        }
        list.Set("count", list.Named("tableColumn").Count());
    }

    private static void RequireDistinct(ExcelTable table, IEnumerable<string> names)
    {
        const int LongestName = 255;
        var taken = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        foreach (string name in names)
        {
            if (name.Length is 0 or > LongestName)
                throw Obstacle(table, "would have a field whose name is empty, or longer than Excel allows");
            if (!taken.Add(name))
                throw Obstacle(table, $"would have two fields named '{Visible.Text(name)}'");
        }
    }

    private static ObstacleException Obstacle(ExcelTable table, string problem) =>
        new($"the Excel table '{Visible.Text(table.Name)}' {problem}");
}
