namespace DataCleaner.Formats.Encodings.Guessing;

/// <summary>
/// The features of a decoded word that do not depend on its language: its symbols, its capitals and its scripts.
/// </summary>
/// <param name="Spelling">The letters in lower case, each run of them between edges: <c>_l_été_</c>.</param>
internal sealed record WordShape(string Spelling, Cost Cost)
{
    private const double UndefinedByte = 24,
        EndOfRun = 2.5,
        AsciiSign = 3,
        LoneLetter = 3,
        LonePair = 3,
        LetterBesideDigit = 3,
        ScriptsMixed = 11,
        LatinBesideEastAsian = 5,
        SmallInitial = 1.5,
        AllCapitals = 2,
        CaseChange = 8,
        SmallAccentAmongCapitals = 6;

    private const int AsciiCapitalsHabit = -1;

    /// <param name="word">A word as <see cref="WordSample"/> cuts it, with one ASCII character at each end.</param>
    public static WordShape Of(string word, Habits habits)
    {
        var letters = new StringBuilder().Append(Letters.Edge);
        Cost cost = default;
        for (int i = 1; i < word.Length - 1;)
        {
            int start = i;
            while (Letters.IsLetter(word[i]))
                letters.Append(Letters.Lower(word[i++]));
            if (i > start)
            {
                letters.Append(Letters.Edge);
                cost += CostOfScripts(word, start, i) + CostOfCase(word.AsSpan(start, i - start), habits) + EndOfRun;
            }
            else
            {
                cost += CostOfSign(word, i++, habits);

                // The s of a possessive is not a separate word.
                i += word[i - 1] is '’' or '´' && word[i] is 's' or 'S' && i + 2 == word.Length ? 1 : 0;
            }
        }
        return new(letters.ToString(), cost);
    }

    private static Cost CostOfSign(string word, int index, Habits habits) =>
        word[index] < 0x80 ? new(AsciiSign)
        : Letters.IsUndefined(word[index]) ? Cost.Flaw(UndefinedByte)
        : Signs.CostOf(word, index, habits);

    private static Cost CostOfScripts(string word, int start, int end)
    {
        Cost cost = default;
        if (word[start] >= 0x80 && !Letters.IsEastAsian(word[start]))
        {
            cost += end - start == 1 ? LoneLetter : 0;
            cost += end - start == 2 && word[start + 1] >= 0x80 ? LonePair : 0;
            cost += char.IsDigit(word[start - 1]) ? LetterBesideDigit : 0;
        }
        for (int i = start + 1; i < end; i++)
        {
            bool isLatin = Letters.IsLatin(word[i]);
            if (isLatin == Letters.IsLatin(word[i - 1]))
                continue;

            // A Latin brand name may be next to a Chinese word. But a single Chinese character is more often an
            // accented letter and the next letter, misread.
            (char near, char far) = isLatin ? (word[i - 1], word[i - 2]) : (word[i], word[i + 1]);
            cost +=
                Letters.IsEastAsian(near) && Letters.IsEastAsian(far)
                    ? new Cost(LatinBesideEastAsian)
                    : Cost.Flaw(ScriptsMixed);
        }
        return cost;
    }

    private static Cost CostOfCase(ReadOnlySpan<char> run, Habits habits)
    {
        int capitals = 0,
            small = 0,
            smallAscii = 0,
            asciiCapitals = 0;
        Cost changes = default;
        for (int i = 0; i < run.Length; i++)
        {
            bool isCapital = char.IsUpper(run[i]),
                isSmall = char.IsLower(run[i]) && run[i] != 'ß';
            bool isChange = isCapital
                ? i > 0 && char.IsLower(run[i - 1]) && run[i - 1] != 'ß'
                : isSmall && i > 1 && char.IsUpper(run[i - 1]) && char.IsUpper(run[i - 2]);

            // McDonald and iPhone change case between ASCII letters, which says nothing of the code page.
            if (isChange && (run[i] >= 0x80 || run[i - 1] >= 0x80))
                changes += Cost.Flaw(CaseChange);
            capitals += isCapital ? 1 : 0;
            small += isSmall ? 1 : 0;
            asciiCapitals += isCapital && run[i] < 0x80 ? 1 : 0;
            smallAscii += isSmall && run[i] < 0x80 ? 1 : 0;
        }

        // JOSé comes from a program that can capitalise only ASCII letters.
        if (changes.IsFlawed && smallAscii == 0 && asciiCapitals == capitals && capitals > 1)
            return new(habits.CostOf(AsciiCapitalsHabit, SmallAccentAmongCapitals));
        return changes + (capitals > 1 && small == 0 ? AllCapitals : char.IsLower(run[0]) ? SmallInitial : 0);
    }
}
