using DataCleaner.Checks.Cells;
using DataCleaner.Checks.Spelling.Typo;
using DataCleaner.Columns;
using DataCleaner.Text;

namespace DataCleaner.Checks.Spelling;

/// <summary>What a word should be.</summary>
/// <param name="Right">In any case; it is given the case of the word that it replaces.</param>
internal sealed record Correction(double Confidence, string Reason, string Right, double IfWrong)
{
    /// <summary>Whether only the word list supports it, and nothing in the table.</summary>
    public bool IsFromDictionary { get; init; }
}

/// <summary>Judges values word by word. Each word of the vocabulary is judged once.</summary>
/// <param name="judge">Given a word and how often it is known to occur.</param>
internal sealed class WordMender(Vocabulary vocabulary, Func<string, long, Correction?> judge)
{
    private static readonly Correction None = new(0, "", "", 0);

    private readonly Correction?[] _known = new Correction?[vocabulary.Count];

    [MethodImpl(Hot)]
    public Claim? Judge(in ColumnValue value)
    {
        List<(int Start, int End, Correction Correction)>? found = null;
        for (var words = new WordScanner(value.Text); words.MoveNext();)
        {
            int word = vocabulary.Find(words.Hash);
            Correction correction =
                word < 0
                    ? JudgeWord(words.Word, 1)
                    : _known[word] ??= JudgeWord(vocabulary[word], vocabulary.CountOf(word));
            if (!ReferenceEquals(correction, None))
                (found ??= []).Add((words.Start, words.End, correction));
        }
        return found is null ? null : ClaimOf(value, found);
    }

    private static Claim? ClaimOf(in ColumnValue value, List<(int Start, int End, Correction Correction)> found)
    {
        string text = value.ToString();
        var mends = new List<(Splice Splice, Correction Correction)>();
        foreach ((int from, int to, Correction correction) in found)
        {
            (int start, int end) = (
                Utf8Text.Decode(value.Span[..from]).Length,
                Utf8Text.Decode(value.Span[..to]).Length
            );
            if (
                WordContext.IsFragment(text, start, end)
                || WordContext.FollowsTitle(text, start)
                || (correction.IsFromDictionary && WordContext.MayBeSurname(text, start))
            )
            {
                continue;
            }

            // A fault at the end of a word may involve its neighbour, or more than one lost letter.
            (string word, string right) = (text[start..end], InCaseOf(text[start..end], correction.Right));
            bool isAtEnd =
                !SameLetter(word[0], right[0]) || (word.Length != right.Length && !SameLetter(word[^1], right[^1]));
            double ifWrong = correction.IfWrong * (isAtEnd ? Evidence.Likely : 1);
            if (IsInNeighbour(text, start, end, right) || LosesNegation(word, right) || IsTranscribed(text))
                mends.Add((new(start, end, word), correction with { IfWrong = 0 }));
            else
                mends.Add((new(start, end, right), correction with { IfWrong = ifWrong }));
        }
        if (mends.Count == 0)
            return null;

        // The suggestion mends each word that is likely wrong, and is right only if all of those are.
        Correction surest = mends
            .Select(mend => mend.Correction)
            .OrderByDescending(correction => correction.Confidence)
            .First();
        mends.RemoveAll(mend => mend.Correction.Confidence < Math.Min(surest.Confidence, Evidence.LeastToReport));
        double allRight = mends
            .Select(mend => mend.Correction)
            .Distinct()
            .Aggregate(1.0, (all, each) => all * each.Confidence * each.IfWrong);
        return new Claim(
            surest.Confidence,
            surest.Reason,
            Splice.Apply(text, mends.ConvertAll(mend => mend.Splice)),
            Math.Min(allRight / surest.Confidence, HasStrangeWords(text, mends.Count) ? Evidence.Probable : 1)
        )
        {
            IsGarbled = true,
        };
    }

    /// <summary>Whether the letter that a word lacks has slipped into the word beside it, as in RioB lanco.</summary>
    private static bool IsInNeighbour(string text, int start, int end, string right) =>
        right.Length == end - start + 1
        && (
            (start > 2 && IsLent(text, start - 2, right[0]) && SameLetter(text[start], right[1]))
            || (end + 1 < text.Length && IsLent(text, end + 1, right[^1]) && SameLetter(text[end - 1], right[^2]))
        );

    /// <summary>A wrong guess here would turn the meaning round: noncurred is not concurred.</summary>
    private static bool LosesNegation(string word, string right) =>
        Array.Exists(
            ["non", "un"],
            prefix =>
                word.StartsWith(prefix, StringComparison.OrdinalIgnoreCase)
                && !right.StartsWith(prefix[..1], StringComparison.OrdinalIgnoreCase)
        );

    /// <summary>Whoever wrote [sic] kept the spelling of the source on purpose.</summary>
    private static bool IsTranscribed(string text) => text.Contains("[sic]") || text.Contains("(sic)");

    private static bool IsLent(string text, int at, char letter) =>
        SameLetter(text[at], letter)
        && Words
            .In(text)
            .Any(word =>
                word.Start <= at
                && at < word.End
                && (word.End - word.Start <= 3 || Lexicon.Familiarity(text[word.Start..word.End]) < Lexicon.Familiar)
            );

    /// <summary>Among words that English lacks, professore and autor are likelier Latin than mistyped.</summary>
    private static bool HasStrangeWords(string text, int mended)
    {
        List<string> words =
        [
            .. Words.In(text).Where(word => word.End - word.Start > 2).Select(word => text[word.Start..word.End]),
        ];
        int strange = words.Count(word => Lexicon.Familiarity(word) < Lexicon.Familiar) - mended;
        return strange > 0 && strange * 4 >= words.Count - mended;
    }

    private static bool SameLetter(char one, char other) => char.ToUpperInvariant(one) == char.ToUpperInvariant(other);

    /// <summary>A word that has lost its first letter shows nothing of its case.</summary>
    private static string InCaseOf(string written, string right) =>
        written.Count(char.IsUpper) * 2 > written.Length ? right.ToUpperInvariant()
        : written.Take(2).Any(char.IsUpper)
            ? char.ToUpperInvariant(right[0]) + (right.Any(char.IsLower) ? right[1..] : right[1..].ToLowerInvariant())
        : SameLetter(written[0], right[0]) || !right.Any(char.IsLower) ? right.ToLowerInvariant()
        : right;

    private Correction JudgeWord(ReadOnlySpan<byte> word, long count) =>
        !Utf8Bytes.IsDigit(word[^1])
        && Utf8Text.Decode(word) is var text
        && Vocabulary.IsWord(text)
        && judge(text, count) is { Confidence: >= Evidence.LeastToKeep } correction
            ? correction
            : None;
}
