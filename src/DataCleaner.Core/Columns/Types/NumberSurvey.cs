using DataCleaner.Notation;
using static DataCleaner.Notation.WrittenNumber;

namespace DataCleaner.Columns.Types;

/// <summary>Counts the cells of a field by how they write numbers. It stops once numbers cannot be the majority.</summary>
internal sealed class NumberSurvey
{
    // 2,250 among numbers such as 2.125 has the wrong decimal mark.
    private readonly bool _groupsAreTypos;
    private long _onlyPoint,
        _onlyComma,
        _leadingZeros,
        _eitherPoint,
        _eitherComma,
        _roundThousands,
        _hundreds;
    private double _largestWithComma,
        _leastAsThousands = double.MaxValue;
    private bool _groupsWithPoint;

    [MethodImpl(Hot)]
    public NumberSurvey(Column column)
    {
        if (!column.Traits.Has(Traits.Digit))
            return;
        foreach (ColumnValue value in column.Values)
        {
            if (IsOnlyPointed(value.Span))
                _onlyPoint += value.Count;
            else if (value.Traits.Has(Traits.Digit) && value.Traits.Has(Traits.Other))
                WeighMarks(value);
            else if (value is { Traits: Traits.Digit, Text.Count: 3 })
                _hundreds += value.Count;
        }

        // 950 beside 1.200 and 12.000: no one writes three decimals for some numbers and none for hundreds.
        bool hasThousands = _onlyPoint == 0 && _hundreds > 0 && _roundThousands > 0 && _eitherPoint > _eitherComma;

        // 12,5 does not make 2.375 a thousand times greater, unless many such numbers are of about that size.
        bool pointsGroup =
            hasThousands
            || _groupsWithPoint
            || (_onlyComma * 5 >= _eitherPoint && _leastAsThousands <= 10 * _largestWithComma);
        DecimalMark = hasThousands || _onlyComma > _onlyPoint + (pointsGroup ? 0 : _eitherPoint) ? Comma : Point;
        _groupsAreTypos =
            DecimalMark == Point ? _eitherPoint > 5 * _eitherComma : !pointsGroup || _eitherComma > 5 * _eitherPoint;

        long others = 0;
        foreach (ColumnValue value in column.Values)
        {
            if (value.Traits.Has(Traits.Digit) && TryRead(value.Span, out WrittenNumber number))
                Add(value, number);
            else if ((column.Filled - (others += value.Count)) * 2 <= column.Real)
                return;
        }
    }

    public byte DecimalMark { get; } = Point;

    public long Numbers { get; private set; }

    /// <summary>Those written with decimals.</summary>
    public long Fractions { get; private set; }

    /// <summary>Those that are not whole.</summary>
    public long Broken { get; private set; }

    public double LeastBare { get; private set; } = double.MaxValue;

    public double MostBare { get; private set; } = double.MinValue;

    /// <summary>Among numbers of four digits or more; 0 for no mark.</summary>
    public Dictionary<byte, long> GroupMarks { get; } = [];

    /// <summary>By unit, how it is spelled.</summary>
    public Dictionary<string, Dictionary<string, long>> Frames { get; } = [];

    /// <summary>One leading zero in a long field is a typo; more are the mark of a code.</summary>
    public bool AreCodes => _leadingZeros * 20 > Numbers || (_leadingZeros > 2 && _leadingZeros * 500 > Numbers);

    [MethodImpl(Inline)]
    public bool TryRead(ReadOnlySpan<byte> text, out WrittenNumber number)
    {
        byte other = Other(DecimalMark);
        if (!WrittenNumber.TryRead(text, DecimalMark, out number))
            return WrittenNumber.TryRead(text, other, out number);
        if (_groupsAreTypos && number.GroupMark == other && WrittenNumber.TryRead(text, other, out WrittenNumber typo))
            number = typo;
        return true;
    }

    /// <summary>Spares most decimals two readings: a point that three digits do not follow cannot group thousands.</summary>
    [MethodImpl(Inline)]
    private static bool IsOnlyPointed(ReadOnlySpan<byte> text) =>
        TryReadPlain(text, out _, out bool isWhole) && !isWhole && text is not [.., Point, _, _, _];

    private void WeighMarks(in ColumnValue value)
    {
        bool withPoint = WrittenNumber.TryRead(value.Span, Point, out WrittenNumber number),
            withComma = WrittenNumber.TryRead(value.Span, Comma, out WrittenNumber rival);
        _onlyPoint += withPoint && !withComma ? value.Count : 0;
        _onlyComma += withComma && !withPoint ? value.Count : 0;
        if (withComma && !withPoint)
        {
            _largestWithComma = Math.Max(_largestWithComma, Math.Abs(rival.Value));
            _groupsWithPoint |= rival.GroupMark == Point;
        }
        if (!withPoint || !withComma)
            return;
        if (number.Decimals > 0)
            _leastAsThousands = Math.Min(_leastAsThousands, Math.Abs(rival.Value));

        _eitherPoint += number.Decimals > 0 ? value.Count : 0;
        _eitherComma += number.GroupMark == Comma ? value.Count : 0;
        _roundThousands += number.Decimals > 0 && value.Span[number.End - 1] == '0' ? value.Count : 0;
    }

    [MethodImpl(Inline)]
    private void Add(in ColumnValue value, in WrittenNumber number)
    {
        Numbers += value.Count;
        Fractions += number.Decimals > 0 || !number.IsWhole ? value.Count : 0;
        Broken += number.IsWhole ? 0 : value.Count;
        _leadingZeros += number.HasLeadingZero && number.Decimals == 0 ? value.Count : 0;
        if (number.IntegerDigits >= 4 && number.DecimalMark == DecimalMark)
            GroupMarks.Increase(number.GroupMark, value.Count);
        if (number.Unit is null)
            (LeastBare, MostBare) = (Math.Min(LeastBare, number.Value), Math.Max(MostBare, number.Value));
        else
            Frames.GetOrAdd(number.Unit, () => []).Increase(number.Frame(value.Span), value.Count);
    }
}
