using DataCleaner.Formats.Workbooks.Writing;

namespace DataCleaner.Formats.Workbooks.Mending.References;

/// <summary>Some neighbouring rows or columns. In mending, both count from 1.</summary>
internal readonly record struct LineRange(int First, int Last)
{
    public int Count => Last - First + 1;

    public bool Contains(int line) => line >= First && line <= Last;

    public LineRange Within(LineRange other) => new(Math.Max(First, other.First), Math.Min(Last, other.Last));

    public LineRange With(LineRange other) => new(Math.Min(First, other.First), Math.Max(Last, other.Last));
}

/// <summary>A rectangle of cells.</summary>
internal readonly record struct Area(LineRange Rows, LineRange Columns)
{
    public static Area Sheet => new(new LineRange(1, SheetLimits.Rows), new LineRange(1, SheetLimits.Columns));

    public bool IsEmpty => Rows.Count <= 0 || Columns.Count <= 0;

    public bool IsCell => Rows.Count == 1 && Columns.Count == 1;

    public static Area Cell(int row, int column) => new(new LineRange(row, row), new LineRange(column, column));

    /// <returns>Null unless the text is one reference, such as <c>B2:C9</c>.</returns>
    public static Area? Parse(string? text) => Reference.Parse(text)?.Area;

    public bool Contains(int row, int column) => Rows.Contains(row) && Columns.Contains(column);

    public Area Within(Area other) => new(Rows.Within(other.Rows), Columns.Within(other.Columns));

    public Area With(Area other) => new(Rows.With(other.Rows), Columns.With(other.Columns));

    public override string ToString() =>
        new Reference(new(Rows.First), new(Columns.First), new(Rows.Last), new(Columns.Last), !IsCell).ToString();
}
