using System.Text.RegularExpressions;
using DataCleaner.Auditing;
using DataCleaner.Checks.Cells;
using DataCleaner.Checks.Findings;
using DataCleaner.Columns;
using DataCleaner.Columns.Types;
using DataCleaner.Notation;
using DataCleaner.Text;

namespace DataCleaner.Checks.Types.SpreadsheetDamage;

internal sealed class SpreadsheetDamageCheck : CellCheck
{
    private const int LongestError = 16,
        LongestCode = 20,
        DaysOfSlack = 30 * 365;

    private static readonly HashSet<string> Errors =
    [
        .. (
            "#DIV/0! #REF! #VALUE! #NAME? #NUM! #NULL! #SPILL! #CALC! #ERROR! #WERT! #BEZUG! #ZAHL! #VALEUR! #NOM? #NOMBRE! "
            + "#¡VALOR! #¡REF! #¡DIV/0! #¿NOMBRE? #VALOR! #VALORE! #RIF! #NOME? #WAARDE! #VERW! #DEEL/0! #NAAM? #ЗНАЧ! #ССЫЛКА! #ДЕЛ/0!"
        ).Split(' '),
    ];

    public override CheckInfo Info { get; } =
        new(AuditCheck.SpreadsheetDamage, "Spreadsheet damage", Harm.LostData)
        {
            Finds =
                "#REF!; an id rounded to 2.04512E+11; a code turned into a date; serial numbers among dates; swapped days and months; a dragged series",
            Why =
                "A spreadsheet changed these values when it opened or saved the table. Some can only be restored from the source.",
            Fix = FromSuggestions,
        };

    public override (string One, string Several) Verb =>
        ("was damaged by a spreadsheet", "were damaged by a spreadsheet");

    public override ValueRule[] ValueRules =>
        [
            new(Traits.Digit, SwappedDates.Learn),
            new(Traits.Sign, _ => FormulaLeftovers),
            new(Traits.Upper, RoundedIds),
            new(Traits.Sign, CodesTurnedIntoDates),
            new(
                Traits.Misfit,
                column =>
                    column.Reader is DateReader { IsDate: true } dates
                        ? (in value) => AsSerial(value.Span, column, dates)
                        : null
            ),
            new(Traits.Digit, DraggedSeries.Learn),
        ];

    public override bool Judges(Column column) => true;

    private static Claim? FormulaLeftovers(in ColumnValue value) =>
        value.Span switch
        {
            [(byte)'#', ..] text when text.Length <= LongestError && Errors.Contains(value.ToString()) => new(
                Evidence.Certain,
                "A spreadsheet writes this where a formula fails"
            )
            {
                IsGarbled = true,
            },
            [(byte)'#', _, _, _, ..] text when text.Count((byte)'#') == text.Length => new(
                Evidence.Sure,
                "A spreadsheet writes this where a column is too narrow"
            )
            {
                IsGarbled = true,
            },
            [(byte)'=', (byte)'"', .. var inner, (byte)'"'] when inner.IndexOf((byte)'"') < 0 => new(
                Evidence.Sure,
                "It is a formula that makes a spreadsheet keep text as it is",
                Utf8Text.Decode(inner)
            ),
            _ => null,
        };

    private static ValueJudge RoundedIds(Column column)
    {
        var hasIds = new Lazy<bool>(() => HasIds(column));
        var rounded = new Claim(
            Evidence.Sure,
            "A spreadsheet has rounded this identifier, and its last digits are lost"
        )
        {
            IsGarbled = true,
        };
        return [MethodImpl(Hot)]
        (in value) =>
            value.Span is [>= (byte)'0' and <= (byte)'9', .., (byte)'E', (byte)'+', _, _] and { Length: <= LongestCode }
            && hasIds.Value
                ? rounded
                : null;
    }

    private static ValueJudge? CodesTurnedIntoDates(Column column)
    {
        var hasCodes = new Lazy<bool>(() => HasCodes(column));
        var date = new Claim(
            Evidence.Likely,
            "A spreadsheet may have turned a code or a range into this date; the other values are not dates"
        )
        {
            IsGarbled = true,
        };
        return column.Reader is DateReader || column.IsProse
            ? null
            : [MethodImpl(Hot)]
        (in value) =>
                (
                    value.Length is 5 or 6
                        ? value.Has(Traits.Letter) && IsDayOfMonth(value.Span)
                        : IsDateCell(value.Span) && hasCodes.Value
                )
                    ? date
                    : null;
    }

    private static Claim? AsSerial(ReadOnlySpan<byte> text, Column column, DateReader dates)
    {
        if (SerialDates.Read(text) is not { } date)
            return null;
        double days = (double)date.Ticks / TimeSpan.TicksPerDay;
        return
            days < column.Magnitudes.Quantile(0.02) - DaysOfSlack
            || days > column.Magnitudes.Quantile(0.98) + DaysOfSlack
            ? null
            : new Claim(
                Evidence.Sure,
                $"It is a spreadsheet's count of days, where {Phrases.Share(dates.Fitting, column.Real)} are dates",
                dates.Write(date, SerialDates.PartsOf(date))
            );
    }

    /// <summary><c>3-Feb</c> or <c>Feb-03</c>.</summary>
    private static bool IsDayOfMonth(ReadOnlySpan<byte> text) =>
        (text[^4] == '-' || (text[3] == '-' && text.Length == 6))
        && DateScanner.TryRead(text, DateWords.European, out WrittenDate date)
        && date.Order is DateOrder.DayName or DateOrder.NameDay
        && Utf8Text.Decode(text).Trim([.. "0123456789-"]) is [>= 'A' and <= 'Z' and not ('I' or 'V' or 'X'), >= 'a', _];

    /// <summary>A workbook's date cell, as it is read and exported: <c>2023-03-01</c>, perhaps with midnight.</summary>
    private static bool IsDateCell(ReadOnlySpan<byte> text) =>
        text is [_, _, _, _, (byte)'-', _, _, (byte)'-', _, _, ..]
        && DateScanner.TryRead(text, DateWords.European, out WrittenDate date)
        && date.Resolve(false) is { TimeOfDay.Ticks: 0 };

    /// <summary>Whether the values that are not date cells are mostly codes, such as <c>TP53</c> or <c>10-15</c>.</summary>
    private static bool HasCodes(Column column)
    {
        // What starts with a year is likelier a vague date: 1990s, 1990-95.
        static bool IsCode(in ColumnValue entry) =>
            entry is { Placeholder: 0, Length: <= LongestCode }
            && !entry.Has(Traits.Space)
            && (entry.Has(Traits.Digit) || !entry.ToString().Any(char.IsLower))
            && !Regex.IsMatch(entry.ToString(), @"(?<![\d-])(1[5-9]|20)\d\d(?!\d)")
            && !DateScanner.TryRead(entry.Span, DateWords.European, out _);
        if (FieldNames.HasWord(column.Name, "date", "datum", "fecha", "year", "time"))
            return false;
        long others = column.Real - column.CountWhere(Traits.Sign, (in value) => IsDateCell(value.Span));
        return column.Type == FieldType.Text
            ? column.CountWhere(Traits.Any, IsCode) * 10 >= others * 6
            : column.Type == FieldType.Integer && FieldNames.SaysIdentifier(column.Name);
    }

    /// <summary>Codes, whole numbers of one great length, or what is named as an id.</summary>
    private static bool HasIds(Column column)
    {
        static bool IsRounded(in ColumnValue entry) => entry.Span.IndexOf("E+"u8) > 0;
        if (column.Type == FieldType.Text || FieldNames.SaysIdentifier(column.Name))
            return true;
        long others = column.Real - column.CountWhere(Traits.Upper, IsRounded);
        var lengths = new Dictionary<int, long>();
        foreach (ColumnValue entry in column.Values.Where(entry => entry.IsOnly(Traits.Digit) && entry.Length >= 10))
            lengths.Increase(entry.Length, entry.Count);
        return lengths.Count > 0 && lengths[lengths.Commonest()] * 10 >= others * 7;
    }
}
