using DataCleaner.Checks.Findings;
using DataCleaner.Text;

namespace DataCleaner.Audit.Report;

/// <summary>The opening of a report: the cases that most deserve a look, each inside its record.</summary>
internal static class TopCaseSection
{
    private const int LongestOdd = 70,
        LongestOther = 36,
        LongestRecord = 200;

    public static Html Render(TableAudit audit, string anchor)
    {
        if (audit.TopCases.Count == 0)
            return new Html();

        Html html = Html.Of($"<section><h2>Look at these first</h2><ol class=\"top\">\n");
        foreach (TopCase top in audit.TopCases)
        {
            (Fault fault, Case one) = (top.Fault, top.Case);
            string place = one.Line is { } line
                ? "line " + Visible.Number(line)
                : "record " + Visible.Number(one.Record!.Value);
            html.Add($"<li class=\"{FindingList.StyleOf(fault.Severity)}\"><p>")
                .Add(
                    $"<a href=\"#{FindingList.AnchorOf(anchor, (fault.Severity, fault.Check))}\">{fault.Info.Title}</a> "
                )
                .Add($"<span class=\"place\">{place}</span> {one.Reason}.");
            if (one.Suggested is { } right)
                html.Add($" Probably {Html.Value(Visible.Shorten(right, LongestOdd, one.Focus))}");
            html.Add($"</p>{Record(top, audit.Fields.Count)}</li>\n");
        }
        return html.Add($"</ol></section>\n");
    }

    private static Html Record(TopCase top, int fieldCount)
    {
        if (top.Cells.Length == 0)
            return Html.Of($"<p>{Html.Value(Visible.Shorten(top.Case.Value ?? "", LongestRecord))}</p>");

        Html names = new(),
            values = new();
        int last = 0;
        foreach ((int number, string field, string value) in top.Cells)
        {
            MarkGapBefore(number);
            names.Add($"<th><bdi>{Visible.Shorten(field, LongestOther)}</bdi></th>");
            if (number == top.Case.FieldNumber)
            {
                values.Add($"<td class=\"odd\">{Html.Value(Visible.Shorten(value, LongestOdd, top.Case.Focus))}</td>");
            }
            else
            {
                values.Add(
                    $"<td>{(value.Length == 0 ? new Html() : Html.Value(Visible.Shorten(value, LongestOther)))}</td>"
                );
            }

            last = number;
        }
        MarkGapBefore(fieldCount + 1);
        return Html.Of($"<div class=\"record\"><table><tr>{names}</tr><tr>{values}</tr></table></div>");

        void MarkGapBefore(int number)
        {
            if (number <= last + 1)
                return;
            names.Add($"<th class=\"gap\"></th>");
            values.Add($"<td class=\"gap\">…</td>");
        }
    }
}
