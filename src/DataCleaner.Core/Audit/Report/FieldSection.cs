using DataCleaner.Auditing;
using DataCleaner.Checks;
using DataCleaner.Checks.Findings;
using DataCleaner.Text;

namespace DataCleaner.Audit.Report;

/// <summary>The end of a report: a card for each field that has values, and one list of those that have none.</summary>
internal static class FieldSection
{
    private const int BarHeight = 30,
        LongestEnd = 24;

    public static Html Link(TableAudit audit, string anchor) =>
        audit.Info.RecordCount == 0
            ? new Html()
            : Html.Of($" · <a href=\"#{anchor}-fields\">what each field holds</a>");

    public static Html Render(TableAudit audit, string anchor)
    {
        if (audit.Info.RecordCount == 0 || audit.Fields.Count == 0)
            return new Html();
        Html html = Html.Of($"<section id=\"{anchor}-fields\"><h2>The fields</h2><ol class=\"fields\">\n");
        ILookup<string?, Fault> faults = audit.Faults.ToLookup(fault => fault.Field);
        foreach (FieldPortrait field in audit.Fields.Where(field => field.Profile.FilledCount > 0))
        {
            FieldProfile profile = field.Profile;
            html.Add(
                    $"<li title=\"Field {profile.FieldNumber}\"><h3><bdi>{profile.Field}</bdi> <span class=\"place\">{profile.Type}</span></h3>"
                )
                .Add($"<p class=\"kind\">{Facts(profile, audit.Info.RecordCount)}</p>")
                .Add(
                    $"{(field.Bins.Length > 0 ? Histogram(field) : Commonest(field))}{Links(faults[profile.Field], anchor)}</li>\n"
                );
        }
        html.Add($"</ol>");
        string[] empty =
        [
            .. audit.Fields.Where(field => field.Profile.FilledCount == 0).Select(field => field.Profile.Field),
        ];
        if (empty.Length > 0)
        {
            html.Add(
                $"<p class=\"passed\"><b>{Visible.Count(empty.Length, "empty field")}:</b> {string.Join(", ", empty)}.</p>"
            );
        }

        return html.Add($"</section>\n");
    }

    private static Html Facts(FieldProfile profile, long records)
    {
        // Never rounded to 0 or 100, which would say more than is true.
        double percent = 100.0 * profile.FilledCount / records;
        string filled = percent < 1 ? "<1" : Math.Floor(percent).ToString(CultureInfo.InvariantCulture);
        string format = profile.Type is "Integer" or "Number" or "Text" ? "" : $" · {profile.Format}";
        return Html.Of(
            $"{filled}% filled · {(profile.IsExact ? "" : "about ")}{profile.DistinctCount} distinct{format}"
        );
    }

    private static Html Histogram(FieldPortrait field)
    {
        long most = field.Bins.Max();
        Html html = Html.Of(
            $"<svg viewBox=\"0 0 {field.Bins.Length} {BarHeight}\" preserveAspectRatio=\"none\" role=\"img\" aria-label=\"How the values are spread\">"
        );
        for (int bin = 0; bin < field.Bins.Length; bin++)
        {
            double height = Math.Max(1, (double)BarHeight * field.Bins[bin] / most);
            if (field.Bins[bin] > 0)
                html.Add($"<rect x=\"{bin}\" y=\"{BarHeight - height:0.#}\" width=\".9\" height=\"{height:0.#}\"/>");
        }
        (string least, string most) range = (
            Visible.Shorten(field.Profile.Minimum!, LongestEnd),
            Visible.Shorten(field.Profile.Maximum!, LongestEnd)
        );
        (string low, string high) = field.Clipped is var (from, to) ? ("≤ " + from, "≥ " + to) : range;
        html.Add($"</svg><p class=\"axis\"><span>{low}</span><span>{high}</span></p>");
        return field.Clipped is null ? html : html.Add($"<p class=\"kind\">Full range: {range.least} to {range.most}</p>");
    }

    private static Html Commonest(FieldPortrait field)
    {
        Html html = Html.Of($"<ul>");
        foreach ((string value, long count) in field.Commonest)
        {
            html.Add(
                $"<li style=\"--share:{100.0 * count / field.Profile.FilledCount:0.#}%\"><bdi title=\"{value}\">{value}</bdi><span>{count}</span></li>"
            );
        }

        return html.Add($"</ul>");
    }

    private static Html Links(IEnumerable<Fault> faults, string anchor)
    {
        var html = new Html();
        foreach (
            (Severity Severity, AuditCheck Check) group in faults
                .Select(fault => (fault.Severity, fault.Check))
                .Distinct()
        )
        {
            html.Add(
                $"<a class=\"badge {FindingList.StyleOf(group.Severity)}\" href=\"#{FindingList.AnchorOf(anchor, group)}\">{AllChecks.Named(group.Check).Info.Title}</a> "
            );
        }

        return Html.Of($"<p class=\"links\">{html}</p>");
    }
}
