using DataCleaner.Editing;
using DataCleaner.Formats.Common;
using DataCleaner.Formats.Containers;
using DataCleaner.Formats.Delimited.Writing;
using DataCleaner.Storage;
using DataCleaner.Tables;

namespace DataCleaner.Formats.Delimited;

/// <summary>
/// CSV, TSV and other delimited text, also inside gzip and zip. It takes any file that no other format knows.
/// </summary>
internal sealed class DelimitedFormat : IWritableFormat
{
    public static string[] Extensions { get; } = [".CSV", ".TSV", ".TAB", ".PSV"];

    public Table TryOpen(string path, ref Stream file, byte[] start, ReadOptions options, IRunHost host) =>
        new FileTable(path, new SourceFile(path, file, options.Entry, start), options, host);

    public bool CanChangeInPlace(Table table) => table is FileTable { File.IsZip: false };

    public void RequireWritable(string path) { }

    public Fix Adapt(Fix fix, SaveTarget target, ExportOptions export) => fix;

    public ITableWriter CreateWriter(Fix fix, SaveTarget target, ExportOptions export) =>
        new DelimitedWriter(fix, target, export);
}
