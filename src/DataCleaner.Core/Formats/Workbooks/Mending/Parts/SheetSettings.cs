using DataCleaner.Formats.Workbooks.Mending.References;
using DataCleaner.Formats.Workbooks.Mending.Syntax;
using DataCleaner.Text;

namespace DataCleaner.Formats.Workbooks.Mending.Parts;

/// <summary>Moves the references in everything that a sheet holds beside its cells.</summary>
internal sealed class SheetSettings(FormulaMover mover, BookSheet sheet, Losses losses)
{
    private readonly Shift _shift = mover.ShiftOf(sheet);
    private readonly Rules _rules = new(mover, sheet);

    /// <summary>Cells that were empty and get a value, which a merged range would hide.</summary>
    public CellSet Filled { get; init; } = new();

    public void Move(Element element)
    {
        switch (element.Name)
        {
            case "conditionalFormatting" or "dataValidation":
                if (!_rules.Move(element))
                    Filters.Prune(element);
                return;
            case "mergeCell":
                MoveMerge(element);
                return;
            case "hyperlink":
                MoveLink(element);
                return;
            case "sparkline":
                MoveSparkline(element);
                return;
            case "dimension" when Area.Parse(element["ref"]) is { } used:
                if (_shift.Moves)
                    element["ref"] = (_shift.MoveAndExtend(used) ?? Area.Cell(1, 1)).ToString();
                return;
            case "autoFilter" or "nsvFilter":
                Filters.MoveFilter(element, _shift, extends: true);
                break;
            case "cols":
                SheetView.MoveColumns(element, _shift.Columns);
                return;
            case "sheetView" or "customSheetView":
                SheetView.Move(element, _shift);
                break;
            case "selection":
                return;
            case "rowBreaks" or "colBreaks":
                SheetView.MoveBreaks(element, element.Name == "rowBreaks" ? _shift.Rows : _shift.Columns);
                return;
            case "anchor":
                Drawings.MoveCorners(element, _shift);
                return;
            case "f":
                element.Text = mover.Move(
                    element.Text,
                    new Site(sheet),
                    $"a sparkline of '{Visible.Text(sheet.Name)}'"
                );
                return;
            case "dataRef":
                Pivots.MoveSource(element, mover, sheet, "a consolidation");
                return;
            case "inputCells" or "cellWatch" or "cellSmartTags" or "singleXmlCell":
                Filters.MoveRange(element, _shift, "r");
                break;
            default:
                foreach (string attribute in (string[])["ref", "sqref", "sourceRef"])
                    Filters.MoveRange(element, _shift, attribute);
                Drawings.MoveLinks(element, mover, sheet);
                break;
        }
        foreach (Element child in element.Children)
            Move(child);
    }

    private void MoveMerge(Element merge)
    {
        if (Area.Parse(merge["ref"]) is not { } area)
            return;
        (LineRange rows, LineRange columns) = area;
        bool hidesValue =
            Filled.Overlaps(new Area(rows with { First = rows.First + 1 }, columns))
            || Filled.Overlaps(new Area(rows, columns with { First = columns.First + 1 }));

        // The copies of a row get their own values, so a range within one row does not grow over them.
        Area? moved = _shift.Move(area);
        if (moved is { } grown && rows.Count == 1)
            moved = grown with { Rows = new LineRange(grown.Rows.First, grown.Rows.First) };
        losses.Merges += hidesValue ? 1 : 0;
        if (hidesValue || moved is null || (moved.Value.IsCell && !area.IsCell))
            Filters.Prune(merge);
        else if (moved != area)
            merge["ref"] = moved.ToString();
    }

    private void MoveLink(Element link)
    {
        string? cells = link["ref"];
        Filters.MoveRange(link, _shift);

        // With an id, the place is one in another file.
        if (link["location"] is { } place && link["id"] is null && _shift.MoveList(cells ?? "") != "")
        {
            string subject = $"the link in {Visible.Text(cells)} of '{Visible.Text(sheet.Name)}'";
            link["location"] = mover.Move(place, new Site(sheet) { IsLink = true }, subject);
        }
    }

    private void MoveSparkline(Element line)
    {
        if (line.Child("sqref") is not { } cell || Area.Parse(cell.Text) is not { } area)
            return;
        if (_shift.Move(area) is not { } moved)
        {
            Filters.Prune(line);
            return;
        }
        cell.Text = Area.Cell(moved.Rows.First, moved.Columns.First).ToString();
        if (line.Child("f") is { } source)
        {
            var site = new Site(sheet, area.Rows.First, area.Columns.First);
            source.Text = mover.Move(source.Text, site, $"the sparkline in {sheet.NameOf(area)}");
        }
    }
}
