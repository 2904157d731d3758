using DataCleaner.Formats.Containers;
using DataCleaner.Formats.Delimited.Causes;
using DataCleaner.Formats.Delimited.Detection;
using DataCleaner.Formats.Delimited.Scanning;
using DataCleaner.Formats.Encodings;
using DataCleaner.Tables;
using DataCleaner.Tables.Filters;
using DataCleaner.Text;

namespace DataCleaner.Formats.Delimited;

/// <summary>A delimited file. Opening it reads only its start.</summary>
public sealed class FileTable : Table
{
    private readonly TableHead _head;
    private TextSource? _firstReading;
    private long? _lastRecord;
    private bool _wasRead;

    /// <summary>Takes ownership of <paramref name="file"/>.</summary>
    internal FileTable(string path, SourceFile file, ReadOptions options, IRunHost host, Layout? knownLayout = null)
        : base(path, host)
    {
        File = file;
        GivenOptions = options;
        try
        {
            Options = file.Complete(options);
            _firstReading = new TextSource(file, Options, host.Cancellation);
            Encoding = _firstReading.Encoding;
            Transcoder = _firstReading.Transcoder;
            _firstReading.ReadAhead(Limits.SampleBytes + (knownLayout?.HeadLength ?? 0L));
            if (knownLayout is null)
                RefuseOtherDocument(_firstReading.Unused.Span);
            DividingControls = DividingControls.In(_firstReading.Unused.Span);
            Layout = knownLayout ?? Layout.Detect(_firstReading, Options, file.TableFileName, Name);
            _head = TableHead.Read(_firstReading, Layout, Options, Name);
            ReportAssumptions(options);
            if (options.Entry is not null && !file.IsZip)
                host.Warn(OptionWarnings.ForNeedlessEntry(this, options.Entry));
        }
        catch
        {
            Close();
            throw;
        }
    }

    public override FieldList Fields => _head.Fields;

    public override Dialect Dialect => _head.Dialect;

    public override long? HeaderLine => _head.HeaderLine;

    public override string FileName => File.TableFileName;

    internal override DividingControls DividingControls { get; }

    internal override IReadOnlyList<string>? HeaderCells => _head.Cells;

    internal override TallHeader? TallHeader => _head.Tall;

    internal override Doubt? Doubt => Layout.Doubt;

    internal override bool CanReadAgain => File.CanReadAgain && !File.HasChanged;

    internal override bool CanReadMeanwhile => CanReadAgain && File.CanOpenAgain;

    internal override bool CanReadStartOnAnyThread => true;

    internal SourceFile File { get; }

    internal ReadOptions GivenOptions { get; }

    /// <summary>The options that the user gave, and those that an archive declares.</summary>
    internal ReadOptions Options { get; }

    internal Layout Layout { get; }

    /// <summary>The text that was read when the file was opened. Empty once the table has been read.</summary>
    internal ReadOnlySpan<byte> Start => _firstReading is null ? default : _firstReading.Unused.Span;

    internal int HeadLength => _head.Bytes.Length;

    internal DetectedEncoding Encoding { get; }

    internal Transcoder Transcoder { get; }

    public static FileTable Open(string path, ReadOptions options, IRunHost host) =>
        new(path, SourceFile.Open(path, options.Entry), options, host);

    public override void Read(BatchExaminer examine)
    {
        if (Options.SkipLast > 0)
            _lastRecord ??= FindLastRecord();

        ReadWarnings? warnings = _wasRead ? null : new(this, Encoding.Encoding, Layout.LikelierHeaderLine);
        _wasRead = true;
        BatchExaminer watch = warnings?.Around(examine) ?? examine;
        ReadBatches(batch =>
        {
            if (_lastRecord is { } last && batch != _head.Batch)
                batch.SkipAfter(last);
            return watch(batch);
        });

        // A single reading of a log that is still growing is useful, but two readings that disagree are not.
        bool hasChanged = File.HasChanged;
        warnings?.Finish();
        if (hasChanged)
            Host.Warn(warnings is null || _lastRecord is not null ? throw Changed() : Changed().Message);
    }

    internal override void ReadMeanwhile(BatchExaminer examine)
    {
        using FileTable again = Open(Path!, GivenOptions, new SilentHost());
        again.Read(batch =>
        {
            Host.Cancellation.ThrowIfCancellationRequested();
            return examine(batch);
        });
        ThrowIfChanged();
    }

    /// <summary>Opens the file again, so that any thread may call it during another reading.</summary>
    internal override void ReadStart(Func<Batch, bool> wantsMore)
    {
        // Skipping the last records would mean counting them all.
        ReadOptions options = GivenOptions with
        {
            SkipLast = 0,
            Tuning = Options.Tuning with { Threads = 1 },
        };
        using var again = new FileTable(
            Path!,
            SourceFile.Open(Path!, options.Entry),
            options,
            new SilentHost(),
            Layout
        );
        again.ReadWhile(wantsMore);
    }

    internal override void ThrowIfChanged()
    {
        if (File.HasChanged)
            throw Changed();
    }

    internal override void ReleaseFile() => File.Dispose();

    internal TableException Changed() => File.Changed();

    protected override void Close()
    {
        _firstReading?.Dispose();
        _head?.Batch.Dispose();
        File.Dispose();
    }

    /// <summary>The number of the last record that -SkipLast leaves.</summary>
    private long FindLastRecord()
    {
        long last = -Options.SkipLast;
        var footers = new Footers(this);
        ReadBatches(batch =>
            () =>
            {
                last += batch.RecordCount;
                footers.Take(batch);
            }
        );

        // A number that was meant for another file, or for a footer that is gone by now, would lose records unseen.
        bool mayBeMistake = (IsOneOfSeveral || DropsSkippedRecords) && Options.SkipLast <= Footers.MostRecords;
        if (last < 0)
        {
            Host.Warn($"{Name} has fewer records than -SkipLast skips, so none was read. Give a smaller number.");
        }
        else if (mayBeMistake && footers.FirstCandidate > last + 1)
        {
            Host.Warn(
                $"-SkipLast leaves out record {Visible.Number(last + 1)} of {Name}, which looks like an ordinary record "
                    + "and not like a footer or a total."
            );
        }
        return last;
    }

    private void ReadBatches(BatchExaminer examine)
    {
        using TextSource source = _firstReading ?? new TextSource(File, Options, Host.Cancellation);
        _firstReading = null;

        Batch head = _head.Batch;
        source.ReadAhead(HeadLength);
        if (!source.Unused.Span.StartsWith(_head.Bytes))
            throw Changed();
        source.Unused.RemoveStart(HeadLength);
        if (head.RowCount > 0)
            examine(head)?.Invoke();

        Action showProgress = () => Host.Progress($"Reading {File.TableFileName}", File.Fraction);
        var joiner = new RecordJoiner(source.Unused, source.IsFinished, head.LineCount + 1, Name, Options.Tuning);
        new BatchPump(source, joiner, Dialect, batch => examine(batch) + showProgress, Host.Cancellation).Run();
    }

    private void RefuseOtherDocument(ReadOnlySpan<byte> text)
    {
        if (
            Options is { Delimiter: null, HasHeader: true, HeaderLine: null, TakesAnyText: false }
            && (FalseWorkbooks.Describe(text, FileName) ?? OtherDocuments.Describe(text)) is { } kind
        )
        {
            throw new TableException(ErrorId.NotATable, $"{Name} seems to be {kind}.");
        }
    }

    private void ReportAssumptions(ReadOptions given)
    {
        // Joined rather than interpolated, which would compile a formatter for each enum on a cold start.
        string[] traits =
        [
            Encoding.Encoding.WebName + (Encoding.Bom.Length > 0 ? " with BOM" : ""),
            "delimiter " + (Dialect.Splits ? Delimiters.NameOf(Dialect.Delimiter) : "none"),
            Dialect.LineEnding + " line endings",
            "quoting " + Dialect.Quoting,
            HeaderLine is { } line ? "header on line " + line : "no header",
            Visible.Count(Fields.Count, "field"),
        ];
        Host.Verbose($"{Name}: {string.Join(", ", traits)}.");
        EncodingWarnings.Warn(this, Encoding, given.Encoding);
        Layout.Warnings.ForEach(Host.Warn);
        if (Fields.Count == 0 || (_firstReading!.IsFinished && _firstReading.Unused.Length == 0))
            Host.Warn($"{Name} is empty.");
    }
}
