using DataCleaner.Formats.Common;
using DataCleaner.Formats.Json;
using DataCleaner.Formats.Parquet;
using DataCleaner.Formats.Structured;
using DataCleaner.Tables;

namespace DataCleaner.Formats;

/// <summary>Adds piped records to a file that holds JSON, and refuses to add them to Parquet.</summary>
public static class StructuredAppend
{
    /// <returns>False if the file is neither, as CSV that an earlier release saved as .json is not.</returns>
    public static bool Try(Table records, string path, ExportOptions options)
    {
        if (TableFormats.Named(FileExtensions.ExtensionOf(path)) is not (JsonFormat or ParquetFormat))
            return false;
        using Table old = TableFormats.Open(path, new ReadOptions(), new QuietHost(records.Host));
        if (old is not StructuredTable)
            return false;
        if (old is not JsonTable json)
        {
            throw new TableException(
                ErrorId.InvalidOption,
                $"Records cannot be added to {old.Name}, because a Parquet file has to be written all at once. "
                    + "Nothing was "
                    + "added. Write them to a file of their own."
            );
        }
        var writer = new JsonAppender(json, records, Destinations.Replacing(old, keepsBackup: false), options);
        writer.Write(null, file => file.Commit(records.Host.Warn));
        foreach (string warning in writer.Warnings())
            records.Host.Warn(warning);
        return true;
    }

    /// <summary>How the old records would be read is no concern of one who adds to them.</summary>
    private sealed class QuietHost(IRunHost host) : SilentHost
    {
        public override CancellationToken Cancellation => host.Cancellation;
    }
}
