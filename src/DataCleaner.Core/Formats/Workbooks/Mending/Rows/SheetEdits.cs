using DataCleaner.Formats.Workbooks.Mending.References;

namespace DataCleaner.Formats.Workbooks.Mending.Rows;

/// <summary>All that a fix does to its sheet, in the rows and columns that the sheet has before.</summary>
/// <param name="table">The header and the records.</param>
internal sealed class SheetEdits(Area table, LineRange header, string[] addedNames) : IDisposable
{
    public Shift Shift { get; } = new(table);

    /// <summary>No rows for a table with no header.</summary>
    public LineRange Header => header;

    public LineRange Records => table.Rows with { First = Math.Max(header.Last + 1, table.Rows.First) };

    public string[] AddedNames => addedNames;

    public RowChanges Rows { get; } = new();

    /// <summary>The table's fields, and then the added ones.</summary>
    public FieldKinds[] Fields { get; } =
    [.. Enumerable.Range(0, Math.Max(0, table.Columns.Count) + addedNames.Length).Select(_ => new FieldKinds())];

    /// <summary>The cells that get another value.</summary>
    public CellSet Changed { get; } = new();

    /// <summary>Those of them that were empty.</summary>
    public CellSet Filled { get; } = new();

    /// <summary>The rows of records, unlike titles, footers and comments. All are in column 1.</summary>
    public CellSet RecordRows { get; } = new();

    /// <summary>
    /// The changed cells of the header, and of the headers and totals of Excel tables. They are always text.
    /// </summary>
    public Dictionary<(int Row, int Column), (string Before, string After)> Headings { get; } = [];

    public bool IsEmpty => Changed.IsEmpty && !Shift.Moves;

    public void Dispose() => Rows.Dispose();
}
