using System.IO.Compression;
using DataCleaner.Formats.Containers;

namespace DataCleaner.Formats.Workbooks;

/// <summary>One XML member of a workbook as UTF-8, whether it is stored so or as UTF-16.</summary>
internal sealed class PartStream : ForwardStream
{
    private readonly CheckedZipStream _member;
    private readonly BorrowedStream _bytes;
    private readonly StreamReader? _wideText;
    private readonly Encoder _encoder = Encoding.UTF8.GetEncoder();
    private MemoryStream _encoded = new();
    private long _allowed;

    public PartStream(ZipArchiveEntry entry)
    {
        _member = new CheckedZipStream(entry);
        _bytes = new BorrowedStream(_member);
        byte[] start = new BinaryReader(_member).ReadBytes(2);
        _bytes.PutInFront(start);
        if (start is [0xFF, 0xFE] or [(byte)'<', 0] or [0xFE, 0xFF] or [0, (byte)'<'])
        {
            var encoding = new UnicodeEncoding(bigEndian: start[0] is 0xFE or 0, true, throwOnInvalidBytes: true);
            _wideText = new StreamReader(_bytes, encoding, detectEncodingFromByteOrderMarks: false);
        }
        _allowed = _wideText is null ? entry.Length : entry.Length * 2;
    }

    public override int Read(byte[] buffer, int offset, int count)
    {
        if (_wideText is not null && _encoded.Position == _encoded.Length)
            EncodeMore(_wideText);
        int read = _wideText is null ? _bytes.Read(buffer, offset, count) : _encoded.Read(buffer, offset, count);

        // The limit on unpacking trusts the stated length, which .NET Framework would read past.
        return (_allowed -= read) >= 0 ? read : throw new InvalidDataException("A part is longer than it claims.");
    }

    protected override void Dispose(bool disposing)
    {
        _wideText?.Dispose();
        _encoded.Dispose();
        _bytes.Dispose();
        _member.Dispose();
        base.Dispose(disposing);
    }

    private void EncodeMore(StreamReader text)
    {
        char[] characters = new char[8 << 10];
        int count = text.ReadBlock(characters, 0, characters.Length);
        byte[] bytes = new byte[Encoding.UTF8.GetMaxByteCount(count)];
        _encoded = new MemoryStream(bytes, 0, _encoder.GetBytes(characters, 0, count, bytes, 0, flush: count == 0));
    }
}
