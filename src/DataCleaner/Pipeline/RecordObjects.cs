using System.Collections.Specialized;
using System.Reflection;

namespace DataCleaner.Pipeline;

/// <summary>Makes real PSCustomObjects, which takes nearly all the time of any cmdlet that emits records.</summary>
internal static class RecordObjects
{
    // PowerShell 7 has this constructor. It sizes the object, and keeps it out of a weak table that slows every collection.
    private static readonly ConstructorInfo? WithCapacity = Array.Find(
        typeof(PSObject).GetConstructors(),
        constructor => constructor.GetParameters() is [var only] && only.ParameterType == typeof(int)
    );

    /// <param name="names">Unique and none reserved, so PowerShell need not check them.</param>
    public static Func<object?[], object> For(IReadOnlyList<string> names)
    {
        object[] capacity = [names.Count];
        string[] properties = [.. names];
        bool namesAreAnnounced = false;
        return values =>
        {
            PSObject record = (PSObject?)WithCapacity?.Invoke(capacity) ?? new PSObject();

            // The public API copies each property, hashes its name four times and registers it with the language.
            // Registering is needed only once.
            OrderedDictionary? direct = namesAreAnnounced ? CustomObjects.MembersOf(record) : null;
            namesAreAnnounced = true;
            for (int i = 0; i < properties.Length; i++)
            {
                var property = new PSNoteProperty(properties[i], values[i]);
                if (direct is null)
                    record.Members.Add(property, preValidated: true);
                else
                    direct.Add(properties[i], property);
            }
            return record;
        };
    }
}
