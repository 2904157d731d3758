using DataCleaner.Auditing;
using DataCleaner.Checks.Cells;
using DataCleaner.Columns;
using DataCleaner.Text;

namespace DataCleaner.Checks.Encodings;

internal sealed class LostCharacterCheck : CellCheck
{
    private const int MostCompared = 2000;

    public override CheckInfo Info { get; } =
        new(AuditCheck.LostCharacter, "Lost characters", Harm.WrongAnswer)
        {
            Finds = "A question mark inside a word, where an encoding could not hold a letter",
            Why = "An encoding that could not hold a letter left a question mark in its place.",
            Fix = FromSuggestions,
        };

    public override (string One, string Several) Verb => ("has lost a character", "have lost a character");

    public override ValueRule[] ValueRules => [new(Traits.Question, Learn)];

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
            if (!HasLoss(text))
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
                "There is a question mark inside a word",
                twin
            )
            {
                IsGarbled = true,
                Focus = text.IndexOf('?'),
            };
        };
    }

    private static bool HasLoss(string text)
    {
        for (int start = text.IndexOf('?'), end; start >= 0; start = text.IndexOf('?', end))
        {
            for (end = start; end < text.Length && text[end] == '?';)
                end++;
            if (
                start == 0
                || end == text.Length
                || end - start > 3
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
}
