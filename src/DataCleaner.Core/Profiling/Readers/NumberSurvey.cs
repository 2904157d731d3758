using DataCleaner.Notation;
using static DataCleaner.Notation.WrittenNumber;

namespace DataCleaner.Profiling;

/// <summary>Counts the cells of a field by how they write numbers.</summary>
internal sealed class NumberSurvey
{
    private long _onlyPoint,
        _onlyComma,
        _leadingZeros;

    [MethodImpl(Hot)]
    public NumberSurvey(FieldModel field)
    {
        if (!field.Traits.Has(Traits.Digit))
            return;
        foreach (Entry entry in field.Entries)
        {
            if (!entry.Traits.Has(Traits.Digit) || !entry.Traits.Has(Traits.Other))
                continue;
            bool withPoint = TryRead(entry.Span, Point, out _),
                withComma = TryRead(entry.Span, Comma, out _);
            _onlyPoint += withPoint && !withComma ? entry.Count : 0;
            _onlyComma += withComma && !withPoint ? entry.Count : 0;
        }
        foreach (Entry entry in field.Entries)
        {
            if (entry.Traits.Has(Traits.Digit) && (TryRead(entry.Span, DecimalMark, out WrittenNumber number) || TryRead(entry.Span, Other(DecimalMark), out number)))
                Add(entry, number);
        }
    }

    public byte DecimalMark => _onlyComma > _onlyPoint ? Comma : Point;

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
