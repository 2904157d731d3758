using DataCleaner.Knowledge.Codes;
using DataCleaner.Knowledge.Spelling;
using DataCleaner.Matching.Values;
using DataCleaner.Text;

namespace DataCleaner.Matching.Names;

/// <param name="Index">Its place in the list; -1 if nothing is near.</param>
/// <param name="Confidence">That it is the one that was meant. It is 0 if another is as good.</param>
/// <param name="Alone">What the confidence would be if the list had no other.</param>
/// <param name="IsWhole">Whether each has all the words of the other, in some spelling.</param>
internal readonly record struct NearName(int Index, double Confidence, double Alone, bool IsWhole);

/// <summary>
/// Finds the entry of a list that a name most likely means. Each near entry gets odds from its similarity, and competes
/// with the others and with the chance that the name is not in the list at all. Any thread may ask.
/// </summary>
internal sealed class NearNames
{
    // At this similarity, a lone entry is as likely right as wrong. The odds rise with this power of similarity's own.
    private const double EvenSimilarity = 0.43,
        Steepness = 4;

    // The share of a similarity that comes from pairs of letters, and how far they may lag behind the words.
    private const double ShareOfLetters = 0.35,
        MostLag = 0.15;

    // Entries whose similarities differ by less are equally good.
    private const double LeastLead = 0.02;

    // These scale the odds. "Route 12" is not "Route 13", however much else they share. But a model number that only
    // one entry has outweighs sizes and versions that differ.
    private const double WithOtherNumbers = 0.01,
        WithSameCode = 10;

    // What a likeness of spelling is worth when both words are real words.
    private const double BetweenRealWords = 0.3;

    private readonly WordLists _words = new();
    private readonly Word[][][] _entries;
    private readonly TermIndex _index;

    /// <param name="entries">Each has the same number of parts, such as a name and a town.</param>
    public NearNames(IEnumerable<string[]> entries, CancellationToken cancellation)
    {
        int count = 0;
        _entries = [.. entries.Select(parts => Array.ConvertAll(parts, Add))];
        foreach (Word word in _words.Words)
            word.Weigh(_entries.Length);
        _index = new(Array.ConvertAll(_entries, Joined), cancellation);

        Word[] Add(string part)
        {
            _words.Add(Normal(part));
            Word[] words = _words[count++].ToArray();
            Array.ForEach(words, word => word.Count++);
            return words;
        }
    }

    public NearName Find(string[] parts)
    {
        // A sign or a decimal mark is lost among the words, and no number is near another.
        if (!parts.Any(part => part.Any(char.IsLetter)) && parts.Any(part => part.IndexOfAny(['-', '.', ',']) >= 0))
            return new(-1, 0, 0, false);
        Word[][] wanted = Array.ConvertAll(parts, part => _words.Split(Normal(part), _entries.Length));
        (int best, double bestOdds, double bestSimilarity, double rival, double total) = (-1, 0, 0, 0, 1);
        foreach (int entry in _index.Near(Joined(wanted)))
        {
            (double similarity, double odds) = Compare(wanted, _entries[entry]);
            total += odds;
            if (odds > bestOdds)
                (rival, best, bestOdds, bestSimilarity) = (bestOdds, entry, odds, similarity);
            else
                rival = Math.Max(rival, odds);
        }

        bool isTie = rival / bestOdds >= OddsOf(bestSimilarity - LeastLead) / OddsOf(bestSimilarity);
        return new(best, isTie ? 0 : bestOdds / total, bestOdds / (1 + bestOdds), best >= 0 && HaveSameWords(Joined(wanted), Joined(_entries[best])));
    }

    private static bool HaveSameWords(Word[] left, Word[] right)
    {
        double[] ours = new double[left.Length],
            theirs = new double[right.Length];
        Overlap.Pair(left, right, ours, theirs);
        return Squeezed(left) == Squeezed(right)
            || ours.Concat(theirs).Zip(left.Concat(right), (matched, word) => matched > 0 || word.IsLight).All(isFound => isFound);
    }

    private static double OddsOf(double similarity)
    {
        const double Top = 1.02;
        static double Own(double similarity) => Math.Max(0, similarity) / (Top - similarity);
        return Math.Pow(Own(similarity) / Own(EvenSimilarity), Steepness);
    }

    /// <summary>Every part must agree, so the worst counts as much as all the others.</summary>
    private static (double Similarity, double Odds) Compare(Word[][] wanted, Word[][] entry)
    {
        (double sum, double worst, int count, double factor) = (0, 1, 0, 1);
        for (int part = 0; part < wanted.Length; part++)
        {
            if (wanted[part].Length == 0 && entry[part].Length == 0)
                continue;
            double own = Compare(wanted[part], entry[part], ref factor);
            (sum, worst, count) = (sum + own, Math.Min(worst, own), count + 1);
        }
        double similarity = count == 0 ? 0 : ((sum / count) + worst) / 2;
        return (similarity, OddsOf(similarity) * factor);
    }

    private static double Compare(Word[] wanted, Word[] entry, ref double factor)
    {
        (string left, string right) = (Squeezed(wanted), Squeezed(entry));
        if (left == right)
            return 1;
        if (AreTwoCountries(left, right))
            return 0;

        Span<double> ours = stackalloc double[wanted.Length],
            theirs = stackalloc double[entry.Length];
        Overlap.Pair(wanted, entry, ours, theirs);
        bool sharesCode = false;
        for (int nth = 0; nth < wanted.Length; nth++)
        {
            sharesCode |= ours[nth] == 1 && wanted[nth] is { HasDigit: true, Count: <= 1, Text.Length: > 4 } && wanted[nth].Text.Any(char.IsLetter);
            int partner = theirs.IndexOf(ours[nth]);
            if (ours[nth] is > 0 and < 1 && partner >= 0 && AreTwoWords(wanted[nth], entry[partner]))
                ours[nth] = theirs[partner] = BetweenRealWords;
        }

        var overlap = Overlap.Of(wanted, entry, ours, theirs);
        overlap = overlap with { NumbersDiffer = overlap.NumbersDiffer && !sharesCode };
        factor *= sharesCode ? WithSameCode : overlap.NumbersDiffer ? WithOtherNumbers : 1;
        return ((1 - ShareOfLetters) * overlap.Similarity) + (ShareOfLetters * Math.Max(overlap.Similarity - MostLag, SharedPairs(left, right)));
    }

    /// <summary>"Boston" is no typo for "Bolton", nor "hotel" for "hostel".</summary>
    private static bool AreTwoWords(Word wanted, Word listed)
    {
        (string few, string many) =
            wanted.Text.Length <= listed.Text.Length ? (wanted.Text, listed.Text) : (listed.Text, wanted.Text);
        if (few.Length < 4 || wanted.HasDigit || Nicknames.AreOneName(wanted, listed) || many == few + "s")
            return false;
        (WordInfo ours, WordInfo theirs) = (EnglishWords.Lookup(wanted.Text.AsSpan()), EnglishWords.Lookup(listed.Text.AsSpan()));
        return !many.StartsWith(few, StringComparison.Ordinal)
            && ours is { IsKnown: true, IsDoubtful: false, IsVariant: false, IsAbbreviation: false }
            && theirs is { IsKnown: true, IsVariant: false, IsAbbreviation: false }
            && ((ours.Places & theirs.Places & ~PlaceKinds.Town) != 0 || (ours.IsOrdinary && theirs.IsOrdinary));
    }

    /// <summary>"Niger" is not short for "Nigeria".</summary>
    private static bool AreTwoCountries(string left, string right) =>
        left.Length > 3 && Country.Find(left.AsSpan()) is [var one] && Country.Find(right.AsSpan()) is [var other] && one.Item != other.Item;

    /// <summary>Dice's coefficient on pairs of letters, which sees likeness where the words are cut differently.</summary>
    private static double SharedPairs(string left, string right)
    {
        Span<bool> isUsed = stackalloc bool[right.Length];
        int shared = 0;
        for (int i = 1; i < left.Length; i++)
        {
            for (int j = 1; j < right.Length; j++)
            {
                if (left[i] != right[j] || left[i - 1] != right[j - 1] || isUsed[j])
                    continue;
                (isUsed[j], shared) = (true, shared + 1);
                break;
            }
        }
        return 2.0 * shared / Math.Max(1, left.Length + right.Length - 2);
    }

    private static string Squeezed(Word[] words) => string.Concat(words.Select(word => word.Text));

    private static Word[] Joined(Word[][] parts) => parts is [var only] ? only : [.. parts.SelectMany(words => words)];

    private static ReadOnlySpan<char> Normal(string text)
    {
        Span<char> normal = stackalloc char[NormalForm.Longest];
        return normal[..NormalForm.Write(Utf8Text.Encode(text), ValueForm.Words, false, normal)].ToArray();
    }
}
