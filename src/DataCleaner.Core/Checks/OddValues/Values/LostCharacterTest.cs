using DataCleaner.Notation;
using DataCleaner.Profiling;
using DataCleaner.Text;

namespace DataCleaner.Checks;

/// <summary>A question mark inside a word, where an encoding could not hold a letter.</summary>
internal static class LostCharacterTest
{
    private const int MostCompared = 2000;

    public static ValueTest For(FieldModel field)
    {
        var accented = new Lazy<ILookup<int, string>>(() =>
            field
                .Entries.Where(entry => entry.Count > 0 && entry.Traits.Has(Traits.NonAscii))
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
            return new Oddity(
                OddKind.LostCharacter,
                "A question mark stands inside a word",
                whole is [var only] ? only : null
            );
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
