namespace DataCleaner.Collections;

/// <summary>A set of record numbers, at one bit each.</summary>
internal sealed class RecordSet
{
    private ulong[] _words = [];

    public bool IsEmpty => _words.Length == 0;

    public void Add(long record)
    {
        if (record >> 6 >= _words.Length)
            Array.Resize(ref _words, (int)(record >> 5) + 1);
        _words[record >> 6] |= 1UL << (int)(record & 63);
    }

    [MethodImpl(Inline)]
    public bool Contains(long record) =>
        record >> 6 < _words.Length && (_words[record >> 6] >> (int)(record & 63) & 1) != 0;
}
