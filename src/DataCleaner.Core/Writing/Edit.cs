using DataCleaner.Reading;
using DataCleaner.Text;

namespace DataCleaner.Writing;

internal enum EditKind
{
    /// <summary>A value, or a preamble line, is replaced.</summary>
    Value,

    /// <summary>The row gets a value in the added field.</summary>
    AddedValue,

    /// <summary>The CR of the row's line ending goes.</summary>
    LineEnding,
    RemovedRow,
}

internal sealed record Edit(EditKind Kind, Cell Cell, string? Before, EditableValue? After, string Reason);

/// <summary>What a fix does to one batch, in file order, and what it had to leave.</summary>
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

    /// <summary>The edits of a row, or null. Rows must be asked for in order.</summary>
    [MethodImpl(Inline)]
    public RowEdits? Take(int row) => NextRow == row ? TakeNextRow() : null;

    private RowEdits TakeNextRow()
    {
        var edits = new RowEdits();
        for (int row = NextRow; NextRow == row; _next++)
            edits.Add(Edits[_next]);
        return edits;
    }
}

internal sealed class RowEdits
{
    public static RowEdits None { get; } = new();

    /// <summary>By field; -1 for a preamble line.</summary>
    public Dictionary<int, EditableValue> Values { get; } = [];

    public EditableValue? Added { get; private set; }

    public bool DropsCr { get; private set; }

    public bool IsRemoved { get; private set; }

    public object? Apply(int field, object? value) =>
        Values.TryGetValue(field, out EditableValue? after) ? after.Text : value;

    public void Add(Edit edit)
    {
        if (edit.Kind == EditKind.Value)
            Values[edit.Cell.Field] = edit.After!;
        Added = edit.Kind == EditKind.AddedValue ? edit.After : Added;
        DropsCr |= edit.Kind == EditKind.LineEnding;
        IsRemoved |= edit.Kind == EditKind.RemovedRow;
    }
}
