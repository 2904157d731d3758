namespace DataCleaner.Formats.Encodings.Guessing;

/// <summary>
/// A language, modelled by the frequencies of its letters and by the usual neighbours of its special letters.
/// </summary>
internal sealed class Alphabet : Language
{
    private const double EdgeShare = 0.15,
        RuleBrokenShare = 0.04,
        Alternating = -0.45,
        TwoConsonants = 0.5,
        TwoVowels = 1.1,
        UsualWordLength = 7,
        GreatestDiscount = 4;

    private readonly string _letters;
    private readonly Letter[] _known;
    private readonly double _discount;

    /// <param name="frequencies">
    /// The letters in groups, each letter half as frequent as one of the group before. <c>-</c> is an empty group.
    /// </param>
    /// <param name="rules">
    /// Rules of the form <c>before(letters)after</c>, each side listing the usual neighbours or nothing. <c>V</c> is
    /// any vowel, <c>C</c> any other letter and <c>_</c> the edge of the word.
    /// </param>
    public Alphabet(string frequencies, string rules = "", double rarity = 0)
        : base(rarity)
    {
        _letters = frequencies.Replace(" ", "").Replace("-", "");
        double[] shares = SharesOf(frequencies);
        _known = new Letter[_letters.Length];
        double asciiShare = 0;
        for (int i = 0; i < _known.Length; i++)
        {
            _known[i] = new Letter(BitsOf(shares[i]), Letters.IsVowel(_letters[i]));
            asciiShare += _letters[i] < 0x80 ? shares[i] : 0;
        }
        foreach (string rule in rules.Split([' '], StringSplitOptions.RemoveEmptyEntries))
            Add(rule.Split('(', ')'), shares);

        // Only words with a non-ASCII letter are judged, so having one is no evidence against Dutch or Italian.
        _discount = Math.Min(GreatestDiscount, BitsOf(1 - Math.Pow(asciiShare, UsualWordLength)));
    }

    public override Cost CostOf(string letters)
    {
        Cost cost = default;
        bool hasOwnLetter = false;
        Letter? previous = null;
        for (int i = 1; i < letters.Length - 1; i++)
        {
            char here = letters[i];
            Letter? letter = _letters.IndexOf(here) is >= 0 and int index ? _known[index] : null;
            if (letter is not null)
            {
                hasOwnLetter |= here >= 0x80;
                cost += letter.Bits + (letter.Before?.CostOf(letters[i - 1]) ?? 0);
                cost += letter.After?.CostOf(letters[i + 1]) ?? 0;
                if (previous is { After: null } && letter.Before is null && Letters.IsEuropean(here))
                    cost += CostOfPair(previous, letter);
            }
            else if (here != Letters.Edge)
            {
                cost += here < 0x80 ? new Cost(LatinLetter) : Cost.Flaw(ForeignLetter);
            }
            previous = letter;
        }
        return hasOwnLetter ? cost + -_discount : cost;
    }

    private static double BitsOf(double share) => -Math.Log(share, 2);

    private static double CostOfPair(Letter first, Letter second) =>
        first.IsVowel != second.IsVowel ? Alternating
        : first.IsVowel ? TwoVowels
        : TwoConsonants;

    private double[] SharesOf(string frequencies)
    {
        double[] shares = new double[_letters.Length];
        double weight = 1,
            total = 0;
        int count = 0;
        foreach (char character in frequencies)
        {
            if (character == ' ')
                weight /= 2;
            else if (character != '-')
                total += shares[count++] = weight;
        }
        for (int i = 0; i < shares.Length; i++)
            shares[i] /= total;
        return shares;
    }

    private void Add(string[] rule, double[] shares)
    {
        Neighbours? before = NeighboursOf(rule[0], shares),
            after = NeighboursOf(rule[2], shares);
        foreach (char letter in rule[1])
        {
            Letter known = _known[_letters.IndexOf(letter)];
            known.Before = before ?? known.Before;
            known.After = after ?? known.After;
        }
    }

    /// <summary>The less likely a word is to follow a rule by chance, the stronger the evidence when it does.</summary>
    private Neighbours? NeighboursOf(string listed, double[] shares)
    {
        if (listed.Length == 0)
            return null;
        var usual = new StringBuilder(listed);
        double chance = listed.IndexOf(Letters.Edge) >= 0 ? EdgeShare : 0;
        for (int i = 0; i < _letters.Length; i++)
        {
            if (listed.IndexOf(_letters[i]) < 0 && listed.IndexOf(_known[i].IsVowel ? 'V' : 'C') < 0)
                continue;
            usual.Append(_letters[i]);
            chance += shares[i] * (1 - EdgeShare);
        }
        return new(usual.ToString(), BitsOf((1 - RuleBrokenShare) / chance), BitsOf(RuleBrokenShare / (1 - chance)));
    }

    private sealed class Letter(double bits, bool isVowel)
    {
        public readonly double Bits = bits;
        public readonly bool IsVowel = isVowel;
        public Neighbours? Before,
            After;
    }

    private sealed class Neighbours(string usual, double ifUsual, double ifNot)
    {
        public double CostOf(char neighbour) => usual.IndexOf(neighbour) >= 0 ? ifUsual : ifNot;
    }
}
