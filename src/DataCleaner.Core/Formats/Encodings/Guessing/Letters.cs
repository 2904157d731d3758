using DataCleaner.Text;

namespace DataCleaner.Formats.Encodings.Guessing;

/// <summary>The classes of character that the shape of a word depends on.</summary>
internal static class Letters
{
    /// <summary>Marks the start or the end of a run of letters.</summary>
    public const char Edge = '_';

    private const string Vowels =
        "aeiouyàáâãäåæèéêëìíîïòóôõöøùúûüýÿāăąēėęěīįıőœūůűų" + "аеёиоуыэюяєіїαεηιουωάέήίόύώϊϋΐ";

    /// <summary>
    /// Combining marks count as letters, because Thai writes its vowels with them. Some symbols that Unicode calls
    /// letters do not count.
    /// </summary>
    public static bool IsLetter(char character) =>
        character < 0x80
            ? Utf8Bytes.IsAsciiLetter(character)
            : character is not ('ª' or 'º' or 'µ' or 'ƒ' or 'ˆ' or 'ˇ')
                && (char.IsLetter(character) || Characters.IsMark(character) || IsEastAsian(character));

    /// <summary>
    /// Punctuation and full-width forms count too, because they occur inside text that has no spaces.
    /// </summary>
    public static bool IsEastAsian(char character) =>
        character is (>= '\u3000' and < '\uD800') or (>= '\uF900' and < '\uFB00') or (>= '\uFF00' and < '\uFFF0');

    public static bool IsLatin(char letter) => letter < '\u0250';

    /// <summary>Latin, Greek and Cyrillic, which have capitals and write their vowels as letters.</summary>
    public static bool IsEuropean(char letter) => letter is < '\u0500' and not Edge;

    public static bool IsVowel(char lowerCase) => Vowels.IndexOf(lowerCase) >= 0;

    public static char Lower(char letter) => letter == 'İ' ? 'i' : char.ToLowerInvariant(letter);

    /// <summary>Whether this is what a byte that its code page does not define decodes to.</summary>
    public static bool IsUndefined(char character) =>
        character is (>= '\u0080' and < '\u00A0') or (>= '\uE000' and < '\uF900') or '\uFFFD';
}
