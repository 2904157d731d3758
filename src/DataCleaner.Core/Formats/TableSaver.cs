using DataCleaner.Editing;
using DataCleaner.Formats.Common;
using DataCleaner.Formats.Structured;
using DataCleaner.Formats.Workbooks.Mending;
using DataCleaner.Storage;
using DataCleaner.Tables;
using DataCleaner.Writing;

namespace DataCleaner.Formats;

/// <summary>Writes a fixed table to a file, all or nothing, in the format that the file's name asks for.</summary>
public sealed class TableSaver
{
    private readonly ITableWriter _writer;
    private readonly Fix _fix;
    private readonly SaveTarget _target;

    /// <param name="export">
    /// How to write a new table. A copy in the format of its source keeps the source's dialect.
    /// </param>
    public TableSaver(Fix fix, SaveTarget target, ExportOptions? export = null) =>
        ((_writer, _fix), _target) = (TableFormats.WriterFor(fix, target, export ?? new ExportOptions()), target);

    /// <summary>If given, takes over the last step, and puts the finished file in place with another.</summary>
    internal Action<AtomicFile>? Commit { get; init; }

    private Table Table => _fix.Table;

    /// <summary>What saving would do, in words. It gives the fix's warnings, and fails where mending would.</summary>
    public string Preview() => FixOutput.Count(_fix, (_writer as WorkbookMender)?.Rehearse());

    /// <param name="listChange">If given, receives each change.</param>
    public ChangeSummary Save(Action<Change>? listChange = null)
    {
        var totals = new FixTotals();

        // Counting first means that a file with nothing to change, and its folder, are not touched.
        bool countsFirst =
            _target.IsInPlace && !_fix.DropsOrAddsFields && _writer.PreservesSource && _fix.Appended is null;
        if (countsFirst)
            FixOutput.ListChanges(_fix, totals, null);
        if (!countsFirst || totals.HasEdits)
        {
            FixOutput.ListDroppedFields(_fix, listChange);
            totals = _writer.Write(listChange, PutInPlace);
        }

        totals.Warn(_fix);
        foreach (
            string warning in _writer
                .Warnings()
                .Concat((Table as StructuredTable)?.LossWarnings(_fix, _target.Path) ?? [])
        )
        {
            Table.Host.Warn(warning);
        }
        return new ChangeSummary(
            Table.Path,
            _target.Path,
            totals.ValuesChanged,
            totals.RecordsRemoved,
            Table.Fields.Count - _fix.KeptFields.Length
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
