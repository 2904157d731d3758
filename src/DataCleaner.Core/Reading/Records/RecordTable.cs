namespace DataCleaner.Reading;

/// <summary>
/// Piped records. Work that needs the whole table reads them when they have all come; work that streams reads
/// and releases them a few at a time, and they keep their numbers.
/// </summary>
public sealed class RecordTable(IRunHost host, long memoryLimit = 16 << 20) : Table(null, host)
{
    private readonly RecordSpool _spool = new(memoryLimit);
    private readonly List<string> _headers = [];
    private readonly Dictionary<string, int> _fieldOf = new(StringComparer.OrdinalIgnoreCase);
    private FieldList _fields = new([]);
    private long _releasedRecords;
    private int _releasedFields;
    private bool _toldOfHalfCharacters;

    public override FieldList Fields =>
        _fields.Count == _headers.Count ? _fields : _fields = new FieldList([.. _headers]);

    public override Dialect Dialect => BatchBuilder.Dialect;

    /// <summary>The records that have come and are not released.</summary>
    public long Count => _spool.Count;

    /// <summary>Whether the order of the fields is chance, as that of a hashtable's keys is.</summary>
    public bool HasNoOrder { get; set; }

    public int Width => _headers.Count;

    /// <summary>The field for a property, added if it is new. <paramref name="likely"/> saves a lookup when objects are alike.</summary>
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

    /// <summary>For work that passes no value on: those that cannot be written as bytes need then not be held.</summary>
    public void ForgetObjects() => _spool.ForgetObjects();

    public void Add(PipedRecord record) => _spool.Add(record);

    public void Release()
    {
        _releasedRecords += _spool.Count;
        _releasedFields = _headers.Count;
        _spool.Dispose();
    }

    public override void Read(BatchExaminer examine)
    {
        using Batch batch = BatchBuilder.NewBatch();
        batch.FirstRecord = _releasedRecords + 1;
        batch.Originals = [];
        if (_releasedFields < _headers.Count)
        {
            BatchBuilder.Add(
                batch,
                RowKind.Header,
                [.. _headers.Select((header, field) => field < _releasedFields ? null : header)],
                Width
            );
            batch.Originals.Add([]);
        }
        foreach (ArraySegment<byte> page in _spool.Pages())
        {
            _spool.Unpack(page, batch, Width);
            if (batch.RowCount > 0)
                Hand(batch, examine);
        }
    }

    protected override void Close() => _spool.Dispose();

    private void Hand(Batch batch, BatchExaminer examine)
    {
        Host.Cancellation.ThrowIfCancellationRequested();
        if (batch.Text.Substitutions.Count > 0 && !_toldOfHalfCharacters)
        {
            _toldOfHalfCharacters = true;
            Host.Warn(
                "A piped value holds half of a surrogate pair, which was read as U+FFFD. Find-Mojibake lists such values."
            );
        }
        examine(batch)?.Invoke();
        batch.FirstRecord += batch.RecordCount;
        Host.Progress("Reading the piped records", (double)(batch.FirstRecord - 1 - _releasedRecords) / Count);
        BatchBuilder.Clear(batch);
    }
}
