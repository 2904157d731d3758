using DataCleaner.Notation;
using DataCleaner.Profiling;
using DataCleaner.Text;

namespace DataCleaner.Checks;

/// <summary>Words, signs and numbers that stand for no value, among real ones.</summary>
internal static class PlaceholderTest
{
    public static ValueTest? For(FieldModel field)
    {
        if (field.Real == 0)
            return null;
        bool isText = field.Type is FieldType.Text;

        // Namibia and North America; the opposite of +; a word among a few answers.
        bool hasCodes = isText && HasCodesLikeNA(field);
        bool hasSigns = field.CountOf("+") + field.CountOf("++") + field.CountOf("±") > 0;
        bool hasAnswers = field.Type is FieldType.Boolean || (isText && field.SingleShare < 0.2);
        HashSet<double> sentinels = field.Reader.IsNumeric ? SentinelsOf(field) : [];
        var oddity = new Oddity(
            OddKind.Placeholder,
            $"It stands for no value, where {Oddity.Share(field.Real, field.Filled)} hold one"
        );

        return [MethodImpl(Hot)]
        (in value) =>
        {
            if (value.Reading.Fits && !isText)
            {
                return sentinels.Count > 0 && sentinels.Contains(value.Reading.Magnitude)
                    ? oddity with
                    {
                        Reason = "It is a usual code for no value, and lies far from the other numbers",
                    }
                    : null;
            }
            bool isPlaceholder = Placeholders.KindOf(value.Text) switch
            {
                PlaceholderKind.Sign => !(hasCodes && value.Text.SequenceEqual("NA"u8))
                    && !(hasSigns && value.ToString() is "-" or "--" or "−" or "–"),
                PlaceholderKind.Unknown => !hasAnswers && !field.IsProse,
                PlaceholderKind.Word => field.Reader.IsOrdered,
                _ => false,
            };
            return isPlaceholder ? oddity : null;
        };
    }

    /// <summary>For a field with no real value to go by. All its records may be of Namibia, or negative.</summary>
    public static Oddity? Throughout(in SeenValue value) =>
        Placeholders.KindOf(value.Text) == PlaceholderKind.Sign && value.ToString() is not ("NA" or "-")
            ? new Oddity(OddKind.Placeholder, "It stands for no value")
            : null;

    /// <summary>Codes of up to three capitals count too if many have two, and NA is as rare as a code.</summary>
    private static bool HasCodesLikeNA(FieldModel field)
    {
        long CodesOf(int least, int most) =>
            field.CountWhere(entry =>
                entry is { Traits: Traits.Upper, Placeholder: 0 }
                && entry.Text.Count >= least
                && entry.Text.Count <= most
            );
        long pairs = CodesOf(2, 2);
        return pairs * 10 >= field.Real * 8
            || (
                pairs * 10 >= field.Real
                && CodesOf(1, 3) * 10 >= field.Real * 8
                && field.CountOf("NA") * field.Distinct <= 2 * field.Filled
            );
    }

    private static HashSet<double> SentinelsOf(FieldModel field)
    {
        Magnitudes rest = field.Magnitudes.WithoutSentinels();
        if (rest.Total < 3 || rest == field.Magnitudes)
            return [];
        double low = rest.Quantile(0.01),
            high = rest.Quantile(0.99);
        bool IsFar(double number) =>
            number is -1 or -9
                ? rest.Values[0] >= 1
                    && field.Reader is NumberReader { IsAlwaysWhole: true }
                    && field.Magnitudes.CountBetween(number, number) > 1
                : (number < 0 ? low > number / 2 || (low > number && low - number > high - low) : high < number / 3)
                    && rest.CountBetween(Math.Min(number * 0.7, number * 1.5), Math.Max(number * 0.7, number * 1.5))
                        == 0;
        return [.. field.Magnitudes.Values.Where(number => Placeholders.IsSentinel(number) && IsFar(number))];
    }
}
