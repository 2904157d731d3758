using DataCleaner.Notation;
using DataCleaner.Text;

namespace DataCleaner.Matching.Values;

/// <summary>Writes a value as lower-case words with single spaces, so that its notation no longer matters.</summary>
internal static class NormalForm
{
    /// <summary>The room that a normal form needs. The rest of a longer value is not compared.</summary>
    public const int Longest = 400;

    // What is left of a phone number without its country and trunk prefixes, in most countries.
    private const int PhoneDigits = 9;

    // From here on, scripts are written without spaces, so each character is taken as a word.
    private const char FirstIdeograph = '\u2E80';

    /// <returns>The number of characters written. It is 0 if the value has no letter or digit.</returns>
    public static int Write(ReadOnlySpan<byte> value, ValueForm form, bool isDayFirst, Span<char> target)
    {
        if (form == ValueForm.Date && WriteDate(value, isDayFirst, target) is > 0 and int written)
            return written;

        Span<char> ascii = stackalloc char[Math.Min(value.Length, Longest)];
        int all = 0;
        for (int at = 0; at < ascii.Length; at++)
        {
            all |= value[at];
            ascii[at] = (char)(value[at] is >= (byte)'A' and <= (byte)'Z' ? value[at] | 0x20 : value[at]);
        }

        scoped ReadOnlySpan<char> text = ascii;
        if (all >= 0x80)
            text = Fingerprint.Fold(Utf8Text.Decode(value)).AsSpan();
        return form switch
        {
            ValueForm.Phone => WritePhone(text, target),
            ValueForm.Email => WriteEmail(text, target),
            ValueForm.Exact => WriteExact(text.Trim(), target),
            _ => WriteWords(text, target),
        };
    }

    /// <summary>Takes the spaces out, in place.</summary>
    /// <returns>The new length.</returns>
    public static int Squeeze(Span<char> text)
    {
        int length = 0;
        foreach (char character in text)
        {
            if (character != ' ')
                text[length++] = character;
        }
        return length;
    }

    public static bool IsDigit(char character) => character is >= '0' and <= '9';

    private static int WriteWords(ReadOnlySpan<char> text, Span<char> target)
    {
        int length = 0;
        bool isInWord = false;
        for (int at = 0; at < text.Length && length < Longest - 1; at++)
        {
            char here = text[at];
            if (here == '\'')
                continue;
            if (!IsWordCharacter(here))
            {
                isInWord = false;
                continue;
            }

            if (isInWord && IsDigit(target[length - 1]) && IsOrdinalEnding(text[at..]))
            {
                at++;
                continue;
            }

            if (length > 0 && (!isInWord || (here >= FirstIdeograph && !char.IsLowSurrogate(here))))
                target[length++] = ' ';
            target[length++] = here;
            isInWord = true;
        }
        return length;
    }

    private static bool IsWordCharacter(char character) =>
        character < 0x80
            ? character is (>= 'a' and <= 'z') or (>= '0' and <= '9')
            : char.IsLetterOrDigit(character) || char.IsSurrogate(character) || Characters.IsMark(character);

    private static bool IsOrdinalEnding(ReadOnlySpan<char> rest) =>
        rest is ['s', 't', ..] or ['n' or 'r', 'd', ..] or ['t', 'h', ..]
        && (rest.Length == 2 || !IsWordCharacter(rest[2]));

    private static int WritePhone(ReadOnlySpan<char> text, Span<char> target)
    {
        int length = 0;
        foreach (char character in text)
        {
            // An extension, or a second number, follows a letter or a separator.
            if (length >= PhoneDigits - 2 && character is (>= 'a' and <= 'z') or ';' or ',')
                break;
            if (IsDigit(character) && (length > 0 || character != '0') && length < Longest)
                target[length++] = character;
        }
        target[Math.Max(0, length - PhoneDigits)..length].CopyTo(target);
        return Math.Min(length, PhoneDigits);
    }

    private static int WriteEmail(ReadOnlySpan<char> text, Span<char> target)
    {
        int length = 0;
        foreach (char character in text)
        {
            if ((character == '@' || IsWordCharacter(character)) && length < Longest)
                target[length++] = character;
        }
        return length;
    }

    /// <summary>Signs and decimal marks count here, but zeros after the last decimal do not.</summary>
    private static int WriteExact(ReadOnlySpan<char> text, Span<char> target)
    {
        if (text.IndexOf('.') > 0 && text.IndexOf(':') < 0)
            text = text.TrimEnd('0').TrimEnd('.');
        text = text[..Math.Min(text.Length, Longest)];
        text.CopyTo(target);
        return text.Length;
    }

    /// <summary>Eight digits, with the year first.</summary>
    private static int WriteDate(ReadOnlySpan<byte> value, bool isDayFirst, Span<char> target)
    {
        if (
            !DateScanner.TryRead(value, DateWords.European, out WrittenDate date)
            || (date.Parts & DateParts.Date) != DateParts.Date
        )
        {
            return 0;
        }

        bool swaps = date.Order == DateOrder.YearLast && (date.Month > 12 || (isDayFirst && date.Day <= 12));
        int year = date.HasShortYear ? date.Year + (date.Year < 30 ? 2000 : 1900) : date.Year,
            digits = (year * 10_000) + (swaps ? (date.Day * 100) + date.Month : (date.Month * 100) + date.Day);
        for (int at = 7; at >= 0; at--, digits /= 10)
            target[at] = (char)('0' + (digits % 10));
        return 8;
    }
}
