using System.Buffers;
using DataCleaner.Profiling;
using DataCleaner.Reading;
using DataCleaner.Text;

namespace DataCleaner.Checks;

/// <summary>A batch's records while they are judged, with the oddity of each cell so far.</summary>
internal sealed class JudgedBatch(Batch batch, FieldJudge[] judges, int[] fields) : IDisposable
{
    private readonly int[]?[] _ids = new int[judges.Length][];
    private readonly FilledCells _cells = new(batch.RecordCount);

    public Batch Batch => batch;

    public CellGrid Grid { get; } = new(batch, fields);

    public int Count => Grid.Count;

    public Dictionary<(int Record, int Field), Oddity> Found { get; } = [];

    public ReadOnlySpan<byte> this[int record, int column]
    {
        [MethodImpl(Inline)]
        get => Grid[record, column];
    }

    /// <summary>For each record, the number of the field's value; see <see cref="FieldModel.IdOf"/>.</summary>
    [MethodImpl(Hot)]
    public int[] IdsOf(int field)
    {
        if (_ids[field] is { } known)
            return known;
        int[] ids = _ids[field] = ArrayPool<int>.Shared.Rent(Count);
        ids.AsSpan(0, Count).Fill(FieldModel.Empty);
        FilledCells cells = Identify(field);
        for (int nth = 0; nth < cells.Count; nth++)
            ids[cells.Records[nth]] = cells.Ids[nth];
        return ids;
    }

    /// <summary>The field's cells with the numbers of their values. Valid until another field is asked for.</summary>
    public FilledCells Identify(int field)
    {
        Grid.HashColumn(field, _cells);
        judges[field].Field.Gathered.Held.FindAll(_cells);
        return _cells;
    }

    public bool IsOdd(int record, int field) => Found.ContainsKey((record, field));

    /// <summary>A cell keeps the first kind that it is given.</summary>
    public void Add(int record, int field, Oddity oddity)
    {
        if (!IsOdd(record, field))
            Found[(record, field)] = oddity;
    }

    public void Dispose()
    {
        Grid.Dispose();
        _cells.Dispose();
        foreach (int[] ids in _ids.OfType<int[]>())
            ArrayPool<int>.Shared.Return(ids);
    }
}
