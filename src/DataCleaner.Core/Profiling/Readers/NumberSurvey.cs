using DataCleaner.Notation;
using static DataCleaner.Notation.WrittenNumber;

namespace DataCleaner.Profiling;

/// <summary>Counts the cells of a field by how they write numbers.</summary>
internal sealed class NumberSurvey
{
    // 2,250 among numbers such as 2.125 has the wrong decimal mark.
    private readonly bool _groupsAreSlips;
    private long _onlyPoint,
        _onlyComma,
        _leadingZeros,
        _eitherPoint,
        _eitherComma,
        _roundThousands,
        _hundreds;

    [MethodImpl(Hot)]
    public NumberSurvey(FieldModel field)
    {
        if (!field.Traits.Has(Traits.Digit))
            return;
        foreach (Entry entry in field.Entries)
        {
            if (entry.Traits.Has(Traits.Digit) && entry.Traits.Has(Traits.Other))
                WeighMarks(entry);
            else if (entry is { Traits: Traits.Digit, Text.Count: 3 })
                _hundreds += entry.Count;
        }

        // 950 beside 1.200 and 12.000: no one writes three decimals for some numbers and none for hundreds.
        bool hasThousands = _onlyPoint == 0 && _hundreds > 0 && _roundThousands > 0 && _eitherPoint > _eitherComma;
        DecimalMark = _onlyComma > _onlyPoint || hasThousands ? Comma : Point;
        _groupsAreSlips = DecimalMark == Point ? _eitherPoint > 5 * _eitherComma : _eitherComma > 5 * _eitherPoint;
        foreach (Entry entry in field.Entries)
        {
            if (entry.Traits.Has(Traits.Digit) && TryRead(entry.Span, out WrittenNumber number))
                Add(entry, number);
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

    /// <summary>One leading zero in a long field is a slip; more are the mark of a code.</summary>
    public bool AreCodes => _leadingZeros * 20 > Numbers || (_leadingZeros > 2 && _leadingZeros * 500 > Numbers);

    [MethodImpl(Inline)]
    public bool TryRead(ReadOnlySpan<byte> text, out WrittenNumber number)
    {
        byte other = Other(DecimalMark);
        if (!WrittenNumber.TryRead(text, DecimalMark, out number))
            return WrittenNumber.TryRead(text, other, out number);
        if (_groupsAreSlips && number.GroupMark == other && WrittenNumber.TryRead(text, other, out WrittenNumber slip))
            number = slip;
        return true;
    }

    [MethodImpl(Hot)]
    private void WeighMarks(in Entry entry)
    {
        bool withPoint = WrittenNumber.TryRead(entry.Span, Point, out WrittenNumber number),
            withComma = WrittenNumber.TryRead(entry.Span, Comma, out _);
        _onlyPoint += withPoint && !withComma ? entry.Count : 0;
        _onlyComma += withComma && !withPoint ? entry.Count : 0;
        if (!withPoint || !withComma)
            return;
        _eitherPoint += number.Decimals > 0 ? entry.Count : 0;
        _eitherComma += number.GroupMark == Comma ? entry.Count : 0;
        _roundThousands += number.Decimals > 0 && entry.Span[number.End - 1] == '0' ? entry.Count : 0;
    }

    [MethodImpl(Hot)]
    private void Add(in Entry entry, in WrittenNumber number)
    {
        Numbers += entry.Count;
        Fractions += number.Decimals > 0 || !number.IsWhole ? entry.Count : 0;
        Broken += number.IsWhole ? 0 : entry.Count;
        _leadingZeros += number.HasLeadingZero && number.Decimals == 0 ? entry.Count : 0;
        if (number.IntegerDigits >= 4 && number.DecimalMark == DecimalMark)
            GroupMarks.Increase(number.GroupMark, entry.Count);
        if (number.Unit is null)
            (LeastBare, MostBare) = (Math.Min(LeastBare, number.Value), Math.Max(MostBare, number.Value));
        else
            Frames.GetOrAdd(number.Unit, () => []).Increase(number.Frame(entry.Span), entry.Count);
    }
}
