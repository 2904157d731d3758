using DataCleaner.Editing;
using DataCleaner.Storage;
using DataCleaner.Tables;

namespace DataCleaner.Formats.Common;

/// <summary>A file format that tables are read from.</summary>
internal interface ITableFormat
{
    /// <summary>Opens a file if its content is of this format. The table then owns the stream.</summary>
    /// <param name="file">
    /// Has been read up to the end of <paramref name="start"/>. A format that must seek may replace it.
    /// </param>
    /// <param name="start">The first bytes of the file.</param>
    /// <returns>Null for a file of another format.</returns>
    Table? TryOpen(string path, ref Stream file, byte[] start, ReadOptions options, IRunHost host);
}

/// <summary>A file format that tables are also written in.</summary>
internal interface IWritableFormat : ITableFormat
{
    /// <summary>
    /// Whether the table came from a file of this format which a fixed copy can replace with nothing lost.
    /// </summary>
    bool CanChangeInPlace(Table table);

    /// <summary>Throws if the name alone shows that the file cannot be written. No record has been read yet.</summary>
    void RequireWritable(string path);

    /// <summary>The fix as it applies to a file of this format. Most formats return it unchanged.</summary>
    Fix Adapt(Fix fix, SaveTarget target, ExportOptions export);

    /// <summary>Takes the result of <see cref="Adapt"/>. Its table may be of any format, or piped records.</summary>
    ITableWriter CreateWriter(Fix fix, SaveTarget target, ExportOptions export);
}
