using DataCleaner.Formats.Workbooks.Mending.References;
using DataCleaner.Formats.Workbooks.Mending.Syntax;

namespace DataCleaner.Formats.Workbooks.Mending.Parts;

/// <summary>Moves filters and sort orders, which name their columns by position.</summary>
internal static class Filters
{
    /// <summary>Moves a filter, but not the sort order in it.</summary>
    /// <param name="extends">Whether it may take in the added fields.</param>
    public static void MoveFilter(Element filter, Shift shift, bool extends)
    {
        if (Area.Parse(filter["ref"]) is not { } area)
            return;
        if ((extends ? shift.MoveAndExtend(area) : shift.Move(area)) is not { } moved)
        {
            filter.Remove();
            return;
        }
        if (moved != area)
            filter["ref"] = moved.ToString();
        foreach (Element column in filter.Descendants())
        {
            if (column.Number("colId") is not { } position || position < 0 || position >= area.Columns.Count)
                continue;
            if (shift.Columns.Keeps(area.Columns.First + position))
                column.Set("colId", shift.Columns.Start(area.Columns.First + position) - moved.Columns.First);
            else
                column.Remove();
        }
    }

    /// <summary>Moves the <c>ref</c> of an element, or removes the element if none of its cells is left.</summary>
    public static void MoveRange(Element element, Shift shift, string attribute = "ref")
    {
        if (element[attribute] is not { Length: > 0 } ranges)
            return;
        if (shift.MoveList(ranges) is { Length: > 0 } moved)
            element[attribute] = moved;
        else
            Prune(element);
    }

    /// <summary>Removes an element, and each list around it that Excel would not accept empty.</summary>
    public static void Prune(Element element)
    {
        element.Remove();
        if (element.Parent is not { Name: not ("" or "table" or "autoFilter" or "customSheetView") } list)
            return;
        if (element.Name == "sparklines" || !list.HasChildren)
            Prune(list);
    }
}
