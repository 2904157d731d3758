using DataCleaner.Notation;
using static DataCleaner.Notation.WrittenNumber;

namespace DataCleaner.Columns.Types;

/// <summary>How a field writes its numbers.</summary>
internal sealed class NumberReader : FieldReader
{
    private const double LeastUnitShare = 0.5;

    private readonly Column _column;
    private readonly NumberSurvey _survey;
    private readonly byte _groupMark;
    private readonly string _frame;
    private readonly bool _isPlain,
        _hasSeveralUnits,
        _hasSeveralSpacings;

    private NumberReader(Column column, NumberSurvey survey, string? unit)
        : base(survey.Fractions * 50 >= survey.Numbers ? FieldType.Number : FieldType.Integer, survey.Numbers)
    {
        (_column, _survey, Unit) = (column, survey, unit);
        _groupMark = survey.GroupMarks.Commonest();
        _isPlain = unit is null && _groupMark == 0 && survey.DecimalMark == Point;
        _hasSeveralUnits = survey.Frames.Count > 1;
        _frame = unit is null ? "1" : survey.Frames[unit].Commonest()!;
        _hasSeveralSpacings = unit is not null && survey.Frames[unit].Keys.Select(Spacing).Distinct().Count() > 1;
        HasUnitSpellings = unit is not null && survey.Frames[unit].Keys.Select(Spelling).Distinct().Count() > 1;
    }

    public byte DecimalMark => _survey.DecimalMark;

    /// <summary>The unit or currency that most values carry.</summary>
    public string? Unit { get; }

    public bool HasUnitSpellings { get; }

    public IEnumerable<string> UnitSpellings =>
        _survey
            .Frames[Unit!]
            .OrderByDescending(frame => frame.Value)
            .Select(frame => frame.Key.Replace("1", "").Trim());

    /// <summary>Whether every value is a whole number, be it written <c>12.0</c>.</summary>
    public bool IsAlwaysWhole => _survey.Broken * 50 < _survey.Numbers;

    public override string Format =>
        _frame.Replace(
            "1",
            (_groupMark == 0 ? "1234" : $"1{(char)_groupMark}234")
                + (Type == FieldType.Number ? $"{(char)DecimalMark}5" : "")
        );

    public override string Plural => "numbers";

    private double Largest =>
        Math.Max(Math.Abs(_column.Magnitudes.Quantile(0.02)), Math.Abs(_column.Magnitudes.Quantile(0.98)));

    public static NumberReader? Learn(Column column)
    {
        var survey = new NumberSurvey(column);
        if (survey.Numbers * 2 <= column.Real || survey.AreCodes)
            return null;
        long withUnit = survey.Frames.Values.Sum(frames => frames.Values.Sum());
        var commonest = survey.Frames.OrderByDescending(unit => unit.Value.Values.Sum()).FirstOrDefault();
        if (withUnit * 2 <= survey.Numbers)
            return new NumberReader(column, survey, null);
        return commonest.Value.Values.Sum() > LeastUnitShare * survey.Numbers
            ? new NumberReader(column, survey, commonest.Key)
            : null;
    }

    [MethodImpl(Inline)]
    public bool TryRead(ReadOnlySpan<byte> text, out WrittenNumber number) => _survey.TryRead(text, out number);

    [MethodImpl(Hot)]
    public override ValueReading Read(ReadOnlySpan<byte> text) =>
        _isPlain && WrittenNumber.TryReadPlain(text, out double value, out bool isWhole)
            ? new(true, value, true, isWhole)
            : ReadAny(text);

    [MethodImpl(Hot)]
    private ValueReading ReadAny(ReadOnlySpan<byte> text)
    {
        // The l of 5l is likelier a slip for 1 than litres.
        if (
            !TryRead(text, out WrittenNumber number)
            || (Unit is null && number.Unit == "l" && number.End + 1 == text.Length)
        )
        {
            return default;
        }

        bool hasUsualUnit =
            number.Unit == Unit
                ? !HasUnitSpellings && (!_hasSeveralSpacings || Spacing(number.Frame(text)) == Spacing(_frame))
                : number.Unit is null && (number.Value == 0 || HasUnitSpellings);

        // Many styles leave out the mark from four digits.
        bool hasUsualGroups =
            number.GroupMark == _groupMark
            || (number.GroupMark == 0 && (number.IntegerDigits <= 4 || number.HasExponent));
        bool isUsual =
            hasUsualUnit
            && hasUsualGroups
            && number.DecimalMark == DecimalMark
            && !(number.HasLeadingZero && number.Decimals == 0);
        return new ValueReading(true, number.Value, isUsual, number.Decimals == 0);
    }

    public override string? Rewrite(ReadOnlySpan<byte> text)
    {
        TryRead(text, out WrittenNumber number);
        if (number.Unit != Unit && (Unit is not null || _hasSeveralUnits))
            return null;

        // 1,234 among numbers that have no such mark may be either.
        if (
            (number.GroupMark != _groupMark || number.DecimalMark != DecimalMark)
            && WrittenNumber.TryRead(text, Other(number.DecimalMark), out WrittenNumber rival)
            && rival.Value != number.Value
        )
        {
            if (_column.Magnitudes.IsNear(rival.Value) == _column.Magnitudes.IsNear(number.Value))
                return null;
            (number, rival) = _column.Magnitudes.IsNear(rival.Value) ? (rival, number) : (number, rival);

            // 5,264 among numbers up to 4000 is likelier a large one than a small one.
            if (number.Decimals > 0 && (IsAlwaysWhole || Math.Abs(rival.Value) <= 10 * Largest))
                return null;
        }
        if (number.Unit != Unit && !(IsAmongBareNumbers(number.Value) && IsUnitOfBareNumbers(number.Unit!)))
            return null;

        // Leading zeros are dropped from the text, since a double would round a long number.
        while (number is { Decimals: 0, IntegerDigits: > 1 } && text[number.Start] == '0')
            (number.Start, number.IntegerDigits) = (number.Start + 1, number.IntegerDigits - 1);
        string digits = number.Rewrite(text, DecimalMark, _groupMark);
        return HasUnitSpellings || Unit is null ? digits : _frame.Replace("1", digits);
    }

    /// <summary>3 months is not 3 in a field of years, and 0.5% is not 0.5 among fractions.</summary>
    private bool IsUnitOfBareNumbers(string unit) =>
        Units.InName(_column.Name, unit) is { } named
            ? named == unit
            : Units.IsCurrency(unit) || (unit == "%" && _column.Magnitudes.Median > 1);

    private static string Spelling(string frame) => frame.Replace(" ", "").TrimEnd('s');

    private static bool Spacing(string frame) => frame.Contains(" ");

    private bool IsAmongBareNumbers(double value) =>
        value >= _survey.LeastBare - (_survey.MostBare - _survey.LeastBare)
        && value <= _survey.MostBare + (_survey.MostBare - _survey.LeastBare);
}
