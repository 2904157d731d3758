using System.Net;
using System.Text.RegularExpressions;
using DataCleaner.Auditing;
using DataCleaner.Checks.Cells;
using DataCleaner.Columns;
using DataCleaner.Text;

namespace DataCleaner.Checks.Strings;

internal sealed class MarkupCheck : CellCheck
{
    private const int LongestTested = 100_000;

    private static readonly Regex Tag = new(
        """</?(?:i|b|u|em|strong|sub|sup|span|font|small)(?:\s+\w+=[^<>]{0,200})?>|(?<gap></?(?:br|p|div|li|ul|td|tr|h[1-6])(?:\s+\w+=[^<>]{0,200})?\s*/?>)|<a\s+href=[^<>]{0,500}>|</a>""",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    );
    private static readonly Regex Power = new(
        "<sup>([-+0-9]{1,4})</sup>",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    );
    private static readonly Regex Entity = new(
        "&(?:amp;)*(?:[A-Za-z][A-Za-z0-9]{1,8}|#[0-9]{2,6}|#[xX][0-9A-Fa-f]{2,5});"
    );
    private static readonly Regex Escape = new(@"(?<![A-Za-z]:\\\S{0,100}|[A-Za-z]:|\\)(?:\\u[0-9A-Fa-f]{4})+");

    public override CheckInfo Info { get; } =
        new(AuditCheck.Markup, "Markup", Harm.Mismatch)
        {
            Finds = "HTML entities and tags, and the escapes of JSON, left in plain text",
            Why = "Tags and escapes that were meant for a web page or a program are left in the text.",
            Fix = "Repair-Table -Fix Default, Markup",
        };

    public override (string One, string Several) Verb => ("has markup", "have markup");

    public override ValueRule[] ValueRules => [new(Traits.StartsMarkup, Learn)];

    public override Claim? JudgeName(in ColumnValue name, Column column) => Judge(name);

    public static ValueJudge? Learn(Column column)
    {
        long tagged = column.CountWhere(
            Traits.StartsMarkup,
            (in value) => value.Span.IndexOf("</"u8) >= 0 && Tag.IsMatch(value.ToString())
        );
        return column.IsHabit(tagged) ? null : Judge;
    }

    private static Claim? Judge(in ColumnValue value)
    {
        if (value.Length > LongestTested || value.Span.IndexOfAny((byte)';', (byte)'>', (byte)'\\') < 0)
            return null;

        // An entity is only another way to write a character, but a tag may have meant something.
        (string text, string plain) = (value.ToString(), Plain(value.ToString()));
        double ifWrong = Tag.IsMatch(text) ? Evidence.Likely : 1;

        // Text may have been garbled before it was escaped: Gr&Atilde;&frac14;nberg.
        if (plain != text && Mojibake.Examine(plain).IsGarbled)
            (plain, ifWrong) = (Mojibake.Repair(plain), Evidence.Probable);
        return plain == text
            ? null
            : new(
                Evidence.Sure,
                "It has markup or an escape, in a field of plain text",
                plain.Length == 0 ? null : plain,
                ifWrong
            );
    }

    private static string Plain(string text)
    {
        string untagged = Tag.Replace(
            Power.Replace(
                text,
                power =>
                    string.Concat(power.Groups[1].Value.Select(digit => "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻"["0123456789+-".IndexOf(digit)]))
            ),
            tag => tag.Groups["gap"].Success ? "\0" : ""
        );
        string plain = untagged == text ? text : Regex.Replace(untagged, " *\0[ \0]*", " ").Trim(' ');
        plain = Entity.Replace(
            plain,
            entity => Words.IsInAddress(plain, entity.Index) ? entity.Value : Decoded(entity.Value)
        );
        plain = Escape.Replace(plain, escape => Unescaped(escape.Value));

        // A lone tag that was escaped is being spoken of.
        return Tag.IsMatch(plain) && !plain.Contains("</") ? text : plain;
    }

    private static string Decoded(string entity)
    {
        string decoded = entity;
        for (string next; (next = WebUtility.HtmlDecode(decoded)) != decoded;)
            decoded = next;
        return decoded == "\u00A0" ? " "
            : IsSound(decoded) ? decoded
            : entity;
    }

    private static string Unescaped(string escapes) =>
        Regex.Unescape(escapes) is var text && IsSound(text) ? text : escapes;

    private static bool IsSound(string text) =>
        Utf8Text.Decode(Utf8Text.Encode(text)) == text && !text.Any(char.IsControl);
}
