using System.Text.RegularExpressions;
using DataCleaner.Text;

namespace DataCleaner.Formats.Workbooks.Mending.References;

/// <summary>Rewrites formulas so that they mean the same cells after the mended sheet has changed.</summary>
internal sealed partial class FormulaMover(Book book, Shift shift)
{
    public Book Book => book;

    public Shift Shift => shift;

    public Shift ShiftOf(BookSheet? sheet) => sheet == book.Mended ? shift : Shift.None;

    /// <param name="subject">What a message calls the formula's owner.</param>
    public string Move(string text, Site site, string subject)
    {
        try
        {
            return Move(Formula.Parse(text), site);
        }
        catch (ObstacleException obstacle)
        {
            throw obstacle.Of(subject);
        }
    }

    /// <exception cref="ObstacleException">Its message still lacks a subject.</exception>
    public string Move(Formula formula, Site site)
    {
        var splices = new List<Splice>();
        foreach (Operand operand in formula.Operands)
        {
            if (operand is CellOperand cells && Move(cells, site) is var moved && moved != cells.Reference)
                splices.Add(new Splice(cells.At, cells.End, moved.ToString()));
            else if (operand is TableOperand columns && book.TableOf(columns, site) is { } table)
                Rename(columns, table, splices);
        }
        foreach (Call call in shift.Moves ? formula.Calls : [])
            MovePositions(formula, call, site, splices);
        splices.Sort((left, right) => left.Start.CompareTo(right.Start));
        return splices.Count == 0 ? formula.Text : Splice.Apply(formula.Text, splices);
    }

    private static void Rename(TableOperand operand, ExcelTable table, List<Splice> splices)
    {
        foreach (ColumnName column in operand.Columns)
        {
            int index = table.IndexOf(column.Name);
            if (index < 0 || table.NewNames[index] == table.Names[index])
                continue;
            string name =
                table.NewNames[index]
                ?? throw new ObstacleException(
                    $"refers to the field '{Visible.Text(column.Name)}', which would be removed"
                );
            string escaped = Regex.Replace(name, @"[\[\]#'@]", "'$0");
            bool needsBrackets = !column.HasOwnBrackets && (name != name.Trim() || name.IndexOfAny([',', ':']) >= 0);
            splices.Add(new Splice(column.Start, column.End, needsBrackets ? $"[{escaped}]" : escaped));
        }
    }

    private Reference Move(CellOperand operand, Site site)
    {
        Reference reference = operand.Reference.Offset(site.Down, site.Right);
        if (!shift.Moves || !book.SheetsOf(operand.Sheets, site.Sheet).Contains(book.Mended))
            return reference;
        Reference moved = Move(reference, site) ?? throw Removed(reference.Area);
        return moved == reference || operand.Sheets?.First == operand.Sheets?.Last
            ? moved
            : throw new ObstacleException(
                $"refers to {reference.Area} of several sheets at once, and only one of them would change"
            );
    }

    private Reference? Move(Reference reference, Site site)
    {
        bool isHome = site.Sheet == book.Mended && site.Row > 0;
        int distance = isHome ? shift.Rows.Start(site.Row) - site.Row : 0;
        int? RowStep(Coordinate end, Coordinate other) =>
            site.IsName ? StepInName(end, other)
            : isHome && !end.IsFixed && Math.Abs(end.Line - site.Row) < site.RuleHeight ? distance
            : isHome && end.Line == site.Row && other.Line == site.Row ? distance + site.Copy
            : null;
        int? ColumnStep(Coordinate end, Coordinate other) =>
            site.IsName ? StepInName(end, other)
            : site.IsLink && shift.Columns.Move(reference.Area.Columns) is null
                ? shift.Columns.Nearest(end.Line) - end.Line
            : null;

        (Coordinate top, Coordinate left, Coordinate bottom, Coordinate right, bool isRange) = reference;
        if (
            Move(shift.Rows, top, bottom, RowStep(top, bottom), RowStep(bottom, top)) is not { } rows
            || Move(shift.Columns, left, right, ColumnStep(left, right), ColumnStep(right, left)) is not { } columns
        )
        {
            return null;
        }
        if (site.Extends && isRange && shift.Extends(reference.Area))
            columns.Last = columns.Last with { Line = shift.Added.Last };
        return new Reference(rows.First, columns.First, rows.Last, columns.Last, isRange);
    }

    /// <summary>A range with no dollar sign at all is taken for one that was meant to have them.</summary>
    private static int? StepInName(Coordinate end, Coordinate other) =>
        !end.IsFixed && (other.IsFixed || other.Line == end.Line) ? 0 : null;

    /// <param name="firstStep">If given, how far that end goes, whatever becomes of its line.</param>
    private static (Coordinate First, Coordinate Last)? Move(
        Axis axis,
        Coordinate first,
        Coordinate last,
        int? firstStep,
        int? lastStep
    )
    {
        if (first.Line == 0)
            return (first, last);
        if (first.Line > last.Line)
            return Move(axis, last, first, lastStep, firstStep) is var (low, high) ? (high, low) : null;
        LineRange? moved = axis.Move(new LineRange(first.Line, last.Line));
        if (moved is null && firstStep is null && lastStep is null)
            return null;

        // A reference to one row does not take in that row's copies.
        int start = first.Line + firstStep ?? moved?.First ?? axis.Start(first.Line),
            end =
                last.Line + lastStep
                ?? (first.Line == last.Line ? axis.Start(last.Line) : moved?.Last ?? axis.End(last.Line));
        return Math.Min(start, end) < 1 || Math.Max(start, end) > axis.Size
            ? null
            : (first with { Line = start }, last with { Line = end });
    }

    private ObstacleException Removed(Area area) =>
        new($"refers to {book.Mended!.NameOf(area)}, which would be removed");
}
