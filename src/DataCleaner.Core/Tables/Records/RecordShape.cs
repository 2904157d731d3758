namespace DataCleaner.Tables.Records;

/// <summary>
/// Makes output records: some of the table's fields, then added ones, then any surplus values. Use it only in the merge
/// step. Records that are made earlier survive a garbage collection, which costs more than the threads would save.
/// </summary>
internal sealed class RecordShape
{
    private readonly FieldList _fields;
    private readonly int[] _chosen;
    private readonly bool _keepsSurplus;
    private readonly IReadOnlyList<string> _names;
    private readonly RecordFactory _factory;
    private readonly Func<object?[], object> _make;
    private readonly object?[] _values;

    /// <param name="added">Names to add; one that is taken gets a suffix.</param>
    public RecordShape(
        FieldList fields,
        int[] chosen,
        IEnumerable<string> added,
        bool keepsSurplus,
        RecordFactory factory
    )
    {
        _fields = fields;
        _chosen = chosen;
        _keepsSurplus = keepsSurplus;
        _factory = factory;
        _names = new FieldList([.. chosen.Select(fields.NameOf), .. added]).Names;
        _make = factory(_names);
        _values = new object?[_names.Count];
    }

    /// <param name="adjust">Given a field and its value, returns the value to emit.</param>
    public object Make(Batch batch, int row, ReadOnlySpan<object?> added, Func<int, object?, object?>? adjust = null)
    {
        RowValues split = batch.Split(row);
        int surplus = _keepsSurplus ? Math.Max(0, split.Count - _fields.Count) : 0;
        object?[] values = surplus == 0 ? _values : new object?[_names.Count + surplus];
        for (int i = 0; i < _chosen.Length + surplus; i++)
        {
            bool isSurplus = i >= _chosen.Length;
            int field = isSurplus ? _fields.Count + i - _chosen.Length : _chosen[i];
            object? value = RecordValues.Of(batch, row, field, split[field]);
            values[isSurplus ? i + added.Length : i] = adjust is null ? value : adjust(field, value);
        }
        for (int i = 0; i < added.Length; i++)
            values[_chosen.Length + i] = added[i];
        return (surplus == 0 ? _make : _factory(NamesWithSurplus(surplus)))(values);
    }

    private IReadOnlyList<string> NamesWithSurplus(int surplus) =>
        new FieldList([.. _names, .. Enumerable.Range(_fields.Count, surplus).Select(_fields.NameOf)]).Names;
}
