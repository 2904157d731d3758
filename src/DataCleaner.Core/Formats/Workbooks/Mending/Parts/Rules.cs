using DataCleaner.Formats.Workbooks.Mending.References;
using DataCleaner.Formats.Workbooks.Mending.Syntax;

namespace DataCleaner.Formats.Workbooks.Mending.Parts;

/// <summary>
/// Moves validations and conditional formats. The formula of such a rule is written for its top left cell, and applies
/// to all the other cells as if it were copied there.
/// </summary>
internal sealed class Rules(FormulaMover mover, BookSheet sheet)
{
    private readonly Shift _shift = mover.ShiftOf(sheet);

    /// <returns>False if none of the rule's cells is left.</returns>
    public bool Move(Element rule)
    {
        Element? list = rule.Child("sqref");
        string ranges = list?.Text ?? rule["sqref"] ?? "",
            moved = _shift.MoveList(ranges);
        Area[] areas = [.. Shift.RangesIn(ranges).Select(Area.Parse).OfType<Area>()];
        if (areas.Length == 0)
            return true;
        if (!areas.Any(area => _shift.Move(area) is not null))
            return false;
        string subject =
            $"the {(rule.Name == "dataValidation" ? "validation" : "conditional format")} in {sheet.NameOf(areas[0])}";

        // Many programs write the source of a list without dollar signs, and mean it for every cell.
        bool isList = rule["type"] == "list";
        foreach (
            Element formula in rule.Descendants("formula", "formula1", "formula2", "f")
                .Where(formula => !formula.HasChildren)
        )
        {
            formula.Text =
                isList && Formula.Parse(formula.Text).Calls.Count == 0
                    ? mover.Move(formula.Text, new Site(sheet), subject)
                    : Move(formula.Text, areas, subject, isList, mustFitAll: true);
        }
        foreach (Element limit in rule.Descendants("cfvo").Where(limit => limit["val"] is not null))
            limit["val"] = mover.Move(limit["val"]!, new Site(sheet), subject);
        if (list is null)
            rule["sqref"] = moved;
        else
            list.Text = moved;
        return true;
    }

    /// <summary>Rewrites a formula for the top left cell that is left of the areas. There must be one.</summary>
    /// <param name="mustFitAll">Whether to refuse if the last cell would need another formula than the first.</param>
    public string Move(string text, Area[] areas, string subject, bool isList = false, bool mustFitAll = false)
    {
        Area before = areas.Aggregate((all, next) => all.With(next)),
            kept = areas.Where(area => _shift.Move(area) is not null).Aggregate((all, next) => all.With(next));
        string MoveAt(int row, int column) =>
            mover.Move(
                text,
                new Site(sheet, row, column)
                {
                    Down = row - before.Rows.First,
                    Right = column - before.Columns.First,
                    RuleHeight = before.Rows.Count,
                    IsList = isList,
                },
                subject
            );

        (int top, int bottom) = Ends(_shift.Rows, kept.Rows);
        (int left, int right) = Ends(_shift.Columns, kept.Columns);
        string first = MoveAt(top, left);
        int down = _shift.Rows.Start(bottom) - _shift.Rows.Start(top),
            across = _shift.Columns.Start(right) - _shift.Columns.Start(left);
        bool fits =
            !mustFitAll
            || Formula
                .Parse(first)
                .Offset(down, across)
                .Equals(MoveAt(bottom, right), StringComparison.OrdinalIgnoreCase);
        return fits ? first : throw new ObstacleException($"{subject} compares cells that would no longer line up");
    }

    /// <summary>
    /// The first and last lines that stay. The last keeps clear of the sheet's edge, where references wrap.
    /// </summary>
    private static (int First, int Last) Ends(Axis axis, LineRange lines)
    {
        int first = axis.NextKept(lines.First);
        return (first, Math.Max(first, axis.PreviousKept(Math.Min(lines.Last, axis.Size - (axis.Size / 16)))));
    }
}
