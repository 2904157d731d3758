using DataCleaner.Editing;
using DataCleaner.Formats.Structured;
using DataCleaner.Formats.Workbooks;
using DataCleaner.Notation;
using DataCleaner.Tables;
using DataCleaner.Tables.Records;
using DataCleaner.Text;

namespace DataCleaner.Transforms.Values;

/// <summary>
/// Rewrites numbers plainly, digit by digit: no unit, no mark between thousands, and a point for decimals.
/// </summary>
public sealed class NumberFix : ConversionFix
{
    private const string NoNumber = "It is no number",
        Ambiguous = "Its mark may stand for decimals or for thousands",
        OtherUnit = "It has another unit or currency than its field",
        Contradicted = "Other values of its field do not have the decimal mark of -Culture",
        Thousands = nameof(Thousands),
        Unconfirmed = nameof(Unconfirmed),
        Disputed = nameof(Disputed),
        Negative = nameof(Negative),
        Longer = nameof(Longer),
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
                        _usage[cell.Field].Add(Trimmed(batch.Value(cell)), batch.IsTyped(cell.Row, cell.Field));
                }
            }
        );
        Array.ForEach(Fields, field => _usage[field].Finish());
    }

    /// <summary>The decimal places to give each number, by adding or dropping zeros. Nothing is rounded.</summary>
    public int? Decimals { get; init; }

    internal override MadeType Makes => MadeType.Number;

    private protected override string Reason => "Number";

    private protected override bool SparesSurplus => true;

    private bool HasNumberCells => Table is SheetTable or StructuredTable;

    internal override IEnumerable<string> Warnings(FixTotals totals)
    {
        bool hasCulture = _givenMark is not null;
        (string Refusal, string Fault, string Advice)[] kinds =
        [
            (
                Ambiguous,
                "had a mark that could be a decimal mark or a thousands separator",
                hasCulture
                    ? "-Culture does not decide which, so check them against the source. -ListSkipped lists them."
                    : "Give the -Culture in which they were written, such as en-US or de-DE. "
                        + "If the table combines several files, convert each of those first."
            ),
            (
                Contradicted,
                "had a mark that could be a decimal mark or a thousands separator",
                "-Culture was not used for them, because the field's other numbers have the other decimal mark. "
                    + "If the field was converted before, it needs nothing more. "
                    + "If the table combines several files, convert each of those first. Otherwise leave -Culture out."
            ),
            (OtherUnit, "had a different unit or currency from the rest of the field", "-ListSkipped lists them."),
            (InSurplus, "belonged to a record with too many fields", "Find-BrokenRecord lists such records."),
            (
                NoNumber,
                "could not be read as a number" + (hasCulture ? " with the decimal mark of -Culture" : ""),
                "-ListSkipped lists them."
            ),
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
                "had a mark that was read as a thousands separator, but may be a decimal mark",
                hasCulture
                    ? "-Culture has a different thousands separator, so check them against the source."
                    : "To be sure, give the -Culture in which they were written."
            ),
            (
                Unconfirmed,
                "had a mark that could be a decimal mark or a thousands separator. "
                    + "-Culture decided, but no other number in the field confirms it",
                "If -Culture is wrong, or the field was converted before, the results are off by a factor of 1,000."
            ),
            (
                Disputed,
                "had a mark that could be a decimal mark or a thousands separator. "
                    + "-Culture decided, but a few numbers in the field have the other decimal mark",
                "Check them against the source."
            ),
            (Negative, "ended in a dash that was read as a minus", KeepOld),
            (Longer, "had more decimal places than -Decimals allows, and kept every digit", "Give a larger -Decimals."),
            (LostUnit, "lost a unit. Numbers that had no unit were assumed to be in the same unit", KeepOld),
        ];
        foreach ((string remark, string guess, string advice) in guesses)
        {
            if (totals.Noted(remark) is ( > 0 and var count, var first))
                yield return $"{Values(count)} {guess}. The first is {first}. {advice}";
        }
    }

    private protected override Conversion? ConvertTyped(object? value, string text, int field) =>
        value is double or float or decimal or int or long ? WithDecimals(text, null) : null;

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

        // A numeric cell in a workbook, JSON or Parquet has this form too, and its point is a decimal point.
        bool isNumberCell =
            HasNumberCells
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

        bool mayBeNumberCell = HasNumberCells && number is { DecimalMark: WrittenNumber.Point, Decimals: > 0 };
        string? doubt = hasTwoReadings && !mayBeNumberCell && _givenMark is { } given ? DoubtAbout(given, usage) : null;
        if (doubt == Contradicted)
            return new(null, Contradicted);
        doubt = guessesThousands ? Thousands : doubt;

        bool guessesUnit = number.Unit is not null && usage.AssumesUnit;
        return WithDecimals(
            number.Rewrite(text, WrittenNumber.Point),
            doubt is not null || guessesSign || guessesUnit
                ? [doubt, guessesSign ? Negative : null, guessesUnit ? LostUnit : null]
                : null
        );
    }

    private Conversion WithDecimals(string number, string?[]? remarks)
    {
        if (Decimals is not { } places)
            return new(number, Remarks: remarks);
        string[] parts = number.Split('.');
        string fraction = parts is [_, var written] ? written.TrimEnd('0') : "";
        if (fraction.Length > places || number.Any(char.IsLetter))
            return new(number, Remarks: [.. remarks ?? [], Longer]);
        string whole = parts[0] is "" or "-" ? parts[0] + "0" : parts[0];
        return new(places == 0 ? whole : $"{whole}.{fraction.PadRight(places, '0')}", Remarks: remarks);
    }

    /// <summary>
    /// Compares the decimal mark of -Culture with the numbers whose mark is unambiguous. Null if they confirm it.
    /// </summary>
    private static string? DoubtAbout(byte given, NumberUsage usage)
    {
        (long agreeing, long against) = (usage.CountNeeding(given), usage.CountNeeding(WrittenNumber.Other(given)));
        return against > 0 ? (against >= agreeing ? Contradicted : Disputed)
            : agreeing > 0 || (usage.HasPointCurrency && given == WrittenNumber.Point) ? null
            : Unconfirmed;
    }

    private static ReadOnlySpan<byte> Trimmed(ReadOnlySpan<byte> text) =>
        text is [> 0x20 and < 0x7F, ..] and [.., > 0x20 and < 0x7F]
            ? text
            : Utf8Text.Encode(FullWidth.ToOrdinary(Characters.TrimInvisible(Utf8Text.Decode(text))));
}
