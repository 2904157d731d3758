using DataCleaner.Tables;
using DataCleaner.Tables.Records;

namespace DataCleaner.Columns.Store;

/// <summary>Fetches records from a store by number. That is quickest in rising order.</summary>
internal sealed class StoredRows(ColumnStore store) : IDisposable
{
    private readonly Batch _row = BatchBuilder.NewBatch();
    private Block? _block;

    /// <summary>The record as the only row of a batch, which is valid until the next call.</summary>
    public Batch Of(long record)
    {
        Block block = BlockOf(record);
        block.CopyTo(_row, (int)(record - block.FirstRecord));
        return _row;
    }

    public long? LineOf(long record) => BlockOf(record).LineOf((int)(record - _block!.FirstRecord));

    public void Dispose()
    {
        _block?.Dispose();
        _row.Dispose();
    }

    private Block BlockOf(long record)
    {
        if (_block is null || record < _block.FirstRecord || record >= _block.FirstRecord + _block.Count)
        {
            _block?.Dispose();
            _block = store.BlockOf(record);
        }
        return _block;
    }
}
