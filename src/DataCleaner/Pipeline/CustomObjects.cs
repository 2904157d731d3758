using System.Collections.Specialized;
using System.Reflection;

namespace DataCleaner.Pipeline;

/// <summary>
/// Reads the internals of a PSCustomObject, because its public members cost more than everything else that is done with
/// a record. If the non-public fields are not as expected, the result is null and callers use the public members
/// instead.
/// </summary>
internal static class CustomObjects
{
    private const BindingFlags NonPublic = BindingFlags.Instance | BindingFlags.NonPublic;

    private static readonly FieldInfo? MembersField = typeof(PSObject).GetField("_instanceMembers", NonPublic);
    private static readonly FieldInfo? DictionaryField = MembersField?.FieldType.GetField("_members", NonPublic);
    private static readonly FieldInfo? TypeNamesField = typeof(PSObject).GetField("_typeNames", NonPublic);

    public static OrderedDictionary? MembersOf(PSObject record) =>
        TypeNamesField is not null && MembersField?.GetValue(record) is { } members
            ? DictionaryField?.GetValue(members) as OrderedDictionary
            : null;

    /// <summary>Null if the object's type names were never set or read.</summary>
    public static string? TypeNameOf(PSObject record) =>
        TypeNamesField?.GetValue(record) is IList<string> { Count: > 0 } names ? names[0] : null;
}
