namespace DataCleaner.Text;

public enum FingerprintMethod
{
    /// <summary>The same words, in the same order or inverted at a comma.</summary>
    Fingerprint,

    /// <summary>The same pairs of letters, wherever the spaces fall.</summary>
    NGram,
}

/// <summary>
/// Reduces a value to a key that its different spellings share. Numbers, signs and symbols are always kept, in their
/// original order.
/// </summary>
internal static class Fingerprint
{
    private const string SignificantPunctuation = "%#&*@§‰′″†()[]{}?";

    public static string Of(string value, FingerprintMethod method)
    {
        if (method == FingerprintMethod.Fingerprint && IsOneAsciiWord(value))
            return value.ToLowerInvariant();
        string folded = Fold(value);

        // Without a word to compare, every mark may matter: (5) is not 5.
        if (!folded.Any(IsWordCharacter))
            return string.Join(" ", folded.Split([' '], StringSplitOptions.RemoveEmptyEntries));

        List<string> tokens = Tokens(folded);
        List<string> exact = tokens.FindAll(token => !token.All(IsWordCharacter));
        if (method == FingerprintMethod.NGram)
        {
            IEnumerable<string> signs = exact.Select(token => string.Concat(token.Where(c => !IsWordCharacter(c))));
            return LetterPairs(folded) + "\n" + string.Join(" ", signs);
        }

        // Numbers and symbols belong to the words beside them: "plot 1 site 2" is not "site 1 plot 2".
        if (exact.Count == 0 || (exact.Count == 1 && exact[0].Any(char.IsDigit)))
            tokens.Sort(StringComparer.Ordinal);
        return string.Join(" ", tokens);
    }

    /// <summary>The words of a value in their original order, whereas <see cref="Of"/> may sort them.</summary>
    public static string InOrder(string value) => string.Join(" ", Tokens(Fold(value)));

    /// <summary>
    /// Lower case, no accents on Latin or Greek letters, no gremlins, and one kind each of space, dash and apostrophe.
    /// </summary>
    public static string Fold(string value)
    {
        if (IsPrintableAscii(value))
            return value.ToLowerInvariant();

        var folded = new StringBuilder(value.Length);
        string text = Decompose(value.ToUpperInvariant().ToLowerInvariant());

        for (int index = 0; index < text.Length;)
        {
            int start = index,
                codePoint = Utf8Text.Next(text, ref index);
            bool isAccent =
                codePoint is >= 0x300 and <= 0x36F
                && folded.Length > 0
                && (Scripts.Of(folded[^1]) is Script.Latin or Script.Greek || folded[^1] == 'е');
            if (Characters.IsC1(codePoint))
            {
                folded.Append(
                    WindowsControls.MeaningOf((char)codePoint) is not ' ' and var sign
                        ? PlainForm(sign) ?? sign.ToString()
                        : "¤"
                );
            }
            else if (Characters.IsWhiteSpace(codePoint))
            {
                folded.Append(' ');
            }
            else if (codePoint is > 0x20 and < 0x7F)
            {
                folded.Append((char)codePoint);
            }
            else if (!isAccent && !Characters.IsGremlin(codePoint))
            {
                folded.Append(PlainForm(codePoint) ?? text[start..index]);
            }
        }
        return folded.ToString();
    }

    private static bool IsPrintableAscii(string value)
    {
        foreach (char character in value)
        {
            if (character is < ' ' or > '~')
                return false;
        }
        return true;
    }

    private static string Decompose(string text)
    {
        try
        {
            return text.Normalize(NormalizationForm.FormD);
        }
        catch (ArgumentException)
        {
            // The runtime refuses noncharacters; such a value is compared with its accents.
            return text;
        }
    }

    private static string? PlainForm(int codePoint) =>
        codePoint switch
        {
            'ß' or 'ẞ' => "ss",
            'æ' => "ae",
            'œ' => "oe",
            'ø' => "o",
            'đ' or 'ð' => "d",
            'ł' => "l",
            'ı' or 'İ' => "i",
            '’' or '‘' or 'ʼ' or '´' => "'",
            (>= '‐' and <= '―') or '−' => "-",
            _ => null,
        };

    private static List<string> Tokens(string text)
    {
        var tokens = new List<string>();
        var token = new StringBuilder();
        void EndToken()
        {
            if (token.Length > 0)
                tokens.Add(token.ToString());
            token.Clear();
        }

        for (int i = 0; i < text.Length; i++)
        {
            char here = text[i];
            if (IsWordCharacter(here) || char.IsNumber(here) || IsPartOfNumber(text, i))
            {
                token.Append(here);
            }
            else if (!IsSilentInWord(text, i))
            {
                EndToken();
                if (char.IsSymbol(here) || SignificantPunctuation.IndexOf(here) >= 0 || IsSign(text, i))
                    tokens.Add(here.ToString());
            }
        }
        EndToken();
        return tokens;
    }

    /// <summary>The marks in <c>1.5</c>, <c>1-2</c>, <c>.5</c>, <c>-1</c> and <c>12"</c>.</summary>
    private static bool IsPartOfNumber(string text, int i)
    {
        char before = At(text, i - 1),
            after = At(text, i + 1);
        if (text[i] == ' ')
            return false;
        if (char.IsDigit(before))
            return char.IsDigit(after) || text[i] is '"' or '\'';
        return text[i] is '.' or '-'
            && !IsWordCharacter(before)
            && (char.IsDigit(after) || (after == '.' && char.IsDigit(At(text, i + 2))));
    }

    /// <summary>The dash in <c>A-</c> and <c>1 - 2</c>, but not in <c>Saint-Denis</c> or <c>north - east</c>.</summary>
    private static bool IsSign(string text, int i)
    {
        char before = At(text, i - 1),
            after = At(text, i + 1);
        return text[i] == '-'
            && !char.IsLetterOrDigit(after)
            && (before != ' ' || i + 1 == text.Length || char.IsDigit(At(text, i + 2)));
    }

    /// <summary>Apostrophes, and the stops between initials: <c>O'Brien</c>, <c>U.S.A.</c>, <c>J. R.</c></summary>
    private static bool IsSilentInWord(string text, int i)
    {
        bool IsInitial(int at) =>
            char.IsLetter(At(text, at))
            && !char.IsLetterOrDigit(At(text, at - 1))
            && !char.IsLetterOrDigit(At(text, at + 1));
        return text[i] switch
        {
            '\'' or '`' => true,
            '.' => IsInitial(i - 1) && (IsInitial(i + 1) || (At(text, i + 1) == ' ' && IsInitial(i + 2))),
            ' ' => At(text, i - 1) == '.' && IsInitial(i - 2) && IsInitial(i + 1),
            _ => false,
        };
    }

    private static string LetterPairs(string text)
    {
        string letters = string.Concat(text.Where(IsWordCharacter));
        IEnumerable<string> pairs = Enumerable.Range(0, letters.Length - 1).Select(i => letters.Substring(i, 2));
        return letters.Length == 1 ? letters : string.Concat(new SortedSet<string>(pairs, StringComparer.Ordinal));
    }

    private static bool IsOneAsciiWord(string value)
    {
        foreach (char character in value)
        {
            if (character >= 0x80 || !char.IsLetterOrDigit(character))
                return false;
        }
        return true;
    }

    private static char At(string text, int i) => (uint)i < (uint)text.Length ? text[i] : ' ';

    private static bool IsWordCharacter(char character) =>
        char.IsLetter(character) || Characters.IsMark(character) || char.IsSurrogate(character);
}
