using DataCleaner.Checks;
using DataCleaner.Notation;
using DataCleaner.Reading;
using DataCleaner.Text;
using DataCleaner.Writing;

namespace DataCleaner.Fixes;

/// <summary>Rewrites numbers plainly, digit by digit: no unit, no mark between thousands, and a point for decimals.</summary>
public sealed class NumberFix : ConversionFix
{
    private const string NoNumber = "It is no number",
        Ambiguous = "Its mark may stand for decimals or for thousands",
        OtherUnit = "It has another unit or currency than its field";

    private readonly byte? _givenMark;
    private readonly Dictionary<int, Usage> _usage = [];

    /// <summary>Reads the whole table.</summary>
    public NumberFix(Table table, FieldPicker fields, CultureInfo? culture, string? newField, Emptiness emptiness)
        : base(table, fields, newField, emptiness)
    {
        _givenMark =
            culture is null ? null
            : culture.NumberFormat.NumberDecimalSeparator == "," ? WrittenNumber.Comma
            : WrittenNumber.Point;
        Array.ForEach(Fields, field => _usage[field] = new Usage());
        table.Read(batch =>
            () =>
            {
                foreach (Cell cell in FilledCells(batch))
                {
                    if (batch.Originals is null || RecordValues.Of(batch, cell.Row, cell.Field) is string)
                        _usage[cell.Field].Add(Trimmed(batch.Value(cell)));
                }
            }
        );
    }

    private protected override string Reason => "Number";

    private protected override bool SparesSurplus => true;

    internal override IEnumerable<string> Warnings(FixTotals totals)
    {
        (string Refusal, string Fault, string Advice)[] kinds =
        [
            (Ambiguous, "could be read with decimals or with thousands", "Give the -Culture that wrote them."),
            (OtherUnit, "had a second unit or currency", "-ListSkipped lists them."),
            (InSurplus, "stood in a record with too many fields", "Find-BrokenRecord lists such records."),
            (NoNumber, "could not be read as a number", "-ListSkipped lists them."),
        ];
        foreach ((string refusal, string fault, string advice) in kinds)
        {
            if (totals.Noted(refusal) is ( > 0 and var count, var first))
                yield return $"{Values(count)} {fault}, and stayed unchanged. The first is {first}. {advice}";
        }
    }

    private protected override Conversion? ConvertTyped(object? value, string text) =>
        value is double or float or decimal or int or long ? new(text) : null;

    private protected override Conversion Convert(string value, int field)
    {
        ReadOnlySpan<byte> text = Trimmed(Utf8Text.Encode(value));
        Usage usage = _usage[field];
        WrittenNumber withComma = default,
            withPoint = default;
        bool fitsPoint =
                _givenMark != WrittenNumber.Comma && WrittenNumber.TryRead(text, WrittenNumber.Point, out withPoint),
            fitsComma =
                _givenMark != WrittenNumber.Point && WrittenNumber.TryRead(text, WrittenNumber.Comma, out withComma);
        if (!fitsPoint && !fitsComma)
            return new(null, NoNumber);
        if (fitsPoint && fitsComma && withPoint.Decimals != withComma.Decimals && usage.DecimalMark is null)
            return new(null, Ambiguous);
        WrittenNumber number =
            fitsPoint && !(fitsComma && usage.DecimalMark == WrittenNumber.Comma) ? withPoint : withComma;

        // In a workbook, that is how a true number is read.
        if (
            Table is WorkbookTable
            && number is { GroupMark: WrittenNumber.Point, Decimals: 0, Unit: null, IntegerDigits: <= 6 }
        )
        {
            return new(null, Ambiguous);
        }

        return number.Unit is not null && number.Unit != usage.Unit
            ? new(null, OtherUnit)
            : new(number.Rewrite(text, WrittenNumber.Point));
    }

    private static ReadOnlySpan<byte> Trimmed(ReadOnlySpan<byte> text) =>
        text is [> 0x20 and < 0x7F, ..] and [.., > 0x20 and < 0x7F]
            ? text
            : Utf8Text.Encode(Characters.TrimInvisible(Utf8Text.Decode(text)));

    /// <summary>What a whole field shows of its marks and its unit.</summary>
    private sealed class Usage
    {
        private readonly Dictionary<string, long> _units = [];
        private long _bare;
        private bool _hasPoint,
            _hasComma;

        /// <summary>Null if no value shows it, or if they disagree. Dollars, pounds and yen are written with a point.</summary>
        public byte? DecimalMark =>
            _hasPoint != _hasComma ? (_hasPoint ? WrittenNumber.Point : WrittenNumber.Comma)
            : !_hasComma && Unit is "$" or "£" or "¥" or "₹" ? WrittenNumber.Point
            : null;

        /// <summary>Measures beside bare numbers may be on another scale, as 50% is beside 0.5 and 5m beside 800000.</summary>
        public string? Unit =>
            _units.Commonest() is { } unit
            && ((unit is "%" or "‰" or "m" ? _bare == 0 : _units[unit] >= _bare) || Units.IsCurrency(unit))
                ? unit
                : null;

        [MethodImpl(Hot)]
        public void Add(ReadOnlySpan<byte> text)
        {
            bool fitsPoint = WrittenNumber.TryRead(text, WrittenNumber.Point, out WrittenNumber withPoint),
                fitsComma = WrittenNumber.TryRead(text, WrittenNumber.Comma, out WrittenNumber withComma);
            if (!fitsPoint && !fitsComma)
                return;
            (_hasPoint, _hasComma) = (_hasPoint || !fitsComma, _hasComma || !fitsPoint);
            WrittenNumber number = fitsPoint ? withPoint : withComma;
            if (number.Unit is { } unit)
                _units.Increase(unit);
            else
                _bare += number.Value == 0 ? 0 : 1;
        }
    }
}
