using DataCleaner.Formats.Containers;
using DataCleaner.Formats.Delimited;
using DataCleaner.Tables;

namespace DataCleaner.Standards.DarwinCore;

internal static class DarwinCoreArchive
{
    /// <summary>
    /// All the tables of the archive that contains this one; empty if it is not in an archive. The others can be opened
    /// with the same path.
    /// </summary>
    public static List<DarwinCoreMeta> TablesAround(Table table)
    {
        if (table is not FileTable { File: { Meta: not null } file })
            return [];
        return file.CanOpenAgain || file.AllMeta.Count == 1
            ? file.AllMeta
            : throw new TableException(
                ErrorId.ReadFailed,
                $"{table.Name} is a pipe, and cannot be read a second time for its other tables. Save it to a file first."
            );
    }
}
