using System.Text.RegularExpressions;
using DataCleaner.Notation;
using DataCleaner.Profiling;
using DataCleaner.Text;

namespace DataCleaner.Checks;

/// <summary>What a spreadsheet makes of values: errors, rounded ids, dates from codes and numbers from dates.</summary>
internal sealed class SpreadsheetDamageTest(FieldModel field)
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

    private readonly Lazy<bool> _hasIds = new(() => HasIds(field));
    private readonly Lazy<bool> _hasCodes = new(() => HasCodes(field));

    public static ValueTest For(FieldModel field) => new SpreadsheetDamageTest(field).Test;

    [MethodImpl(Hot)]
    private Oddity? Test(in SeenValue value)
    {
        ReadOnlySpan<byte> text = value.Text;
        if (
            (text[0] == '#' && text.Length <= LongestError && Errors.Contains(value.ToString()))
            || (text.StartsWith("####"u8) && text.Count((byte)'#') == text.Length)
        )
        {
            return Damage("A spreadsheet writes this where a formula fails or a column is too narrow");
        }

        if (text is [(byte)'=', (byte)'"', .. var inner, (byte)'"'] && inner.IndexOf((byte)'"') < 0)
            return Damage("It is a formula that makes a spreadsheet keep text as it is", Utf8Text.Decode(inner));
        if (!value.Traits.Has(Traits.Digit))
            return null;
        if (
            text is [_, .., (byte)'E', (byte)'+', _, _]
            && Utf8Bytes.IsDigit(text[0])
            && text.Length <= 20
            && _hasIds.Value
        )
        {
            return Damage("A spreadsheet has rounded this identifier, and its last digits are lost");
        }

        if (field.Reader is DateReader dates)
            return value.Reading.Fits || !dates.IsDate ? null : AsSerial(text, dates);
        bool isDate =
            text.Length is 5 or 6
                ? value.Traits.Has(Traits.Letter) && IsDayOfMonth(text) && !field.IsProse
                : IsDateCell(text) && _hasCodes.Value;
        return isDate
            ? Damage("A spreadsheet makes such a date of a code or a range, and the other values are no dates")
            : null;
    }

    private Oddity? AsSerial(ReadOnlySpan<byte> text, DateReader dates)
    {
        if (SerialDates.Read(text) is not { } date)
            return null;
        double days = (double)date.Ticks / TimeSpan.TicksPerDay;
        return
            days < field.Magnitudes.Quantile(0.02) - DaysOfSlack || days > field.Magnitudes.Quantile(0.98) + DaysOfSlack
            ? null
            : Damage(
                $"It is a spreadsheet's count of days, where {Oddity.Share(dates.Fitting, field.Real)} are dates",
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

    /// <summary>Whether the values that are no date cells are mostly codes, such as <c>TP53</c> or <c>10-15</c>.</summary>
    private static bool HasCodes(FieldModel field)
    {
        // What starts with a year is likelier a vague date: 1990s, 1990-95.
        static bool IsCode(Entry entry) =>
            entry is { Placeholder: 0, Text.Count: <= LongestCode }
            && !entry.Traits.Has(Traits.Space)
            && (entry.Traits.Has(Traits.Digit) || !entry.ToString().Any(char.IsLower))
            && !Regex.IsMatch(entry.ToString(), @"(?<![\d-])(1[5-9]|20)\d\d(?!\d)")
            && !DateScanner.TryRead(entry.Span, DateWords.European, out _);
        if (FieldNames.HasWord(field.Name, "date", "datum", "fecha", "year", "time"))
            return false;
        long others = field.Real - field.CountWhere(entry => IsDateCell(entry.Span));
        return field.Type == FieldType.Text
            ? field.CountWhere(IsCode) * 10 >= others * 6
            : field.Type == FieldType.Integer && FieldNames.SaysIdentifier(field.Name);
    }

    /// <summary>Codes, whole numbers of one great length, or what is named as an id.</summary>
    private static bool HasIds(FieldModel field)
    {
        static bool IsRounded(Entry entry) => entry.Span.IndexOf("E+"u8) > 0;
        if (field.Type == FieldType.Text || FieldNames.SaysIdentifier(field.Name))
            return true;
        long others = field.Real - field.CountWhere(IsRounded);
        var lengths = new Dictionary<int, long>();
        foreach (Entry entry in field.Entries.Where(entry => entry.Traits == Traits.Digit && entry.Text.Count >= 10))
            lengths.Increase(entry.Text.Count, entry.Count);
        return lengths.Count > 0 && lengths[lengths.Commonest()] * 10 >= others * 7;
    }

    private static Oddity Damage(string reason, string? suggested = null) =>
        new(OddKind.SpreadsheetDamage, reason, suggested);
}
