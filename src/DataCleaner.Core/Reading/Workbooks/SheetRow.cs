namespace DataCleaner.Reading;

/// <summary>A row that has a value. Columns count from 0, and rows from 1.</summary>
/// <param name="Cells">The cells from the first filled one to the last, with a <see cref="BatchBuilder.Separator"/> between.</param>
internal readonly record struct SheetRow(int Number, Columns Filled, byte[] Cells);

/// <summary>A range of columns.</summary>
internal readonly record struct Columns(short First, short Last)
{
    public static Columns None => new(short.MaxValue, -1);

    public int Count => Math.Max(0, Last - First + 1);

    public Columns With(Columns other) => new(Math.Min(First, other.First), Math.Max(Last, other.Last));

    /// <summary>The letters of a column, as Excel shows them.</summary>
    public static string NameOf(int column) =>
        column < 0 ? "" : NameOf((column / 26) - 1) + (char)('A' + (column % 26));
}
