namespace DataCleaner.Tables;

/// <summary>The fields of one row.</summary>
internal readonly ref struct RowValues
{
    private readonly Batch _batch;

    /// <summary>
    /// Where each field ends. An extra first entry gives the end of an imaginary field before the first.
    /// </summary>
    private readonly ReadOnlySpan<int> _ends;

    [MethodImpl(Inline)]
    public RowValues(Batch batch, ReadOnlySpan<int> ends)
    {
        _batch = batch;
        _ends = ends;
    }

    public int Count => _ends.Length - 1;

    /// <summary>The value, or nothing for a missing field. Valid until the batch is asked for another.</summary>
    public ReadOnlySpan<byte> this[int field]
    {
        [MethodImpl(Inline)]
        get => field < Count ? _batch.Value(Start(field), End(field)) : default;
    }

    /// <summary>
    /// Whether any of these fields is not empty. It may be true by mistake for a short row. The loop has no branch to
    /// mispredict.
    /// </summary>
    [MethodImpl(Inline)]
    public unsafe bool MayHaveBytesIn(ReadOnlySpan<int> fields, int tableWidth)
    {
        if (Count < tableWidth)
            return true;
        int spans = 0,
            delimiterLength = _batch.DelimiterLength;
        fixed (int* ends = _ends)
        {
            foreach (int field in fields)
                spans += ends[field + 1] - ends[field];
        }
        return spans != fields.Length * delimiterLength;
    }

    [MethodImpl(Inline)]
    public int Start(int field) => _ends[field] + _batch.DelimiterLength;

    [MethodImpl(Inline)]
    public int End(int field) => _ends[field + 1];
}
