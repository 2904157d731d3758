using DataCleaner.Identity;
using DataCleaner.Tables.Records;

namespace DataCleaner.Pipeline;

/// <summary>
/// Gives a streaming cmdlet a single identifier for all its piped records, which arrive a few at a time.
/// </summary>
internal sealed class KeyChoice
{
    private RecordIdentifier? _piped;

    /// <summary>
    /// Without -Key, the key is chosen from the first records, so nothing can be output until they have arrived.
    /// </summary>
    public bool MustWait(object[]? key, PipedRecords? piped) =>
        key is null && _piped is null && piped?.Table.Count < RecordIdentifier.SampleRecords;

    public RecordIdentifier For(Table table, object[]? key) =>
        table is RecordTable ? _piped ??= new(table, FieldChoice.Of(key)) : new(table, FieldChoice.Of(key));
}
