using System.Buffers.Text;
using DataCleaner.Formats.Workbooks.Mending.Syntax;
using DataCleaner.Text;

namespace DataCleaner.Formats.Workbooks.Mending.Rows;

/// <summary>
/// Writes rows and cells with their new numbers. Each gets one, since a cell with none follows the one before.
/// </summary>
internal sealed class CellPlaces
{
    private const int LongestReference = 12;

    private readonly List<byte[]> _letters = [];
    private readonly byte[] _digits = new byte[LongestReference];
    private int _digitCount;

    /// <param name="keepsSpans">Whether the row's note of which columns it uses still holds.</param>
    [MethodImpl(Hot)]
    public void StartRow(ReadOnlySpan<byte> tag, int number, bool keepsSpans, ByteBuffer target)
    {
        Utf8Formatter.TryFormat(number, _digits, out _digitCount);
        if (!keepsSpans && Tokens.Find(tag, "spans"u8) is ( >= 0 and int start, _, int end))
            tag = (byte[])[.. tag[..start], .. tag[(end + 1)..]];
        Tokens.WriteWith(tag, "r"u8, _digits.AsSpan(0, _digitCount), target);
        if (target.Span[^2] == '/')
        {
            target.Length -= 2;
            target.Append((byte)'>');
        }
    }

    [MethodImpl(Hot)]
    public void Write(ReadOnlySpan<byte> cell, int column, ByteBuffer target)
    {
        while (_letters.Count < column)
            _letters.Add(Utf8Text.Encode(ColumnRange.NameOf(_letters.Count)));
        byte[] letters = _letters[column - 1];
        Span<byte> reference = stackalloc byte[LongestReference];
        letters.CopyTo(reference);
        _digits.AsSpan(0, _digitCount).CopyTo(reference[letters.Length..]);
        int tagLength = Tokens.Measure(cell, out _);
        Tokens.WriteWith(cell[..tagLength], "r"u8, reference[..(letters.Length + _digitCount)], target);
        target.Append(cell[tagLength..]);
    }
}
