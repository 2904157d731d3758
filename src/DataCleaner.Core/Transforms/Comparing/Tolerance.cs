using DataCleaner.Notation;
using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Transforms.Comparing;

/// <summary>Says whether two values mean the same number, give or take a little, or the same moment.</summary>
internal sealed class Tolerance(double most, Table first, Table second)
{
    // So many records are searched for a date that shows whether its field has the day first.
    private const int RecordsSurveyed = 10_000;

    // A decimal holds this many digits exactly.
    private const int MostDigits = 28;

    private readonly decimal _most = (decimal)Math.Min(most, 1e28);
    private readonly bool?[] _firstOrders = DayOrders(first),
        _secondOrders = DayOrders(second);

    public bool Accepts(ReadOnlySpan<byte> before, int firstField, ReadOnlySpan<byte> after, int secondField)
    {
        before = Trimmed(before);
        after = Trimmed(after);
        if (NumberIn(before) is { } old && NumberIn(after) is { } changed)
            return old.Unit == changed.Unit && Math.Abs(old.Value - changed.Value) <= _most;
        if (!IsDate(before, out WrittenDate one) || !IsDate(after, out WrittenDate other))
            return false;

        // Where a field does not show its order, the dates must be equal either way.
        (bool? ours, bool? theirs) = (_firstOrders.ElementAtOrDefault(firstField), _secondOrders.ElementAtOrDefault(secondField));
        return (one.Parts & ~DateParts.Time) == (other.Parts & ~DateParts.Time)
            && AreEqual(dayFirst: true)
            && AreEqual(dayFirst: false);

        bool AreEqual(bool dayFirst) =>
            MomentOf(one, ours ?? dayFirst) is { } moment && moment == MomentOf(other, theirs ?? dayFirst);
    }

    private static ReadOnlySpan<byte> Trimmed(ReadOnlySpan<byte> text)
    {
        while (text is [(byte)' ', ..])
            text = text[1..];
        while (text is [.., (byte)' '])
            text = text[..^1];
        return text;
    }

    private static bool IsDate(ReadOnlySpan<byte> text, out WrittenDate date) =>
        DateScanner.TryRead(text, DateWords.European, out date);

    private static long? MomentOf(WrittenDate date, bool isDayFirst) =>
        (date.Resolve(isDayFirst) ?? date.Resolve(!isDayFirst))?.Ticks - (date.OffsetMinutes * TimeSpan.TicksPerMinute);

    /// <summary>Digits with a leading zero are a code, whose zeros matter.</summary>
    private static (decimal Value, string? Unit)? NumberIn(ReadOnlySpan<byte> text)
    {
        if (
            !(WrittenNumber.TryRead(text, WrittenNumber.Point, out WrittenNumber number) || WrittenNumber.TryRead(text, WrittenNumber.Comma, out number))
            || number.HasLeadingZero
            || number.IntegerDigits + number.Decimals > MostDigits
            || Math.Abs(number.Value) is >= 1e28 or (> 0 and < 1e-20)
        )
        {
            return null;
        }

        string digits = string.Concat(
            Utf8Text
                .Decode(text[number.Start..number.End])
                .Where(character => character == number.DecimalMark || character is (>= '0' and <= '9') or 'e' or 'E' or '-')
        );
        return decimal.TryParse(digits.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out decimal value)
            ? (number.IsNegative ? -value : value, number.Unit)
            : null;
    }

    /// <returns>For each field, whether the day comes first; null if its dates do not show that, or disagree.</returns>
    private static bool?[] DayOrders(Table table)
    {
        var seen = new (bool DayFirst, bool MonthFirst)[table.Fields.Count];
        int records = 0;
        table.ReadStart(batch =>
        {
            for (int row = 0; row < batch.RowCount && records < RecordsSurveyed; row++)
            {
                if (!batch.Rows[row].IsRecord)
                    continue;
                records++;
                RowValues values = batch.Split(row);
                for (int field = 0; field < seen.Length; field++)
                {
                    if (IsDate(values[field], out WrittenDate date) && date.Order == DateOrder.YearLast)
                        seen[field] = (seen[field].DayFirst || date.Month > 12, seen[field].MonthFirst || date.Day > 12);
                }
            }
            return records < RecordsSurveyed;
        });
        return Array.ConvertAll(seen, field => field.DayFirst == field.MonthFirst ? (bool?)null : field.DayFirst);
    }
}
