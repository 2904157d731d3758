using DataCleaner.Notation;
using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Standards.DarwinCore;

/// <summary>One record's terms, each read once for all the rules. It moves through one batch.</summary>
internal sealed class DarwinCoreRecord(Batch batch, TermFields terms, Emptiness emptiness, DateTime today)
{
    private const int LongestInteger = 9;

    private readonly Term[] _present =
    [
        .. Enumerable.Range(0, terms.Columns.Length).Select(term => (Term)term).Where(terms.Has),
    ];
    private readonly int[] _columns = terms.Columns;
    private readonly byte[]?[] _defaults = Array.ConvertAll(
        terms.Defaults,
        term => term is null ? null : Utf8Text.Encode(term.Default!)
    );
    private readonly Slot[] _slots = new Slot[terms.Columns.Length];

    public DateTime Today => today;

    [MethodImpl(Hot)]
    public void MoveTo(int row)
    {
        RowValues values = batch.Split(row);
        foreach (Term term in _present)
        {
            int column = _columns[(int)term];
            ref Slot slot = ref _slots[(int)term];
            ReadOnlySpan<byte> text = column < 0 ? default : values[column];
            slot = default;
            if (text.IsEmpty && _defaults[(int)term] is { } fallback)
            {
                text = fallback;
                slot.IsDefault = true;
            }
            if (emptiness.IsEmpty(text))
                continue;
            slot.IsFilled = true;
            if (!slot.IsDefault)
                (slot.Start, slot.End) = (values.Start(column), values.End(column));
            if (term < Term.Year)
                slot.Number = ExactNumber.TryRead(Blanks.Trim(text), false, out ExactNumber number) ? number : null;
            else if (term < Term.EventDate)
                slot.Integer = ReadInteger(Blanks.Trim(text));
            else if (term < Term.BasisOfRecord)
                slot.Period = IsoPeriod.Read(text);
        }
    }

    [MethodImpl(Inline)]
    public bool Has(Term term) => _slots[(int)term].IsFilled;

    /// <summary>Valid until the next call.</summary>
    public ReadOnlySpan<byte> Text(Term term) =>
        !Has(term) ? default
        : _slots[(int)term].IsDefault ? _defaults[(int)term]
        : batch.Value(_slots[(int)term].Start, _slots[(int)term].End);

    public ExactNumber? Number(Term term) => _slots[(int)term].Number;

    public int? Integer(Term term) => _slots[(int)term].Integer;

    public IsoPeriod? Period(Term term) => _slots[(int)term].Period;

    /// <summary>A number that is too large for any rule is clamped.</summary>
    [MethodImpl(Hot)]
    private static int? ReadInteger(ReadOnlySpan<byte> text)
    {
        var cursor = new ByteCursor(text);
        int sign = cursor.Take('-') ? -1 : 1;
        _ = sign < 0 || cursor.Take('+');
        int digits = cursor.DigitsAhead;
        return digits == 0 || digits < cursor.Rest.Length ? null
            : digits <= LongestInteger && cursor.TakeNumber(digits, 0, int.MaxValue, out int number) ? sign * number
            : sign * int.MaxValue;
    }

    private struct Slot
    {
        public bool IsFilled,
            IsDefault;
        public int Start,
            End;
        public ExactNumber? Number;
        public int? Integer;
        public IsoPeriod? Period;
    }
}
