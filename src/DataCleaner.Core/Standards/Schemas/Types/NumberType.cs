using DataCleaner.Notation;
using DataCleaner.Standards.Json;
using DataCleaner.Tables;
using DataCleaner.Text;
using static DataCleaner.Notation.WrittenNumber;
using static DataCleaner.Text.Utf8Bytes;

namespace DataCleaner.Standards.Schemas.Types;

/// <summary>The types number and integer.</summary>
internal sealed class NumberType(bool isWhole, string point = ".", string group = "", bool isBare = true)
    : SchemaType(
        isWhole ? "an integer"
        : point == "." ? "a number"
        : $"a number with '{point}' as its decimal mark"
    )
{
    private const int LongestOnStack = 128;

    private static readonly NumberType Default = new(isWhole: false);
    private static readonly string[] Specials = ["nan", "inf"];

    private readonly byte[] _point = Utf8Text.Encode(point),
        _group = Utf8Text.Encode(group);

    public override SchemaType Plain => Default;

    public override SchemaType Lenient => new NumberType(isWhole, point, group, isBare) { IgnoresSpaces = true };

    public override bool IsOrdered => true;

    // A number is XML Schema's decimal, which ignores spaces around it.
    private bool IgnoresSpaces { get; init; } = !isWhole;

    public static NumberType For(JsonPlace field, bool isWhole)
    {
        string point = isWhole ? "." : field["decimalChar"].OptionalText ?? ".",
            group = field["groupChar"].OptionalText ?? "";
        if (point.Length == 0 || point.Any(char.IsDigit))
            throw field["decimalChar"].Bad("must be a mark, such as a comma");
        if ((group == point && !isWhole) || group.Any(char.IsDigit))
            throw field["groupChar"].Bad("must be a mark other than the decimalChar");
        return new NumberType(isWhole, point, group, field["bareNumber"].Truth ?? true);
    }

    [MethodImpl(Hot)]
    public override bool TryRead(ReadOnlySpan<byte> text, out LogicalValue value)
    {
        value = default;
        if (IgnoresSpaces && text is [(byte)' ', ..] or [.., (byte)' '])
            text = Blanks.Trim(text);
        return (_point.Length == 1 && ExactNumber.TryRead(text, isWhole, out value.Number, _point[0]))
            || (!isWhole && TryReadSpecial(text, out value.Number))
            || TryReadFormatted(text, out value.Number);
    }

    protected override bool TryReadTyped(ReadOnlySpan<byte> text, out LogicalValue value)
    {
        if (!isWhole)
            return Default.TryRead(text.EndsWith("Infinity"u8) ? text[..^"inity".Length] : text, out value);

        // A decimal keeps its scale, as in 3.00, and a large double has an exponent, as in 1.5E+20.
        value = default;
        return ExactNumber.TryRead(text, false, out value.Number)
            && (text.IndexOf("E+"u8) > 0 || ExactNumber.TryRead(WithoutZeroFraction(text), true, out _));
    }

    private static ReadOnlySpan<byte> WithoutZeroFraction(ReadOnlySpan<byte> text)
    {
        int end = text.Length;
        while (end > 0 && text[end - 1] == '0')
            end--;
        return end > 0 && text[end - 1] == Point ? text[..(end - 1)] : text;
    }

    private static bool TryReadSpecial(ReadOnlySpan<byte> text, out ExactNumber number)
    {
        var cursor = new ByteCursor(text);
        int sign = cursor.Take('-') ? -1 : 1;
        bool isRead = cursor.TakeWord(Specials, out int word) && cursor.IsAtEnd && (word == 1 || sign == 1);
        number = word == 0 ? ExactNumber.NaN : ExactNumber.Infinity(sign);
        return isRead;
    }

    /// <summary>
    /// Reads a copy of the value without thousands separators, and without surrounding text if the schema allows such
    /// text.
    /// </summary>
    [MethodImpl(Hot)]
    private bool TryReadFormatted(ReadOnlySpan<byte> text, out ExactNumber number)
    {
        number = default;
        Span<byte> plain = text.Length < LongestOnStack ? stackalloc byte[LongestOnStack] : new byte[text.Length + 1];
        int length = 0;
        if (!isBare && Strip(ref text))
            plain[length++] = (byte)'-';
        bool isFraction = false;
        for (int at = 0; at < text.Length;)
        {
            int next = at + _group.Length;
            if (IsDigit(text[at]))
            {
                plain[length++] = text[at++];
            }
            else if (
                next > at
                && !isFraction
                && at > 0
                && IsDigit(text[at - 1])
                && next < text.Length
                && IsDigit(text[next])
                && text[at..].StartsWith(_group)
            )
            {
                at = next;
            }
            else if (text[at..].StartsWith(_point))
            {
                (plain[length++], at, isFraction) = (Point, at + _point.Length, true);
            }
            else if (text[at] == Point)
            {
                return false;
            }
            else
            {
                plain[length++] = text[at++];
            }
        }
        return ExactNumber.TryRead(plain[..length], isWhole, out number);
    }

    /// <returns>Whether the text that was removed had a minus sign, as in <c>-$5</c>.</returns>
    private bool Strip(ref ReadOnlySpan<byte> text)
    {
        int start = 0,
            end = text.Length;
        while (start < end && !IsDigit(text[start]))
            start++;
        while (end > start && !IsDigit(text[end - 1]))
            end--;

        // The point of "Rs.5" ends a word, and that of "$.5" starts a number.
        int pointAt = start - _point.Length;
        if (
            text[..start].EndsWith(_point)
            && (pointAt == 0 || text[pointAt - 1] >= 0x80 || !char.IsLetter((char)text[pointAt - 1]))
        )
        {
            start = pointAt;
        }

        bool isNegative = text[..start] is [(byte)'-', ..] or [.., (byte)'-'] || text[..start].IndexOf("−"u8) >= 0;
        text = text[start..end];
        return isNegative;
    }
}
