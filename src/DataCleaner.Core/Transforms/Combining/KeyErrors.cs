using DataCleaner.Collections;
using DataCleaner.Tables;

namespace DataCleaner.Transforms.Combining;

internal static class KeyErrors
{
    /// <summary>The two places are lines, or for piped records their numbers.</summary>
    public static TableException Repeated(
        Table table,
        ReadOnlySpan<byte> key,
        long? earlier,
        long later,
        string advice
    ) =>
        new(
            ErrorId.DuplicateLookupKey,
            $"The key '{Packed.Show(key)}' occurs more than once in {table.Name}, {(table.Path is null ? "in records" : "on lines")} {earlier} and {later}. {advice}"
        );
}
