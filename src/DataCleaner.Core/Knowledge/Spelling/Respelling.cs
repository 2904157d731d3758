namespace DataCleaner.Knowledge.Spelling;

/// <summary>
/// Changes only the wrong letters of a text, so that a suggestion keeps the user's capitals, accents and punctuation:
/// <c>SAO PAOLO</c> becomes <c>SAO PAULO</c>. A new letter has no accent, since keys have none.
/// </summary>
internal static class Respelling
{
    private static readonly char[] WordSeparators = " -.,".ToCharArray();

    /// <summary>The word as it reads with a result of <see cref="EnglishWords.Near"/>.</summary>
    public static string OfWord(string word, NearWord near) => Respell(word, near.Key, keepPunctuation: true);

    /// <summary>
    /// The name as it reads with a result of <see cref="Places.Near"/>. Keys have no spaces, so a letter that is added
    /// between two words goes where it makes known words.
    /// </summary>
    public static string OfName(string name, NearWord near) => Respell(name, near.Key, keepPunctuation: false);

    private static string Respell(string text, string wanted, bool keepPunctuation)
    {
        // The part of the key that each character gives.
        string[] parts = new string[text.Length];
        for (int i = 0; i < parts.Length; i++)
            parts[i] = keepPunctuation ? SearchKey.OfWord(text.AsSpan(i, 1)) : SearchKey.OfName(text.AsSpan(i, 1));

        List<string> candidates = Candidates(text, parts, wanted);
        string best = candidates[0];
        for (int i = 1; i < candidates.Count; i++)
            best = Rarity(candidates[i]) < Rarity(best) ? candidates[i] : best;
        return best;
    }

    /// <summary>The texts with the wanted key that change the shortest possible stretch of characters.</summary>
    private static List<string> Candidates(string text, string[] parts, string wanted)
    {
        var candidates = new List<string>();
        for (int length = 0; candidates.Count == 0; length++)
        {
            for (int start = 0; start + length <= text.Length; start++)
            {
                string before = string.Join("", parts, 0, start),
                    after = string.Join("", parts, start + length, parts.Length - start - length);
                int letters = wanted.Length - before.Length - after.Length;
                if (
                    letters >= 0
                    && wanted.StartsWith(before, StringComparison.Ordinal)
                    && wanted.EndsWith(after, StringComparison.Ordinal)
                    && !IsAccent(At(text, start))
                    && !IsAccent(At(text, start + length))
                )
                {
                    candidates.Add(Replace(text, parts, start, length, wanted.Substring(before.Length, letters)));
                }
            }
        }
        return candidates;
    }

    private static string Replace(string text, string[] parts, int start, int length, string letters)
    {
        var middle = new StringBuilder(letters);
        for (int i = start, position = 0; i < start + length; position += parts[i++].Length)
        {
            // A letter that only moves keeps its accent, and a space between two swapped letters stays.
            if (parts[i].Length == 1 && middle.ToString().IndexOf(parts[i][0]) is >= 0 and int moved)
                middle[moved] = char.ToLowerInvariant(text[i]);
            else if (parts[i].Length == 0 && !IsAccent(text[i]) && position <= middle.Length)
                middle.Insert(position++, text[i]);
        }

        for (int i = 0; i < length && middle.Length == length; i++)
            middle[i] = char.IsUpper(text[start + i]) ? char.ToUpperInvariant(middle[i]) : middle[i];

        string head = text[..start],
            changed = middle.ToString(),
            tail = text[(start + length)..];
        if (IsInCapitals(text))
            return head + changed.ToUpperInvariant() + tail;
        if (
            changed.Length == length
            || !char.IsUpper(At(text, start))
            || (length == 0 && char.IsLetter(At(text, start - 1)))
        )
        {
            return head + changed + tail;
        }

        // The capital passes to whichever letter now comes first.
        string rest = changed + (length == 0 ? char.ToLowerInvariant(tail[0]) + tail[1..] : tail);
        return rest.Length == 0 ? head : head + char.ToUpperInvariant(rest[0]) + rest[1..];
    }

    /// <summary>Lowest for a text whose words are common, and are used in place names.</summary>
    private static int Rarity(string text)
    {
        int rarity = 0;
        foreach (string word in text.Split(WordSeparators, StringSplitOptions.RemoveEmptyEntries))
        {
            WordInfo info = EnglishWords.Lookup(word.AsSpan());
            rarity += info.Level + (info.IsKnown ? 0 : WordInfo.NoLevel) + (info.IsPlaceName ? 0 : WordInfo.NoLevel);
        }
        return rarity;
    }

    private static bool IsInCapitals(string text)
    {
        bool hasCapital = false;
        foreach (char character in text)
        {
            if (char.IsLower(character))
                return false;
            hasCapital |= char.IsUpper(character);
        }
        return hasCapital;
    }

    private static char At(string text, int i) => (uint)i < (uint)text.Length ? text[i] : ' ';

    private static bool IsAccent(char character) => character is >= '\u0300' and <= '\u036F';
}
