using System.Text.RegularExpressions;
using DataCleaner.Matching.Values;
using DataCleaner.Text;

namespace DataCleaner.Matching.Names;

/// <param name="Index">Its place in the list; -1 if nothing is near.</param>
/// <param name="Confidence">The chance that it is the entry that was meant. It is 0 if another is as good.</param>
/// <param name="HasRival">Whether a second entry is so near too that it could be the one.</param>
internal readonly record struct NearName(int Index, double Confidence, bool HasRival);

/// <summary>
/// Finds the entry of a list that a name most likely means. Each near entry gets odds from its similarity, and competes
/// with the others and with the chance that the name is not in the list at all. Any thread may ask.
/// </summary>
internal sealed class NearNames
{
    // At this similarity, a lone entry is as likely right as wrong. Steepness says how fast the odds rise above it.
    private const double EvenSimilarity = 0.43,
        Steepness = 4;

    // Entries whose similarities differ by less are equally good.
    private const double LeastLead = 0.02;

    // An entry with this share of the best one's odds is its rival.
    private const double LeastShareOfRival = 0.25;

    // A word such as "bank" or "school" says less than a name does, even if the list has it only once.
    private const double ShareOfEverydayWord = 0.7;

    // Names that differ only in a sign have the same words, so their similarity would outweigh any other evidence.
    private const double ShareWithOtherSigns = 0.75;

    // A span of years whose end is cut short, as in "1998-99".
    private static readonly Regex ShortYearSpan = new(@"\b(1[6-9]|20)([0-9]{2})[-/\u2013]([0-9]{2})\b(?![-/])");

    private readonly WordLists _words = new();
    private readonly string[][] _written;
    private readonly Word[][][] _entries;

    private readonly TermIndex _index;
    private readonly NameComparer _comparer;

    /// <param name="entries">Each has the same number of parts, such as a name and a town.</param>
    public NearNames(IEnumerable<string[]> entries, CancellationToken cancellation)
    {
        int count = 0;
        var hasBrackets = new List<bool>();
        _written = [.. entries];
        _entries = Array.ConvertAll(_written, AddEntry);

        foreach (Word word in _words.Words)
            Weigh(word);
        Word[][] joined = Array.ConvertAll(_entries, Joined);
        (_index, _comparer) = (new(joined, cancellation), new(new(joined, hasBrackets)));

        Word[][] AddEntry(string[] parts)
        {
            hasBrackets.Add(Array.Exists(parts, part => part.Contains("(")));
            return Array.ConvertAll(parts, Add);
        }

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
            return new(-1, 0, false);
        Word[][] wanted = Array.ConvertAll(parts, part => _words.Split(Normal(part), Weigh));
        (int best, NameLikeness bestLikeness, double bestOdds, double rival, double total) = (-1, default, 0, 0, 1);
        foreach (int entry in _index.Near(Joined(wanted)))
        {
            NameLikeness likeness = Compare(wanted, _entries[entry]);
            if (likeness.Similarity > EvenSimilarity && parts.Zip(_written[entry], Signs.Differ).Contains(true))
                likeness = new(likeness.Similarity * ShareWithOtherSigns, NameDifference.Decisive);

            double odds = OddsOf(likeness.Similarity) * likeness.Difference.Factor;
            total += odds;
            if (odds > bestOdds)
                (rival, best, bestOdds, bestLikeness) = (bestOdds, entry, odds, likeness);
            else
                rival = Math.Max(rival, odds);
        }

        bool isTie = rival / bestOdds >= OddsOf(bestLikeness.Similarity - LeastLead) / OddsOf(bestLikeness.Similarity);
        double confidence = isTie ? 0 : bestLikeness.Difference.Limit(bestOdds / total);
        return new(best, confidence, rival >= 1 && rival >= LeastShareOfRival * bestOdds);
    }

    private void Weigh(Word word) => word.Weigh(_entries.Length, NameWords.IsEveryday(word) ? ShareOfEverydayWord : 1);

    private static double OddsOf(double similarity)
    {
        const double Top = 1.02;
        static double Own(double similarity) => Math.Max(0, similarity) / (Top - similarity);
        return Math.Pow(Own(similarity) / Own(EvenSimilarity), Steepness);
    }

    /// <summary>Every part must agree, so the worst counts as much as all the others.</summary>
    private NameLikeness Compare(Word[][] wanted, Word[][] entry)
    {
        (double sum, double worst, int count, NameDifference difference) = (0, 1, 0, NameDifference.None);
        for (int part = 0; part < wanted.Length; part++)
        {
            if (wanted[part].Length == 0 && entry[part].Length == 0)
                continue;
            NameLikeness own = _comparer.Compare(wanted[part], entry[part]);
            (sum, worst, count) = (sum + own.Similarity, Math.Min(worst, own.Similarity), count + 1);
            difference = difference.And(own.Difference);
        }
        return new(count == 0 ? 0 : ((sum / count) + worst) / 2, difference);
    }

    private static Word[] Joined(Word[][] parts) => parts is [var only] ? only : [.. parts.SelectMany(words => words)];

    private static ReadOnlySpan<char> Normal(string text)
    {
        Span<char> normal = stackalloc char[NormalForm.Longest];
        byte[] bytes = Utf8Text.Encode(ShortYearSpan.Replace(text, InFull));
        return normal[..NormalForm.Write(bytes, ValueForm.Words, false, normal)].ToArray();
    }

    private static string InFull(Match span)
    {
        int Part(int group) => int.Parse(span.Groups[group].Value, CultureInfo.InvariantCulture);
        int start = (Part(1) * 100) + Part(2);
        return Part(3) == (start + 1) % 100 ? FormattableString.Invariant($"{start} {start + 1}") : span.Value;
    }
}
