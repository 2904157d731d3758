namespace DataCleaner.Formats.Workbooks;

/// <summary>Cells that are shown as one, with the value of the first.</summary>
internal readonly record struct MergedRange(int Top, int Bottom, ColumnRange Columns)
{
    /// <summary>Such as <c>B2:C9</c>.</summary>
    public string Name => $"{ColumnRange.NameOf(Columns.First)}{Top}:{ColumnRange.NameOf(Columns.Last)}{Bottom}";
}

/// <summary>
/// What makes a sheet look different from its table: merged cells, and hidden rows and columns. No value depends on
/// them, so a range that makes no sense is left out and is no error.
/// </summary>
internal sealed class SheetFeatures
{
    private const int MostMerges = 4_000_000;

    private readonly List<(int First, int Last)> _hiddenRows = [];
    private bool[]? _hiddenColumns;

    public List<MergedRange> Merges { get; } = [];

    /// <summary>Whether some are missing from <see cref="Merges"/>, to bound memory.</summary>
    public bool HasTooManyMerges { get; private set; }

    public void Merge(long top, long bottom, long left, long right)
    {
        (bottom, right) = (Math.Min(bottom, SheetRowBuilder.MostRows), Math.Min(right, ColumnRange.Most - 1));
        if (top < 1 || left < 0 || bottom < top || right < left || (top == bottom && left == right))
            return;
        HasTooManyMerges = Merges.Count == MostMerges;
        if (!HasTooManyMerges)
            Merges.Add(new MergedRange((int)top, (int)bottom, new ColumnRange((short)left, (short)right)));
    }

    /// <summary>Call in the order of the rows.</summary>
    public void HideRows(int first, int last)
    {
        if (_hiddenRows is [.., var above] && above.Last + 1 >= first)
            _hiddenRows[^1] = (above.First, last);
        else
            _hiddenRows.Add((first, last));
    }

    public void HideColumns(long first, long last)
    {
        last = Math.Min(last, ColumnRange.Most - 1);
        if (first >= 0 && first <= last)
            (_hiddenColumns ??= new bool[ColumnRange.Most]).AsSpan((int)first, (int)(last - first + 1)).Fill(true);
    }

    public bool IsColumnHidden(int column) => _hiddenColumns?[column] == true;

    public bool IsRowHidden(int row)
    {
        // No range ends at the largest number, so the search gives the place of the first one that starts later.
        int next = ~_hiddenRows.BinarySearch((row, int.MaxValue));
        return next > 0 && row <= _hiddenRows[next - 1].Last;
    }
}
