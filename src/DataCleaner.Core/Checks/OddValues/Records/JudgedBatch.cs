using System.Buffers;
using DataCleaner.Profiling;
using DataCleaner.Reading;
using DataCleaner.Text;

namespace DataCleaner.Checks;

/// <summary>A batch's records while they are judged, with the oddity of each cell so far.</summary>
internal sealed class JudgedBatch(Batch batch, FieldJudge[] judges, int[] fields) : IDisposable
{
    private readonly int[]?[] _ids = new int[judges.Length][];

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
        ulong[] hashes = HashesOf(field);
        judges[field].Field.Gathered.Held.FindAll(hashes.AsSpan(0, Count), ids);
        ArrayPool<ulong>.Shared.Return(hashes);
        return ids;
    }

    /// <summary>See <see cref="CellGrid.HashColumn"/>. The array is the shared pool's, and may be longer.</summary>
    public ulong[] HashesOf(int field)
    {
        ulong[] hashes = ArrayPool<ulong>.Shared.Rent(Count);
        Grid.HashColumn(field, hashes.AsSpan(0, Count));
        return hashes;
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
        foreach (int[] ids in _ids.OfType<int[]>())
            ArrayPool<int>.Shared.Return(ids);
    }
}
