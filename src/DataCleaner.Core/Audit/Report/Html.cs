using System.Net;
using DataCleaner.Text;

namespace DataCleaner.Audit.Report;

/// <summary>Markup. It is built only from literals and other markup; whatever else is put into it is escaped.</summary>
internal sealed class Html
{
    private readonly StringBuilder _markup = new();

    public static Html Of(FormattableString markup) => new Html().Add(markup);

    public Html Add(FormattableString markup)
    {
        object?[] parts =
        [
            .. markup
                .GetArguments()
                .Select(part =>
                    part switch
                    {
                        Html html => html._markup.ToString(),
                        long number => Visible.Number(number),
                        double or int => part,
                        _ => WebUtility.HtmlEncode(Visible.Text(part?.ToString())),
                    }
                ),
        ];
        _markup.AppendFormat(CultureInfo.InvariantCulture, markup.Format, parts);
        return this;
    }

    /// <summary>A value with its padding and its invisible characters marked.</summary>
    public static Html Value(string value)
    {
        if (value.Length == 0)
            return Of($"<i>nothing</i>");
        string core = value.Trim(' ');
        int leading = core.Length == 0 ? value.Length : value.Length - value.TrimStart(' ').Length;
        Html html = Of($"<samp>{Padding(leading)}");
        int done = 0;
        for (int index = 0; index < core.Length;)
        {
            int start = index,
                codePoint = Utf8Text.Next(core, ref index);
            if (codePoint == ' ' || !Characters.IsInvisible(codePoint))
                continue;
            html.Add(
                $"{core[done..start]}<abbr title=\"{GremlinNames.CodePoint(codePoint)} {GremlinNames.Name(codePoint)}\">{GremlinNames.Abbreviation(codePoint)}</abbr>"
            );
            done = index;
        }
        return html.Add($"{core[done..]}{Padding(value.Length - leading - core.Length)}</samp>");
    }

    public override string ToString() => _markup.ToString();

    private static Html Padding(int spaces) =>
        spaces == 0
            ? new Html()
            : Of($"<mark title=\"{Visible.Count(spaces, "space")}\">{new string('·', spaces)}</mark>");
}
