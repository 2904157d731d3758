using DataCleaner.Notation;
using DataCleaner.Profiling;
using DataCleaner.Text;

namespace DataCleaner.Checks;

/// <summary>A short number among codes of one width that have leading zeros.</summary>
internal static class LostZerosTest
{
    private const int MostLost = 3;

    public static ValueTest? For(FieldModel field)
    {
        if (field.Type != FieldType.Text)
            return null;
        var padded = new Dictionary<int, long>();
        foreach (
            Entry entry in field.Entries.Where(entry =>
                entry.Traits == Traits.Digit && entry.Span is [(byte)'0', _, ..]
            )
        )
        {
            padded.Increase(entry.Text.Count, entry.Count);
        }

        int width = padded.Commonest();
        if (width == 0 || padded[width] * 10 < padded.Values.Sum() * 9)
            return null;
        long full = field.CountWhere(entry => entry.Traits == Traits.Digit && entry.Text.Count == width);
        if (full * 20 < field.Real * 9)
            return null;
        string reason = $"{Oddity.Share(full, field.Real)} are codes of {width} digits, some with leading zeros";
        return (in value) =>
            value.Traits == Traits.Digit && value.Text.Length < width && value.Text[0] != '0'
                ? new Oddity(
                    OddKind.MixedFormat,
                    reason,
                    width - value.Text.Length <= MostLost ? value.ToString().PadLeft(width, '0') : null
                )
                : null;
    }
}
