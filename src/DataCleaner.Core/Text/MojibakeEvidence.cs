using static DataCleaner.Text.Utf8Bytes;

namespace DataCleaner.Text;

internal enum Plausibility
{
    /// <summary>The repaired run would not be plausible text.</summary>
    None,

    /// <summary>The run could be correct as it is: <c>IRMÃ”</c>, <c>PÄŤ</c>, <c>l’été</c>.</summary>
    Doubtful,

    /// <summary>
    /// The run looks like text but is too long to be chance, or does not look like text but repairs to one uncommon
    /// character.
    /// </summary>
    Likely,
    Sure,
}

/// <summary>
/// Judges a run of characters whose bytes are valid UTF-8. It is mojibake only if it does not look like text and its
/// repair does.
/// </summary>
internal static class MojibakeEvidence
{
    private const string JoinsWords = "’´–—…·\u00A0\u00AD",
        EndsWords = JoinsWords + "”“‘»«›‹™®°†‡•¹²³";
    private const string StartsWords = "«»“”‘’„‚‹›–—…¿¡\u00A0",
        MathSigns = "π∞∑∏∫∂µ±≤≥≠Ω\u2126";
    private const string CommonAccents =
            "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u0309\u030A\u030B\u030C\u031B\u0323\u0327\u0328",
        Strokes = "\u0332\u0335\u0336\u0337\u0338",
        CommonPunctuation = "\u2010\u2011–—‘’“”„…•€™";

    public static Plausibility Weigh(string text, Splice run)
    {
        int before = Utf8Text.Before(text, run.Start),
            after = Utf8Text.At(text, run.End);
        string garbled = text[run.Start..run.End],
            decoded = run.Text;
        bool isSingle = decoded.Length == 1;
        if (!IsLikelyText(decoded, isSingle && garbled.Length == 2))
            return Plausibility.None;

        // A drawing such as ┼┐ is likelier than the long s that it spells.
        if (decoded == "ſ" && IsBoxDrawing(garbled[0]))
            return Plausibility.None;

        // In every code page, garbled punctuation is something that people never write, even if its letters look
        // harmless: ‚Äô.
        if (decoded.All(sign => CommonPunctuation.IndexOf(sign) >= 0))
            return Plausibility.Sure;

        // Real mojibake garbles every non-ASCII letter of its word.
        bool touchesGoodLetter = IsNonAsciiLetter(before) || IsNonAsciiLetter(after);
        bool isInLatinWord = IsAsciiLetter(before) || IsAsciiLetter(after);
        if (touchesGoodLetter && garbled.Length < 6 && !garbled.StartsWith("â€", StringComparison.Ordinal))
            return Plausibility.Doubtful;
        if (!(IsUnlikeText(garbled, before, after) || BreaksWord(text, run)) || MayBeTyped(text, run))
            return decoded.Length > 2 && !garbled.All(char.IsLetter) ? Plausibility.Likely : Plausibility.Doubtful;
        bool hasTwoLetters = HasTwoLetters(text, run);
        if (!isSingle || FitsAlone(garbled, decoded[0], isInLatinWord, hasTwoLetters, MayBeCyrillicWord(text, run)))
            return Plausibility.Sure;
        bool mayBeFormula = garbled.Any(IsMathSign) && !(IsAsciiLetter(before) && IsAsciiLetter(after));
        return mayBeFormula || (isInLatinWord && Scripts.Of(decoded[0]) != Script.Latin)
            ? Plausibility.Doubtful
            : Plausibility.Likely;
    }

    /// <summary>
    /// A Portuguese word in capitals may end in Ã, and so come before a no-break space or ™. But that is unlikely if Ã
    /// is the second letter and lower-case letters follow (<c>Gàidhlig</c>), or if it follows a vowel (<c>PIÙ</c>).
    /// </summary>
    private static bool BreaksWord(string text, Splice run)
    {
        int before = Utf8Text.Before(text, run.Start);
        return text[run.Start..run.End] switch
        {
            "Ã\u00A0" => before is >= 'A' and <= 'Z'
                && Scripts.Of(Utf8Text.Before(text, run.Start - 1)) == Script.None
                && Utf8Text.At(text, run.End) is >= 'a' and <= 'z',
            "Ã™" => before is 'I' or 'O',
            _ => false,
        };
    }

    /// <summary>
    /// Counts what words seldom have: a change of alphabet, a capital after a small letter, a rare letter.
    /// </summary>
    public static int OdditiesIn(string text)
    {
        int count = 0;
        for (int index = 0; index < text.Length; index++)
        {
            char left = index > 0 ? text[index - 1] : ' ',
                right = text[index];
            bool isRare = right is (>= '\u0180' and <= '\u024F') or (>= '\u0300' and <= '\u036F');
            count += isRare && "ơưƠƯƏșțȘȚ".IndexOf(right) < 0 ? 1 : 0;
            if ((left | right) >= 0x80 && char.IsLetter(left) && char.IsLetter(right))
                count += Scripts.Of(left) != Scripts.Of(right) || (char.IsLower(left) && char.IsUpper(right)) ? 1 : 0;
        }
        return count;
    }

    /// <summary>
    /// Whether the runs are only pairs of box characters, in a text that has other such characters too.
    /// </summary>
    public static bool IsPartOfDrawing(string text, List<Splice> runs) =>
        runs.TrueForAll(run => run.End - run.Start == 2 && text[run.Start..run.End].All(IsBoxDrawing))
        && text.Count(IsBoxDrawing) > 2 * runs.Count;

    /// <summary>
    /// The plural of a letter, <c>Ã’s</c>, and a face drawn with signs, <c>¬´</c>, that would become half a pair.
    /// </summary>
    private static bool MayBeTyped(string text, Splice run)
    {
        bool IsInWord(int index) => (uint)index < (uint)text.Length && char.IsLetterOrDigit(text[index]);
        if (run.End - run.Start != 2 || IsInWord(run.Start - 1))
            return false;
        return char.IsLetter(text[run.Start])
            ? text[run.Start + 1] == '’' && Utf8Text.At(text, run.End) == 's' && !IsInWord(run.End + 1)
            : run.Text is "«" or "»" or "¬" or "¨" or "´" or "¯"
                && !IsInWord(run.End)
                && text.Count(character => character == text[run.Start]) == 1;
    }

    private static bool IsLikelyText(string decoded, bool isOneShortCharacter)
    {
        for (int index = 0; index < decoded.Length;)
        {
            int codePoint = Utf8Text.Next(decoded, ref index);
            bool isLikely = codePoint switch
            {
                // Control characters occur in text that has one more layer of garbling.
                < 0xA0 => !isOneShortCharacter,
                >= 0x300 and <= 0x36F => (CommonAccents + Strokes).IndexOf((char)codePoint) >= 0,
                (>= 0x700 and <= 0x74F)
                or (>= 0x7C0 and <= 0x8FF)
                or (>= 0x2800 and <= 0x28FF)
                or (>= 0xE000 and <= 0xF8FE) => false,
                > 0xFFFF => codePoint
                    is (>= 0x1D400 and <= 0x1FAFF)
                        or (>= 0x20000 and <= 0x2FFFF)
                        or (>= 0xE0020 and <= 0xE007F),
                _ => Characters.CategoryOf(codePoint) != UnicodeCategory.OtherNotAssigned,
            };
            if (!isLikely)
                return false;
        }
        return true;
    }

    /// <summary>One character is little to go on, so it must be a common one, in a fitting place.</summary>
    private static bool FitsAlone(
        string garbled,
        char decoded,
        bool isInLatinWord,
        bool hasTwoLetters,
        bool mayBeCyrillicWord
    )
    {
        if (garbled.Length > 2)
        {
            return Scripts.Of(decoded) == Script.Latin
                ? isInLatinWord
                : decoded is (>= '\u2000' and <= '\u27BF') or (>= '\u3000' and <= '\u303F') or >= '\uFE00'
                    || (!isInLatinWord && Scripts.Of(decoded) == Script.EastAsian);
        }
        if (IsBoxDrawing(garbled[0]) && IsBoxDrawing(garbled[1]))
            return garbled[0] == '├' && garbled[1] != '─' && isInLatinWord;
        if (Scripts.Of(garbled[0]) == Script.Cyrillic)
            return isInLatinWord && decoded < 0x180 && !mayBeCyrillicWord;
        if (garbled[0] is '√' or '≈' && MathSigns.IndexOf(garbled[1]) >= 0)
            return hasTwoLetters;
        return decoded switch
        {
            <= 'ÿ' => true,
            < '\u0180' or 'ơ' or 'ư' or 'ə' or (>= 'Ș' and <= 'ț') or 'ʻ' or 'ʼ' or (>= '\u0300' and <= '\u0328') =>
                isInLatinWord,
            (>= 'α' and <= 'ο') => garbled[0] == 'Î',
            _ => Strokes.IndexOf(decoded) >= 0 && garbled[0] == 'Ì',
        };
    }

    private static bool IsUnlikeText(string garbled, int before, int after)
    {
        char first = garbled[0],
            last = garbled[^1];
        if (garbled.All(IsBoxDrawing))
            return garbled.Length == 2;

        // Signs such as ✔ and ♫ are common, and words that end in â with two such characters after it are not.
        if (garbled is ['â', '™' or 'š' or 'œ' or 'ž', _] && Scripts.Of(last) == Script.None)
            return true;

        // No language has Ã, Â or Î as a word, though a text may quote the letter.
        bool isAlone = Scripts.Of(before) == Script.None && (before < 0 || StartsWords.IndexOf((char)before) < 0);
        if (isAlone && (first is 'Ã' or 'Â' || (first == 'Î' && last is '²' or '³' or '´' or '·' or '¹')))
            return true;
        if (IsAsciiLetter(before) && IsOddPair((char)before, first))
            return true;
        for (int i = 1; i < garbled.Length; i++)
        {
            if (IsOddPair(garbled[i - 1], garbled[i]))
                return true;
        }

        // A word in capitals does not go on in lower case, and none ends with a soft hyphen.
        if (
            garbled is "Ã\u00AD" or "Ã´" or "Ã·"
            && (after is >= 'a' and <= 'z' || (last == Characters.SoftHyphen && !IsAsciiLetter(after)))
        )
        {
            return true;
        }

        if (!IsAsciiLetter(after))
            return false;
        bool endsWordTooSoon =
            Scripts.Of(first) != Script.None
            && Scripts.Of(last) == Script.None
            && (garbled.Length == 2 ? JoinsWords : "’–—\u00A0").IndexOf(last) < 0;
        return endsWordTooSoon || (Scripts.Of(last) != Script.None && Scripts.Of(last) != Script.Latin);
    }

    private static bool IsOddPair(char left, char right)
    {
        Script leftScript = Scripts.Of(left),
            rightScript = Scripts.Of(right);
        if (leftScript != Script.None && rightScript != Script.None)
        {
            return leftScript != rightScript
                || (char.IsLower(left) && left != 'ß' && char.IsUpper(right))
                || (left is 'Ã' or 'Â' or 'Å' && right >= 0x100)
                || right == 'ƒ';
        }
        if (leftScript != Script.None)
        {
            return (left == 'Â' && right is '®' or '°')
                || (EndsWords + (left < 0x80 ? StartsWords : "")).IndexOf(right) < 0;
        }

        return rightScript != Script.None
            ? StartsWords.IndexOf(left) < 0
            : (EndsWords + StartsWords).IndexOf(left) < 0 || (EndsWords + StartsWords).IndexOf(right) < 0;
    }

    /// <summary>Cyrillic words are often typed with a Latin letter that looks the same.</summary>
    private static bool MayBeCyrillicWord(string text, Splice run)
    {
        const string LookAlikes = "ABCEHIKMOPTXaceiopxy";
        bool IsAmidCyrillic(int index, int step) =>
            (uint)index < (uint)text.Length
            && (uint)(index + step) < (uint)text.Length
            && LookAlikes.IndexOf(text[index]) >= 0
            && Scripts.Of(text[index + step]) == Script.Cyrillic;
        return char.IsLetter(text[run.End - 1]) && (IsAmidCyrillic(run.Start - 1, -1) || IsAmidCyrillic(run.End, 1));
    }

    private static bool HasTwoLetters(string text, Splice run) =>
        (IsAsciiLetter(Utf8Text.Before(text, run.Start)) && IsAsciiLetter(Utf8Text.Before(text, run.Start - 1)))
        || (
            IsAsciiLetter(Utf8Text.At(text, run.End))
            && IsAsciiLetter(Utf8Text.At(text, run.End + 1))
            && IsAsciiLetter(Utf8Text.Before(text, run.Start))
        );

    private static bool IsNonAsciiLetter(int codePoint) => codePoint >= 0x80 && Scripts.Of(codePoint) != Script.None;

    private static bool IsMathSign(char character) => Characters.CategoryOf(character) == UnicodeCategory.MathSymbol;

    private static bool IsBoxDrawing(char character) => character is >= '\u2500' and <= '\u25A0';
}
