using System.Collections.Specialized;
using System.Reflection;

namespace DataCleaner.Pipeline;

/// <summary>
/// Looks inside a PSCustomObject, whose public members cost more than all else that is done with a record. These fields
/// are not public, so the answer is null wherever they are not as expected, and callers take the public way.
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

    /// <summary>Null for an object that was never given or asked for one.</summary>
    public static string? TypeNameOf(PSObject record) =>
        TypeNamesField?.GetValue(record) is IList<string> { Count: > 0 } names ? names[0] : null;
}
