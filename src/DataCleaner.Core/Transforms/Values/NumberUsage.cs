using DataCleaner.Notation;
using static DataCleaner.Notation.WrittenNumber;

namespace DataCleaner.Transforms.Values;

/// <summary>What the values of a whole field show about its decimal mark, its magnitude and its unit.</summary>
internal sealed class NumberUsage(string fieldName)
{
    private readonly Dictionary<string, long> _units = [];
    private readonly ShortDecimals _shortDecimals = new();

    // By mark, the least of the numbers such as 1.250 that end in a zero, read as thousands.
    private readonly Dictionary<byte, double> _leastRound = [];
    private long _bare;

    private bool _hasPoint,
        _hasComma,
        _groupsWithPoint,
        _groupsWithComma;
    private double _largestSure;
    private long _textsWithPoint,
        _textsWithComma;

    /// <summary>
    /// Null if no value shows the mark, or if the values disagree. If amounts are in dollars, pounds or yen, the mark
    /// is taken to be a point.
    /// </summary>
    public byte? DecimalMark =>
        _hasPoint != _hasComma ? Undisputed(_hasPoint ? Point : Comma)

        : !_hasComma && HasPointCurrency ? Point
        : null;

    public bool HasPointCurrency => Unit is "$" or "£" or "¥" or "₹";

    /// <summary>Whether some amount, and not just a whole number, ends in a minus.</summary>
    public bool HasTrailingMinus { get; private set; }

    /// <summary>The unit that can be dropped.</summary>
    public string? Unit { get; private set; }

    /// <summary>Whether the numbers without a unit are only assumed to have the same one.</summary>
    public bool AssumesUnit { get; private set; }

    /// <summary>
    /// Whether some value has this mark between thousands beyond doubt, as 1.234,5 and 1.234.567 have.
    /// </summary>
    public bool GroupsWith(byte mark) => mark == Point ? _groupsWithPoint : _groupsWithComma;

    /// <summary>Whether a number is at most ten times the largest that can be read in only one way.</summary>
    public bool IsInScale(double value) => Math.Abs(value) <= 10 * _largestSure;

    /// <summary>How many values can be read with this decimal mark and no other.</summary>
    public long CountNeeding(byte mark) => mark == Point ? _textsWithPoint : _textsWithComma;

    /// <param name="isNumberCell">A workbook's number always gets a point, whoever typed it.</param>
    [MethodImpl(Hot)]
    public void Add(ReadOnlySpan<byte> written, bool isNumberCell)
    {
        ReadOnlySpan<byte> text = AccountingSigns.MoveToFront(written);
        bool fitsPoint = TryRead(text, Point, out WrittenNumber withPoint),
            fitsComma = TryRead(text, Comma, out WrittenNumber withComma);
        if (!fitsPoint && !fitsComma)
            return;
        (_hasPoint, _hasComma) = (_hasPoint || !fitsComma, _hasComma || !fitsPoint);
        _textsWithPoint += fitsComma || isNumberCell ? 0 : 1;
        _textsWithComma += fitsPoint ? 0 : 1;
        WrittenNumber number = fitsPoint ? withPoint : withComma;
        if (fitsPoint != fitsComma || withPoint.Decimals == withComma.Decimals)
        {
            _groupsWithPoint |= number.GroupMark == Point;
            _groupsWithComma |= number.GroupMark == Comma;
            _largestSure = Math.Max(_largestSure, Math.Abs(number.Value));
            _shortDecimals.Add(number);
        }
        else if (!isNumberCell && (withPoint.Decimals == 0 ? withPoint : withComma) is var whole && whole.Value % 10 == 0)
        {
            double size = Math.Abs(whole.Value);
            _leastRound[whole.GroupMark] = Math.Min(size, _leastRound.GetOrAdd(whole.GroupMark, () => size));
        }

        HasTrailingMinus |= written[^1] == '-' && !IsDigitsAndMinus(written);
        if (number.Unit is { } unit)
            _units.Increase(unit);
        else
            _bare += number.Value == 0 ? 0 : 1;
    }

    /// <summary>
    /// Numbers with a unit may be on a different scale from those without, like 50% beside 0.5, or 5m beside 800000.
    /// </summary>
    public void Finish()
    {
        if (_units.Commonest() is not { } unit)
            return;
        string? named = Units.InName(fieldName, unit);
        bool fitsBareNumbers = named is not null ? named == unit : Units.IsCurrency(unit) || _units[unit] >= _bare;
        if (_bare == 0 || (fitsBareNumbers && unit is not ("%" or "‰" or "m")))
            (Unit, AssumesUnit) = (unit, _bare > 0 && named is null && !Units.IsCurrency(unit));
    }

    /// <summary>Such as <c>5-</c> and <c>1990-</c>, which may be a grade or an open range.</summary>
    public static bool IsDigitsAndMinus(ReadOnlySpan<byte> text) =>
        text is [_, .., (byte)'-'] && new ByteCursor(text).DigitsAhead == text.Length - 1;

    private byte? Undisputed(byte mark) =>
        _leastRound.TryGetValue(mark, out double least) && _shortDecimals.CastDoubtOn(least) ? null : mark;
}
