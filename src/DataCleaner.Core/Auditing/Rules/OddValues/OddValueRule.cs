using DataCleaner.Checks;
using DataCleaner.Text;
using static DataCleaner.Auditing.AuditPlan;

namespace DataCleaner.Auditing;

/// <summary>A kind of odd value, with one note for each field. All such rules share one check.</summary>
internal abstract class OddValueRule(AuditCheck check, OddKind kind) : AuditRule(check, Severity.Info)
{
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

    protected virtual IEnumerable<Fault> Conclude(AuditPlan plan, List<OddCases> fields) =>
        fields.Select(field => Describe(plan, field));

    protected Fault Describe(AuditPlan plan, OddCases field)
    {
        OddValue odd = field.Shown;
        int focus = OddCases.FocusOf(odd);
        string example = kind == OddKind.Missing ? "" : $", as in {Shown(odd.Value, focus)}" + (odd.Suggested is null ? "" : $" for {Shown(odd.Suggested, focus)}");
        string counted = Counted(field.Cases.Count, "value", Verb.One, Verb.Several);
        return new Fault(Check, Severity.Info, odd.Field, field.Cases, $"{counted}. {odd.Reason}.", ListCommand(plan, FieldArgument(odd.Field)))
        {
            MessageWithExample = $"{counted}{example}. {odd.Reason}.",
        };
    }

    protected CommandLine ListCommand(AuditPlan plan, string fields) =>
        new("Find-OddValue", $"{fields} -Kind {kind}{plan.EmptinessArguments}".TrimStart());
}
