using DataCleaner.Formats.Workbooks.Mending.References;
using DataCleaner.Formats.Workbooks.Mending.Syntax;
using DataCleaner.Text;

namespace DataCleaner.Formats.Workbooks.Mending.Parts;

/// <summary>Moves the ranges of a chart's series, and whatever the chart keeps for single points of them.</summary>
internal static class Charts
{
    public static void Move(Element chart, FormulaMover mover, BookSheet? sheet)
    {
        foreach (Element formula in chart.Descendants("f", "sqref"))
        {
            var parsed = Formula.Parse(formula.Text);
            formula.Text = mover.Move(parsed.Text, new Site(null), $"a chart of '{Visible.Text(sheet?.Name)}'");
            if (
                formula.Name == "f"
                && parsed.Operands is [CellOperand cells]
                && mover.Book.Resolve(cells, new Site(null)) is var (source, area)
                && source == mover.Book.Mended
                && mover.Shift.Cuts(area)
            )
            {
                bool runsDown = area.Rows.Count >= area.Columns.Count;
                MovePoints(
                    formula.Parent!,
                    runsDown ? mover.Shift.Rows : mover.Shift.Columns,
                    runsDown ? area.Rows : area.Columns
                );
            }
        }
    }

    /// <param name="source">Holds the formula, and the values that the chart last showed.</param>
    private static void MovePoints(Element source, Axis axis, LineRange lines)
    {
        void Renumber(Element point, Element index, string attribute)
        {
            if (index.Number(attribute) is not { } position || position < 0 || position >= lines.Count)
                return;
            if (axis.Keeps(lines.First + position))
                index.Set(attribute, axis.Start(lines.First + position) - axis.Start(lines.First));
            else
                point.Remove();
        }

        foreach (Element point in source.Descendants("pt"))
            Renumber(point, point, "idx");
        int count = axis.Move(lines)?.Count ?? 0;
        foreach (Element stated in source.Descendants("ptCount").Where(stated => stated.Number("val") == lines.Count))
            stated.Set("val", count);
        foreach (Element level in source.Named("lvl").Where(level => level.Number("ptCount") == lines.Count))
            level.Set("ptCount", count);

        // A point with its own colour or label keeps them.
        if (source.Parent is not { Name: "val" or "yVal", Parent: { } series })
            return;
        foreach (Element point in series.Descendants("dPt", "dLbl"))
        {
            if (point.Child("idx") is { } index)
                Renumber(point, index, "val");
        }
    }
}
