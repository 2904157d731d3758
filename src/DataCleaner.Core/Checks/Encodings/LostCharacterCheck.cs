using System.Text.RegularExpressions;
using DataCleaner.Auditing;
using DataCleaner.Checks.Cells;
using DataCleaner.Columns;
using DataCleaner.Knowledge.Spelling;
using DataCleaner.Text;

namespace DataCleaner.Checks.Encodings;

internal sealed class LostCharacterCheck : CellCheck
{
    private const int MostCompared = 2000,
        LongestLoss = 3;

    // A question mark after a shorter or an everyday word is likelier a question.
    private const int ShortestStem = 3,
        EverydayLevel = 20;

    private static readonly Regex Word = new(@"[\p{L}?]+");

    public override CheckInfo Info { get; } =
        new(AuditCheck.LostCharacter, "Lost characters", Harm.WrongAnswer)
        {
            Finds = "A question mark inside a word, where an encoding could not hold a letter",
            Why = "An encoding that could not hold a letter left a question mark in its place.",
            Fix = FromSuggestions,
        };

    public override (string One, string Several) Verb => ("has lost a character", "have lost a character");

    public override ValueRule[] ValueRules => [new(Traits.Question, Learn)];

    public override Claim? JudgeName(in ColumnValue name, Column column) =>
        name.Has(Traits.Question) ? Learn(column)(name) : null;

    private static ValueJudge Learn(Column column)
    {
        var accented = new Lazy<ILookup<int, string>>(() =>
            column
                .With(Traits.NonAscii)
                .Take(MostCompared)
                .Select(entry => entry.ToString())
                .ToLookup(text => text.Length)
        );
        return (in value) =>
        {
            string text = value.ToString();
            string restored = Word.Replace(text, word => Restored(word.Value, column.Table) ?? word.Value);
            if (!HasLoss(text) && (restored == text || column.IsFreeText || Words.IsInAddress(text, text.IndexOf('?'))))
                return null;
            string[] whole =
            [
                .. accented
                    .Value[text.Length]
                    .Where(other =>
                        other
                            .Zip(text, (theirs, ours) => theirs == ours || (ours == '?' && theirs >= 0x80))
                            .All(fits => fits)
                    ),
            ];
            string? twin = whole is [var only] ? only : null;
            return new Claim(
                twin is null ? Evidence.Likely : Evidence.Sure,
                "It has a question mark where a letter should be",
                twin ?? (restored == text || HasLoss(restored) ? null : restored)
            )
            {
                IsGarbled = true,
                Focus = text.IndexOf('?'),
            };
        };
    }

    /// <summary>The one accented word of the table that a word with question marks can be.</summary>
    private static string? Restored(string word, ColumnSet table) =>
        word.Contains("?")
        && word.Trim('?') is { Length: >= ShortestStem } stem
        && EnglishWords.Lookup(stem.AsSpan()).Level > EverydayLevel
        && table.Shared(AccentedWords.Of).ByLoss[word].Distinct().ToList() is [var only]
            ? only
            : null;

    private static bool HasLoss(string text)
    {
        for (int start = text.IndexOf('?'), end; start >= 0; start = text.IndexOf('?', end))
        {
            for (end = start; end < text.Length && text[end] == '?';)
                end++;
            if (
                start == 0
                || end == text.Length
                || end - start > LongestLoss
                || !char.IsLetter(text[start - 1])
                || !char.IsLetter(text[end])
            )
            {
                continue;
            }

            // A capital after a small letter starts the next sentence.
            if ((char.IsLower(text[end]) || char.IsUpper(text[start - 1])) && !Words.IsInAddress(text, start))
                return true;
        }
        return false;
    }

    /// <param name="ByLoss">Each word under its form with a question mark for each accented letter, or for each of its bytes.</param>
    private sealed record AccentedWords(ILookup<string, string> ByLoss)
    {
        public static AccentedWords Of(ColumnSet table) =>
            new(
                (
                    from column in table.All
                    from value in column.With(Traits.NonAscii).Take(MostCompared)
                    let text = value.ToString()
                    from word in Words.In(text).Select(place => text[place.Start..place.End])
                    where word.Any(letter => letter >= 0x80)
                    from marks in (string[])["?", "??"]
                    select (Loss: string.Concat(word.Select(letter => letter < 0x80 ? letter.ToString() : marks)), word)
                ).ToLookup(each => each.Loss, each => each.word)
            );
    }
}
