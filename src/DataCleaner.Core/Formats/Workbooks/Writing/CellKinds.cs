using DataCleaner.Text;

namespace DataCleaner.Formats.Workbooks.Writing;

/// <summary>What kind of cell can hold a value so that it reads back the same.</summary>
internal enum CellKind : byte
{
    Empty,
    Text,

    /// <summary>Digits that a number would change: a leading zero, or more than Excel keeps.</summary>
    Code,

    /// <summary>A decimal with more digits than Excel keeps. It stays text.</summary>
    LongDecimal,
    Number,

    /// <summary>A value that came as a number, and is in a form that text would not be trusted with.</summary>
    TypedNumber,
    Date,
    DateAndTime,
    Time,
    Boolean,
}

internal static class CellKinds
{
    public const int MostDecimals = 30;

    private const int Precision = 15,
        DateLength = 10,
        TimeLength = 8;

    /// <summary>Programs disagree on the numbers of earlier days.</summary>
    private static readonly DateTime FirstDate = new(1900, 3, 1);

    /// <param name="isTyped">
    /// Whether the value came as a number, date or boolean, so that its text is our own making.
    /// </param>
    [MethodImpl(Hot)]
    public static CellKind Of(ReadOnlySpan<byte> value, bool isTyped)
    {
        if (value.IsEmpty)
            return CellKind.Empty;
        if (!Utf8Bytes.IsDigit(value[0]) && value[0] != '-')
        {
            bool isBoolean = isTyped && (value.SequenceEqual("TRUE"u8) || value.SequenceEqual("FALSE"u8));
            return isBoolean ? CellKind.Boolean : CellKind.Text;
        }

        CellKind kind = OfNumber(value);
        if (kind is CellKind.Number or CellKind.Code)
            return kind;
        if (TryDate(value, out _))
            return value.Length == DateLength ? CellKind.Date : CellKind.DateAndTime;
        return !isTyped ? kind
            : TryTime(value, out _) ? CellKind.Time
            : kind == CellKind.LongDecimal || IsScientific(value) ? CellKind.TypedNumber
            : kind;
    }

    /// <summary>Reads a date, with or without a time, in just the form that reading a workbook gives.</summary>
    [MethodImpl(Hot)]
    public static bool TryDate(ReadOnlySpan<byte> value, out DateTime moment)
    {
        moment = default;
        if (value.Length < DateLength || value[4] != '-' || value[7] != '-')
            return false;
        (int year, int month, int day) = (Digits(value[..4]), Digits(value[5..7]), Digits(value[8..DateLength]));
        if (year < FirstDate.Year || month is < 1 or > 12 || day < 1 || day > DateTime.DaysInMonth(year, month))
            return false;
        TimeSpan time = default;
        if (value.Length > DateLength && (value[DateLength] != 'T' || !TryTime(value[(DateLength + 1)..], out time)))
            return false;
        moment = new DateTime(year, month, day) + time;
        return moment >= FirstDate;
    }

    /// <summary>Reads <c>13:05:00</c> or <c>13:05:00.250</c>.</summary>
    public static bool TryTime(ReadOnlySpan<byte> value, out TimeSpan time)
    {
        time = default;
        if (value is not [_, _, (byte)':', _, _, (byte)':', _, _, .. var fraction])
            return false;
        (int hour, int minute, int second) = (Digits(value[..2]), Digits(value[3..5]), Digits(value[6..TimeLength]));
        int milliseconds = fraction is [(byte)'.', _, _, _] ? Digits(fraction[1..]) : 0;
        if ((uint)hour > 23 || (uint)minute > 59 || (uint)second > 59 || (!fraction.IsEmpty && milliseconds <= 0))
            return false;
        time = new TimeSpan(0, hour, minute, second, milliseconds);
        return true;
    }

    [MethodImpl(Inline)]
    private static CellKind OfNumber(ReadOnlySpan<byte> value)
    {
        bool isNegative = value[0] == '-';
        ReadOnlySpan<byte> text = isNegative ? value[1..] : value;
        int whole = CountDigits(text);
        if (whole == text.Length)
        {
            bool isCode = whole > Precision || (whole > 1 && text[0] == '0');
            return isCode ? CellKind.Code
                : isNegative && text is [] or [(byte)'0'] ? CellKind.Text
                : CellKind.Number;
        }

        ReadOnlySpan<byte> decimals = text[(whole + 1)..];
        bool isDecimal = text[whole] == '.' && !decimals.IsEmpty && CountDigits(decimals) == decimals.Length;
        if (!isDecimal || whole == 0 || (whole > 1 && text[0] == '0'))
            return CellKind.Text;
        int first = 0,
            end = decimals.Length;
        while (end > 0 && decimals[end - 1] == '0')
            end--;
        while (text[0] == '0' && first < end && decimals[first] == '0')
            first++;
        int significant = (text[0] == '0' ? 0 : whole) + end - first;

        // A cell has no minus zero.
        return significant == 0 && isNegative ? CellKind.Text
            : significant > Precision || decimals.Length > MostDecimals ? CellKind.LongDecimal
            : CellKind.Number;
    }

    private static bool IsScientific(ReadOnlySpan<byte> value) =>
        value.IndexOf((byte)'E') > 0
        && double.TryParse(Utf8Text.Decode(value), NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
        && Math.Abs(number) is > 1e-307 and < 1e308;

    [MethodImpl(Inline)]
    private static int CountDigits(ReadOnlySpan<byte> text)
    {
        int count = 0;
        while (count < text.Length && Utf8Bytes.IsDigit(text[count]))
            count++;
        return count;
    }

    /// <returns>-1 unless all are digits.</returns>
    [MethodImpl(Inline)]
    private static int Digits(ReadOnlySpan<byte> text)
    {
        int number = 0;
        foreach (byte next in text)
        {
            if (!Utf8Bytes.IsDigit(next))
                return -1;
            number = (number * 10) + (next - '0');
        }
        return number;
    }
}
