using DataCleaner.Checks.Findings;
using DataCleaner.Tables.Filters;
using DataCleaner.Text;

namespace DataCleaner.Checks.Cells;

/// <summary>The odd cells of one check in one field.</summary>
internal sealed class FieldCases(Cases cases, OddCell first)
{
    public Cases Cases => cases;

    /// <summary>The one that the message gives as its example.</summary>
    public OddCell First { get; set; } = first;

    /// <summary>Whether some case is found by no other check of the audit.</summary>
    public bool HasOwnCases { get; set; }

    public string Field => First.Column.Name;

    public bool HasSureSuggestions { get; set; }

    public bool HasSureMoves { get; set; }

    /// <summary>Equal for fields whose cases lie in the same records.</summary>
    public ulong Records { get; set; }
}

/// <summary>Collects the odd cells of one check in an audit, and puts them in words.</summary>
internal sealed class CellFindings
{
    // So many fields that are odd in just the same records have one cause, such as a second header.
    private const int FewestAlike = 3;

    // A fix may be pasted and run unread, so it leaves out the suggestions that need a look.
    private static readonly string OnlySure = FormattableString.Invariant($" -MinConfidence {Evidence.LeastToApply}");

    private readonly CellCheck _check;
    private readonly SortedDictionary<int, FieldCases> _fields = [];

    public CellFindings(CellCheck check, AuditPlan plan)
    {
        (_check, Plan) = (check, plan);
        plan.OnOddCell(check, Add);
    }

    public AuditPlan Plan { get; }

    public List<FieldCases> Fields => [.. _fields.Values.Where(each => each.HasOwnCases)];

    public IEnumerable<Fault> ByField() =>
        Fields
            .GroupBy(field => field.Records)
            .SelectMany(alike =>
                alike.Count() < FewestAlike ? alike.Select(field => Describe(field)) : [Together([.. alike])]
            );

    /// <param name="shown">The cell to give as the example, if not the first.</param>
    public Fault Describe(FieldCases field, OddCell? shown = null)
    {
        shown ??= field.First;
        int focus = FocusOf(shown);
        string example = shown.Value.Length == 0 ? "" : $", as in {Phrases.Shown(shown.Value, focus)}",
            suggestion = shown is { Value.Length: > 0, Claim.Suggested: { } right }
                ? $" (probably {Phrases.Shown(right, focus)})"
                : "";
        return Of([field], $"{Counted(field.Cases)}{example}{suggestion}. {shown.Claim.Reason}.");
    }

    /// <summary>One finding for some fields.</summary>
    /// <param name="namesFields">False if they are all the fields that have such cases.</param>
    public Fault Of(List<FieldCases> fields, string message, bool namesFields = true)
    {
        Cases cases = fields.Count == 1 ? fields[0].Cases : Plan.NewCases(_check);
        foreach (FieldCases field in fields.Count == 1 ? [] : fields.OrderBy(field => field.First.Record).ToList())
            cases.Add(field.Cases, "in " + field.Field);

        CommandLine lists = Plan.Commands.WithEmptiness("Find-OddValue", $"-Kind {_check.Kind}") with
        {
            Fields = namesFields || Plan.HasLeftOut(_check) ? fields.ConvertAll(field => field.Field) : [],
        };
        return new Fault(cases, fields is [var only] ? only.Field : null, message, lists)
        {
            Fixes =
                fields.Exists(field => field.HasSureMoves)
                    ? FixOf(Plan.Commands.WithEmptiness("Find-OddValue", "-Kind " + Move.Kinds))
                : fields.Exists(field => field.HasSureSuggestions)
                    ? FixOf(lists, fields.Exists(field => field.First.Record == 0))
                : null,
        };
    }

    public string Counted(Cases cases) => Counted(cases.Count);

    public string Counted(long count) => Phrases.Counted(count, "value", _check.Verb.One, _check.Verb.Several);

    /// <param name="hasName">Whether a field's name is among the cases. Repair-Table would leave that as it is.</param>
    public CommandLine FixOf(CommandLine lists, bool hasName = false) =>
        !hasName && _check.Info.Fix?.Split([' '], 2) is ["Repair-Table", var arguments]
            ? Plan.Commands.Fix("Repair-Table", arguments: " " + arguments) with
            {
                Label = _check.Info.Fix,
            }
            : Plan.Commands.FixFromList(
                "Update-Table",
                "-Change",
                lists with
                {
                    Arguments = lists.Arguments + OnlySure,
                }
            );

    private static int FocusOf(OddCell cell) =>
        cell.Claim.Focus ?? (cell.Claim.Candidate is { } other ? Visible.FirstDifference(cell.Value, other) : 0);

    private void Add(OddCell cell)
    {
        if (!_fields.TryGetValue(cell.Column.Index, out FieldCases? field))
            _fields[cell.Column.Index] = field = new(Plan.NewCases(_check), cell);

        (Claim claim, int focus) = (cell.Claim, FocusOf(cell));
        bool isOwn = claim.AlsoFoundBy is not { } other || !Plan.Wants(other);
        if (isOwn && !field.HasOwnCases)
            (field.First, field.HasOwnCases) = (cell, true);

        field.Cases.Add(
            new Case(cell.Line, cell.Record, cell.Column.Index + 1, cell.Value, claim.Reason)
            {
                Suggested = claim.Suggested,
                Move = claim.Move?.Label,
                Confidence = claim.ShownConfidence,
                Weight = claim.Weight,
                Focus = focus,
                Note =
                    field.Cases.WantsExamples && claim.Suggested is { } right
                        ? "probably " + Visible.Shorten(right, 90, focus)
                        : null,
            },
            isExample: isOwn
        );
        bool isSure = claim.ShownConfidence >= Evidence.LeastToApply;
        field.HasSureSuggestions |= isSure && claim.Suggested is not null;
        field.HasSureMoves |= isSure && claim.Move is not null;
        field.Records += Hash.Mix((ulong)cell.Record);
    }

    private Fault Together(List<FieldCases> fields)
    {
        string names = Visible.List(fields.ConvertAll(field => field.Field), 2),
            records = Visible.Count(fields[0].Cases.Count, "record");
        string message =
            $"{Counted(fields.Sum(field => field.Cases.Count))}, all in {records} and {fields.Count} fields ({names}).";
        return Of(fields, message) with { QuotesExample = fields[0].First.Value.Length > 0 };
    }
}
