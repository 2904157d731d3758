using System.Text.RegularExpressions;
using DataCleaner.Formats.Workbooks.Cells;
using DataCleaner.Formats.Workbooks.Writing;
using DataCleaner.Text;

namespace DataCleaner.Formats.Workbooks.Mending.Rows;

internal enum ValueKind
{
    Text,
    Number,

    /// <summary>A date, a time or both.</summary>
    Date,
    Boolean,
}

/// <summary>A value as a cell that is not text would store it.</summary>
/// <param name="Readings">The texts that such a cell may read back as, for the value to count as kept.</param>
/// <param name="Format">A number format that shows it, for a cell that has no other to take.</param>
internal sealed record TypedValue(string Stored, string[] Readings, string? Format = null)
{
    private static readonly Regex Moment = new(
        @"^(?:(?<day>[0-9]{4}-[0-9]{2}-[0-9]{2})[T ])?(?<hours>[0-9]{2,6}):(?<minutes>[0-5][0-9])(?<seconds>:[0-5][0-9](?:\.[0-9]{3})?)?\z"
    );

    /// <summary>What the value would be in a cell that is not text.</summary>
    [MethodImpl(Hot)]
    public static ValueKind KindOf(ReadOnlySpan<byte> value) =>
        CellKinds.Of(value, isTyped: true) switch
        {
            CellKind.Number or CellKind.TypedNumber or CellKind.Code => ValueKind.Number,
            CellKind.Date or CellKind.DateAndTime or CellKind.Time => ValueKind.Date,
            CellKind.Boolean => ValueKind.Boolean,
            CellKind.Text
                when value is [>= (byte)'0' and <= (byte)'9', ..]
                    && value.IndexOf((byte)':') > 0
                    && Moment.IsMatch(Utf8Text.Decode(value)) => ValueKind.Date,
            _ => ValueKind.Text,
        };

    /// <returns>Null if no such cell can hold the value.</returns>
    public static TypedValue? Of(string text, ValueKind kind, DateSystem dates) =>
        kind switch
        {
            ValueKind.Boolean => new(text == "TRUE" ? "1" : "0", [text]),
            ValueKind.Number when CellKinds.Of(Utf8Text.Encode(text), isTyped: false) == CellKind.Number => new(
                text,
                [text, Shortest(text)]
            ),
            ValueKind.Number => OfCode(text),
            ValueKind.Date => OfMoment(text, dates),
            _ => null,
        };

    /// <summary>A value such as <c>01067</c> or <c>060-0001</c>, which only a number format can show again.</summary>
    public static TypedValue? OfCode(string text)
    {
        const int Precision = 15;
        if (text.Contains("E"))
            return new(text, [text]);
        string digits = new([.. text.Where(symbol => symbol is >= '0' and <= '9')]);
        return digits.Length is 0 or > Precision ? null : new(digits.TrimStart('0').PadLeft(1, '0'), [text]);
    }

    /// <summary>1.50 is the number 1.5.</summary>
    private static string Shortest(string number)
    {
        using var text = new ByteBuffer();
        NumberText.TryAppend(Utf8Text.Encode(number), text);
        return Utf8Text.Decode(text.Span);
    }

    private static TypedValue? OfMoment(string text, DateSystem dates)
    {
        GroupCollection parts = Moment.Match(text.Contains(":") ? text : text + "T00:00").Groups;
        if (!parts[0].Success)
            return null;
        string seconds = parts["seconds"].Success ? parts["seconds"].Value[1..].Replace(".000", "") : "00",
            clock = $"{parts["hours"].Value}:{parts["minutes"].Value}:{seconds}",
            clockFormat = seconds.Length > 2 ? ":mm:ss.000" : ":mm:ss";
        static double Number(string digits) => double.Parse(digits, CultureInfo.InvariantCulture);
        double time =
            ((((Number(parts["hours"].Value) * 60) + Number(parts["minutes"].Value)) * 60) + Number(seconds)) / 86_400;
        static string Stored(double days) => days.ToString("0.#################", CultureInfo.InvariantCulture);
        if (!parts["day"].Success)
            return new(Stored(time), [clock], (time < 1 ? "hh" : "[hh]") + clockFormat);

        string day = parts["day"].Value;
        if (!CellKinds.TryDate(Utf8Text.Encode(day), out DateTime date))
            return null;
        int serial = (
            date - (dates == DateSystem.From1904 ? new DateTime(1904, 1, 1) : new DateTime(1899, 12, 30))
        ).Days;
        return serial < 0
            ? null
            : new(
                Stored(serial + time),
                time > 0 ? [$"{day}T{clock}"] : [day, $"{day}T{clock}"],
                text == day ? @"yyyy\-mm\-dd" : @"yyyy\-mm\-dd\ hh" + clockFormat
            );
    }
}
