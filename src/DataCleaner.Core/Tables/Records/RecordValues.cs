using DataCleaner.Text;

namespace DataCleaner.Tables.Records;

/// <summary>
/// Given property names, returns a function that makes the caller's kind of record from their values. That function
/// must not keep the array.
/// </summary>
public delegate Func<object?[], object> RecordFactory(IReadOnlyList<string> names);

/// <summary>
/// Turns rows back into values for output: strings from a file, the original objects from a pipeline.
/// </summary>
internal static class RecordValues
{
    [MethodImpl(Inline)]
    public static object? Of(Batch batch, int row, int field, ReadOnlySpan<byte> value) =>
        batch.Originals?[row] is not { } originals ? Utf8Text.Decode(value)
        : field >= originals.Length ? null
        : ReferenceEquals(originals[field], TypedValues.AsText) ? Utf8Text.Decode(value)
        : originals[field];

    public static object? Of(Batch batch, int row, int field) =>
        Of(batch, row, field, batch.Value(batch.CellOf(row, field)));
}
