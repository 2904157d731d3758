using DataCleaner.Notation;
using DataCleaner.Profiling;
using DataCleaner.Text;

namespace DataCleaner.Checks;

/// <summary>Texts that end at the field's greatest length far more often than just short of it.</summary>
internal static class TruncatedTest
{
    private const int Shortest = 10,
        Neighbours = 6;

    private static readonly int[] ColumnWidths = [254, 255, 256, 500, 512, 1000, 1024, 2000, 4000, 8000, 32767];

    [MethodImpl(Hot)]
    public static ValueTest? For(FieldModel field)
    {
        if (field.Type != FieldType.Text || !field.Traits.Has(Traits.Space) && field.MeanLength < 40)
            return null;
        var lengths = new Dictionary<int, long>();
        for (int index = 0; index < field.Entries.Length; index++)
        {
            if (field.Entries[index].Count > 0)
            {
                lengths.Increase(
                    Utf8Text.CharacterCount(
                        index < field.HeldEntries ? field.Gathered.Held[index] : field.Entries[index].Span
                    )
                );
            }
        }
        int longest = lengths.Count == 0 ? 0 : lengths.Keys.Max();
        if (longest < Shortest || (!field.Gathered.IsComplete && !ColumnWidths.Contains(longest)))
            return null;

        long cut = lengths[longest],
            total = lengths.Values.Sum(),
            near = lengths
                .Where(length => length.Key < longest && length.Key >= longest - Neighbours)
                .Sum(length => length.Value);
        bool standsOut = ColumnWidths.Contains(longest)
            ? cut * Neighbours > near * 3 && cut < total
            : cut >= 4
                && cut * Neighbours >= (near + 2) * 5
                && cut * 2 < total
                && lengths.Count >= 8
                && DifferInForm(field, longest);
        if (!standsOut)
            return null;
        string subject = cut == 1 ? "It stops" : $"{Visible.Count(cut, "text")} of the field stop";
        var oddity = new Oddity(OddKind.Truncated, $"{subject} at exactly {longest} characters, and none is longer");
        return [MethodImpl(Hot)]
        (in value) => value.Text.Length >= longest && Utf8Text.CharacterCount(value.Text) == longest ? oddity : null;
    }

    /// <summary>Texts that were cut have their spaces in many places, and many endings. Codes and set phrases do not.</summary>
    private static bool DifferInForm(FieldModel field, int length)
    {
        string[] texts =
        [
            .. field
                .Entries.Where(entry => entry.Count > 0 && entry.Text.Count == length)
                .Take(200)
                .Select(entry => entry.ToString()),
        ];
        bool Vary<T>(Func<string, T> trait) => texts.GroupBy(trait).Max(group => group.Count()) * 2 <= texts.Length;
        return texts.Length > 0 && Vary(text => text.LastIndexOf(' ')) && Vary(text => text[^2..]);
    }
}
