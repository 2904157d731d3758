using DataCleaner.Text;

namespace DataCleaner.Formats.Encodings;

/// <summary>
/// Decodes the second code of a character that has two, such as EE E0 for 髙 in Shift-JIS, and gives U+FFFD for invalid
/// bytes. .NET keeps second codes in its default fallback, which turns invalid bytes into ordinary punctuation.
/// </summary>
internal sealed class DuplicateCodeFallback(int codePage) : DecoderFallback
{
    public override int MaxCharCount => 1;

    public static DecoderFallback For(Encoding encoding) =>
        encoding is UTF8Encoding or UnicodeEncoding or UTF32Encoding or UTF7Encoding
            ? new DecoderReplacementFallback("\uFFFD")
            : new DuplicateCodeFallback(encoding.CodePage);

    public override DecoderFallbackBuffer CreateFallbackBuffer() => new Buffer(CodePages.Get(codePage));

    private sealed class Buffer(Encoding withDefaultFallback) : DecoderFallbackBuffer
    {
        private char _character;
        private bool _isWaiting;

        public override int Remaining => _isWaiting ? 1 : 0;

        public override bool Fallback(byte[] bytesUnknown, int index)
        {
            // The Japanese code pages put a middle dot for invalid bytes, and the others a question mark.
            string text = withDefaultFallback.GetString(bytesUnknown);
            _character = text is [not ('?' or '\u30FB' or '\0')] ? text[0] : '\uFFFD';
            return _isWaiting = true;
        }

        public override char GetNextChar()
        {
            char next = _isWaiting ? _character : '\0';
            _isWaiting = false;
            return next;
        }

        public override bool MovePrevious() => !_isWaiting && (_isWaiting = true);
    }
}
