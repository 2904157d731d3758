using DataCleaner.Notation;
using DataCleaner.Profiling;
using DataCleaner.Text;

namespace DataCleaner.Checks;

/// <summary>A number, date or answer in another notation than its field's.</summary>
internal static class NotationTest
{
    public static ValueTest? For(FieldModel field)
    {
        if (field.Type == FieldType.Text)
            return null;
        FieldReader reader = field.Reader;
        var reason = new Lazy<string>(() =>
            reader is NumberReader { HasUnitSpellings: true } numbers
                ? $"The unit is spelled in several ways: {Visible.List([.. numbers.UnitSpellings], 4)}"
                : $"{Oddity.Share(field.CountWhere(entry => reader.Read(entry.Span) is { Fits: true, IsUsual: true }), field.Real)} are written as {reader.Format}"
        );
        bool hasUnitSpellings = reader is NumberReader { HasUnitSpellings: true };
        return [MethodImpl(Hot)]
        (in value) =>
            value.Reading is { Fits: true, IsUsual: false }
                ? new Oddity(OddKind.MixedFormat, reason.Value, reader.Rewrite(value.Text))
            : hasUnitSpellings && !value.Reading.Fits && StartsWithAmount(reader, value.Text)
                ? new Oddity(OddKind.MixedFormat, "Words follow its unit")
            : null;
    }

    private static bool StartsWithAmount(FieldReader reader, ReadOnlySpan<byte> text)
    {
        for (int end = 1; end < Math.Min(text.Length, 30); end++)
        {
            if (text[end] == ' ' && reader.Read(text[..end]) is { Fits: true, IsUsual: false })
                return true;
        }
        return false;
    }
}
