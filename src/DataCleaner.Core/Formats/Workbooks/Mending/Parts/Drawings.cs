using DataCleaner.Formats.Workbooks.Mending.References;
using DataCleaner.Formats.Workbooks.Mending.Syntax;
using DataCleaner.Text;

namespace DataCleaner.Formats.Workbooks.Mending.Parts;

/// <summary>
/// Moves pictures, charts, shapes and controls with the cell at their top left corner. They keep their size.
/// </summary>
internal static class Drawings
{
    /// <summary>
    /// 100 points. A picture that is no taller is taken to lie within its row, if only its size is known.
    /// </summary>
    private const int RowHeight = 1_270_000;

    private static readonly string[] Anchors = ["twoCellAnchor", "oneCellAnchor"],
        LinkAttributes =
        ["textlink", "cellRange", "linkedCell", "listFillRange", "fmlaLink", "fmlaRange", "fmlaTxbx", "fmlaGroup"];

    /// <summary>The cell in which each picture starts.</summary>
    public static IEnumerable<Area> Pictures(Element drawing) =>
        drawing
            .Descendants(Anchors)
            .Where(anchor => anchor.Child("pic") is not null)
            .Select(anchor => CellOf(anchor.Child("from")))
            .OfType<Area>();

    public static void Move(Element drawing, FormulaMover mover, BookSheet? sheet, Losses losses)
    {
        Shift shift = mover.ShiftOf(sheet);
        foreach (Element anchor in shift.Moves ? drawing.Descendants(Anchors) : [])
        {
            if (IsPictureOfRemovedRow(anchor, shift))
            {
                losses.Pictures++;
                anchor.Remove();
            }
            else if (anchor["editAs"] != "absolute")
            {
                MoveCorners(anchor, shift);
            }
        }
        foreach (Element element in drawing.Descendants())
            MoveLinks(element, mover, sheet);
    }

    public static void MoveCorners(Element anchor, Shift shift)
    {
        if (CellOf(anchor.Child("from")) is not { } cell)
            return;
        foreach (Element corner in anchor.Children.Where(child => child.Name is "from" or "to"))
        {
            Slide(corner.Child("row"), shift.Rows.Nearest(cell.Rows.First) - cell.Rows.First);
            Slide(corner.Child("col"), shift.Columns.Nearest(cell.Columns.First) - cell.Columns.First);
        }
    }

    /// <summary>Moves the references of a shape that shows a cell, or of a control that sets one.</summary>
    public static void MoveLinks(Element element, FormulaMover mover, BookSheet? sheet)
    {
        foreach (string attribute in LinkAttributes)
        {
            if (element[attribute] is { Length: > 0 } formula)
                element[attribute] = mover.Move(formula, new Site(sheet), SubjectOn(sheet));
        }
    }

    public static string SubjectOn(BookSheet? sheet) => $"a shape or control of '{Visible.Text(sheet?.Name)}'";

    /// <summary>Adds to an element that holds a row or column, counted from 0.</summary>
    public static void Slide(Element? line, int by)
    {
        if (by != 0 && Element.NumberIn(line?.Text) is { } number)
            line!.Text = Math.Max(0, number + (long)by).ToString(CultureInfo.InvariantCulture);
    }

    /// <summary>The cell whose row and column are counted from 0 in two elements.</summary>
    public static Area? CellOf(Element? row, Element? column) =>
        Element.NumberIn(row?.Text) is { } above
        && Element.NumberIn(column?.Text) is { } left
        && Area.Sheet.Contains(above + 1, left + 1)
            ? Area.Cell(above + 1, left + 1)
            : null;

    private static Area? CellOf(Element? corner) => CellOf(corner?.Child("row"), corner?.Child("col"));

    /// <summary>Such a picture is a part of its record, and must not pass for the next one's.</summary>
    private static bool IsPictureOfRemovedRow(Element anchor, Shift shift)
    {
        if (
            anchor.Child("pic") is null
            || CellOf(anchor.Child("from")) is not { } from
            || shift.Rows.Keeps(from.Rows.First)
        )
        {
            return false;
        }
        if (anchor.Child("to") is not { } to)
            return anchor.Child("ext")?.Number("cy") <= RowHeight;
        int last = (CellOf(to)?.Rows.First ?? 0) - (Element.NumberIn(to.Child("rowOff")?.Text) == 0 ? 1 : 0);
        return last <= from.Rows.First;
    }
}
