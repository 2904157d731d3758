namespace DataCleaner.Pipeline;

internal static class RecordObjects
{
    /// <summary>A real PSCustomObject. The names are unique and none is reserved, so PowerShell need not check them.</summary>
    public static object Make(IReadOnlyList<string> names, object?[] values)
    {
        var record = new PSObject();
        PSMemberInfoCollection<PSPropertyInfo> properties = record.Properties;
        for (int i = 0; i < values.Length; i++)
            properties.Add(new PSNoteProperty(names[i], values[i]), preValidated: true);
        return record;
    }
}
