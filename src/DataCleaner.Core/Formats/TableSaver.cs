using DataCleaner.Editing;
using DataCleaner.Formats.Delimited;
using DataCleaner.Formats.Delimited.Writing;
using DataCleaner.Formats.Encodings;
using DataCleaner.Storage;
using DataCleaner.Tables;
using DataCleaner.Text;
using DataCleaner.Writing;

namespace DataCleaner.Formats;

/// <summary>Writes a fixed table to a file, all or nothing, and makes sure that it reads back.</summary>
public sealed class TableSaver
{
    private readonly Fix _fix;
    private readonly SaveTarget _target;
    private readonly IRenderer _renderer;
    private readonly ExportOptions _export;

    /// <summary>The file whose bytes are kept; null for a table that is written anew.</summary>
    private readonly FileTable? _source;

    /// <param name="export">How to write piped records. A file keeps its own dialect.</param>
    public TableSaver(Fix fix, SaveTarget target, ExportOptions? export = null)
    {
        _fix = fix;
        _target = target;
        _export = export ?? new ExportOptions();
        _source = _export.Converts ? null : fix.Table as FileTable;
        _renderer = _source is null
            ? new ExportRenderer(fix, _export, target.Path)
            : new PreservingRenderer(fix, _source, ArchiveCopy.For(_source, target.Path));
    }

    /// <summary>If given, takes over the last step, and puts the finished file in place with another.</summary>
    internal Action<AtomicFile>? Commit { get; init; }

    private Table Table => _fix.Table;

    /// <param name="listChange">If given, receives each change.</param>
    public ChangeSummary Save(Action<Change>? listChange = null)
    {
        var totals = new FixTotals();

        // Counting first means that a file with nothing to change, and its folder, are not touched.
        bool countsFirst = _target.IsInPlace && !_fix.DropsOrAddsFields && _source is not null && _fix.Appended is null;
        if (countsFirst)
            FixOutput.ListChanges(_fix, totals, null);
        if (!countsFirst || totals.HasEdits)
        {
            FixOutput.ListDroppedFields(_fix, listChange);
            totals = new FixTotals();
            for (var caution = Caution.FewestQuotes; !TrySave(caution, totals, listChange); caution++)
                (totals, listChange) = (new FixTotals(), null);
        }
        totals.Warn(_fix);
        IEnumerable<string> warnings = _source is null
            ? DestinationWarnings.OfNewTable(_fix, _export, _target)
            : DestinationWarnings.OfCopy(_source, _target.Path);
        foreach (string warning in warnings)
            Table.Host.Warn(warning);
        return new ChangeSummary(
            Table.Path,
            _target.Path,
            totals.ValuesChanged,
            totals.RecordsRemoved,
            Table.Fields.Count - _fix.KeptFields.Length
        );
    }

    private bool TrySave(Caution caution, FixTotals totals, Action<Change>? listChange)
    {
        bool compresses = _target.IsInPlace
            ? ((FileTable)Table).File.IsGzip
            : _target.Path.EndsWith(".gz", StringComparison.OrdinalIgnoreCase);
        using var file = new AtomicFile(_target, compresses);
        (bool isEmpty, bool needsProof) = Write(file, caution, totals, listChange);
        file.Close();

        var readBack = new ReadBack(file.TemporaryPath, _renderer, Table.Host);
        bool isChanged = _renderer.MakesNewLayout || totals.HasEdits || _fix.DropsOrAddsFields;
        bool isSound = !isChanged || !needsProof || readBack.HasShape(MeantShape(caution));
        bool isDetected = !isChanged || isEmpty || readBack.IsDetected();
        if (caution < Caution.MostQuotes && (!isSound || (!isDetected && _renderer.MakesNewLayout)))
            return false;
        if (!isSound)
        {
            throw new TableException(
                ErrorId.CannotQuote,
                $"No quoting lets the result for {Table.Name} read back the same, so nothing was written. Pipe the cleaned records to Export-Table, with a .csv name."
            );
        }

        Table.Host.Cancellation.ThrowIfCancellationRequested();
        if (Table is FileTable { File.HasChanged: true } changed)
            throw changed.Changed();

        (Commit ?? CommitAlone)(file);
        if (_fix.DropsOrAddsFields && _source is { Dialect.Rule: not null } or { Options.SkipLast: > 0 })
        {
            Table.Host.Warn(
                $"The rules or footers in '{_target.Path}' were kept as they are, and no longer line up with its fields. Convert-Table leaves them out."
            );
        }

        if (!isDetected)
            Table.Host.Warn(readBack.DetectionWarning(_target.Path));
        return true;
    }

    private void CommitAlone(AtomicFile file)
    {
        // Windows cannot replace a file that is open.
        (Table as FileTable)?.File.Dispose();
        file.Commit(Table.Host.Warn);
    }

    private (bool IsEmpty, bool NeedsProof) Write(
        AtomicFile file,
        Caution caution,
        FixTotals totals,
        Action<Change>? listChange
    )
    {
        bool isEmpty = true,
            needsProof = false;
        var encoder = new BatchEncoder(_renderer, Table);
        file.Write(_renderer.Bom, _renderer.Bom.Length);
        ReadPlanned(
            (batch, edits) =>
            {
                (ByteBuffer bytes, bool isUncertain) = encoder.Encode(batch, edits, caution);
                return () =>
                {
                    // The first value could pass for a byte order mark.
                    needsProof |=
                        isUncertain
                        || (isEmpty && _renderer.Bom.Length == 0 && EncodingDetector.ByBom(bytes.Span) is not null);
                    isEmpty &= bytes.Length == 0;
                    using (bytes)
                        file.Write(bytes.Bytes, bytes.Length);
                    totals.Add(edits);
                    FixOutput.List(_fix, batch, edits, listChange);
                };
            }
        );
        return (isEmpty, needsProof);
    }

    /// <summary>Hands over every batch of the new file, with its edits.</summary>
    private void ReadPlanned(Func<Batch, EditList, Action> examine)
    {
        using (Batch? header = _renderer.MakeHeader())
        {
            // A new table's header has the fixed names already, and the table's own is planned in its turn.
            if (header is not null)
                examine(header, _source is null ? new EditList() : _fix.Plan(header))();
        }
        BatchExaminer planned = batch => examine(batch, _fix.Plan(batch));
        Table.Read(planned);
        _fix.Appended?.Read(planned);
    }

    /// <summary>Renders the table again, field by field. Few files need it, so the first rendering does not pay for it.</summary>
    private Shape MeantShape(Caution caution)
    {
        var total = new Shape();
        ReadPlanned(
            (batch, edits) =>
            {
                var shape = new Shape();
                using var discarded = new TextBuffer();
                _renderer.Render(batch, edits, caution, discarded, shape);
                return () => total.Add(shape);
            }
        );
        return total;
    }
}
