using System.Buffers;
using DataCleaner.Knowledge.Spelling;

namespace DataCleaner.Columns.Store;

/// <summary>
/// The cells of one column that have any bytes, with their hashes. Leaving out the empty ones at the start spares
/// every later loop a branch that cannot be predicted.
/// </summary>
internal sealed class FilledCells(int most) : IDisposable
{
    public int Count { get; set; }

    public int[] Records { get; } = ArrayPool<int>.Shared.Rent(most + 1);

    /// <summary>From <see cref="Text.Hash.Stable"/>.</summary>
    public ulong[] Hashes { get; } = ArrayPool<ulong>.Shared.Rent(most + 1);

    /// <summary>Where each value lies in the batch's text. One that had to be unescaped has a negative start.</summary>
    public (int Start, int Length)[] Places { get; } = ArrayPool<(int, int)>.Shared.Rent(most + 1);

    /// <summary>See <see cref="ValueDictionary.FindAll"/>.</summary>
    public int[] Ids { get; } = ArrayPool<int>.Shared.Rent(most + 1);

    public void Dispose()
    {
        ArrayPool<int>.Shared.Return(Records);
        ArrayPool<ulong>.Shared.Return(Hashes);
        ArrayPool<int>.Shared.Return(Ids);
        ArrayPool<(int, int)>.Shared.Return(Places);
    }
}
