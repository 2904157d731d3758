using DataCleaner.Storage;
using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Columns.Store;

/// <summary>
/// A table, field by field, from one reading. Each cell is the id of its value in the field's dictionary, so a value
/// that repeats is examined once. Blocks that do not fit in memory go to a temporary file.
/// </summary>
internal sealed class ColumnStore : IDisposable
{
    public const long UsualMemoryLimit = 128 << 20;

    // Below this many cells, starting threads costs more than it saves.
    private const int FewCells = 20_000;

    private readonly BlockEncoder _encoder;
    private readonly PageStore _pages;
    private readonly List<(BlockPlace Place, Page Page)> _blocks = [];
    private readonly Lazy<StoredField[]> _fields;
    private readonly Lazy<Block> _sample;

    /// <param name="memoryLimit">For the dictionaries; the blocks may take as much again.</param>
    private ColumnStore(Table table, Emptiness emptiness, int[]? fields, long memoryLimit, int mostTexts)
    {
        (Table, Emptiness, FieldIndexes) = (table, emptiness, fields ?? table.Fields.All());
        memoryLimit = Math.Min(memoryLimit, AvailableMemory() / 4);
        _encoder = new(FieldIndexes, table.Fields.Count, emptiness, memoryLimit, mostTexts);
        _pages = new(table, Math.Min(memoryLimit, AvailableMemory() / 16));
        _fields = new(() =>
        {
            _encoder.Finish();
            return _encoder.Fields;
        });
        _sample = new(() => RecordSample.Draw(this));
    }

    /// <summary>An empty store, which is disposed of with its table.</summary>
    public static ColumnStore For(Table table, Emptiness emptiness, int[]? fields = null, long memoryLimit = UsualMemoryLimit, int mostTexts = BlockEncoder.MostTexts) =>
        table.Own(new ColumnStore(table, emptiness, fields, memoryLimit, mostTexts));

    public Table Table { get; }

    public Emptiness Emptiness { get; }

    /// <summary>For each column of the store, its field in the table.</summary>
    public int[] FieldIndexes { get; }

    public long RecordCount { get; private set; }

    /// <summary>By column. Like all that follows, it is known once the reading is over.</summary>
    public StoredField[] Fields => _fields.Value;

    /// <summary>An even sample of the records, in random order. For a small table that is all of them.</summary>
    public Block Sample => _sample.Value;

    public bool IsSmall => RecordCount * FieldIndexes.Length < FewCells;

    /// <inheritdoc cref="BatchExaminer"/>
    public Action? Examine(Batch batch)
    {
        if (batch.RecordCount == 0)
            return null;

        var block = new ByteBuffer();
        Action complete = _encoder.Encode(batch, block);
        return () =>
        {
            using (block)
            {
                complete();
                _blocks.Add((new(batch.FirstRecord, batch.FirstLine, batch.RecordCount), _pages.Add(block)));
                RecordCount += batch.RecordCount;
            }
        };
    }

    /// <summary>Shows each block to any thread, and runs what that returns on this thread, in order.</summary>
    public void Scan(Func<Block, Action?> examine) =>
        Threads.InOrder(
            _blocks.Count,
            index =>
            {
                Block block = Open(index);
                Action? merge = examine(block);
                block.Repack();
                return merge + (Action)block.Dispose;
            },
            Table.Host.Cancellation
        );

    /// <summary>The blocks in order, on this thread. Each is valid until the next is asked for.</summary>
    public IEnumerable<Block> Blocks()
    {
        for (int index = 0; index < _blocks.Count; index++)
        {
            Table.Host.Cancellation.ThrowIfCancellationRequested();
            using Block block = Open(index);
            yield return block;
        }
    }

    /// <summary>The block that holds a record. The caller disposes of it.</summary>
    public Block BlockOf(long record)
    {
        (int low, int high) = (0, _blocks.Count - 1);
        while (low < high)
        {
            int middle = (low + high + 1) / 2;
            (low, high) = _blocks[middle].Place.FirstRecord <= record ? (middle, high) : (low, middle - 1);
        }
        return Open(low);
    }

    /// <summary>Works on each column, on every core.</summary>
    public T[] ForEachColumn<T>(Func<int, T> work)
    {
        var results = new T[FieldIndexes.Length];
        Threads.ForEach(results.Length, column => results[column] = work(column), !IsSmall, Table.Host.Cancellation);
        return results;
    }

    public void Dispose()
    {
        _pages.Dispose();
        Array.ForEach(_encoder.Fields, field => field.Dictionary.Dispose());
    }

    private Block Open(int index)
    {
        var buffer = new ByteBuffer();
        return new(_encoder.Fields, _pages.Read(_blocks[index].Page, buffer), _blocks[index].Place, buffer);
    }
}
