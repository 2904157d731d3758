using System.Text.RegularExpressions;
using DataCleaner.Formats.Workbooks.Mending.Syntax;
using DataCleaner.Text;

namespace DataCleaner.Formats.Workbooks.Mending.References;

// Some functions find their cells by a number or a text, as VLOOKUP(A2,Data!A:D,3) does. Excel leaves those as they
// are when it deletes a column, and the formula then reads the wrong one in silence.
internal sealed partial class FormulaMover
{
    private static readonly string[] Counters = ["MATCH", "COLUMN", "ROW"];

    private void MovePositions(Formula formula, Call call, Site site, List<Splice> splices)
    {
        (int, int) Argument(int index) => index < call.Arguments.Count ? call.Arguments[index] : (0, 0);
        int? Number(int index) => Element.NumberIn(formula.TextAt(Argument(index)));
        Area? Cells(int index) =>
            book.Resolve(formula.OperandAt(Argument(index)), site) is var (sheet, area) && sheet == book.Mended
                ? area
                : null;
        void Set(int index, int? number)
        {
            (int start, int end) = formula.Trimmed(Argument(index));
            if (number is { } known && known != Number(index))
                splices.Add(new Splice(start, end, known.ToString(CultureInfo.InvariantCulture)));
        }

        switch (call.Name)
        {
            case "VLOOKUP" or "HLOOKUP" when Cells(1) is { } area:
                (Axis axis, LineRange lines) =
                    call.Name == "VLOOKUP" ? (shift.Columns, area.Columns) : (shift.Rows, area.Rows);
                Position(axis, lines, 1);
                Set(2, Position(axis, lines, Number(2)));
                if (
                    Number(2) is null
                    && axis.Cuts(lines)
                    && !Counters.Any(formula.TextAt(Argument(2)).ToUpperInvariant().Contains)
                )
                {
                    throw new ObstacleException($"uses {call.Name} with a position that is not written in the formula");
                }
                break;
            case "INDEX" when Cells(0) is { } area:
                bool runsAcross = call.Arguments.Count == 2 && area.Rows.Count == 1;
                Set(
                    1,
                    runsAcross
                        ? Position(shift.Columns, area.Columns, Number(1))
                        : Position(shift.Rows, area.Rows, Number(1))
                );
                Set(2, Position(shift.Columns, area.Columns, Number(2)));
                break;
            case "OFFSET" when Cells(0) is { } area:
                Set(1, Distance(shift.Rows, area.Rows.First, Number(1), Argument(3) != (0, 0)));
                Set(2, Distance(shift.Columns, area.Columns.First, Number(2), Argument(4) != (0, 0)));
                Set(3, Length(shift.Rows, area.Rows.First + Number(1), Number(3)));
                Set(4, Length(shift.Columns, area.Columns.First + Number(2), Number(4)));
                break;
            case "INDIRECT":
                RequireUnmoved(
                    formula.TextAt(Argument(0)),
                    call.Arguments.Count > 1 && formula.TextAt(Argument(1)) is not ("1" or "TRUE"),
                    site
                );
                break;
            case "HYPERLINK" when Literal(formula.TextAt(Argument(0))) is ['#', .. var target]:
                string moved = Move(Formula.Parse(target), new Site(site.Sheet) { IsLink = true });
                (int first, int last) = formula.Trimmed(Argument(0));
                if (moved != target)
                    splices.Add(new Splice(first, last, $"\"#{moved.Replace("\"", "\"\"")}\""));
                break;
        }
    }

    /// <summary>The new position of a line within a range, counted from 1.</summary>
    private static int? Position(Axis axis, LineRange lines, int? position) =>
        position is not { } known || known < 1 || known > lines.Count ? null
        : axis.Keeps(lines.First + known - 1) ? axis.Start(lines.First + known - 1) - axis.Start(lines.First) + 1
        : throw CountsToRemoved();

    /// <param name="startsRange">Whether the line reached is the first of several, and so may go.</param>
    private static int? Distance(Axis axis, int from, int? distance, bool startsRange) =>
        distance is not { } known || Math.Abs((long)known) > axis.Size || from + known < 1 ? null
        : startsRange || known == 0 || axis.Keeps(from + known) ? axis.Start(from + known) - axis.Start(from)
        : throw CountsToRemoved();

    private static int? Length(Axis axis, int? from, int? length) =>
        from is not > 0 || from > axis.Size || length is not > 0 || length > axis.Size
            ? null
            : axis.Move(new LineRange(from.Value, from.Value + length.Value - 1))?.Count ?? throw CountsToRemoved();

    private static ObstacleException CountsToRemoved() =>
        new("refers by position to a row or column that would be removed");

    /// <returns>Null unless the argument is one text in quotes.</returns>
    private static string? Literal(string argument) =>
        argument is ['"', .. var inner, '"'] && !inner.Replace("\"\"", "").Contains("\"")
            ? inner.Replace("\"\"", "\"")
            : null;

    /// <summary>
    /// INDIRECT is often chosen so that a reference does not move, so nobody can say what it should become.
    /// </summary>
    private void RequireUnmoved(string argument, bool mayBeR1C1, Site site)
    {
        bool isSafe;
        if (Literal(argument) is { } text && !mayBeR1C1)
        {
            isSafe = Move(Formula.Parse(text), new Site(site.Sheet)) == text;
        }
        else if (Regex.Match(argument, """^"('(?:[^'"]|'')+'|[^'"!]+)!""") is { Success: true } start)
        {
            Qualifier? sheets = Formula.Parse(start.Groups[1].Value + "!A1").Operands.LastOrDefault()?.Sheets;
            isSafe = !book.SheetsOf(sheets, site.Sheet).Contains(book.Mended);
        }
        else
        {
            // A drop-down list that depends on another cell finds a defined name there. So does "Table[" & name.
            isSafe = site.IsList
                ? !argument.Contains("!") && !argument.Contains(":")
                : Regex.IsMatch(argument, @"^""\w+\[");
        }
        if (!isSafe)
            throw new ObstacleException("uses INDIRECT, which may refer to cells that would move");
    }
}
