namespace DataCleaner.Formats.Workbooks;

/// <summary>A limit was passed where the workbook's name is not known. The message goes on from that name.</summary>
internal sealed class OversizeException(string message, ErrorId id = ErrorId.RecordTooLarge) : Exception(message)
{
    public ErrorId Id { get; } = id;
}
