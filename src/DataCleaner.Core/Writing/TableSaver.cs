using DataCleaner.Reading;
using DataCleaner.Text;

namespace DataCleaner.Writing;

public sealed record ChangeSummary(
    string? Path,
    string Destination,
    long ValuesChanged,
    long RecordsRemoved,
    long FieldsRemoved
);

/// <summary>Where a table is written.</summary>
public sealed record SaveTarget(string Path, bool MayReplace, bool IsInPlace = false, bool KeepsBackup = false);

/// <summary>Writes a fixed table to a file, all or nothing, and makes sure that it reads back.</summary>
public sealed class TableSaver
{
    private readonly Fix _fix;
    private readonly SaveTarget _target;
    private readonly FileTable? _file;

    // The file, if its bytes are kept.
    private readonly FileTable? _source;
    private readonly IRenderer _renderer;
    private readonly ArchiveCopy? _copy;
    private Batch? _newHeader;

    /// <param name="export">How to write piped records. A file keeps its own dialect.</param>
    public TableSaver(Fix fix, SaveTarget target, ExportOptions? export = null)
    {
        _fix = fix;
        _target = target;
        _file = fix.Table as FileTable;
        _source = export?.Converts == true ? null : _file;
        _copy = _source is { Options.IsDeclared: true } ? new ArchiveCopy(_source, target.Path) : null;
        if (_source is null && export?.Delimiter == Delimiters.Whitespace)
            throw Delimiters.CannotWriteWhitespace();
        _renderer = _source is null
            ? new ExportRenderer(fix, export ?? new ExportOptions(), target.Path)
            : new PreservingRenderer(fix, _source, _copy);
        if (_source?.Transcoder.IsStateful == true)
        {
            throw new TableException(
                ErrorId.CannotEncode,
                $"{_source.Name} is in {_source.Transcoder.Encoding.WebName}, whose bytes cannot be edited one by one. Pipe the cleaned records to Export-Table."
            );
        }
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
            ? _file!.File.IsGzip
            : _target.Path.EndsWith(".gz", StringComparison.OrdinalIgnoreCase);
        using var file = new AtomicFile(_target, compresses);
        (bool isEmpty, bool needsProof) = Write(file, caution, totals, listChange);
        file.Close();

        var readBack = new ReadBack(file.TemporaryPath, _renderer, Table.Host);
        bool isChanged = _source is null || _copy is not null || totals.HasEdits || _fix.DropsOrAddsFields;
        bool isSound = !isChanged || !needsProof || readBack.HasShape(MeantShape(caution), _source?.HeadLength ?? 0);
        bool isDetected = !isChanged || isEmpty || readBack.IsDetected();
        if (caution < Caution.MostQuotes && (!isSound || (!isDetected && _renderer.QuotesForDetection)))
            return false;
        if (!isSound)
        {
            throw new TableException(
                ErrorId.CannotQuote,
                $"No quoting lets the result for {Table.Name} read back the same, so nothing was written. Pipe the cleaned records to Export-Table, with a .csv name."
            );
        }

        Table.Host.Cancellation.ThrowIfCancellationRequested();
        if (_file?.File.HasChanged == true)
            throw _file.Changed();

        (Commit ?? CommitAlone)(file);
        if (_fix.DropsOrAddsFields && _source is { Dialect.Rule: not null } or { Options.SkipLast: > 0 })
        {
            Table.Host.Warn(
                $"The rules or footers in '{_target.Path}' were kept as they are, and no longer line up with its fields. Convert-Table leaves them out."
            );
        }

        if (!isDetected)
            WarnOfDetection(readBack.SeesMore);
        return true;
    }

    private void CommitAlone(AtomicFile file)
    {
        // Windows cannot replace a file that is open.
        _file?.File.Dispose();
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
        file.Write(_renderer.Bom, _renderer.Bom.Length);
        ReadRows(batch =>
        {
            EditList edits = Plan(batch);
            (ByteBuffer bytes, bool isUncertain) = Render(batch, edits, caution);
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
        });
        return (isEmpty, needsProof);
    }

    /// <summary>A new table's header has the fixed names already, and the table's own is planned in its turn.</summary>
    private EditList Plan(Batch batch) => batch == _newHeader ? new EditList() : _fix.Plan(batch);

    private void ReadRows(BatchExaminer examine)
    {
        using (Batch? header = _renderer.MakeHeader())
        {
            _newHeader = _source is null ? header : null;
            if (header is not null)
                examine(header)?.Invoke();
        }
        Table.Read(examine);
        _fix.Appended?.Read(examine);
    }

    /// <summary>Renders the table again, field by field. Few files need it, so the first rendering does not pay for it.</summary>
    private Shape MeantShape(Caution caution)
    {
        var total = new Shape();
        ReadRows(batch =>
        {
            var shape = new Shape();
            using var discarded = new TextBuffer();
            _renderer.Render(batch, Plan(batch), caution, discarded, shape);
            return () => total.Add(shape);
        });
        return total;
    }

    private (ByteBuffer, bool NeedsProof) Render(Batch batch, EditList edits, Caution caution)
    {
        var text = new TextBuffer();
        try
        {
            bool needsProof = _renderer.Render(batch, edits, caution, text, null);
            if (_renderer.Transcoder.IsUtf8 && text.Substitutions.Count == 0)
                return (text, needsProof);
            var bytes = new ByteBuffer();
            using (text)
            {
                _renderer.Transcoder.Encode(text, bytes);
                return text.Substitutions.Count == 0 || _renderer.Transcoder.DecodesTo(bytes, text)
                    ? (bytes, needsProof)
                    : throw InvalidBytesWouldJoin(batch);
            }
        }
        catch (EncoderFallbackException error)
        {
            throw CannotEncode(batch, edits, error);
        }
    }

    private TableException CannotEncode(Batch batch, EditList edits, EncoderFallbackException error)
    {
        string character = error.IsUnknownSurrogate()
            ? $"{error.CharUnknownHigh}{error.CharUnknownLow}"
            : error.CharUnknown.ToString();
        int row =
            edits.Edits.Find(edit => edit.After?.Text.Contains(character) == true)?.Cell.Row ?? batch.RowAt(
                Math.Max(0, batch.Text.Span.IndexOf(Utf8Text.Encode(character)))
            );
        string place = batch.LineOf(row) is { } line ? $"line {line}" : $"record {batch.RecordOf(row)}";
        string advice = _source is null
            ? _file is null
                ? "Choose -Encoding utf8."
                : "Choose -ToEncoding utf8."
            : "Make it a UTF-8 file with Convert-Table, or pipe the cleaned records to Export-Table.";
        return new TableException(
            ErrorId.CannotEncode,
            $"{_renderer.Transcoder.Encoding.WebName} cannot hold '{character}' ({GremlinNames.CodePoint(Utf8Text.At(character, 0))}), "
                + $"which {place} of {Table.Name} needs. Nothing was written. {advice}",
            error
        );
    }

    private TableException InvalidBytesWouldJoin(Batch batch) =>
        new(
            ErrorId.CannotEncode,
            $"A change to {Table.Name}, on line {batch.LineOf(0)} or after, would join invalid bytes into another character. Nothing was written. Give the right -Encoding."
        );

    private void WarnOfDetection(bool seesMore)
    {
        Layout layout = _renderer.Layout;
        Quoting? quoting =
            layout.Dialect.Quoting is Quoting.Single or Quoting.Backslash ? layout.Dialect.Quoting
            : seesMore ? Quoting.Rfc4180
            : null;
        Table.Host.Warn(
            $"'{_target.Path}' may not be read the same way unaided. Read it with -Delimiter {Delimiters.NameOf(layout.Dialect.Delimiter)}"
                + (quoting is null ? "" : $" -Quoting {quoting}")
                + (_renderer.ReadOptions.HasHeader ? $" -HeaderLine {layout.LinesAboveHeader + 1}." : ".")
        );
    }
}
