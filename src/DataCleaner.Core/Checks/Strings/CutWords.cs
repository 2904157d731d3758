using DataCleaner.Checks.Cells;
using DataCleaner.Columns;
using DataCleaner.Columns.Types;
using DataCleaner.Knowledge;
using DataCleaner.Knowledge.Spelling;
using DataCleaner.Text;

namespace DataCleaner.Checks.Strings;

/// <summary>
/// Finds a length at which many values stop in the middle of a word. Other values may be longer, as when only one of a
/// table's sources was cut.
/// </summary>
internal static class CutWords
{
    private const int Shortest = 12,
        Longest = 300,
        Neighbours = 3,
        FewestCut = 4,
        LongestWord = 20,
        MostPeaks = 3,
        MostValues = 10_000;

    // The values of the length must be this many times those of the lengths around it, and as much likelier to end badly.
    private const double LeastRatio = 2,
        LeastCutShare = 0.2;

    // Many beginnings of words are short words themselves, or rare ones.
    private const int ShortestWhole = 4,
        KnownLevel = 50;

    public static ValueJudge? Learn(Column column)
    {
        if (column.Type != FieldType.Text || !column.Traits.Has(Traits.Space))
            return null;

        int[] indexes =
        [
            .. Enumerable.Range(0, column.Values.Length).Where(index => column.Values[index].IsReal).Take(MostValues),
        ];
        int[] counts = new int[Longest + Neighbours + 1];
        foreach (int index in indexes)
            counts[Math.Min(Utf8Text.CharacterCount(Written(column, index)), counts.Length - 1)]++;
        double Around(int length) =>
            (counts.Skip(length - Neighbours).Take((2 * Neighbours) + 1).Sum() - counts[length]) / (2.0 * Neighbours);
        int[] peaks =
        [
            .. Enumerable
                .Range(Shortest, Longest - Shortest)
                .Where(length => counts[length] >= FewestCut && counts[length] >= LeastRatio * Around(length)),
        ];
        if (peaks.Length == 0)
            return null;

        string[] texts = Array.ConvertAll(indexes, index => Utf8Text.Decode(Written(column, index)));
        var beginnings = new HashSet<string>(
            texts
                .SelectMany(text =>
                    Words.In(text).Select(word => text[word.Start..Math.Min(word.End, word.Start + LongestWord)])
                )
                .Distinct()
                .SelectMany(word => Enumerable.Range(1, word.Length - 1).Select(end => word[..end])),
            StringComparer.OrdinalIgnoreCase
        );
        return peaks
            .OrderByDescending(length => counts[length])
            .Take(MostPeaks)
            .Select(length => At(length, texts, beginnings))
            .FirstOrDefault(judge => judge is not null);
    }

    private static ReadOnlySpan<byte> Written(Column column, int index) =>
        index < column.HeldCount ? column.Stored.Dictionary[index] : column.Values[index].Span;

    private static ValueJudge? At(int length, string[] texts, HashSet<string> beginnings)
    {
        string[] ours = Array.FindAll(texts, text => text.Length == length),
            others = Array.FindAll(texts, text => text.Length != length);
        var endings = new Dictionary<string, long>(StringComparer.OrdinalIgnoreCase);
        Array.ForEach(others, text => endings.Increase(LastWord(text)));

        // A whole value ends with a known word, or as other values do.
        bool EndsBadly(string text, int own) =>
            text is [.., not ' ', ' ']
            || (
                text.Contains(" ")
                && !Words.IsInAddress(text, text.Length - 1)
                && LastWord(text) is { Length: > 0 } word
                && (!endings.TryGetValue(word, out long count) || count <= own)
                && (word.Length < ShortestWhole || EnglishWords.Lookup(word.AsSpan()).Level > KnownLevel)
            );

        // Names end with unknown words too, so the proof is an ending that begins a longer word of the field.
        bool IsProof(string text, int own) =>
            EndsBadly(text, own) && (text[^1] == ' ' || beginnings.Contains(LastWord(text)));
        string[] cut = Array.FindAll(ours, text => EndsBadly(text, 0)),
            proofs = Array.FindAll(cut, text => IsProof(text, 0));
        double share = (double)proofs.Length / Math.Max(1, ours.Length);
        if (
            proofs.Select(text => LastWord(text.TrimEnd())).Distinct().Count() < FewestCut
            || share < LeastCutShare
            || share * others.Length < LeastRatio * (1 + others.Count(text => IsProof(text, 1)))
        )
        {
            return null;
        }

        HashSet<string> spaced = [.. cut.Where(text => text[^1] == ' ').Select(text => text[..^1])];
        var claim = new Claim(
            Evidence.Probable,
            $"{Visible.Count(cut.Length, "text")} of the field stop at exactly {length} characters, in a word or after a space"
        );
        return (in value) =>
            Utf8Text.CharacterCount(value.Span) is var count
            && (
                (count == length && EndsBadly(value.ToString(), 0))
                || (count == length - 1 && spaced.Contains(value.ToString()))
            )
                ? claim
                : null;
    }

    private static string LastWord(string text)
    {
        int start = text.Length;
        while (start > 0 && char.IsLetter(text[start - 1]))
            start--;
        return text[start..];
    }
}
