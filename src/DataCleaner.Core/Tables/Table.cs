using DataCleaner.Storage;
using DataCleaner.Tables.Filters;

namespace DataCleaner.Tables;

/// <summary>
/// Looks at one batch, on any thread. What it returns is then run on the caller's thread, in file order,
/// while the batch is still valid.
/// </summary>
public delegate Action? BatchExaminer(Batch batch);

/// <summary>Receives how often a value occurs in a part of a table, and where first. The parts come in file order.</summary>
internal delegate void ValueCounter(ReadOnlySpan<byte> value, long count, long? firstLine);

/// <summary>A file or piped records, readable as batches any number of times.</summary>
public abstract class Table(string? path, IRunHost host) : IDisposable, ISpillOwner
{
    private readonly List<IDisposable> _owned = [];
    private long _memoryBudget;

    /// <summary>Null for piped records.</summary>
    public string? Path { get; } = path;

    public IRunHost Host { get; } = host;

    /// <summary>What messages call the table.</summary>
    public string Name => Path is null ? "the piped records" : $"'{Path}'";

    public abstract FieldList Fields { get; }

    public abstract Dialect Dialect { get; }

    /// <summary>Null where no line holds the header.</summary>
    public virtual long? HeaderLine => null;

    /// <summary>Whether the fields have names from the table itself, and not made-up or given ones.</summary>
    internal virtual bool HasNames => Path is null || HeaderLine is not null;

    /// <summary>The header as written, even if other names replace it; null where no line holds one.</summary>
    internal virtual IReadOnlyList<string>? HeaderCells => HeaderLine is null ? null : Fields.Headers;

    /// <summary>Null unless the header has several rows. <see cref="HeaderLine"/> is then the first of them.</summary>
    internal virtual TallHeader? TallHeader => null;

    /// <summary>Why the table may have been misread, if there is a sign of that.</summary>
    internal virtual Doubt? Doubt => null;

    /// <summary>False for a named pipe, and for free text.</summary>
    internal virtual bool CanReadAgain => true;

    internal virtual bool CanReadMeanwhile => CanReadAgain;

    /// <summary>Whether any thread may call <see cref="ReadStart"/> during another reading.</summary>
    internal virtual bool CanReadStartOnAnyThread => false;

    /// <summary>The name of the file, or of the archive's member, that a cleaned copy goes by. Null for piped records.</summary>
    public virtual string? FileName => System.IO.Path.GetFileName(Path);

    /// <summary>Where there is no text to sample, only the header of a single field can tell.</summary>
    internal virtual DividingControls DividingControls =>
        Fields.Headers is [var only] ? DividingControls.In(Text.Utf8Text.Encode(only)) : default;

    /// <summary>Off for work that does not go field by field, or that reports such records itself.</summary>
    public bool WarnsOfBrokenRecords { get; set; } = true;

    /// <summary>Set by work that gives every record the same chosen fields, which hides that a record was broken.</summary>
    internal bool KeepsOnlyChosenFields { get; set; }

    /// <summary>What to do about a footer, for work where leaving it out of the reading would not help.</summary>
    internal string? FooterAdvice { get; set; }

    /// <inheritdoc cref="Storage.MemoryBudget"/>
    internal long MemoryBudget
    {
        get => _memoryBudget > 0 ? _memoryBudget : _memoryBudget = Storage.MemoryBudget.OfProcess;
        set => _memoryBudget = value;
    }

    long ISpillOwner.MemoryBudget => MemoryBudget;

    CancellationToken ISpillOwner.Cancellation => Host.Cancellation;

    /// <summary>The fields that a picker chooses; with no picker, all of them.</summary>
    public int[] Pick(FieldPicker? picker) => picker?.Invoke(Fields, Name) ?? Fields.All();

    public abstract void Read(BatchExaminer examine);

    /// <summary>For work that looks only at some fields. A format that saves time by it leaves the others empty or out.</summary>
    /// <param name="needed">Null for all.</param>
    internal virtual void ReadFields(BatchExaminer examine, int[]? needed) => Read(examine);

    /// <summary>Counts the values of a field, if the format has a quicker way to do so than a reading.</summary>
    internal virtual bool TryCount(int field, ValueCounter count) => false;

    /// <summary>A whole reading, from within a merge step of another.</summary>
    internal virtual void ReadMeanwhile(BatchExaminer examine) => Read(examine);

    /// <summary>Shows the batches in order, until <paramref name="wantsMore"/> gives false.</summary>
    internal virtual void ReadStart(Func<Batch, bool> wantsMore) => ReadWhile(wantsMore);

    public void Dispose()
    {
        Close();
        _owned.ForEach(resource => resource.Dispose());
        GC.SuppressFinalize(this);
    }

    /// <summary>The resource goes with the table at the latest, whatever stops the work.</summary>
    internal T Own<T>(T resource)
        where T : IDisposable
    {
        lock (_owned)
            _owned.Add(resource);
        return resource;
    }

    internal SpillFile NewSpillFile() => Own(new SpillFile());

    SpillFile ISpillOwner.NewSpillFile() => NewSpillFile();

    /// <summary>Called before a copy is put in place, since a copy of a file that changed meanwhile cannot be trusted.</summary>
    internal virtual void ThrowIfChanged() { }

    /// <summary>Called before the table's file may be replaced, which Windows refuses while it is open.</summary>
    internal virtual void ReleaseFile() { }

    protected abstract void Close();

    private protected void ReadWhile(Func<Batch, bool> wantsMore)
    {
        var enough = new OperationCanceledException();
        try
        {
            Read(batch => () => _ = wantsMore(batch) ? 0 : throw enough);
        }
        catch (OperationCanceledException stop) when (stop == enough)
        {
            // A reading has no other way to end early.
        }
    }
}
