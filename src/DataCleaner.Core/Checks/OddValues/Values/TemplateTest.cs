using System.Text.RegularExpressions;
using DataCleaner.Notation;
using DataCleaner.Profiling;
using DataCleaner.Text;

namespace DataCleaner.Checks;

/// <summary>A typo in the words that nearly every value has around its number: <c>37 patinets</c>.</summary>
internal static class TemplateTest
{
    private const int Longest = 60,
        FewestNumbers = 10,
        MostSurveyed = 2000;
    private const char Number = '0';

    public static ValueTest? For(FieldModel field)
    {
        if (
            field.Type != FieldType.Text
            || field.Distinct < FewestNumbers
            || field.MeanLength > Longest
            || !field.Traits.Has(Traits.Letter)
        )
        {
            return null;
        }

        var counts = new Dictionary<string, long>();
        for (int index = 0; index < field.Entries.Length; index += 1 + (field.Entries.Length / MostSurveyed))
        {
            if (field.Entries[index] is { Count: > 0, Placeholder: 0, Text.Count: <= Longest } entry)
                counts.Increase(TemplateOf(entry.ToString()), entry.Count);
        }
        long total = counts.Values.Sum();
        if (
            counts.Commonest() is not { } usual
            || usual.Count(sign => sign == Number) != 1
            || usual.Count(char.IsLetter) < 4
            || counts[usual] * 10 < total * 8
        )
        {
            return null;
        }

        byte[][] ends = Array.ConvertAll(usual.Split(Number), Utf8Text.Encode);
        string reason =
            $"{counts[usual] * 100 / total}% of the values read {Oddity.Quoted(usual.Replace(Number, '9'))}, with any number";
        return [MethodImpl(Hot)]
        (in value) =>
        {
            ReadOnlySpan<byte> bytes = value.Text;
            if (
                bytes.Length > Longest
                || (
                    bytes.Length > ends[0].Length + ends[1].Length
                    && bytes.StartsWith(ends[0])
                    && bytes.EndsWith(ends[1])
                )
            )
            {
                return null;
            }

            string text = value.ToString(),
                template = TemplateOf(text);
            bool isRare = !counts.TryGetValue(template, out long count) || count * 20 <= total;
            bool isSlip =
                isRare
                && template.Count(sign => sign == Number) == 1
                && template + "s" != usual
                && EditDistance.Within(template, usual, 1) == 1
                && Slips.MayBeSlip(template, usual);
            bool isSmudge = isRare && template.Length == usual.Length && Slips.IsOneLetterThroughout(template, usual);
            if ((!isSlip && !isSmudge) || Units.DifferInScale(template, usual))
                return null;

            // A digit that stands for a letter, as in 37 pat1ents, is no part of the number.
            int nth = isSlip ? 0 : template[..usual.IndexOf(Number)].Count(sign => sign == Number);
            return new Oddity(
                OddKind.Typo,
                reason,
                usual.Replace(Number.ToString(), Regex.Matches(text, @"\d+")[nth].Value)
            );
        };
    }

    private static string TemplateOf(string text) =>
        string.Concat(
            text.Where((sign, i) => !char.IsDigit(sign) || i == 0 || !char.IsDigit(text[i - 1]))
                .Select(sign => char.IsDigit(sign) ? Number : sign)
        );
}
