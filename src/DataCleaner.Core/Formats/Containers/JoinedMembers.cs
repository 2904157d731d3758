using DataCleaner.Formats.Encodings;
using DataCleaner.Tables;

namespace DataCleaner.Formats.Containers;

/// <summary>The files of one archive table as one stream. Only the first keeps its BOM and its header lines.</summary>
/// <param name="encode">Turns a line ending into the bytes of the members' encoding.</param>
internal sealed class JoinedMembers(
    IReadOnlyList<Func<Stream>> members,
    int headerLines,
    string lineEnding,
    Func<string, byte[]> encode
) : ForwardStream
{
    private const int LongestBom = 4;

    private readonly byte[] _ending = encode(lineEnding),
        _lastUnit = encode(lineEnding is "\r\n" ? "\n" : lineEnding);
    private readonly int _unitSize = encode("\n").Length;
    private readonly Queue<byte> _tail = [];
    private Stream? _member;
    private BorrowedStream? _rest;
    private int _next;

    public override int Read(byte[] buffer, int offset, int count)
    {
        int read;
        while ((read = _rest?.Read(buffer, offset, count) ?? 0) == 0 && _next < members.Count)
            OpenNext();
        for (int at = Math.Max(0, read - _lastUnit.Length); at < read; at++)
            Remember(buffer[offset + at]);
        return read;
    }

    protected override void Dispose(bool disposing)
    {
        _member?.Dispose();
        _rest?.Dispose();
        base.Dispose(disposing);
    }

    private void OpenNext()
    {
        _member?.Dispose();
        _member = members[_next++]();
        _rest = new BorrowedStream(_member);
        if (_next == 1)
            return;

        byte[] start = new BinaryReader(_member).ReadBytes(LongestBom);
        var text = new BorrowedStream(_member);
        text.PutInFront([.. start.Skip(EncodingDetector.ByBom(start)?.GetPreamble().Length ?? 0)]);
        _rest = new BorrowedStream(text);
        if (_tail.Count > 0 && !_tail.SequenceEqual(_lastUnit))
            _rest.PutInFront(_ending);
        SkipHeader(text);
    }

    private void SkipHeader(Stream text)
    {
        var last = new Queue<byte>();
        for (long lines = 0, length = 1; lines < headerLines && text.ReadByte() is >= 0 and int next; length++)
        {
            last.Enqueue((byte)next);
            if (last.Count > _lastUnit.Length)
                last.Dequeue();
            lines += length % _unitSize == 0 && last.SequenceEqual(_lastUnit) ? 1 : 0;
            if (length > Limits.RecordBytes)
                throw new InvalidDataException("In one of its files, the end of the header could not be found.");
        }
    }

    private void Remember(byte value)
    {
        _tail.Enqueue(value);
        if (_tail.Count > _lastUnit.Length)
            _tail.Dequeue();
    }
}
