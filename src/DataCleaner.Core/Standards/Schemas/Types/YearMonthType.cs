using DataCleaner.Notation;

namespace DataCleaner.Standards;

internal sealed class YearMonthType() : SchemaType("a year and month such as 2024-01")
{
    public override bool IsOrdered => true;

    [MethodImpl(Hot)]
    public override bool TryRead(ReadOnlySpan<byte> text, out LogicalValue value)
    {
        value = default;
        return XmlDates.TryReadYearMonth(text, out value.Extra);
    }
}
