using DataCleaner.Editing;
using DataCleaner.Formats.Workbooks;
using DataCleaner.Notation;
using DataCleaner.Tables;
using DataCleaner.Tables.Records;
using DataCleaner.Text;

namespace DataCleaner.Transforms.Values;

/// <summary>Rewrites numbers plainly, digit by digit: no unit, no mark between thousands, and a point for decimals.</summary>
public sealed class NumberFix : ConversionFix
{
    private const string NoNumber = "It is no number",
        Ambiguous = "Its mark may stand for decimals or for thousands",
        OtherUnit = "It has another unit or currency than its field",
        Thousands = nameof(Thousands),
        Negative = nameof(Negative),
        LostUnit = nameof(LostUnit);

    private readonly byte? _givenMark;
    private readonly string? _givenGroupMark;
    private readonly Dictionary<int, NumberUsage> _usage = [];

    /// <summary>Reads the whole table.</summary>
    public NumberFix(Table table, FieldPicker fields, CultureInfo? culture, string? newField, Emptiness emptiness)
        : base(table, fields, newField, emptiness)
    {
        _givenMark =
            culture is null ? null
            : culture.NumberFormat.NumberDecimalSeparator == "," ? WrittenNumber.Comma
            : WrittenNumber.Point;
        _givenGroupMark = culture?.NumberFormat.NumberGroupSeparator;
        Array.ForEach(Fields, field => _usage[field] = new NumberUsage(table.Fields.NameOf(field)));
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
        Array.ForEach(Fields, field => _usage[field].Finish());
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
        const string KeepOld = "To keep the old values, give -NewField.";
        (string Remark, string Guess, string Advice)[] guesses =
        [
            (
                Thousands,
                "had a mark that was read as thousands, but may stand for decimals",
                "To be sure, give the -Culture that wrote them."
            ),
            (Negative, "ended in a dash that was read as a minus", KeepOld),
            (LostUnit, "lost a unit, which the numbers without one were taken to share", KeepOld),
        ];
        foreach ((string remark, string guess, string advice) in guesses)
        {
            if (totals.Noted(remark) is ( > 0 and var count, var first))
                yield return $"{Values(count)} {guess}. The first is {first}. {advice}";
        }
    }

    private protected override Conversion? ConvertTyped(object? value, string text, int field) =>
        value is double or float or decimal or int or long ? new(text) : null;

    private protected override Conversion Convert(string value, int field)
    {
        ReadOnlySpan<byte> written = Trimmed(Utf8Text.Encode(value)),
            text = AccountingSigns.MoveToFront(written);
        NumberUsage usage = _usage[field];
        bool fitsPoint = WrittenNumber.TryRead(text, WrittenNumber.Point, out WrittenNumber withPoint),
            fitsComma = WrittenNumber.TryRead(text, WrittenNumber.Comma, out WrittenNumber withComma),
            hasTwoReadings = fitsPoint && fitsComma && withPoint.Decimals != withComma.Decimals;
        byte fittingMark = fitsPoint ? WrittenNumber.Point : WrittenNumber.Comma;
        byte? mark = _givenMark ?? (hasTwoReadings ? usage.DecimalMark : fittingMark);
        if (mark is null)
            return new(null, Ambiguous);
        (bool fits, WrittenNumber number) =
            mark == WrittenNumber.Point ? (fitsPoint, withPoint) : (fitsComma, withComma);
        bool guessesSign = NumberUsage.IsDigitsAndMinus(written) && !usage.HasTrailingMinus;
        if (!fits || (guessesSign && -number.Value is >= 1500 and <= 2100))
            return new(null, NoNumber);

        // In a workbook, that is how a true number is read.
        bool isNumberCell =
            Table is WorkbookTable
            && number is { GroupMark: WrittenNumber.Point, Decimals: 0, Unit: null, IntegerDigits: <= 6 };
        bool guessesThousands =
            hasTwoReadings
            && number.Decimals == 0
            && _givenGroupMark != ((char)number.GroupMark).ToString()
            && !usage.GroupsWith(number.GroupMark);
        bool isLikely = usage.IsInScale(number.Value) || (usage.HasPointCurrency && mark == WrittenNumber.Point);
        if (isNumberCell || (guessesThousands && !isLikely))
            return new(null, Ambiguous);
        if (number.Unit is not null && number.Unit != usage.Unit)
            return new(null, OtherUnit);

        bool guessesUnit = number.Unit is not null && usage.AssumesUnit;
        return new(
            number.Rewrite(text, WrittenNumber.Point),
            Remarks: guessesThousands || guessesSign || guessesUnit
                ? [guessesThousands ? Thousands : null, guessesSign ? Negative : null, guessesUnit ? LostUnit : null]
                : null
        );
    }

    private static ReadOnlySpan<byte> Trimmed(ReadOnlySpan<byte> text) =>
        text is [> 0x20 and < 0x7F, ..] and [.., > 0x20 and < 0x7F]
            ? text
            : Utf8Text.Encode(Characters.TrimInvisible(Utf8Text.Decode(text)));
}
