namespace DataCleaner.Tables.Records;

/// <summary>
/// Piped records. A command that needs the whole table reads them after all have arrived. A streaming command reads and
/// releases a few at a time, and they keep their record numbers.
/// </summary>
public sealed class RecordTable(IRunHost host, long memoryLimit = 16 << 20) : Table(null, host)
{
    // With one more page, it still fits a pooled 512 KiB array.
    private const int BatchBytes = 384 << 10;

    private readonly RecordSpool _spool = new(memoryLimit);
    private readonly List<string> _headers = [];
    private readonly Dictionary<string, int> _fieldOf = new(StringComparer.OrdinalIgnoreCase);
    private readonly HashSet<int> _withFractions = [];
    private FieldList _fields = new([]);
    private long _releasedRecords;
    private int _releasedFields;
    private bool _warnedOfHalfCharacters;

    public override FieldList Fields =>
        _fields.Count == _headers.Count ? _fields : _fields = new FieldList([.. _headers]);

    public override Dialect Dialect => BatchBuilder.Dialect;

    /// <summary>How many records have arrived and are not yet released.</summary>
    public long Count => _spool.Count;

    /// <summary>
    /// Whether records or fields have arrived since the last release. An empty query result still has fields.
    /// </summary>
    public bool HasUnread => Count > 0 || _releasedFields < Width;

    /// <summary>Whether the order of the fields is arbitrary, like that of a hashtable's keys.</summary>
    public bool HasNoOrder { get; set; }

    public int Width => _headers.Count;

    /// <summary>
    /// The field for a property, added if it is new. <paramref name="likely"/> saves a lookup when objects are alike.
    /// </summary>
    public int FieldFor(string property, int likely)
    {
        if (likely < _headers.Count && _headers[likely] == property)
            return likely;
        return _fieldOf.TryGetValue(property, out int field) ? field : _fieldOf[property] = AddField(property);
    }

    /// <summary>Adds a field even if its name repeats another's.</summary>
    public int AddField(string header)
    {
        if (_headers.Count == Limits.Fields)
        {
            throw new TableException(
                ErrorId.TooManyFields,
                "The piped records have over 100,000 different properties. Select the ones you need."
            );
        }

        _headers.Add(header);
        return _headers.Count - 1;
    }

    /// <summary>For commands that output no values. Values that cannot be stored as bytes are then not kept.</summary>
    public void ForgetObjects() => _spool.ForgetObjects();

    [MethodImpl(Hot)]
    public void Add(PipedRecord record)
    {
        for (int field = 0; field < record.Texts.Length; field++)
        {
            if (record.Values[field] is decimal number && number != decimal.Truncate(number))
                _withFractions.Add(field);
        }
        _spool.Add(record);
    }

    /// <summary>Whether some value was a [decimal] with a fraction, which means a quantity and not a long id.</summary>
    public bool HasFractions(int field) => _withFractions.Contains(field);

    public void Release()
    {
        _releasedRecords += _spool.Count;
        _releasedFields = _headers.Count;
        _spool.Dispose();
    }

    public override void Read(BatchExaminer examine)
    {
        using var queue = new ExaminerQueue(examine, Report);
        Batch batch = Start(queue, _releasedRecords + 1);
        if (_releasedFields < _headers.Count)
        {
            BatchBuilder.Add(
                batch,
                RowKind.Header,
                [.. _headers.Select((header, field) => field < _releasedFields ? null : header)],
                Width
            );
            batch.Originals!.Add([]);
        }
        foreach (ArraySegment<byte> page in _spool.Pages())
        {
            Host.Cancellation.ThrowIfCancellationRequested();
            if (batch.Text.Length >= BatchBytes)
            {
                long next = batch.FirstRecord + batch.RecordCount;
                queue.Add(batch);
                batch = Start(queue, next);
            }
            _spool.Unpack(page, batch, Width);
        }
        queue.Finish(batch);
    }

    protected override void Close() => _spool.Dispose();

    private static Batch Start(ExaminerQueue queue, long firstRecord)
    {
        Batch batch = queue.TakeEmpty();
        batch.FirstRecord = firstRecord;
        batch.Originals ??= [];
        return batch;
    }

    private void Report(Batch batch)
    {
        if (batch.Text.Substitutions.Count > 0 && !_warnedOfHalfCharacters)
        {
            _warnedOfHalfCharacters = true;
            Host.Warn(
                "A piped value has an incomplete character (half of a surrogate pair), which was read as U+FFFD. "
                    + "Find-Mojibake lists such values."
            );
        }
        long done = batch.FirstRecord + batch.RecordCount - 1 - _releasedRecords;
        Host.Progress("Reading the piped records", (double)done / Math.Max(1, Count));
    }
}
