using DataCleaner.Checks;
using DataCleaner.Text;
using static DataCleaner.Auditing.Phrases;

namespace DataCleaner.Auditing;

/// <summary>A kind of odd value, with one note for each field. All such rules share one check.</summary>
internal abstract class OddValueRule(AuditCheck check, OddKind kind) : AuditRule(check, Severity.Info)
{
    private const int FewestAlike = 3;

    public OddKind Kind => kind;

    /// <summary>What follows "1 value" and "2 values".</summary>
    protected abstract (string One, string Several) Verb { get; }

    public override void AddTo(AuditPlan plan)
    {
        var fields = new SortedDictionary<int, OddCases>();
        plan.Add(plan.OddValues, odd =>
        {
            if (odd.Oddity.Kind != kind)
                return;
            if (!fields.TryGetValue(odd.FieldNumber, out OddCases? cases))
                fields[odd.FieldNumber] = cases = new OddCases(odd);
            cases.Add(odd, IsNews(plan, odd));
        });
        plan.Conclusions.Add(() => Conclude(plan, [.. fields.Values.Where(field => field.HasNews)]));
    }

    /// <summary>False for a case that another check tells of. A field with no others gets no finding.</summary>
    protected virtual bool IsNews(AuditPlan plan, OddValue odd) => true;

    /// <summary>Fields that are odd in just the same records have one cause, such as a second header.</summary>
    protected virtual IEnumerable<Fault> Conclude(AuditPlan plan, List<OddCases> fields) =>
        fields
            .GroupBy(field => field.Records)
            .Select(alike =>
                alike.Count() < FewestAlike
                    ? alike.Select(field => Describe(plan, field))
                    : [Together(plan, [.. alike])]
            )
            .SelectMany(faults => faults);

    protected Fault Describe(AuditPlan plan, OddCases field)
    {
        OddValue odd = field.Shown;
        int focus = OddCases.FocusOf(odd);
        string example =
            kind == OddKind.Missing
                ? ""
                : $", as in {Shown(odd.Value, focus)}"
                    + (odd.Suggested is null ? "" : $" (probably {Shown(odd.Suggested, focus)})");
        string counted = Counted(field.Cases.Count, "value", Verb.One, Verb.Several);
        return WithFix(
            plan,
            [field],
            new Fault(
                Check,
                Severity.Info,
                odd.Field,
                field.Cases,
                $"{counted}{example}. {odd.Reason}.",
                ListCommand(plan, FieldArgument(odd.Field))
            )
        );
    }

    private Fault Together(AuditPlan plan, List<OddCases> fields)
    {
        var cases = new Cases();
        fields.ForEach(field => cases.Add(field.Cases, "in " + field.Shown.Field));
        List<string> names = fields.ConvertAll(field => field.Shown.Field);
        string message =
            $"{Counted(cases.Count, "value", Verb.One, Verb.Several)}, all in {Visible.Count(fields[0].Cases.Count, "record")} and {names.Count} fields ({Visible.List(names, 2)}).";
        return WithFix(
            plan,
            fields,
            new Fault(Check, Severity.Info, null, cases, message, ListCommand(plan, FieldArgument(names)))
            {
                QuotesExample = kind != OddKind.Missing,
            }
        );
    }

    protected Fault WithFix(AuditPlan plan, IEnumerable<OddCases> fields, Fault fault) =>
        fault with
        {
            Fixes = Mends.OfOddValues(plan, kind, fault.Lists, fields),
        };

    protected CommandLine ListCommand(AuditPlan plan, string fields) =>
        new("Find-OddValue", $"{fields} -Kind {kind}{plan.EmptinessArguments}".TrimStart());
}
