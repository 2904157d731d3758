using DataCleaner.Writing;

namespace DataCleaner.Pipeline;

/// <summary>Recognises piped objects that represent a file, and this module's results about a file.</summary>
internal static class PipedFiles
{
    private const string Deserialized = "Deserialized.";

    private static readonly string[] ProviderProperties =
    [
        "PSPath",
        "PSParentPath",
        "PSChildName",
        "PSDrive",
        "PSProvider",
        "PSIsContainer",
        "PSComputerName",
        "PSShowComputerName",
        "RunspaceId",
    ];

    /// <summary>The literal path of the file that the object represents, or null.</summary>
    public static string? PathOf(object? item) =>
        PipedRecords.Unwrap(item) switch
        {
            FileSystemInfo file => file.FullName,
            PathInfo location => location.ProviderPath,
            ChangeSummary summary => summary.Destination,
            PSObject bag => PathIn(bag),
            _ => null,
        };

    /// <summary>
    /// Whether the object is a finding or another result of ours; if so, with the table that it is about.
    /// </summary>
    public static bool IsResult(object item, out string? table)
    {
        var wrapped = PSObject.AsPSObject(item);
        bool isOurs =
            wrapped.TypeNames.Count > 0
            && wrapped.TypeNames[0] is var name
            && (
                name.StartsWith("DataCleaner.", StringComparison.Ordinal)
                || name.StartsWith(Deserialized + "DataCleaner.", StringComparison.Ordinal)
            );
        table = isOurs ? wrapped.Properties["Path"]?.Value as string : null;
        return isOurs;
    }

    private static string? PathIn(PSObject bag)
    {
        string? property = bag.TypeNames.FirstOrDefault() switch
        {
            Deserialized + "System.IO.FileInfo" or Deserialized + "System.IO.DirectoryInfo" => "FullName",
            Deserialized + "DataCleaner.Writing.ChangeSummary" => "Destination",

            _ when bag.Properties["FullName"] is not null
                    && bag.TypeNames.Contains("Selected.System.IO.FileInfo")
                    && bag.Properties.Count() == 1 => "FullName",

            // A listing that has other properties too is a table of its own.
            _ => bag.Properties["PSPath"] is not null
            && bag.Properties.All(own => ProviderProperties.Contains(own.Name))
                ? "PSPath"
                : null,
        };
        return property is null ? null : bag.Properties[property]?.Value?.ToString();
    }
}
