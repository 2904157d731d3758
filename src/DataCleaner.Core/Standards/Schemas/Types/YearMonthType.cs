using DataCleaner.Notation;

namespace DataCleaner.Standards.Schemas.Types;

internal sealed class YearMonthType(bool isLenient = false) : SchemaType("a year and month such as 2024-01")
{
    public override SchemaType Lenient => new YearMonthType(isLenient: true);

    public override bool IsOrdered => true;

    [MethodImpl(Hot)]
    public override bool TryRead(ReadOnlySpan<byte> text, out LogicalValue value)
    {
        value = default;
        return XmlDates.TryReadYearMonth(text, out value.Extra) || (isLenient && TryReadShort(text, out value.Extra));
    }

    /// <summary>With no zeros in front, as in 2024-1.</summary>
    private static bool TryReadShort(ReadOnlySpan<byte> text, out long months)
    {
        var cursor = new ByteCursor(text);
        int year = 0,
            month = 0;
        bool isRead =
            cursor.DigitsAhead is >= 1 and <= 9
            && cursor.TakeNumber(cursor.DigitsAhead, 0, int.MaxValue, out year)
            && cursor.Take('-')
            && (cursor.TakeNumber(2, 1, 12, out month) || cursor.TakeNumber(1, 1, 9, out month));
        months = (year * 12L) + month;
        return isRead && cursor.IsAtEnd;
    }
}
