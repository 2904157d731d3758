using DataCleaner.Notation;

namespace DataCleaner.Standards.Schemas.Types;

internal sealed class YearType() : SchemaType("a year such as 2024")
{
    public override SchemaType Plain { get; } = new NumberType(isWhole: true);

    public override bool IsOrdered => true;

    [MethodImpl(Hot)]
    public override bool TryRead(ReadOnlySpan<byte> text, out LogicalValue value)
    {
        bool isRead = XmlDates.TryReadYear(text, out int year);
        value = new LogicalValue { Number = ExactNumber.Of(year) };
        return isRead;
    }
}
