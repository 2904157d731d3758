using DataCleaner.Collections;
using DataCleaner.Text;

namespace DataCleaner.Standards;

/// <summary>Some exact texts, looked up as bytes.</summary>
internal sealed class TextSet
{
    private readonly HashSet64 _hashes = new(1);

    // A 64-bit mask of the lengths and first bytes that occur. It rejects most values without hashing them.
    private readonly ulong _lengths,
        _starts;

    public TextSet(IEnumerable<string> texts)
    {
        foreach (byte[] text in texts.Select(Utf8Text.Encode))
        {
            _hashes.Add(Hash.Of(text));
            _lengths |= 1UL << text.Length;
            _starts |= text.Length == 0 ? 0 : 1UL << text[0];
        }
    }

    [MethodImpl(Inline)]
    public bool Contains(ReadOnlySpan<byte> text) =>
        ((_lengths >> text.Length) & 1) != 0
        && (text.IsEmpty || (((_starts >> text[0]) & 1) != 0 && _hashes.Contains(Hash.Of(text))));
}
