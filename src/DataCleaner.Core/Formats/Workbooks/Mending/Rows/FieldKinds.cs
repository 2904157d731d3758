using DataCleaner.Formats.Workbooks.Writing;
using DataCleaner.Text;

namespace DataCleaner.Formats.Workbooks.Mending.Rows;

/// <summary>
/// Counts how a field stores its numbers, dates and booleans, so that a changed cell can do as its neighbours do.
/// </summary>
internal sealed class FieldKinds
{
    private const int Kinds = (int)ValueKind.Boolean + 1,
        Narrowest = 10,
        Widest = 50,
        RoomForFilter = 3;

    private readonly long[] _typed = new long[Kinds],
        _asText = new long[Kinds];

    /// <summary>The kind that the fix was asked to make, whatever the field held before.</summary>
    public ValueKind Wanted { get; set; }

    /// <summary>How many new values have a digit, but can only be stored as text, as 1,200 or 01/02/2023.</summary>
    public long NewTextCount { get; private set; }

    public (int Row, string Text) FirstNewText { get; private set; }

    /// <summary>The kind of most of its values, if that is numbers or dates that are stored as such.</summary>
    public ValueKind UsualKind =>
        Array.Find([ValueKind.Number, ValueKind.Date], kind => _typed[(int)kind] * 2 > _typed.Sum() + _asText.Sum());

    /// <summary>For an added field.</summary>
    public int Width { get; private set; } = Narrowest;

    /// <summary>
    /// Notes a cell as it was. Text that is changed says nothing, since its being text may be the fault.
    /// </summary>
    [MethodImpl(Inline)]
    public void Add(ValueKind kind, bool isTyped, bool isChanged)
    {
        if (isTyped || !isChanged)
            (isTyped ? _typed : _asText)[(int)kind]++;
    }

    public void NoteChange(int row, string before, string after)
    {
        // The same text is a change only if it is to be stored otherwise.
        if (before == after)
        {
            Wanted = TypedValue.KindOf(Utf8Text.Encode(after));
        }
        else if (
            before.Trim() != after
            && after.Any(char.IsDigit)
            && TypedValue.KindOf(Utf8Text.Encode(after)) == ValueKind.Text
            && NewTextCount++ == 0
        )
        {
            FirstNewText = (row, after);
        }
    }

    /// <summary>
    /// Notes a value of an added field. One such as 01067 or 1E5 keeps all the others of its kind text.
    /// </summary>
    /// <param name="inNewWorkbook">What the value would be there.</param>
    public void AddNew(ValueKind kind, CellKind inNewWorkbook)
    {
        if (inNewWorkbook is CellKind.Number or CellKind.Date or CellKind.DateAndTime)
            _typed[(int)kind]++;
        else
            _asText[(int)kind] = long.MaxValue;
    }

    public void Fit(string text) => Width = Math.Min(Math.Max(Width, text.Length + RoomForFilter), Widest);

    public bool HasTyped(ValueKind kind) => _typed[(int)kind] > 0;

    public bool Prefers(ValueKind kind) =>
        kind == Wanted || (HasTyped(kind) && _typed[(int)kind] >= _asText[(int)kind]);
}
