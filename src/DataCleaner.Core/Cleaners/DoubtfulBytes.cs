using DataCleaner.Formats.Delimited;
using DataCleaner.Formats.Encodings;
using DataCleaner.Formats.Encodings.Guessing;
using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Cleaners;

/// <summary>
/// Protects letters when the encoding was guessed: a byte that is invisible in the guessed encoding may be a letter in
/// the true one.
/// </summary>
internal sealed class DoubtfulBytes(Table table)
{
    // How much less likely, in bits, another encoding must be to be ruled out. The margin is larger unless the gremlin
    // looks like ordinary spacing.
    private const double RuledOut = 9,
        RuledOutIfSuspect = 18;

    private readonly EncodingGuess? _guess = (table as FileTable)?.Encoding.Guess;

    /// <summary>
    /// Whether the text's non-ASCII characters may be different characters in the file's true encoding.
    /// </summary>
    public bool AreIn(string text) =>
        _guess is { } guess
        && text.Any(character => character >= 0x80)
        && (guess.IsDoubtful || LooksMisread(text, guess.Best) || RivalHasVisibleCharacter(text, guess));

    public bool AreIn(Batch batch, int start, int end) =>
        batch.Text.FindInvalid(start, end) >= 0
        || (_guess is not null && AreIn(Utf8Text.Decode(batch.Text.Span[start..end])));

    private static bool IsHidden(char character) => character >= 0x80 && Characters.IsInvisible(character);

    /// <summary>The Windows code pages agree on two gremlins only: the no-break space and the soft hyphen.</summary>
    private static bool LooksMisread(string text, LegacyEncoding guess) =>
        guess.IsWestern
            ? WesternText.IsDoubtful(text)
            : text.Any(character => IsHidden(character) && guess.Encoding.GetBytes([character]) is not [0xA0 or 0xAD]);

    private static bool RivalHasVisibleCharacter(string text, EncodingGuess guess)
    {
        int hidden = text.Count(IsHidden);
        if (hidden == 0)
            return false;
        double margin = text.Contains('\u00AD') || HidesInsideWord(text) ? RuledOutIfSuspect : RuledOut;
        return guess
            .Rivals.TakeWhile(rival => rival.Behind < margin)
            .Any(rival =>
                rival.Encoding.Encoding.GetString(guess.Best.Encoding.GetBytes(text)).Count(IsHidden) < hidden
            );
    }

    private static bool HidesInsideWord(string text)
    {
        for (int i = 1; i < text.Length - 1; i++)
        {
            if (IsHidden(text[i]) && char.IsLetter(text[i - 1]) && (char.IsLower(text[i + 1]) || text[i + 1] == ' '))
                return true;
        }
        return false;
    }
}
