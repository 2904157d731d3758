namespace DataCleaner.Formats.Containers;

/// <summary>
/// Returns the zeros at the end of each read in a separate read, so that it can detect where its reader stopped.
/// </summary>
internal sealed class ZeroWatch(Stream source) : ForwardStream
{
    private int _heldZeros;

    /// <summary>Whether the last read gave zeros only. It is false once the reader has met the end.</summary>
    public bool IsInZeros { get; private set; }

    public override int Read(byte[] buffer, int offset, int count)
    {
        if (_heldZeros > 0)
        {
            int zeros = Math.Min(_heldZeros, count);
            Array.Clear(buffer, offset, zeros);
            _heldZeros -= zeros;
            IsInZeros = true;
            return zeros;
        }
        int read = source.Read(buffer, offset, count),
            length = read;
        while (length > 0 && buffer[offset + length - 1] == 0)
            length--;
        IsInZeros = length == 0 && read > 0;
        _heldZeros = IsInZeros ? 0 : read - length;
        return read - _heldZeros;
    }

    /// <summary>Reads to the end, or to the first other byte.</summary>
    public bool OnlyZerosFollow()
    {
        byte[] buffer = new byte[64 << 10];
        while (Read(buffer, 0, buffer.Length) > 0)
        {
            if (!IsInZeros)
                return false;
        }
        return true;
    }
}
