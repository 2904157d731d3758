using DataCleaner.Knowledge.Codes;
using DataCleaner.Knowledge.Spelling;
using DataCleaner.Matching.Values;
using DataCleaner.Text;

namespace DataCleaner.Matching.Names;

/// <param name="Similarity">From 0 to 1.</param>
internal readonly record struct NameLikeness(double Similarity, NameDifference Difference);

/// <summary>Compares a name with an entry of a list. Any thread may ask.</summary>
internal sealed class NameComparer(Contrasts contrasts)
{
    // The share of a similarity that comes from pairs of letters, and how far they may lag behind the words.
    private const double ShareOfLetters = 0.35,
        MostLag = 0.15;

    private const int ShortestCode = 4;

    private static readonly Func<Word, Word, double> WordsAlike = NameWords.Similarity;

    public NameLikeness Compare(Word[] wanted, Word[] entry)
    {
        (string left, string right) = (Squeezed(wanted), Squeezed(entry));
        if (left == right)
            return new(1, NameDifference.None);
        if (AreTwoRegions(left, right))
            return default;

        double[] ours = new double[wanted.Length],
            theirs = new double[entry.Length];
        Overlap.Pair(wanted, entry, ours, theirs, WordsAlike);
        List<Word> onlyOurs = Unmatched(wanted, ours),
            onlyTheirs = Unmatched(entry, theirs);
        bool sharesCode = HasRareCode(wanted, ours) || HasRareCode(entry, theirs);
        var overlap = Overlap.Of(wanted, entry, ours, theirs);
        overlap = overlap with { NumbersDiffer = overlap.NumbersDiffer && !sharesCode };
        NameDifference difference =
            sharesCode ? NameDifference.SameCode
            : overlap.NumbersDiffer || (onlyOurs, onlyTheirs) is ([{ Text.Length: 1 }], [{ Text.Length: 1 }])
                ? NameDifference.Decisive
            : OfWords(onlyOurs.FindAll(word => !word.IsLight), onlyTheirs.FindAll(word => !word.IsLight));

        // A parent company and its subsidiary often differ only in their legal form.
        if (onlyOurs.Exists(word => word.IsLight) && onlyTheirs.Exists(word => word.IsLight))
            difference = difference.And(NameDifference.OtherWords);

        // "Jon Okonkwo" may be "John Okonkwo". But "Malton School" is not "Melton School", since no other name agrees.
        if (ours.Contains(NameWords.Doubtful))
        {
            bool sharesName = wanted.Where((word, nth) => ours[nth] > NameWords.Doubtful).Any(NameWords.MayBeName);
            difference = difference.And(sharesName ? NameDifference.OtherSpelling : NameDifference.Decisive);
        }

        // One everyday word is too little to find a name in a much longer one.
        if (
            wanted.Where((word, nth) => ours[nth] > 0 && !word.IsLight).ToArray() is [var only]
            && !NameWords.MayBeName(only)
            && onlyOurs.Concat(onlyTheirs).Count(word => !word.IsLight) > 1
        )
        {
            difference = difference.And(NameDifference.Suspect);
        }

        double byLetters = Math.Max(overlap.Similarity - MostLag, SharedPairs(left, right));
        return new(((1 - ShareOfLetters) * overlap.Similarity) + (ShareOfLetters * byLetters), difference);
    }

    private static List<Word> Unmatched(Word[] words, double[] matched) =>
        [.. words.Where((_, nth) => matched[nth] == 0)];

    private static bool HasRareCode(Word[] words, double[] matched) =>
        words
            .Where(
                (word, nth) =>
                    matched[nth] == 1 && word is { HasDigit: true, Count: <= 1, Text.Length: >= ShortestCode }
            )
            .Any(word => word.Text.Any(char.IsLetter));

    /// <summary>Judges the words that only one of the names has.</summary>
    private NameDifference OfWords(List<Word> ours, List<Word> theirs) =>
        (ours, theirs) switch
        {
            ([], []) => NameDifference.None,
            _ when ours.Concat(theirs).Any(word => word.Text is "non" or "not") => NameDifference.Decisive,

            ([var added], []) => OfAdded(added),
            ([], [var added]) => OfAdded(added),
            ([var one], [var other]) when AreKnownToDiffer(one, other) => NameDifference.Decisive,
            _ => MostContrasts(ours, theirs) switch
            {
                > 1 => NameDifference.Decisive,
                1 => NameDifference.Suspect,
                _ when ours.Concat(theirs).Any(contrasts.MakesAnotherEntry) => NameDifference.Suspect,
                _ when ours.Exists(IsName) && theirs.Exists(IsName) => NameDifference.OtherName,
                _ => NameDifference.OtherWords,
            },
        };

    private static bool IsName(Word word) =>
        word.Info.IsProperName && !NameWords.IsEveryday(word) && word.Text.Length > 2;

    private int MostContrasts(List<Word> ours, List<Word> theirs)
    {
        int most = 0;
        foreach (Word one in ours)
        {
            foreach (Word other in theirs)
                most = Math.Max(most, contrasts.Count(one, other));
        }
        return most;
    }

    private NameDifference OfAdded(Word word) =>
        word
            is { IsMarker: true, Text: not ("jr" or "sr"), Text.Length: > 1 }
                or { HasDigit: true, Number: not NumberWords.None }
        || contrasts.MakesAnotherEntry(word)
            ? NameDifference.Suspect
            : NameDifference.OtherWords;

    /// <summary>
    /// Two places; two short codes that look alike, such as "XL" and "XXL"; or two real words that look like a typo and
    /// its correction, as "import" and "export" do.

    /// </summary>
    private static bool AreKnownToDiffer(Word one, Word other) =>
        (one.Info.Places & other.Info.Places & NameWords.LargePlaces) != 0
        || (NameWords.IsShortCode(one) && NameWords.IsShortCode(other) && EditDistance.Within(one.Text, other.Text, 1) > 0)
        || (NameWords.IsReal(one) && NameWords.IsReal(other) && EditDistance.Within(one.Text, other.Text, 2) > 0);

    /// <summary>"Niger" is not short for "Nigeria", nor "Mexico" for "New Mexico".</summary>
    private static bool AreTwoRegions(string left, string right)
    {
        const PlaceKinds Regions = PlaceKinds.Country | PlaceKinds.Subdivision;
        if (left.Length <= 3)
            return false;
        return Country.Find(left.AsSpan()) is [var one] && Country.Find(right.AsSpan()) is [var other]
            ? one.Item != other.Item
            : (Places.Lookup(left.AsSpan()) & Regions) != 0 && (Places.Lookup(right.AsSpan()) & Regions) != 0;
    }

    /// <summary>
    /// Dice's coefficient on pairs of letters, which sees likeness where the words are cut differently.
    /// </summary>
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
}
