using DataCleaner.Notation;
using DataCleaner.Text;

namespace DataCleaner.Standards.Schemas.Types;

/// <summary>
/// A duration is a number of months and a number of seconds. Months differ in length, so the two cannot be combined.
/// </summary>
internal sealed class DurationType(bool takesWeeks = false) : SchemaType("a duration such as P1Y2M3DT4H5M6S")
{
    private const int MostDigits = 15;
    private const decimal UnitsInSecond = 1e18m;

    // XML Schema orders two durations only if they end in the same order from each of these months.
    private static readonly (int Year, int Month)[] Starts = [(1696, 9), (1697, 2), (1903, 3), (1903, 7)];

    public override SchemaType Lenient => new DurationType(takesWeeks: true);

    public override bool IsOrdered => true;

    public override bool TryRead(ReadOnlySpan<byte> text, out LogicalValue value)
    {
        var cursor = new ByteCursor(text);
        int sign = cursor.Take('-') ? -1 : 1;
        value = default;
        if (!cursor.Take('P') || cursor.IsAtEnd)
            return false;
        decimal months = (Take(ref cursor, 'Y') * 12) + Take(ref cursor, 'M'),
            seconds = ((takesWeeks ? Take(ref cursor, 'W') * 7 : 0) + Take(ref cursor, 'D')) * Days.Seconds;
        if (cursor.Take('T'))
        {
            if (cursor.IsAtEnd)
                return false;
            seconds += (Take(ref cursor, 'H') * 3600) + (Take(ref cursor, 'M') * 60) + Take(ref cursor, 'S');
        }
        (value.Extra, value.Detail) = (sign * (long)months, sign * seconds);
        return cursor.IsAtEnd;
    }

    public override ulong Identify(ReadOnlySpan<byte> text, in LogicalValue value)
    {
        ExactNumber.TryRead(
            Utf8Text.Encode(((decimal)value.Detail!).ToString(CultureInfo.InvariantCulture)),
            false,
            out ExactNumber seconds
        );
        return base.Identify(text, value with { Number = seconds });
    }

    public override int? Compare(in LogicalValue left, in LogicalValue right)
    {
        int? order = null;
        foreach ((int year, int month) in Starts)
        {
            int next = EndOf(left, year, month).CompareTo(EndOf(right, year, month));
            if ((order ??= next) != next)
                return null;
        }
        return order;
    }

    /// <summary>A TimeSpan, as in <c>1.02:03:04.5</c>, or a workbook's sum of hours, as in <c>26:03:04</c>.</summary>
    protected override bool TryReadTyped(ReadOnlySpan<byte> text, out LogicalValue value)
    {
        value = default;
        string written = Utf8Text.Decode(text);
        if (written.TrimStart('-').Split(':') is not [var hours, var minutes, var seconds])
            return false;
        string start = hours.Split('.') is [var days, var rest] ? $"{days}DT{rest}" : $"T{hours}";
        return TryRead(Utf8Text.Encode($"{(written[0] == '-' ? "-" : "")}P{start}H{minutes}M{seconds}S"), out value);
    }

    private static decimal EndOf(in LogicalValue duration, int year, int month)
    {
        long months = (year * 12L) + month - 1 + duration.Extra,
            ofYear = ((months % 12) + 12) % 12;
        return ((decimal)Days.Number((months - ofYear) / 12, (int)ofYear + 1, 1) * Days.Seconds)
            + (decimal)duration.Detail!;
    }

    /// <returns>0 if the next part has a different unit. Nothing is consumed then.</returns>
    private static decimal Take(ref ByteCursor cursor, char unit)
    {
        int start = cursor.At,
            digits = cursor.DigitsAhead;
        long count = 0,
            fraction = 0;
        for (int i = 0; i < Math.Min(digits, MostDigits); i++, cursor.At++)
            count = (count * 10) + cursor.Next - '0';
        if (digits > 0 && (unit != 'S' || !cursor.Take('.') || cursor.TakeFraction(out fraction)) && cursor.Take(unit))
            return count + (fraction / UnitsInSecond);
        cursor.At = start;
        return 0;
    }
}
