using System.Runtime.InteropServices;
using DataCleaner.Storage;
using DataCleaner.Text;

namespace DataCleaner.Tables.Records;

/// <summary>
/// A piped record, with each value both as it arrived and as text. The arrays may have fewer items than the table has
/// fields, and are not retained.
/// </summary>
public sealed record PipedRecord(object?[] Values, string?[] Texts);

/// <summary>
/// Stores piped records as pages of bytes, which the garbage collector need not trace. The pages stay in memory while
/// they are few, and then go to a temporary file.
/// </summary>
internal sealed class RecordSpool(long memoryLimit) : IDisposable
{
    // Small enough to avoid the large object heap, where allocations trigger full collections.
    private const int PageBytes = 64 << 10;

    // A special field count. It means that the record is held as an object, and that the head's length is its index.
    private const int IsHeldWhole = -1;

    private readonly List<Page> _pages = [];
    private readonly ByteBuffer _open = new();
    private readonly SpillFile _file = new();
    private readonly TypedValues _typed = new();

    public long Count { get; private set; }

    public void ForgetObjects() => _typed.HoldsObjects = false;

    [MethodImpl(Hot)]
    public void Add(PipedRecord record)
    {
        int start = _open.Length;
        _open.AppendStruct(default(Head));
        bool isTyped = false,
            isWhole = true;
        for (int field = 0; field < record.Texts.Length; field++)
        {
            int at = _open.Length;
            string text = record.Texts[field] ?? "";
            _open.Append(text.AsSpan());
            isWhole &= _open.Length - at == text.Length || _open.Span[at..].IndexOf("\uFFFD"u8) < 0;
            _open.Append(BatchBuilder.Separator);
            isTyped |= record.Values[field] is not string;
        }
        var head = new Head(record.Texts.Length, _open.Length - start - Head.Size, isTyped);

        // UTF-8 cannot hold half a surrogate pair.
        if (!isWhole)
        {
            _open.Length = start + Head.Size;
            head = new Head(IsHeldWhole, _typed.Hold(new PipedRecord([.. record.Values], [.. record.Texts])), false);
        }
        for (int field = 0; head.IsTyped && field < head.Fields; field++)
            _typed.Write(record.Values[field], _open);
        MemoryMarshal.Cast<byte, Head>(_open.Bytes.AsSpan(start, Head.Size))[0] = head;
        Count++;
        if (_open.Length < PageBytes)
            return;
        _pages.Add(
            (long)_pages.Count * PageBytes < memoryLimit
                ? new Page(_open.Span.ToArray(), 0, _open.Length)
                : _file.Write(_open.Bytes, _open.Length)
        );
        _open.Clear();
    }

    public IEnumerable<ArraySegment<byte>> Pages() => _file.Read([.. _pages, new Page(_open.Bytes, 0, _open.Length)]);

    /// <summary>Adds the records of a page to a batch.</summary>
    [MethodImpl(Hot)]
    public void Unpack(ReadOnlySpan<byte> page, Batch batch, int width)
    {
        while (!page.IsEmpty)
        {
            Head head = MemoryMarshal.Read<Head>(page);
            page = page[Head.Size..];
            if (head.Fields == IsHeldWhole)
            {
                var whole = (PipedRecord)_typed.Held(head.Length);
                BatchBuilder.Add(batch, RowKind.Record, whole.Texts, width);
                batch.Originals!.Add(whole.Values);
                continue;
            }
            int start = batch.Text.Length;
            batch.Text.Append(page[..head.Length]);
            for (int field = head.Fields; field < Math.Max(1, width); field++)
                batch.Text.Append(BatchBuilder.Separator);
            batch.Text.Length--;
            BatchBuilder.EndRow(batch, RowKind.Record, start, Math.Max(1, width));
            page = page[head.Length..];

            object?[]? originals = head.IsTyped || head.Fields < width ? new object?[head.Fields] : null;
            for (int field = 0; field < originals?.Length; field++)
                originals[field] = head.IsTyped ? _typed.Read(ref page) : TypedValues.AsText;
            batch.Originals!.Add(originals);
        }
    }

    /// <summary>Empties the spool, which can then be used again.</summary>
    public void Dispose()
    {
        _file.Dispose();
        _open.Dispose();
        _pages.Clear();
        _typed.Clear();
        Count = 0;
    }

    /// <param name="Length">
    /// The length of the text, with a separator after each value. Any typed values follow the text.
    /// </param>
    private readonly record struct Head(int Fields, int Length, bool IsTyped)
    {
        public const int Size = 12;
    }
}
