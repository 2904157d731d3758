using DataCleaner.Text;

namespace DataCleaner.Formats.Workbooks;

/// <summary>A row that has a value. Columns count from 0, and rows from 1.</summary>
/// <param name="Cells">
/// The cells from the first filled one to the last, with a <see cref="BatchBuilder.Separator"/> between.
/// </param>
/// <param name="Typed">For each of those cells, 1 if it holds a number, date or boolean. Rows share the array.</param>
internal readonly record struct SheetRow(int Number, ColumnRange Filled, byte[] Cells, byte[] Typed);

/// <summary>A range of columns.</summary>
internal readonly record struct ColumnRange(short First, short Last)
{
    public const int Most = 1 << 14;

    public static ColumnRange None => new(short.MaxValue, -1);

    public int Count => Math.Max(0, Last - First + 1);

    public ColumnRange With(ColumnRange other) => new(Math.Min(First, other.First), Math.Max(Last, other.Last));

    /// <summary>The letters of a column, as Excel shows them.</summary>
    public static string NameOf(int column) =>
        column < 0 ? "" : NameOf((column / 26) - 1) + (char)('A' + (column % 26));

    /// <summary>
    /// The column of a reference such as <c>B7</c>: -1 for none, and <see cref="Most"/> for one too far out.
    /// </summary>
    [MethodImpl(Inline)]
    public static int Parse(ReadOnlySpan<byte> reference, out ReadOnlySpan<byte> rowDigits)
    {
        int letters = 0,
            number = 0;
        for (; letters < reference.Length && Utf8Bytes.IsAsciiLetter(reference[letters]); letters++)
            number = Math.Min((number * 26) + (reference[letters] & 0x1F), Most + 1);
        rowDigits = reference[letters..];
        return number - 1;
    }
}
