using DataCleaner.Text;

namespace DataCleaner.Formats.Containers;

/// <summary>
/// Decodes the names that a zip does not mark as UTF-8. The format says code page 437, but macOS and Linux write
/// UTF-8 unmarked, which text in that code page all but never is.
/// </summary>
internal sealed class ZipNames : Encoding
{
    private const int Oem = 437;

    public override int GetCharCount(byte[] bytes, int index, int count) =>
        For(bytes, index, count).GetCharCount(bytes, index, count);

    public override int GetChars(byte[] bytes, int byteIndex, int byteCount, char[] chars, int charIndex) =>
        For(bytes, byteIndex, byteCount).GetChars(bytes, byteIndex, byteCount, chars, charIndex);

    public override int GetMaxCharCount(int byteCount) => byteCount + 1;

    public override int GetByteCount(char[] chars, int index, int count) => UTF8.GetByteCount(chars, index, count);

    public override int GetBytes(char[] chars, int charIndex, int charCount, byte[] bytes, int byteIndex) =>
        UTF8.GetBytes(chars, charIndex, charCount, bytes, byteIndex);

    public override int GetMaxByteCount(int charCount) => UTF8.GetMaxByteCount(charCount);

    private static Encoding For(byte[] bytes, int index, int count) =>
        Utf8Text.ValidLength(bytes.AsSpan(index, count)) == count ? UTF8 : CodePages.Get(Oem);
}
