using DataCleaner.Editing;
using DataCleaner.Formats.Common;
using DataCleaner.Formats.Structured;
using DataCleaner.Storage;
using DataCleaner.Tables;
using DataCleaner.Writing;

namespace DataCleaner.Formats;

/// <summary>Writes a fixed table to a file, all or nothing, in the format that the file's name asks for.</summary>
/// <param name="export">How to write a table anew. A copy in its source's format keeps the source's dialect.</param>
public sealed class TableSaver(Fix fix, SaveTarget target, ExportOptions? export = null)
{
    private readonly ITableWriter _writer = TableFormats.WriterFor(fix, target, export ?? new ExportOptions());

    /// <summary>If given, takes over the last step, and puts the finished file in place with another.</summary>
    internal Action<AtomicFile>? Commit { get; init; }

    private Table Table => fix.Table;

    /// <param name="listChange">If given, receives each change.</param>
    public ChangeSummary Save(Action<Change>? listChange = null)
    {
        var totals = new FixTotals();

        // Counting first means that a file with nothing to change, and its folder, are not touched.
        bool countsFirst =
            target.IsInPlace && !fix.DropsOrAddsFields && _writer.PreservesSource && fix.Appended is null;
        if (countsFirst)
            FixOutput.ListChanges(fix, totals, null);
        if (!countsFirst || totals.HasEdits)
        {
            FixOutput.ListDroppedFields(fix, listChange);
            totals = _writer.Write(listChange, PutInPlace);
        }

        totals.Warn(fix);
        foreach (string warning in _writer.Warnings().Concat((Table as StructuredTable)?.LossWarnings(fix, target.Path) ?? []))
            Table.Host.Warn(warning);
        return new ChangeSummary(
            Table.Path,
            target.Path,
            totals.ValuesChanged,
            totals.RecordsRemoved,
            Table.Fields.Count - fix.KeptFields.Length
        );
    }

    private void PutInPlace(AtomicFile file)
    {
        Table.Host.Cancellation.ThrowIfCancellationRequested();
        Table.ThrowIfChanged();
        (Commit ?? CommitAlone)(file);
    }

    private void CommitAlone(AtomicFile file)
    {
        Table.ReleaseFile();
        file.Commit(Table.Host.Warn);
    }
}
