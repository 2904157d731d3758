using DataCleaner.Notation;
using DataCleaner.Profiling;
using DataCleaner.Text;

namespace DataCleaner.Checks;

/// <summary>A letter and its accent as two characters, in a table that elsewhere has them as one.</summary>
internal static class CombiningTest
{
    public static ValueTest For(FieldModel field) =>
        (in value) => Always(value) is { } oddity && field.Table.ComposesAccents ? oddity : null;

    public static Oddity? Always(in SeenValue value) =>
        value.Text.IndexOfAny((byte)0xCC, (byte)0xCD) >= 0
        && value.ToString() is var text
        && Composed(text) is var composed
        && composed != text
            ? new Oddity(
                OddKind.Combining,
                "Its accent is a character of its own, unlike those elsewhere in the table",
                composed
            )
            : null;

    /// <summary>Only accents are joined to their letters. Normalizing the whole would also change signs and other scripts.</summary>
    public static string Composed(string text)
    {
        var joined = new List<Splice>();
        for (int start = 0, end; start < text.Length; start = end)
        {
            for (end = start + 1; end < text.Length && text[end] is >= '\u0300' and <= '\u036F';)
                end++;
            if (end > start + 1 && Scripts.Of(text[start]) is Script.Latin or Script.Greek or Script.Cyrillic)
                joined.Add(new Splice(start, end, text[start..end].Normalize(NormalizationForm.FormC)));
        }
        return Splice.Apply(text, joined);
    }
}
