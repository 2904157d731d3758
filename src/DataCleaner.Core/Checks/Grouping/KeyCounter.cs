using System.Buffers.Binary;
using DataCleaner.Reading;
using DataCleaner.Text;

namespace DataCleaner.Checks;

/// <summary>Counts the distinct keys of a table. Any thread packs and hashes a batch's keys; the merge step only adds them.</summary>
/// <param name="parts">Each adds some fields to the key, and says whether a record is left out when those are all empty.</param>
internal sealed class KeyCounter(params (KeyMaker Maker, bool SkipsEmpty)[] parts)
{
    private const int HeaderBytes = 8;

    public ValueTable Keys { get; } = new();

    /// <summary>The records that were counted.</summary>
    public long Total { get; private set; }

    [MethodImpl(Hot)]
    public Action Examine(Batch batch)
    {
        var keys = new ByteBuffer();
        using var key = new ByteBuffer();
        for (int row = 0; row < batch.RowCount; row++)
        {
            if (!batch.Rows[row].IsRecord || !MakeKey(batch, row, key, asSpelled: false))
                continue;
            Span<byte> header = keys.Reserve(HeaderBytes);
            BinaryPrimitives.WriteUInt32LittleEndian(header, (uint)Hash.Of(key.Span));
            BinaryPrimitives.WriteInt32LittleEndian(header[4..], row);
            keys.Length += HeaderBytes;
            Packed.Append(keys, key.Span);
        }
        return () => Merge(batch, keys);
    }

    /// <summary>Null for piped records.</summary>
    public long? FirstLineOf(int id) => Keys.FirstLineOf(id) is > 0 and long line ? line : null;

    [MethodImpl(Inline)]
    private bool MakeKey(Batch batch, int row, ByteBuffer key, bool asSpelled)
    {
        key.Length = 0;
        foreach ((KeyMaker maker, bool skipsEmpty) in parts)
        {
            if (!maker.Append(batch, row, key, asSpelled) && skipsEmpty)
                return false;
        }
        return true;
    }

    [MethodImpl(Hot)]
    private void Merge(Batch batch, ByteBuffer keys)
    {
        using var spelling = new ByteBuffer();
        for (ReadOnlySpan<byte> rest = keys.Span; !rest.IsEmpty; Total++)
        {
            uint hash = BinaryPrimitives.ReadUInt32LittleEndian(rest);
            int row = BinaryPrimitives.ReadInt32LittleEndian(rest[4..]);
            rest = rest[HeaderBytes..];
            ReadOnlySpan<byte> key = Packed.Read(ref rest);
            bool needsSpelling = parts[0].Maker.IgnoresCase && Keys.Find(key) < 0
                && MakeKey(batch, row, spelling, asSpelled: true) && !spelling.Span.SequenceEqual(key);
            Keys.Add(key, hash, batch.LineOf(row) ?? 0, needsSpelling ? spelling.Span : default);
        }
        keys.Dispose();
    }
}
