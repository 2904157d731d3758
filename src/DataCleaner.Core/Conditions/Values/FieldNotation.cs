using DataCleaner.Notation;
using DataCleaner.Tables;
using DataCleaner.Text;
using static DataCleaner.Notation.WrittenNumber;

namespace DataCleaner.Conditions.Values;

/// <summary>
/// Reads a field's values as numbers and dates. Most values can be read in only one way. For an ambiguous one, the file
/// is read from its start, as far as is needed to find values that settle the notation. Thread-safe.
/// </summary>
internal sealed class FieldNotation(Table table, Emptiness emptiness, int index, string name, int slot)
{
    private const int NeighbourRecords = 200;

    private readonly object _learning = new();
    private volatile Learned<FieldKind>? _kind;
    private volatile Learned<byte>? _mark;
    private volatile Learned<bool?>? _isDayFirst;
    private ShortDecimals? _shortDecimals;
    private string? _unit;


    // What values have shown during the work itself. A survey that stopped early may have missed it.
    private bool _sawPoint,
        _sawComma,
        _sawPadding,
        _sawDayFirst,

        _sawMonthFirst,
        _guessedOrder;

    public int Index => index;

    public string Name => name;

    /// <summary>Its place among the fields that are named.</summary>
    public int Slot => slot;

    /// <summary>What a Darwin Core Archive declares for an empty cell.</summary>
    public byte[]? Default { get; init; }

    /// <summary>Set for a table that cannot be surveyed during another reading.</summary>
    public FieldSurvey? Survey { get; set; }

    /// <summary>The mark by which 1,234 was read, if that may have been wrong.</summary>
    public byte? DoubtfulMark =>
        _mark is { } mark && (!mark.IsSure || _sawPadding || (mark.Value == Point ? _sawComma : _sawPoint))
            ? mark.Value
            : null;

    /// <summary>Whether 03/04/2024 may have been read in the wrong order.</summary>
    public bool HasDoubtfulOrder =>
        _isDayFirst is { } order
        && (
            _guessedOrder
            || !order.IsSure
            || (_sawDayFirst && order.Value == false)
            || (_sawMonthFirst && order.Value != false)
        );

    [MethodImpl(Inline)]
    public FieldKind KindIn(Batch batch) => (_kind ?? LearnKind(batch)).Value;

    /// <summary>The quick way, for the commonest numbers.</summary>
    [MethodImpl(Inline)]
    public bool TryReadPlain(ReadOnlySpan<byte> text, bool isTyped, out Rational number)
    {
        if (!NumberReading.TryReadPlain(text, out number, out byte mark))
            return false;
        if (mark == Point ? !_sawPoint && !isTyped : mark == Comma && !_sawComma)
            (mark == Point ? ref _sawPoint : ref _sawComma) = true;
        return true;
    }

    /// <param name="value">A value of this field, or a literal that is compared with one.</param>
    [MethodImpl(Hot)]
    public bool TryReadNumber(in Value value, Scope scope, out Rational number, out bool isCode)
    {
        bool showsNotation = value.Field == this && !value.IsTyped;
        isCode = false;
        if (TryReadPlain(value.Bytes, !showsNotation, out number))
            return true;
        if (!NumberReading.TryRead(value.Bytes, out NumberReading reading))
            return false;
        if (reading.Unit is not null && reading.Unit != UnitIn(scope.Batch))
            return false;

        (number, isCode) = (reading.Either, reading.IsCode);
        if (reading.IsAmbiguous && !value.IsTyped)
        {
            scope.Note(this, Trouble.AmbiguousNumber, value);
            (number, Rational other) =
                (_mark ?? LearnMark(scope.Batch)).Value == Point
                    ? (reading.WithPoint, reading.WithComma)
                    : (reading.WithComma, reading.WithPoint);
            bool hasDecimals = Math.Abs(number.ToDouble()) < Math.Abs(other.ToDouble());
            if (showsNotation && hasDecimals && _shortDecimals!.CastDoubtOn(other.ToDouble()))
                _sawPadding = true;


        }
        else if (showsNotation && reading.FitsPoint != reading.FitsComma)
        {
            (reading.FitsPoint ? ref _sawPoint : ref _sawComma) = true;
        }
        return true;
    }

    /// <inheritdoc cref="TryReadNumber"/>
    [MethodImpl(Hot)]
    public bool TryReadMoment(in Value value, Scope scope, out DateValue moment)
    {
        bool isRead = DateReading.TryRead(value.Bytes, out DateReading reading);
        moment = reading.Either;
        if (!isRead || reading.Mark == 0 || value.IsTyped)
            return isRead;
        if (reading.IsAmbiguous)
        {
            scope.Note(this, Trouble.AmbiguousDate, value);
            bool? isDayFirst = (_isDayFirst ?? LearnOrder(scope.Batch)).Value;

            // With no evidence, dates with slashes are read month first, as in the US. Dates with dots are day first in
            // every country.
            if (isDayFirst is null && reading.Mark != Point)
                _guessedOrder = true;
            moment = (isDayFirst ?? reading.Mark != '/') ? reading.DayFirst!.Value : reading.MonthFirst!.Value;
        }
        else if (value.Field == this && (reading.MonthFirst is null ? !_sawDayFirst : reading.DayFirst is null && !_sawMonthFirst))
        {
            (reading.MonthFirst is null ? ref _sawDayFirst : ref _sawMonthFirst) = true;
        }
        return true;
    }

    /// <summary>The order in which dates such as this one were read.</summary>
    public bool ReadDayFirst(string date) => _isDayFirst?.Value ?? !date.Contains("/");

    private string? UnitIn(Batch batch)
    {
        _ = KindIn(batch);
        return _unit;
    }

    private Learned<FieldKind> LearnKind(Batch batch)
    {
        lock (_learning)
        {
            if (_kind is null && Ask(Question.Kind, batch) is var survey)
            {
                _unit = survey.Unit;
                _kind = new(survey.Kind, true);
            }
            return _kind!;
        }
    }

    private Learned<byte> LearnMark(Batch batch)
    {
        lock (_learning)
        {
            if (_mark is null && Ask(Question.DecimalMark, batch) is var survey)
            {
                (byte mark, bool isSure) = survey.DecimalMark(table.Dialect.Delimiter == ";");
                _shortDecimals = survey.ShortDecimals;

                _mark = new(mark, isSure);
            }
            return _mark;
        }
    }

    private Learned<bool?> LearnOrder(Batch batch)
    {
        lock (_learning)
        {
            if (_isDayFirst is null && Ask(Question.DayOrMonth, batch) is var survey)
            {
                _isDayFirst =
                    survey.DayFirsts + survey.MonthFirsts > 0
                        ? new(survey.DayFirsts > survey.MonthFirsts, survey.DayFirsts == 0 || survey.MonthFirsts == 0)
                    : OrderOfNeighbours(batch) is { } isDayFirst ? new(isDayFirst, true)
                    : survey.HasFirstsOfMonths ? new(true, false)
                    : new(null, true);
            }
            return _isDayFirst!;
        }
    }

    private FieldSurvey Ask(Question question, Batch batch)
    {
        if (Survey is not null)
            return Survey;
        var survey = new FieldSurvey(index, emptiness);
        Show(batch, each => survey.Take(each, question));
        return survey;
    }

    /// <summary>The order of the table's other dates, if they all agree.</summary>
    private bool? OrderOfNeighbours(Batch batch)
    {
        (bool hasDayFirst, bool hasMonthFirst, int records) = (false, false, 0);
        Show(
            batch,
            each =>
            {
                for (int row = 0; row < each.RowCount && records < NeighbourRecords; row++)
                {
                    if (!each.Rows[row].IsRecord)
                        continue;
                    records++;
                    for (int field = 0; field < each.Rows[row].FieldCount; field++)
                    {
                        if (
                            !each.IsTyped(row, field)
                            && DateReading.TryRead(each.Value(each.CellOf(row, field)), out DateReading date)
                            && date.Mark is not (0 or Point)
                        )
                        {
                            hasDayFirst |= date.MonthFirst is null;
                            hasMonthFirst |= date.DayFirst is null;
                        }
                    }
                }
                return records < NeighbourRecords;
            }
        );
        return hasDayFirst == hasMonthFirst ? null : hasDayFirst;
    }

    /// <summary>Where the table cannot be read from its start just now, the batch at hand must do.</summary>
    private void Show(Batch atHand, Func<Batch, bool> wantsMore)
    {
        if (!table.CanReadStartOnAnyThread || !table.CanReadMeanwhile)
        {
            wantsMore(atHand);
            return;
        }
        table.ReadStart(batch =>
        {
            table.Host.Cancellation.ThrowIfCancellationRequested();
            return wantsMore(batch);
        });
    }

    private sealed record Learned<T>(T Value, bool IsSure);
}
