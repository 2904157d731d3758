using DataCleaner.Editing;
using DataCleaner.Formats.Common;
using DataCleaner.Formats.Encodings;
using DataCleaner.Storage;
using DataCleaner.Tables;
using DataCleaner.Tables.Filters;
using DataCleaner.Text;
using DataCleaner.Writing;

namespace DataCleaner.Formats.Delimited.Writing;

/// <summary>Writes a fixed table as delimited text, and makes sure that it reads back.</summary>
internal sealed class DelimitedWriter : ITableWriter
{
    private readonly Fix _fix;
    private readonly SaveTarget _target;
    private readonly IRenderer _renderer;
    private readonly ExportOptions _export;

    /// <summary>The file whose bytes are preserved; null if a new table is written.</summary>
    private readonly FileTable? _source;

    public DelimitedWriter(Fix fix, SaveTarget target, ExportOptions export)
    {
        _fix = fix;
        _target = target;
        _export = export;
        _source = export.Converts ? null : fix.Table as FileTable;
        _renderer = _source is null
            ? new ExportRenderer(fix, export, target.Path)
            : new PreservingRenderer(fix, _source, ArchiveCopy.For(_source, target.Path));
    }

    public bool PreservesSource => _source is not null;

    private Table Table => _fix.Table;

    public FixTotals Write(Action<Change>? listChange, Action<AtomicFile> commit)
    {
        var totals = new FixTotals();
        for (var caution = Caution.FewestQuotes; !TryWrite(caution, totals, listChange, commit); caution++)
            (totals, listChange) = (new FixTotals(), null);
        return totals;
    }

    public IEnumerable<string> Warnings() =>
        _source is null
            ? DestinationWarnings.OfNewTable(_fix, _export, _target)
            : DestinationWarnings.OfCopy(_source, _target.Path);

    private bool TryWrite(Caution caution, FixTotals totals, Action<Change>? listChange, Action<AtomicFile> commit)
    {
        bool compresses = _target.IsInPlace
            ? ((FileTable)Table).File.IsGzip
            : _target.Path.EndsWith(".gz", StringComparison.OrdinalIgnoreCase);
        using var file = new AtomicFile(_target, compresses);
        (bool isEmpty, bool needsReadBack) = Render(file, caution, totals, listChange);
        file.Close();

        var readBack = new ReadBack(file.TemporaryPath, _renderer, Table.Host);
        bool isChanged = _renderer.MakesNewLayout || totals.HasEdits || _fix.DropsOrAddsFields;
        bool isSound = !isChanged || !needsReadBack || readBack.HasShape(MeantShape(caution));
        bool isDetected = !isChanged || isEmpty || readBack.IsDetected();
        if (caution < Caution.MostQuotes && (!isSound || (!isDetected && _renderer.MakesNewLayout)))
            return false;
        if (!isSound)
        {
            throw new TableException(
                ErrorId.CannotQuote,
                $"The result for {Table.Name} cannot be quoted so that it reads back correctly. Nothing was written. "
                    + "Pipe the cleaned records to Export-Table, with a .csv name."
            );
        }

        commit(file);
        if (_fix.DropsOrAddsFields && _source is { Dialect.Rule: not null } or { Options.SkipLast: > 0 })
        {
            Table.Host.Warn(
                $"The separator lines or footers in '{_target.Path}' were kept as they are, "
                    + "and no longer line up with its fields. Convert-Table leaves them out."
            );
        }

        if (!isDetected)
            Table.Host.Warn(readBack.DetectionWarning(_target.Path));
        return true;
    }

    private (bool IsEmpty, bool NeedsReadBack) Render(
        AtomicFile file,
        Caution caution,
        FixTotals totals,
        Action<Change>? listChange
    )
    {
        bool isEmpty = true,
            needsReadBack = false;
        var encoder = new BatchEncoder(_renderer, Table);
        file.Write(_renderer.Bom, _renderer.Bom.Length);
        ReadPlanned(
            (batch, edits) =>
            {
                (ByteBuffer bytes, bool isUncertain) = encoder.Encode(batch, edits, caution);
                return () =>
                {
                    // The first value could be mistaken for a byte order mark.
                    needsReadBack |=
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
        return (isEmpty, needsReadBack);
    }

    /// <summary>Hands over every batch of the new file, with its edits.</summary>
    private void ReadPlanned(Func<Batch, EditList, Action> examine)
    {
        using (Batch? header = _renderer.MakeHeader())
        {
            // A new table's header has the fixed names already. The table's own header is planned with its batch.
            if (header is not null)
                examine(header, _source is null ? new EditList() : _fix.Plan(header))();
        }
        BatchExaminer planned = batch => examine(batch, _fix.Plan(batch));
        Table.ReadFields(planned, _fix.NeededFields);
        _fix.Appended?.Read(planned);
    }

    /// <summary>Renders the table again, field by field. This is a separate pass because few files need it.</summary>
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
