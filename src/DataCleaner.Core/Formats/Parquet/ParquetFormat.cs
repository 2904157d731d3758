using DataCleaner.Editing;
using DataCleaner.Formats.Common;
using DataCleaner.Formats.Containers;
using DataCleaner.Storage;
using DataCleaner.Tables;

namespace DataCleaner.Formats.Parquet;

/// <summary>
/// Parquet. Its libraries need binding redirects on .NET Framework, so that build leaves out the subfolders.
/// </summary>
internal sealed class ParquetFormat : IWritableFormat
{
    public void RequireWritable(string path)
    {
        string? problem =
            !IsModern ? "Parquet needs PowerShell 7. Run the command there, or end the name in .csv"
            : path.EndsWith(".gz", StringComparison.OrdinalIgnoreCase)
                ? "Parquet is compressed already. Leave out the .gz"
            : null;
        if (problem is not null)
            throw new TableException(ErrorId.InvalidOption, $"'{path}' was not written, because {problem}.");
    }

    public Table? TryOpen(string path, ref Stream file, byte[] start, ReadOptions options, IRunHost host)
    {
        if (
            start is not [(byte)'P', (byte)'A', (byte)'R', (byte)'1' or (byte)'E']
            || !IsParquet(file = SourceFile.Rewound(file, start))
        )
        {
            return null;
        }
#if NET
        return new Reading.ParquetTable(path, new SourceFile(path, file, null, start), file, options, host);
#else
        throw new TableException(
            ErrorId.NotATable,
            $"'{path}' is a Parquet file, which needs PowerShell 7. Run the command there, or export the data as CSV."
        );
#endif
    }

    public bool CanChangeInPlace(Table table) => false;

    public Fix Adapt(Fix fix, SaveTarget target, ExportOptions export) => fix;

    public ITableWriter CreateWriter(Fix fix, SaveTarget target, ExportOptions export) =>
#if NET
        new Writing.ParquetWriter(fix, target, export);
#else
        throw new NotSupportedException("RequireWritable refuses every name in this build.");
#endif

    /// <summary>
    /// A header may start with "PAR1" or "PARENT" too. A complete Parquet file ends with the same signature,
    /// after a length that is not valid text. A truncated one is recognised by the page that it starts with.
    /// </summary>
    private static bool IsParquet(Stream file)
    {
        var reader = new BinaryReader(file);
        byte[] start = reader.ReadBytes(5);
        file.Position = Math.Max(0, file.Length - 5);
        byte[] end = reader.ReadBytes(5);
        return start is [.., (byte)'1', 0x15]
            || (file.Length > 8 && end[0] < '\t' && end.AsSpan(1).SequenceEqual(start.AsSpan(0, 4)));
    }
}
