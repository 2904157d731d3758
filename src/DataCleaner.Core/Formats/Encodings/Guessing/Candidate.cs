namespace DataCleaner.Formats.Encodings.Guessing;

/// <summary>A file's words as decoded with one code page, and how unlikely they are in that form.</summary>
internal sealed class Candidate
{
    // A table is mostly in one language with some names from elsewhere, or has names from everywhere.
    private const double OwnName = 0.2,
        NameFromElsewhere = 2.8,
        NamesFromEverywhere = 3,
        Guest = 2,
        TableOfGuests = 4;

    public Candidate(LegacyEncoding encoding, IReadOnlyList<byte[]> words)
    {
        Encoding = encoding;
        Encoding decoder = encoding.Decoder();
        Words = new string[words.Count];
        for (int i = 0; i < Words.Length; i++)
            Words[i] = Decode(words[i], decoder);

        Language[] languages = [.. encoding.Natives, .. encoding.Guests];
        double[] rarities = RaritiesOf(languages, encoding.Natives.Length);
        Bits = encoding.Rarity + Weigh(languages, rarities, out int flawedCount);
        FlawedShare = (double)flawedCount / Math.Max(1, Words.Length);
    }

    public LegacyEncoding Encoding { get; }

    public string[] Words { get; }

    public double Bits { get; }

    /// <summary>The share of the words that no language of the code page would write.</summary>
    public double FlawedShare { get; }

    public bool ReadsLike(Candidate other) => Words.SequenceEqual(other.Words);

    /// <summary>
    /// A lead byte at the end of a word consumes the boundary character after it, so that character is restored.
    /// </summary>
    private static string Decode(byte[] word, Encoding decoder)
    {
        string text = decoder.GetString(word);
        return text[^1] == word[^1] ? text : text + (char)word[^1];
    }

    /// <summary>The cost of choosing each language, so that a code page gains nothing by having many.</summary>
    private static double[] RaritiesOf(Language[] languages, int nativeCount)
    {
        double[] rarities = new double[languages.Length];
        double any = double.PositiveInfinity;
        for (int i = 0; i < rarities.Length; i++)
        {
            rarities[i] = languages[i].Rarity + (i < nativeCount ? 0 : Guest);
            any = Either(any, rarities[i]);
        }
        for (int i = 0; i < rarities.Length; i++)
            rarities[i] -= any;
        return rarities;
    }

    /// <summary>The cost of something that can come about in either of two ways.</summary>
    private static double Either(double first, double second)
    {
        double gap = Math.Abs(first - second);
        return Math.Min(first, second) - (gap < 10 ? Math.Log(1 + Math.Pow(2, -gap), 2) : 0);
    }

    private double Weigh(Language[] languages, double[] rarities, out int flawedCount)
    {
        flawedCount = 0;
        var habits = new Habits();
        double[] inLanguage = new double[languages.Length],
            mostlyInLanguage = [.. rarities];
        for (int i = Encoding.Natives.Length; i < languages.Length; i++)
            mostlyInLanguage[i] += TableOfGuests;
        double shapes = 0,
            mixed = Encoding.IsWestern ? 0 : NamesFromEverywhere;
        foreach (string word in Words)
        {
            var shape = WordShape.Of(word, habits);
            double inAny = double.PositiveInfinity;
            bool isSpelt = false;
            for (int i = 0; i < languages.Length; i++)
            {
                Cost cost = languages[i].CostOf(shape.Spelling);
                inLanguage[i] = cost.Bits;
                inAny = Either(inAny, cost.Bits + rarities[i]);
                isSpelt |= !cost.IsFlawed;
            }
            for (int i = 0; i < languages.Length; i++)
                mostlyInLanguage[i] += Either(inLanguage[i] + OwnName, inAny + NameFromElsewhere);
            mixed += inAny;
            shapes += shape.Cost.Bits;
            flawedCount += shape.Cost.IsFlawed || !isSpelt ? 1 : 0;
        }
        return shapes + mostlyInLanguage.Aggregate(mixed, Either);
    }
}
