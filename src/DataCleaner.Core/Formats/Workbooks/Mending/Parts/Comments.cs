using DataCleaner.Formats.Workbooks.Mending.References;
using DataCleaner.Formats.Workbooks.Mending.Syntax;

namespace DataCleaner.Formats.Workbooks.Mending.Parts;

/// <summary>Moves notes and threaded comments, and the VML that draws notes and form controls.</summary>
internal static class Comments
{
    private const int AnchorNumbers = 8;

    private static readonly string[] Kinds = ["comment", "threadedComment"];

    public static IEnumerable<Area> CellsOf(Element list) =>
        list.Descendants(Kinds).Select(comment => Area.Parse(comment["ref"])).OfType<Area>();

    /// <returns>How many were removed with their cells.</returns>
    public static int Move(Element list, Shift shift)
    {
        int removed = 0;
        foreach (Element comment in list.Descendants(Kinds))
        {
            if (Area.Parse(comment["ref"]) is not { Rows.First: var row, Columns.First: var column })
                continue;
            if (!shift.Keeps(row, column))
            {
                comment.Remove();
                removed++;
                continue;
            }
            comment["ref"] = Area.Cell(shift.Rows.Start(row), shift.Columns.Start(column)).ToString();
            comment.Descendants("anchor").ForEach(anchor => Drawings.MoveCorners(anchor, shift));
        }
        return removed;
    }

    public static void MoveShapes(Element drawing, FormulaMover mover, BookSheet? sheet)
    {
        Shift shift = mover.ShiftOf(sheet);
        foreach (Element shape in drawing.Descendants("ClientData"))
        {
            Area? cell = Drawings.CellOf(shape.Child("Row"), shape.Child("Column"));
            if (cell is { } own && !shift.Keeps(own.Rows.First, own.Columns.First))
            {
                shape.Parent!.Remove();
                continue;
            }
            if (shift.Moves)
                MoveShape(shape, cell, shift);
            foreach (
                Element link in shape.Children.Where(child =>
                    child.Name is "FmlaLink" or "FmlaRange" or "FmlaPict" or "FmlaTxbx" or "FmlaGroup"
                )
            )
            {
                link.Text = mover.Move(link.Text, new Site(sheet), Drawings.SubjectOn(sheet));
            }
        }
    }

    /// <param name="cell">The cell of a note. Any other shape goes with its top left corner.</param>
    private static void MoveShape(Element shape, Area? cell, Shift shift)
    {
        // Column, offset, row and offset, for the top left corner and then the bottom right one.
        int[] numbers = [.. (shape.Child("Anchor")?.Text ?? "").Split(',').Select(Element.NumberIn).OfType<int>()];
        bool hasAnchor = numbers.Length == AnchorNumbers && Area.Sheet.Contains(numbers[2] + 1, numbers[0] + 1);
        if ((cell ?? (hasAnchor ? Area.Cell(numbers[2] + 1, numbers[0] + 1) : null)) is not { } leader)
            return;
        int down = shift.Rows.Nearest(leader.Rows.First) - leader.Rows.First,
            right = shift.Columns.Nearest(leader.Columns.First) - leader.Columns.First;
        Drawings.Slide(shape.Child("Row"), down);
        Drawings.Slide(shape.Child("Column"), right);
        if (!hasAnchor || (down, right) == (0, 0))
            return;
        int[] steps = [Math.Max(right, -numbers[0]), 0, Math.Max(down, -numbers[2]), 0];
        shape.Child("Anchor")!.Text = string.Join(
            ", ",
            numbers.Select((number, index) => (number + steps[index % 4]).ToString(CultureInfo.InvariantCulture))
        );
    }
}
