using DataCleaner.Editing;
using DataCleaner.Notation;
using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Conditions.Values;

/// <summary>What the user may have to be warned of, for one field.</summary>
internal enum Trouble
{
    NotNumber,
    NotDate,
    NotTime,
    NotTruth,
    NotPattern,
    PartialDate,
    CodeAsText,
    OrderedAsText,
    AmbiguousNumber,
    AmbiguousDate,
}

/// <summary>The record that a condition is looking at, and the troubles of its batch. One thread uses it.</summary>
internal sealed class Scope(Batch batch, Emptiness emptiness, int fields, CancellationToken cancellation)
{
    private const int Troubles = (int)Trouble.AmbiguousDate + 1;

    private readonly (long Count, int LastRow, string? First)[] _notes = new (long, int, string?)[fields * Troubles];

    public Batch Batch { get; } = batch;

    public CancellationToken Cancellation => cancellation;

    public int Row { get; set; }

    public static string KeyOf(FieldNotation field, Trouble trouble) => KeyOf((field.Slot * Troubles) + (int)trouble);

    [MethodImpl(Inline)]
    public ReadOnlySpan<byte> TextOf(FieldNotation field) => Batch.Value(Batch.CellOf(Row, field.Index));

    /// <summary>Reads a cell that is a plain number, and no other, without making a <see cref="Value"/>.</summary>
    [MethodImpl(Inline)]
    public bool TryReadPlain(FieldNotation field, out Rational number)
    {
        ReadOnlySpan<byte> text = TextOf(field);
        return field.TryReadPlain(text, Batch.HasTypedValues && Batch.IsTyped(Row, field.Index), out number)
            && !emptiness.IsEmpty(text);
    }

    [MethodImpl(Inline)]
    public bool IsEmpty(ReadOnlySpan<byte> text) => emptiness.IsEmpty(text);

    [MethodImpl(Hot)]
    public Value ValueOf(FieldNotation field)
    {
        ReadOnlySpan<byte> text = TextOf(field);
        byte[] bytes = Batch.Text.Bytes;

        // A value that had to be unescaped lies in a buffer which the next one overwrites.
        Value value =
            text.IsEmpty ? Value.Of(field.Default ?? [])
            : new ReadOnlySpan<byte>(bytes).Overlaps(text, out int start) ? Value.Of(bytes, start, text.Length)
            : Value.Of(text.ToArray());
        value.Kind = emptiness.IsEmpty(value.Bytes) ? ValueKind.Empty : ValueKind.Text;
        value.Field = field;
        value.IsTyped = Batch.HasTypedValues && Batch.IsTyped(Row, field.Index);
        return value;
    }

    /// <summary>Counts a cell once, however often the conditions look at it.</summary>
    public void Note(FieldNotation? field, Trouble trouble, in Value value)
    {
        if (field is null)
            return;
        ref (long Count, int LastRow, string? First) note = ref _notes[(field.Slot * Troubles) + (int)trouble];
        if (note.Count > 0 && note.LastRow == Row)
            return;
        note.First ??=
            $"'{Visible.Shorten(value.ToString(), 40)}', "
            + (
                value.Field is null ? "in the condition"
                : Batch.LineOf(Row) is { } line ? $"on line {line}"
                : $"in record {Batch.RecordOf(Row)}"
            );
        (note.Count, note.LastRow) = (note.Count + 1, Row);
    }

    /// <summary>Hands the troubles to a list that <see cref="FixTotals"/> can add up.</summary>
    public EditList AddNotesTo(EditList edits)
    {
        for (int key = 0; key < _notes.Length; key++)
        {
            if (_notes[key].Count > 0)
                edits.Notes[KeyOf(key)] = (_notes[key].Count, _notes[key].First);
        }
        return edits;
    }

    private static string KeyOf(int key) => "Condition" + key.ToString(CultureInfo.InvariantCulture);
}
