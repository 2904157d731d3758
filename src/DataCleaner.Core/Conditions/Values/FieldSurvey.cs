using DataCleaner.Columns.Types;
using DataCleaner.Notation;
using DataCleaner.Tables;
using DataCleaner.Text;
using static DataCleaner.Notation.WrittenNumber;

namespace DataCleaner.Conditions.Values;

internal enum FieldKind
{
    /// <summary>No value was seen but placeholders.</summary>
    Blank,
    Text,
    Code,
    Boolean,
    Number,
    Date,
    Time,
}

/// <summary>What must be known of a field before one of its values can be read.</summary>
internal enum Question
{
    Kind,
    DecimalMark,
    DayOrMonth,
}

/// <summary>Counts a field's values, from the first record on, until they answer a question.</summary>
internal sealed class FieldSurvey(int field, Emptiness emptiness)
{
    // How many more records are read, at most, after the first value that shows the notation.
    private const int EnoughRecords = 20_000,
        EnoughValues = 1000,
        EnoughEvidence = 50;

    private readonly Dictionary<string, long> _units = [];
    private readonly long[] _recordsSinceEvidence = new long[3];
    private long _values,
        _numbers,
        _codes,
        _years,
        _dates,
        _times,
        _truths,
        _ambiguousPoints,
        _ambiguousCommas,
        _ambiguousDates,
        _firstsOfMonths;
    private bool _groupsWithPoint,
        _hasSureTruth,
        _hasSmallWholes,
        _hasLargeWholes,
        _hasRoundThousands;
    private double _largestWithComma,
        _leastAsThousands = double.MaxValue;

    /// <summary>The values that can be read only with this decimal mark.</summary>
    public long Points { get; private set; }

    public long Commas { get; private set; }

    public ShortDecimals ShortDecimals { get; } = new();

    /// <summary>Whether some number, such as 1.234, can be read in two ways.</summary>
    public bool HasAmbiguousNumbers => _ambiguousPoints + _ambiguousCommas > 0;

    public bool HasAmbiguousDates => _ambiguousDates > 0;

    /// <summary>The dates that can be read only in this order.</summary>
    public long DayFirsts { get; private set; }

    public long MonthFirsts { get; private set; }

    /// <summary>Whether nearly all dates open with a 1, and so are months and not twelve days of January.</summary>
    public bool HasFirstsOfMonths => _ambiguousDates > 2 && _firstsOfMonths * 10 > _ambiguousDates * 9;

    public FieldKind Kind =>
        _values == 0 ? FieldKind.Blank
        : _hasSureTruth && _truths * 10 >= _values * 9 ? FieldKind.Boolean
        : _dates * 10 > _years && (_dates + _years) * 2 >= _values ? FieldKind.Date
        : _times * 2 >= _values ? FieldKind.Time
        : _numbers * 2 < _values ? FieldKind.Text
        : _codes * 20 > _numbers ? FieldKind.Code
        : FieldKind.Number;

    /// <summary>
    /// The unit that can be dropped. Beside bare numbers, 5 kg may be on another scale, but $5 is not.
    /// </summary>
    public string? Unit =>
        _units.Commonest() is { } unit && (_units[unit] * 2 > _numbers || Units.IsCurrency(unit)) ? unit : null;

    /// <summary>Whether the kind is known, and no value seen so far needs more to be read.</summary>
    public bool IsComplete =>
        Answers(Question.Kind)
        && (!HasAmbiguousNumbers || Answers(Question.DecimalMark))
        && (!HasAmbiguousDates || Answers(Question.DayOrMonth));

    public bool Answers(Question question) =>
        _recordsSinceEvidence[(int)question] >= EnoughRecords
        || EvidenceFor(question) >= (question == Question.Kind ? EnoughValues : EnoughEvidence);

    /// <summary>It stops at the record that answers, so that the size of batches makes no difference.</summary>
    /// <param name="question">Null to go on until it <see cref="IsComplete"/>.</param>
    /// <returns>Whether it wants more.</returns>
    [MethodImpl(Hot)]
    public bool Take(Batch batch, Question? question, long lastRecord = long.MaxValue)
    {
        for (int row = 0; row < batch.RowCount; row++)
        {
            if ((question is { } asked ? Answers(asked) : IsComplete) || batch.RecordOf(row) > lastRecord)

                return false;
            if (!batch.Rows[row].IsRecord)
                continue;
            ReadOnlySpan<byte> text = batch.Value(batch.CellOf(row, field));
            if (!emptiness.IsEmpty(text) && Placeholders.KindOf(text) == PlaceholderKind.None)
                Add(text, batch.IsTyped(row, field));
            for (int each = 0; each < _recordsSinceEvidence.Length; each++)
                _recordsSinceEvidence[each] += EvidenceFor((Question)each) > 0 ? 1 : 0;
        }
        return true;
    }

    /// <summary>The decimal mark by which to read 1.234 and 1,234.</summary>
    /// <param name="hasSemicolons">Such files mostly come from places that write a decimal comma.</param>
    public (byte Mark, bool IsSure) DecimalMark(bool hasSemicolons)
    {
        if (Points + Commas > 0)
        {
            // One 12,5 does not make many a 2.375 a thousand times greater.
            if (Commas <= Points || (!_groupsWithPoint && Commas * 5 < _ambiguousPoints))
                return (Point, Commas == 0);
            bool pointsGroup = _ambiguousPoints == 0 || _groupsWithPoint || _leastAsThousands <= 10 * _largestWithComma;
            return (Comma, Points == 0 && pointsGroup);
        }

        // 950 beside 1.200 and 12.000: no one writes three decimals for some numbers and none for others.
        bool mayGroup = _hasSmallWholes && !_hasLargeWholes;
        return _ambiguousCommas <= _ambiguousPoints
                ? (mayGroup && _hasRoundThousands ? (Comma, false) : (Point, !hasSemicolons && _ambiguousCommas == 0))
            : mayGroup && (_hasRoundThousands || !hasSemicolons) ? (Point, !hasSemicolons && _ambiguousPoints == 0)
            : (hasSemicolons ? Comma : Point, false);
    }

    private long EvidenceFor(Question question) =>
        question switch
        {
            Question.Kind => _values,
            Question.DecimalMark => Points + Commas,
            _ => DayFirsts + MonthFirsts,
        };

    private void Add(ReadOnlySpan<byte> text, bool isTyped)
    {
        _values++;
        if (NumberReading.TryRead(text, out NumberReading number))
            AddNumber(text, number, isTyped);
        else if (DateReading.TryRead(text, out DateReading date))
            AddDate(date, isTyped);
        else if (BooleanReader.TruthOf(text) is { } truth)
            AddTruth(text, truth);
    }

    /// <summary>With no yes beside them, F is likelier female and NO Norway.</summary>
    private void AddTruth(ReadOnlySpan<byte> text, bool truth)
    {
        _truths++;
        _hasSureTruth |= truth || text is [_, >= (byte)'a'] or { Length: > 2 };
    }

    private void AddNumber(ReadOnlySpan<byte> text, in NumberReading number, bool isTyped)
    {
        _numbers++;
        _codes += number.IsCode ? 1 : 0;
        _years += text is [(byte)'1' or (byte)'2', _, _, _] && number.FitsPoint && number.FitsComma ? 1 : 0;
        if (number.Unit is { } unit)
            _units.Increase(unit);
        if (isTyped)
            return;

        if (!number.IsAmbiguous)
            ShortDecimals.Add(number.Written);


        if (!number.FitsComma || (number.IsAmbiguous && number.Unit is "$" or "£" or "¥" or "₹"))
        {
            Points++;
        }
        else if (!number.FitsPoint)
        {
            Commas++;
            _groupsWithPoint |= number.GroupMark == Point;
            _largestWithComma = Math.Max(_largestWithComma, Math.Abs(number.WithComma.ToDouble()));
        }
        else if (!number.IsAmbiguous)
        {
            _hasLargeWholes |= text.Length > 4;
            _hasSmallWholes |= text.Length <= 3 && number.WithPoint.Sign != 0;
        }
        else
        {
            bool hasPoint = text.IndexOf(Point) >= 0;
            (hasPoint ? ref _ambiguousPoints : ref _ambiguousCommas)++;
            _hasRoundThousands |= text[^1] == '0';
            if (hasPoint && _ambiguousPoints <= EnoughValues)
                _leastAsThousands = Math.Min(_leastAsThousands, Math.Abs(number.WithComma.ToDouble()));
        }
    }

    private void AddDate(in DateReading date, bool isTyped)
    {
        (date.Either.IsTime ? ref _times : ref _dates)++;
        if (isTyped || date.Mark == 0)
            return;
        DayFirsts += date.MonthFirst is null ? 1 : 0;
        MonthFirsts += date.DayFirst is null ? 1 : 0;
        _ambiguousDates += date.IsAmbiguous ? 1 : 0;
        _firstsOfMonths += date.IsAmbiguous && date.DayFirst!.Value.Clock.Day == 1 ? 1 : 0;
    }
}
