using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Editing;

internal enum EditKind
{
    /// <summary>A value, or a preamble line, is replaced.</summary>
    Value,

    /// <summary>The row gets the next value of its added fields.</summary>
    AddedValue,

    /// <summary>The row is written once more, with the added values that follow.</summary>
    CopiedRow,

    /// <summary>The row is replaced by <see cref="Edit.Record"/>.</summary>
    Record,

    /// <summary>The CR of the row's line ending is removed.</summary>
    LineEnding,
    RemovedRow,
}

/// <param name="Before">Null for an edit of a whole row, whose text is made only if it is listed.</param>
internal sealed record Edit(EditKind Kind, Cell Cell, string? Before, EditableValue? After, string Reason)
{
    public NewRecord? Record { get; init; }

    /// <summary>
    /// For a removed row, the values that are lost with it, each with the value that was kept in its place.
    /// </summary>
    public IReadOnlyList<Edit> Discarded { get; init; } = [];

    public static Edit OfRow(EditKind kind, int row, string reason) =>
        new(kind, new Cell(row, -1, 0, 0), null, null, reason);
}

/// <summary>A record that is written whole, between two line endings that may be empty.</summary>
internal sealed record NewRecord(IReadOnlyList<NewValue> Values, string Ending, string Opening = "");

/// <param name="Written">The field exactly as it is in the file, if it must be written unchanged.</param>
internal readonly record struct NewValue(EditableValue Value, EditableValue? Written = null, bool MustQuote = false);

/// <summary>
/// The edits that a fix makes to one batch, in file order, and notes on what it had to leave unchanged.
/// </summary>
internal sealed class EditList
{
    private int _next;

    public List<Edit> Edits { get; } = [];

    public Spared Spared { get; set; }

    public Dictionary<string, (long Count, string? First)> Notes { get; } = [];

    /// <summary>The row of the next edit that <see cref="Take"/> has not handed out.</summary>
    public int NextRow => _next < Edits.Count ? Edits[_next].Cell.Row : int.MaxValue;

    /// <summary>Counts a case of something that the fix may warn of.</summary>
    public void Note(string what, Batch batch, Cell cell)
    {
        Notes.TryGetValue(what, out var noted);
        Notes[what] = (
            noted.Count + 1,
            noted.First
                ?? $"'{Visible.Shorten(batch.String(cell), 40)}', "
                    + (batch.LineOf(cell.Row) is { } line ? $"on line {line}" : $"in record {batch.RecordOf(cell.Row)}")
        );
    }

    /// <param name="description">How the warning describes this case, if it is the first of its kind.</param>
    public void Note(string what, string description) =>
        Notes[what] = Notes.TryGetValue(what, out var noted) ? (noted.Count + 1, noted.First) : (1, description);

    /// <summary>Replaces any edits that were planned for the same rows.</summary>
    public void Overrule(List<Edit> edits)
    {
        if (Edits.Count == 0 || edits.Count == 0)
        {
            Edits.AddRange(edits);
            return;
        }
        HashSet<int> rows = [.. edits.Select(edit => edit.Cell.Row)];
        Edit[] all =
        [
            .. Edits.Where(edit => !rows.Contains(edit.Cell.Row)).Concat(edits).OrderBy(edit => edit.Cell.Row),
        ];
        Edits.Clear();
        Edits.AddRange(all);
    }

    /// <summary>The edits of a row, or null. Rows must be asked for in order.</summary>
    [MethodImpl(Inline)]
    public RowEdits? Take(int row) => NextRow == row ? TakeNextRow() : null;

    /// <summary>Lets <see cref="Take"/> hand the edits out again.</summary>
    public void Rewind() => _next = 0;

    private RowEdits TakeNextRow()
    {
        if (
            Edits[_next].Kind == EditKind.RemovedRow
            && (_next + 1 == Edits.Count || Edits[_next + 1].Cell.Row != NextRow)
        )
        {
            _next++;
            return RowEdits.Removed;
        }
        var edits = new RowEdits();
        RowEdits last = edits;
        for (int row = NextRow; NextRow == row; _next++)
            last = last.Add(Edits[_next]);
        return edits;
    }
}

internal sealed class RowEdits
{
    private List<EditableValue>? _added;

    public static RowEdits None { get; } = new();

    public static RowEdits Removed { get; } = new() { IsRemoved = true };

    /// <summary>Indexed by field. A preamble line has the index -1.</summary>
    public Dictionary<int, EditableValue> Values { get; } = [];

    public NewRecord? Record { get; private set; }

    /// <summary>The same row again, with other added values.</summary>
    public RowEdits? Copy { get; private set; }

    public bool DropsCr { get; private set; }

    public bool IsRemoved { get; private set; }

    public bool ChangesValues => Values.Count > 0 || Record is not null;

    public EditableValue Added(int index) => _added?[index] ?? new EditableValue("");

    public object? Apply(int field, object? value) =>
        Record is not null ? Record.Values[field].Value.Text
        : Values.TryGetValue(field, out EditableValue? after) ? after.Text
        : value;

    /// <returns>Where the row's next edit goes.</returns>
    public RowEdits Add(Edit edit)
    {
        if (edit.Kind == EditKind.Value)
            Values[edit.Cell.Field] = edit.After!;
        else if (edit.Kind == EditKind.AddedValue)
            (_added ??= []).Add(edit.After!);
        Record ??= edit.Record;
        DropsCr |= edit.Kind == EditKind.LineEnding;
        IsRemoved |= edit.Kind == EditKind.RemovedRow;
        return edit.Kind == EditKind.CopiedRow ? Copy = new RowEdits() : this;
    }
}
