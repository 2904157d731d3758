using System.Reflection;

namespace DataCleaner.Pipeline;

/// <summary>Makes real PSCustomObjects, which takes nearly all the time of any cmdlet that emits records.</summary>
internal static class RecordObjects
{
    // PowerShell 7 has this constructor. It sizes the object, and keeps it out of a weak table that slows every collection.
    private static readonly ConstructorInfo? WithCapacity = Array.Find(
        typeof(PSObject).GetConstructors(), constructor => constructor.GetParameters() is [var only] && only.ParameterType == typeof(int));

    // Not public, so it is used only where it is found with the expected type.
    private static readonly Func<PSObject, PSMemberInfoCollection<PSMemberInfo>>? OwnMembers =
        typeof(PSObject).GetProperty("InstanceMembers", BindingFlags.Instance | BindingFlags.NonPublic)?.GetMethod is { } getter
            ? (Func<PSObject, PSMemberInfoCollection<PSMemberInfo>>?)Delegate.CreateDelegate(
                typeof(Func<PSObject, PSMemberInfoCollection<PSMemberInfo>>), getter, throwOnBindFailure: false)
            : null;

    /// <param name="names">Unique and none reserved, so PowerShell need not check them.</param>
    public static Func<object?[], object> For(IReadOnlyList<string> names)
    {
        object[] capacity = [names.Count];
        string[] properties = [.. names];
        bool namesAreKnown = false;
        return values =>
        {
            PSObject record = (PSObject?)WithCapacity?.Invoke(capacity) ?? new PSObject();

            // The public collection copies each property and announces its name to the language's binders. Once is enough for that.
            PSMemberInfoCollection<PSMemberInfo> members = namesAreKnown && WithCapacity is not null && OwnMembers is not null ? OwnMembers(record) : record.Members;
            namesAreKnown = true;
            for (int i = 0; i < properties.Length; i++)
                members.Add(new PSNoteProperty(properties[i], values[i]), preValidated: true);
            return record;
        };
    }
}
