using DataCleaner.Formats.Structured;

namespace DataCleaner.Formats.Parquet.Writing;

/// <summary>The types that are written. Where the values fit several, the first is taken.</summary>
internal enum ColumnType
{
    Boolean,
    Integer,
    Date,
    Timestamp,
    UtcTimestamp,
    Decimal,
    Double,
    Text,
}

/// <param name="KeepsEmpty">Whether an empty value is an empty string, and not a null.</param>
internal sealed record ParquetColumn(string Name, ColumnType Type, int Precision, int Scale, bool KeepsEmpty);

/// <summary>Writes a Parquet file from values in text, each of which fits its column's type.</summary>
internal interface IParquetEncoder
{
    void Start(IReadOnlyList<ParquetColumn> columns, Action<byte[], int> write);

    void WriteGroup(IReadOnlyList<RecordPage> pages);

    void Finish();
}
