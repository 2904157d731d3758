using DataCleaner.Storage;
using DataCleaner.Tables.Filters;

namespace DataCleaner.Tables;

/// <summary>
/// Looks at one batch, on any thread. What it returns is then run on the caller's thread, in file order,
/// while the batch is still valid.
/// </summary>
public delegate Action? BatchExaminer(Batch batch);

/// <summary>
/// Receives how often a value occurs in a part of a table, and where first. The parts come in file order.
/// </summary>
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

    /// <summary>
    /// Whether the field names come from the table itself, and were not generated or given by the user.
    /// </summary>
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

    /// <summary>
    /// The name of the file or archive member, which a cleaned copy also gets. Null for piped records.
    /// </summary>
    public virtual string? FileName => System.IO.Path.GetFileName(Path);

    /// <summary>
    /// If there is no text to sample, these can be found only in the header of a table with a single field.
    /// </summary>
    internal virtual DividingControls DividingControls =>
        Fields.Headers is [var only] ? DividingControls.In(Text.Utf8Text.Encode(only)) : default;

    /// <summary>Turned off by commands that ignore fields, or that report such records themselves.</summary>
    public bool WarnsOfBrokenRecords { get; set; } = true;

    /// <summary>
    /// Set by commands that give every record the same chosen fields, which hides that a record was broken.
    /// </summary>
    internal bool KeepsOnlyChosenFields { get; set; }

    /// <summary>Whether the command may read other files too, with the same options.</summary>
    public bool IsOneOfSeveral { get; set; }

    /// <summary>Set by a command that writes a file without the records that -SkipLast skips.</summary>
    public bool DropsSkippedRecords { get; set; }

    /// <summary>The advice about a footer, for commands where skipping it while reading would not help.</summary>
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

    /// <summary>
    /// Reads only some fields. A format may save time by leaving the others empty, or leaving them out.
    /// </summary>
    /// <param name="needed">Null for all.</param>
    internal virtual void ReadFields(BatchExaminer examine, int[]? needed) => Read(examine);

    /// <summary>Counts the values of a field, if the format has a quicker way to do so than a reading.</summary>
    internal virtual bool TryCount(int field, ValueCounter count) => false;

    /// <summary>Reads the whole table from within a merge step of another reading.</summary>
    internal virtual void ReadMeanwhile(BatchExaminer examine) => Read(examine);

    /// <summary>Shows the batches in order, until <paramref name="wantsMore"/> gives false.</summary>
    internal virtual void ReadStart(Func<Batch, bool> wantsMore) => ReadWhile(wantsMore);

    public void Dispose()
    {
        Close();
        _owned.ForEach(resource => resource.Dispose());
        GC.SuppressFinalize(this);
    }

    /// <summary>Disposes of the resource with the table at the latest, however the command ends.</summary>
    internal T Own<T>(T resource)
        where T : IDisposable
    {
        lock (_owned)
            _owned.Add(resource);
        return resource;
    }

    internal SpillFile NewSpillFile() => Own(new SpillFile());

    SpillFile ISpillOwner.NewSpillFile() => NewSpillFile();

    /// <summary>
    /// Called before a copy is put in place, since a copy of a file that changed meanwhile cannot be trusted.
    /// </summary>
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
            // An exception is the only way to end a reading early.
        }
    }
}
