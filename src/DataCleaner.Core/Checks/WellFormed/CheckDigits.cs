namespace DataCleaner.Checks.WellFormed;

/// <summary>Numbers whose last digit checks the others. Spaces and hyphens do not count, and nor do lost leading zeros.</summary>
internal static class CheckDigits
{
    private const int LongestNumber = 34,
        X = 'X' - 'A' + 10;

    public static bool IsIsbn(ReadOnlySpan<byte> text) =>
        Read(text, stackalloc byte[LongestNumber]) is var digits && digits is [9, 7, 8 or 9, ..] && digits.Length == 13
            ? PassesModulo10(digits)
            : digits.Length is >= 8 and <= 10 && PassesModulo11(digits);

    public static bool IsIssn(ReadOnlySpan<byte> text) =>
        Read(text, stackalloc byte[LongestNumber]) is { Length: >= 6 and <= 8 } digits && PassesModulo11(digits);

    public static bool IsEan(ReadOnlySpan<byte> text) =>
        Read(text, stackalloc byte[LongestNumber]) is { Length: >= 8 and <= 14 } digits && PassesModulo10(digits);

    /// <summary>ISO 7064, MOD 11-2. It may be written as a web address.</summary>
    public static bool IsOrcid(ReadOnlySpan<byte> text)
    {
        text = text.EndsWith("/"u8) ? text[..^1] : text;
        ReadOnlySpan<byte> digits = Read(text[(text.LastIndexOf((byte)'/') + 1)..], stackalloc byte[LongestNumber]);
        if (digits.Length != 16)
            return false;

        int sum = 0;
        foreach (byte digit in digits[..^1])
            sum = (sum + digit) * 2;
        return (12 - (sum % 11)) % 11 == (digits[^1] == X ? 10 : digits[^1]);
    }

    /// <summary>ISO 7064, MOD 97-10, with the first four characters moved to the end.</summary>
    public static bool IsIban(ReadOnlySpan<byte> text)
    {
        ReadOnlySpan<byte> digits = Read(text, stackalloc byte[LongestNumber]);
        if (digits is not [>= 10, >= 10, < 10, < 10, ..] || digits.Length < 15)
            return false;

        int rest = 0;
        for (int at = 0; at < digits.Length; at++)
        {
            byte digit = digits[(at + 4) % digits.Length];
            rest = ((rest * (digit < 10 ? 10 : 100)) + digit) % 97;
        }
        return rest == 1;
    }

    private static bool PassesModulo10(ReadOnlySpan<byte> digits)
    {
        int sum = 0;
        for (int place = 1; place <= digits.Length; place++)
        {
            if (digits[^place] > 9)
                return false;
            sum += digits[^place] * (place % 2 == 0 ? 3 : 1);
        }
        return sum % 10 == 0;
    }

    private static bool PassesModulo11(ReadOnlySpan<byte> digits)
    {
        int sum = 0;
        for (int place = 1; place <= digits.Length; place++)
        {
            if (digits[^place] > 9 && (place, digits[^place]) is not (1, X))
                return false;
            sum += Math.Min((int)digits[^place], 10) * place;
        }
        return sum % 11 == 0;
    }

    /// <summary>Digits become 0 to 9, and letters 10 to 35. Empty if the text has anything else, or is too long.</summary>
    private static ReadOnlySpan<byte> Read(ReadOnlySpan<byte> text, Span<byte> digits)
    {
        int count = 0;
        foreach (byte symbol in Formats.WithoutZeroFraction(text))
        {
            if ((char)symbol is ' ' or '-')
                continue;
            if (count == digits.Length || !Formats.IsLetterOrDigit(symbol))
                return default;
            digits[count++] = (byte)(symbol <= '9' ? symbol - '0' : (symbol | 0x20) - 'a' + 10);
        }
        return digits[..count];
    }
}
