using DataCleaner.Notation;
using DataCleaner.Profiling;
using DataCleaner.Text;

namespace DataCleaner.Checks;

/// <summary>Text among numbers or dates, and days that do not exist.</summary>
internal static class WrongTypeTest
{
    private const double MostWords = 0.15;

    public static ValueTest? For(FieldModel field)
    {
        FieldReader reader = field.Reader;
        if (!reader.IsOrdered)
            return null;

        // Many words make a field that is really mixed. Many slips, each of them rare, do not.
        long misfits = 0,
            slips = 0;
        foreach (Entry entry in reader.Fitting < field.Real ? field.Entries : [])
        {
            if (entry.Placeholder != 0 || entry.Count == 0 || reader.Read(entry.Span).Fits)
                continue;
            misfits += entry.Count;
            slips += Mended(reader, entry.ToString()).Any() ? entry.Count : 0;
        }
        bool isMixed =
            misfits - slips
                > Math.Max(
                    field.Real >= 10 ? 2
                        : field.Real >= 5 ? 1
                        : 0,
                    MostWords * field.Real
                )
            || HasSuffixedCodes(field, misfits);
        if (isMixed)
            return null;

        string reason = $"{Oddity.Share(field.Real - misfits, field.Real)} are {reader.Plural}";
        return [MethodImpl(Hot)]
        (in value) =>
        {
            if (value.Reading.Fits)
                return null;
            if (
                !reader.IsNumeric
                && DateScanner.TryRead(value.Text, DateWords.European, out WrittenDate date)
                && date.Resolve(false) is null
                && date.Resolve(true) is null
                && date.Parts != DateParts.Year
            )
            {
                return new Oddity(
                    OddKind.WrongType,
                    $"There is no such {(date.HasImpossibleTime ? "time" : "day")}, and {reason}"
                );
            }

            return new Oddity(OddKind.WrongType, reason);
        };
    }

    /// <summary>House numbers and seeds, such as 12a and 12b, come in sets.</summary>
    private static bool HasSuffixedCodes(FieldModel field, long misfits)
    {
        static bool IsSuffixed(Entry entry) =>
            entry.Span is [_, .., var last]
            && (last | 0x20) is >= 'a' and <= 'd'
            && ValueTraits.Of(entry.Span[..^1]) == Traits.Digit;
        return field.Type == FieldType.Integer && misfits > 1 && field.CountWhere(IsSuffixed) * 10 >= misfits * 8;
    }

    /// <summary>What the text would be without one stray character, or with a digit for it.</summary>
    private static IEnumerable<string> Mended(FieldReader reader, string text) =>
        Enumerable
            .Range(0, text.Length is >= 2 and <= 40 && text.Any(char.IsDigit) ? text.Length : 0)
            .SelectMany(at => (string[])[text.Remove(at, 1), text[..at] + "1" + text[(at + 1)..]])
            .Append(
                string.Concat(
                    text.Select(character =>
                        char.IsLetter(character) && text.Count(char.IsDigit) > text.Count(char.IsLetter)
                            ? '1'
                            : character
                    )
                )
            )
            .Where(mended => reader.Read(Utf8Text.Encode(mended)).Fits);
}
