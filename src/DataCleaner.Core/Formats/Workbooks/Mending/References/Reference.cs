using DataCleaner.Formats.Workbooks.Writing;

namespace DataCleaner.Formats.Workbooks.Mending.References;

/// <summary>A row or column in a reference. Line 0 is one that is left out, as the rows are in <c>A:C</c>.</summary>
/// <param name="IsFixed">Whether it has a dollar sign.</param>
internal readonly record struct Coordinate(int Line, bool IsFixed = false)
{
    /// <summary>As in Excel, it comes round again at the edge of the sheet.</summary>
    public Coordinate Offset(int by, int size) =>
        IsFixed || Line == 0 ? this : new Coordinate(((((Line - 1 + by) % size) + size) % size) + 1);
}

/// <summary>
/// A reference as it is written, without its sheet: <c>B2</c>, <c>$B$2:C9</c>, <c>A:C</c> or <c>2:9</c>.
/// </summary>
internal readonly record struct Reference(
    Coordinate Top,
    Coordinate Left,
    Coordinate Bottom,
    Coordinate Right,
    bool IsRange
)
{
    public Area Area => new(Between(Top, Bottom, SheetLimits.Rows), Between(Left, Right, SheetLimits.Columns));

    /// <returns>Null unless all of the text is one reference.</returns>
    public static Reference? Parse(string? text) => text is null ? null : Parse(text.AsSpan().Trim());

    public static Reference? Parse(ReadOnlySpan<char> text)
    {
        int colon = text.IndexOf(':');
        if (CornerOf(colon < 0 ? text : text[..colon]) is not (Coordinate top, Coordinate left))
            return null;
        if (colon < 0)
            return top.Line > 0 && left.Line > 0 ? new Reference(top, left, top, left, IsRange: false) : null;
        return
            CornerOf(text[(colon + 1)..]) is (Coordinate bottom, Coordinate right)
            && (top.Line == 0, left.Line == 0) == (bottom.Line == 0, right.Line == 0)
            ? new Reference(top, left, bottom, right, IsRange: true)
            : null;
    }

    /// <summary>What it becomes when its formula is copied to another cell.</summary>
    public Reference Offset(int down, int right) =>
        new(
            Top.Offset(down, SheetLimits.Rows),
            Left.Offset(right, SheetLimits.Columns),
            Bottom.Offset(down, SheetLimits.Rows),
            Right.Offset(right, SheetLimits.Columns),
            IsRange
        );

    public override string ToString() => IsRange ? $"{NameOf(Top, Left)}:{NameOf(Bottom, Right)}" : NameOf(Top, Left);

    private static LineRange Between(Coordinate one, Coordinate other, int size) =>
        one.Line == 0
            ? new LineRange(1, size)
            : new LineRange(Math.Min(one.Line, other.Line), Math.Max(one.Line, other.Line));

    private static string NameOf(Coordinate row, Coordinate column) =>
        string.Concat(
            column.IsFixed ? "$" : "",
            ColumnRange.NameOf(column.Line - 1),
            row.IsFixed ? "$" : "",
            row.Line == 0 ? "" : row.Line.ToString(CultureInfo.InvariantCulture)
        );

    private static (Coordinate Row, Coordinate Column)? CornerOf(ReadOnlySpan<char> text)
    {
        int at = 0;
        Coordinate column = Read(text, ref at, 'A', 'Z', SheetLimits.Columns),
            row = Read(text, ref at, '0', '9', SheetLimits.Rows);
        return at > 0 && at == text.Length ? (row, column) : null;
    }

    /// <summary>Reads letters or digits. It does not move on unless they name a line of the sheet.</summary>
    private static Coordinate Read(ReadOnlySpan<char> text, ref int start, char lowest, char highest, int size)
    {
        bool isFixed = text[start..] is ['$', ..];
        int at = start + (isFixed ? 1 : 0),
            line = 0;
        for (; at < text.Length && line <= size; at++)
        {
            int symbol = text[at] is >= 'a' and <= 'z' ? text[at] - ('a' - 'A') : text[at];
            if (symbol < lowest || symbol > highest)
                break;
            line = (line * (highest - lowest + 1)) + symbol - lowest + (lowest == 'A' ? 1 : 0);
        }
        if (line == 0 || line > size)
            return default;
        start = at;
        return new Coordinate(line, isFixed);
    }
}
