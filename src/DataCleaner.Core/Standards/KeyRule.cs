using System.Buffers;
using DataCleaner.Checks;
using DataCleaner.Reading;
using DataCleaner.Spilling;
using DataCleaner.Text;

namespace DataCleaner.Standards;

/// <summary>
/// A key that must not repeat, or that must be among those of another table. Keys are held as hashes.
/// </summary>
/// <param name="allowed">Null for a key that must not repeat.</param>
internal sealed class KeyRule(Breach breach, HashSet64? allowed = null)
{
    private const int BytesPerKey = 22;

    private readonly HashSet64 _seen = new();
    private RepeatSieve? _sifting,
        _sifted;

    public bool IsReference => allowed is not null;

    public long HeldBytes => _seen.Count * BytesPerKey;

    /// <summary>Until <see cref="FinishSifting"/>, keys are only collected.</summary>
    public void StartSifting(RepeatSieve sieve) => _sifting = IsReference ? null : sieve;

    public void FinishSifting()
    {
        _sifting?.Finish();
        (_sifted, _sifting) = (_sifting, null);
    }

    /// <summary>Room for the key of each row. It stays 0 where the row has none.</summary>
    public static ulong[] NewKeys(Batch batch)
    {
        ulong[] keys = ArrayPool<ulong>.Shared.Rent(batch.RowCount);
        Array.Clear(keys, 0, batch.RowCount);
        return keys;
    }

    /// <summary>Call in file order. Takes back what <see cref="NewKeys"/> gave.</summary>
    [MethodImpl(Hot)]
    public void Judge(Batch batch, ulong[] keys, List<Violation> found)
    {
        ReadOnlySpan<ulong> rows = keys.AsSpan(0, batch.RowCount);
        HashSet64 set = allowed ?? _seen;
        for (int row = 0; row < rows.Length; row++)
        {
            set.Prefetch(rows, row);
            if (rows[row] == 0 || _sifted?.MayRepeat(Hash.Mix(rows[row])) == false)
                continue;
            if (_sifting is not null)
                _sifting.Add(Hash.Mix(rows[row]));
            else if (!(allowed is null ? set.Add(rows[row]) : set.Contains(rows[row])))
                found.Add(new Violation(row, breach));
        }
        ArrayPool<ulong>.Shared.Return(keys);
    }

    /// <summary>Reads a table, and adds the key of each record that has one.</summary>
    public static void Gather(Table table, Func<Batch, int, ulong> keyOf, HashSet64 set) =>
        table.Read(batch =>
        {
            var keys = new List<ulong>(batch.RowCount);
            for (int row = 0; row < batch.RowCount; row++)
            {
                if (batch.Rows[row].IsRecord && keyOf(batch, row) is not 0 and ulong key)
                    keys.Add(key);
            }
            return () => keys.ForEach(key => set.Add(key));
        });
}
