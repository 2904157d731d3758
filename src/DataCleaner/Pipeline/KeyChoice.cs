using DataCleaner.Identity;
using DataCleaner.Tables.Records;

namespace DataCleaner.Pipeline;

/// <summary>Gives a cmdlet that streams one identifier for all its piped records, which come a few at a time.</summary>
internal sealed class KeyChoice
{
    private RecordIdentifier? _piped;

    /// <summary>Without -Key, the first records decide the key, so none may be passed on until they have come.</summary>
    public bool MustWait(object[]? key, PipedRecords? piped) =>
        key is null && _piped is null && piped?.Table.Count < RecordIdentifier.SampleRecords;

    public RecordIdentifier For(Table table, object[]? key) =>
        table is RecordTable ? _piped ??= new(table, FieldChoice.Of(key)) : new(table, FieldChoice.Of(key));
}
