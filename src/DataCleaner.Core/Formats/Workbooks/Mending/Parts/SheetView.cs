using DataCleaner.Formats.Workbooks.Mending.References;
using DataCleaner.Formats.Workbooks.Mending.Syntax;

namespace DataCleaner.Formats.Workbooks.Mending.Parts;

/// <summary>Moves how a sheet is shown and printed: widths, frozen panes, the selection and page breaks.</summary>
internal static class SheetView
{
    public static void Move(Element view, Shift shift)
    {
        if (!shift.Moves)
            return;
        Area corner = Area.Parse(view["topLeftCell"]) ?? Area.Cell(1, 1);
        MoveCell(view, "topLeftCell", shift);
        foreach (Element pane in view.Named("pane"))
        {
            MoveCell(pane, "topLeftCell", shift);
            if (pane["state"] is not ("frozen" or "frozenSplit"))
                continue;
            int rows = MoveSplit(pane, "ySplit", shift.Rows, corner.Rows.First),
                columns = MoveSplit(pane, "xSplit", shift.Columns, corner.Columns.First);
            if (Area.Parse(pane["topLeftCell"]) is { } free)
            {
                pane["topLeftCell"] = Area.Cell(
                        Math.Max(free.Rows.First, rows + 1),
                        Math.Max(free.Columns.First, columns + 1)
                    )
                    .ToString();
            }
        }
        foreach (Element selection in view.Named("selection"))
            MoveSelection(selection, shift);
    }

    public static void MoveColumns(Element list, Axis axis)
    {
        foreach (Element column in axis.Moves ? list.Named("col") : [])
        {
            if (ColumnsOf(column) is not { } lines)
                continue;
            if (axis.Move(lines) is { } moved)
            {
                column.Set("min", moved.First);
                column.Set("max", moved.Last);
            }
            else
            {
                Filters.Prune(column);
            }
        }
    }

    /// <summary>Gives each added column a width, unless it lies within columns that have one.</summary>
    public static void AddColumns(Element list, LineRange added, IReadOnlyList<int> widths)
    {
        for (int number = added.First; number <= added.Last; number++)
        {
            Element? next = list.Named("col").FirstOrDefault(other => ColumnsOf(other)?.Last >= number);
            if (next is not null && ColumnsOf(next)?.First <= number)
                continue;
            Element column = list.Add("col", next);
            column.Set("min", number);
            column.Set("max", number);
            column.Set("width", widths[number - added.First]);
            column["customWidth"] = "1";
        }
    }

    public static LineRange? ColumnsOf(Element column) =>
        column.Number("min") is > 0 and int first && column.Number("max") is { } last && last >= first
            ? new LineRange(first, Math.Min(last, Area.Sheet.Columns.Last))
            : null;

    /// <summary>A break is known by the last line before it.</summary>
    public static void MoveBreaks(Element list, Axis axis)
    {
        var taken = new HashSet<int> { 0 };
        foreach (Element pageBreak in axis.Moves ? list.Named("brk") : [])
        {
            if (pageBreak.Number("id") is not { } line || line < 1 || line > axis.Size)
                continue;
            if (taken.Add(axis.End(line)))
            {
                pageBreak.Set("id", axis.End(line));
                continue;
            }
            if (pageBreak.IsSet("man") && list.Number("manualBreakCount") is > 0 and int count)
                list.Set("manualBreakCount", count - 1);
            Filters.Prune(pageBreak);
        }
    }

    /// <summary>
    /// One line stays frozen at least, since the other settings of the view rely on there being a pane.
    /// </summary>
    /// <returns>The last frozen line; 0 for none.</returns>
    private static int MoveSplit(Element pane, string attribute, Axis axis, int first)
    {
        if (pane.Number(attribute) is not { } count || count < 1 || count > axis.Size - first)
            return 0;
        count = axis.Move(new LineRange(first, first + count - 1))?.Count ?? 1;
        pane.Set(attribute, count);
        return axis.Start(first) + count - 1;
    }

    private static void MoveSelection(Element selection, Shift shift)
    {
        MoveCell(selection, "activeCell", shift);
        if (selection["sqref"] is not { } ranges)
            return;
        if (Shift.RangesIn(ranges).Select(Area.Parse).Any(area => area is { } cells && shift.Cuts(cells)))
            (selection["sqref"], selection["activeCellId"]) = (selection["activeCell"] ?? "A1", null);
        else
            selection["sqref"] = shift.MoveList(ranges);
    }

    private static void MoveCell(Element element, string attribute, Shift shift)
    {
        if (Area.Parse(element[attribute]) is { } cell)
        {
            element[attribute] = Area.Cell(
                    shift.Rows.Nearest(cell.Rows.First),
                    shift.Columns.Nearest(cell.Columns.First)
                )
                .ToString();
        }
    }
}
