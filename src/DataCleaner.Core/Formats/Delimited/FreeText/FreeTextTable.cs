using System.Text.RegularExpressions;
using DataCleaner.Formats.Containers;
using DataCleaner.Formats.Delimited.Causes;
using DataCleaner.Formats.Delimited.Scanning;
using DataCleaner.Formats.Encodings;
using DataCleaner.Reading;
using DataCleaner.Tables;
using DataCleaner.Tables.Records;
using DataCleaner.Text;

namespace DataCleaner.Formats.Delimited.FreeText;

/// <summary>A log, an address list or other text, divided by a <see cref="TextModel"/>. It can be read once.</summary>
public sealed class FreeTextTable : Table
{
    private const int BatchBytes = 64 << 10,
        SampleRecords = 50;

    private readonly SourceFile _file;
    private readonly TextSource _source;
    private readonly TextModel _model;
    private readonly TextRecordReader _reader;
    private readonly Queue<TextRecord> _readAhead = [];
    private readonly Batch? _splitter;
    private readonly int _skipLast;

    public FreeTextTable(string path, ReadOptions options, TextModel model, IRunHost host)
        : base(path, host)
    {
        _model = model;
        _skipLast = options.SkipLast;
        _file = SourceFile.Open(path, options.Entry);
        try
        {
            _source = new TextSource(_file, options, host.Cancellation);
            EncodingWarnings.Warn(this, _source.Encoding, options.Encoding);
            if (options.Entry is not null && !_file.IsZip)
                host.Warn(OptionWarnings.ForNeedlessEntry(this, options.Entry));
            _reader = new TextRecordReader(_source, model, options.Comment, this);
            ReadSample(options.HeaderLine ?? 1);
            if (
                !model.HasOwnDelimiter
                && (options.Delimiter ?? (model.Paragraph ? null : CommonDelimiter())) is { } delimiter
            )
            {
                _splitter = new Batch(
                    new Dialect(delimiter)
                    {
                        LineBreaksAreData = true,
                        HeaderIsQuoted = true,
                        Quoting = options.Quoting ?? Quoting.Auto,
                    }
                );
            }

            List<string> first =
                _readAhead.Count == 0 ? [] : Split(options.HasHeader ? _readAhead.Dequeue() : _readAhead.Peek());
            if (options.HasTallHeader && first.Count > 0)
                first = JoinHeader(first, options.HeaderRowCount!.Value);
            Fields = new FieldList(options.Header ?? (options.HasHeader ? first : first.ConvertAll(_ => "")));

            // Lines of a log naturally differ in length, so only a header can say how many fields they should have.
            WarnsOfBrokenRecords = !options.NoHeader;
            if (first.Count == 0)
                host.Warn($"{Name} is empty.");
        }
        catch
        {
            Close();
            throw;
        }
    }

    public override FieldList Fields { get; }

    public override Dialect Dialect => BatchBuilder.Dialect;

    internal override bool CanReadAgain => false;

    public override void Read(BatchExaminer examine)
    {
        var warnings = new ReadWarnings(this, _source.Encoding.Encoding, null);
        examine = warnings.Around(examine);
        using Batch batch = BatchBuilder.NewBatch();
        batch.FirstRecord = 1;
        for (TextRecord? record = Next(); record is not null;)
        {
            for (batch.FirstLine = record.Line; record is not null && batch.Text.Length < BatchBytes; record = Next())
            {
                batch.LineCount = (int)(record.Line - batch.FirstLine);
                if (Split(record) is { Count: > 0 } values)
                    BatchBuilder.Add(batch, RowKind.Record, values, 0);
            }
            examine(batch)?.Invoke();
            Host.Progress($"Reading {_file.TableFileName}", _file.Fraction);
            batch.FirstRecord += batch.RecordCount;
            BatchBuilder.Clear(batch);
        }
        warnings.Finish();
    }

    protected override void Close()
    {
        _splitter?.Dispose();
        _source?.Dispose();
        _file.Dispose();
    }

    private TextRecord? Next()
    {
        while (_readAhead.Count <= _skipLast && _reader.Next() is { } record)
            _readAhead.Enqueue(record);
        return _readAhead.Count > _skipLast ? _readAhead.Dequeue() : null;
    }

    private List<string> JoinHeader(List<string> top, int count)
    {
        List<string[]> rows = [[.. top]];
        while (rows.Count < count)
        {
            TextRecord? next = _readAhead.Count > 0 ? _readAhead.Dequeue() : _reader.Next();
            rows.Add([.. Split(next ?? throw TallHeader.CutShort(Name, rows.Count))]);
        }
        return [.. new TallHeader(rows).Names];
    }

    private void ReadSample(int firstLine)
    {
        for (long size = 0; _readAhead.Count < SampleRecords && size < BatchBytes && _reader.Next() is { } record;)
        {
            if (record.Line < firstLine || (_model.SplitsAtBlanks && _readAhead.Count == 0 && Split(record).Count == 0))
                continue;
            _readAhead.Enqueue(record);
            size += record.Parts.Sum(part => part.Length);
        }
    }

    /// <summary>
    /// The delimiter that occurs in the first record, and equally often in the largest number of other records.
    /// </summary>
    private string? CommonDelimiter()
    {
        int CountIn(TextRecord record, string delimiter) =>
            record.Parts[0].Count(character => character == delimiter[0]);
        return Delimiters
            .Detectable.Reverse()
            .Where(delimiter => _readAhead.Count > 0 && CountIn(_readAhead.Peek(), delimiter) > 0)
            .OrderByDescending(delimiter =>
                _readAhead.Count(record => CountIn(record, delimiter) == CountIn(_readAhead.Peek(), delimiter))
            )
            .FirstOrDefault();
    }

    private List<string> Split(TextRecord record)
    {
        var values = new List<string>();
        foreach (string part in record.Parts)
        {
            if (_model.HasOwnDelimiter)
                SplitByModel(part, values, record.Line);
            else
                values.AddRange(_splitter is null ? [part] : SplitAtDelimiter(_splitter, part, record.Line));
            if (values.Count > Limits.Fields)
                throw Scanner.ErrorFor(ScanStatus.TooManyFields, Name, record.Line);
        }
        return values;
    }

    private void SplitByModel(string text, List<string> values, long line)
    {
        try
        {
            _model.Split(text, values, Host.Cancellation);
        }
        catch (RegexMatchTimeoutException error)
        {
            throw new TableException(
                ErrorId.PatternTimeout,
                $"-DelimiterPattern took over a second on line {line} of {Name}. "
                    + "Simplify it, for example by removing nested repeats such as (a+)+.",
                error
            );
        }
    }

    private string[] SplitAtDelimiter(Batch splitter, string text, long line)
    {
        splitter.Text.Clear();
        splitter.Text.Append(Utf8Text.Encode(text));
        splitter.ResetIndex(splitter.Text.Length);
        int position = 0;
        var scanner = new PlainScanner(splitter.Text.Span, isFinal: true, splitter, Limits.RecordBytes);
        ScanStatus status = scanner.ScanFields(ref position);
        return status == ScanStatus.Complete ? splitter.StringsOf(0) : throw Scanner.ErrorFor(status, Name, line);
    }
}
