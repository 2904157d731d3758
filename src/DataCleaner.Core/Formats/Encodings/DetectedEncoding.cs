using DataCleaner.Formats.Encodings.Guessing;
using DataCleaner.Text;

namespace DataCleaner.Formats.Encodings;

/// <summary>
/// A file's encoding. <paramref name="Guess"/> is null unless the encoding had to be guessed from the file's words.
/// </summary>
internal sealed record DetectedEncoding(Encoding Encoding, byte[] Bom, EncodingGuess? Guess = null)
{
    /// <summary>Whether another encoding was given for a file that is plainly UTF-8.</summary>
    public bool SeemsUtf8 { get; init; }

    public bool IsWide =>
        Encoding.CodePage is CodePages.Utf16 or CodePages.Utf16BigEndian or CodePages.Utf32 or CodePages.Utf32BigEndian;
}
