using DataCleaner.Auditing;
using DataCleaner.Checks.Findings;
using DataCleaner.Checks.Whitespace;
using DataCleaner.Columns;
using DataCleaner.Columns.Store;
using DataCleaner.Columns.Types;
using DataCleaner.Tables.Filters;
using DataCleaner.Text;

namespace DataCleaner.Checks.Spelling.VariantSpellings;

internal sealed class PseudoDuplicateCheck : Check
{
    private const int SpacesOfSentence = 9;

    public override CheckInfo Info { get; } =
        new(AuditCheck.PseudoDuplicate, "Variant spellings", Harm.Mismatch)
        {
            Finds = "Values that differ only in case, accents, punctuation or word order, outside free text",
            Why =
                "These values differ only in case, accents, punctuation, spacing or an inversion at a comma, and may mean the same.",
            Fix = "Find-PseudoDuplicate, then Update-FieldValue",
        };

    public override void Plan(AuditPlan plan)
    {
        ColumnSet table = plan.UseColumns();
        plan.Conclude(() =>
        {
            Column[] columns = table.All;
            if (!columns.Any(HasSpellings))
                plan.Inapplicable.Add(Name);

            Variants[] found =
            [
                .. table
                    .Store.ForEachColumn(index =>
                        HasSpellings(columns[index]) && columns[index].IsComplete
                            ? VariantsIn(columns[index], plan)
                            : null
                    )
                    .OfType<Variants>()
                    .Where(variants => KeepAdmitted(variants, plan)),
            ];
            if (plan.ListsCases && found.Length > 0)
                table.Store.Scan(block => ListCases(found, block));
            return found.Select(variants => Describe(variants, plan)).Concat(MemoryLimitNote(columns));
        });
    }

    /// <summary>In remarks and free answers, no one expects one spelling.</summary>
    private static bool HasSpellings(Column column) =>
        column.Type == FieldType.Text && column.Traits.Has(Traits.Letter) && !column.IsFreeText;

    /// <summary>A sentence is quoted as it was written, and its punctuation may matter.</summary>
    private static bool IsSentence(ReadOnlySpan<byte> text) =>
        text is [.., (byte)'.' or (byte)'?'] && text.Count((byte)' ') >= SpacesOfSentence;

    private static Action ListCases(Variants[] found, Block block)
    {
        var cases = new List<(Cases Group, Case Case)>();
        foreach (Variants variants in found)
        {
            ReadOnlySpan<int> ids = block.Ids(variants.Column.Index);
            for (int record = 0; record < ids.Length; record++)
            {
                if (variants.CaseOfId.TryGetValue(ids[record], out Case? one))
                {
                    cases.Add(
                        (variants.Cases, one with { Line = block.LineOf(record), Record = block.FirstRecord + record })
                    );
                }
            }
        }
        return () => cases.ForEach(each => each.Group.List(each.Case));
    }

    private static Fault Describe(Variants variants, AuditPlan plan)
    {
        (Column column, List<int[]> groups, Dictionary<int, Case> caseOfId, Cases cases) = variants;
        ValueDictionary held = column.Stored.Dictionary;
        using var rows = new StoredRows(column.Table.Store);
        Dictionary<int, long?> lines = groups
            .SelectMany(group => group)
            .OrderBy(id => id)
            .ToDictionary(id => id, id => rows.LineOf(held.FirstRecordOf(id)));
        foreach (int[] group in groups)
        {
            Array.ForEach(group, id => cases.AddPlace(lines[id], held.FirstRecordOf(id)));
            if (cases.WantsExamples)
                cases.Show(new Example(lines[group[1]], [.. group.Take(4).Select(id => Utf8Text.Decode(held[id]))]));
        }

        int shown = groups[0].First(caseOfId.ContainsKey);
        cases.Rank(caseOfId[shown] with { Line = lines[shown], Record = held.FirstRecordOf(shown) });
        (string usual, string other) = (
            Utf8Text.Decode(held[groups[0].First(id => id != shown)]),
            caseOfId[shown].Value!
        );
        int focus = Visible.FirstDifference(usual, other);
        var lists = new CommandLine("Find-PseudoDuplicate") { Fields = [column.Name] };
        return new Fault(
            cases,
            column.Name,
            $"{Visible.Number(cases.Count)} spellings seem to mean only {Visible.Count(groups.Count, "value")}, such as {Phrases.Shown(usual, focus)} and {Phrases.Shown(other, focus)}.",
            lists
        )
        {
            // The report's commands may be run unread, so a spelling that might lose something is left.
            Fixes = caseOfId.Values.Any(one => one.Suggested is not null)
                ? plan.Commands.FixFromList(
                    "Update-FieldValue",
                    "-Map",
                    lists with
                    {
                        Arguments = FormattableString.Invariant($"-MinConfidence {Evidence.LeastToSuggest}"),
                    }
                )
                : null,
        };
    }

    /// <summary>Drops the spellings that are left out, and the groups that then have no case.</summary>
    /// <returns>Whether any case remains.</returns>
    private bool KeepAdmitted(Variants variants, AuditPlan plan)
    {
        (Column column, List<int[]> groups, Dictionary<int, Case> caseOfId, _) = variants;
        HashSet<int> leftOut =
        [
            .. caseOfId.Keys.Where(id => !plan.Admits(this, caseOfId[id], column.Stored.CountOf(id))),
        ];
        if (leftOut.Count == 0)
            return true;

        foreach (int id in leftOut)
            caseOfId.Remove(id);
        groups.RemoveAll(group => !group.Any(caseOfId.ContainsKey));
        for (int nth = 0; nth < groups.Count; nth++)
            groups[nth] = Array.FindAll(groups[nth], id => !leftOut.Contains(id));
        return groups.Count > 0;
    }

    private Variants? VariantsIn(Column column, AuditPlan plan)
    {
        ValueDictionary held = column.Stored.Dictionary;
        int[] ids = [.. Enumerable.Range(0, held.Count).Where(id => !Emptiness.Default.IsEmpty(held[id]))];
        List<int[]> groups = Spellings
            .Group(ids.Length, nth => held[ids[nth]], FingerprintMethod.Fingerprint, plan.Table.Host.Cancellation)
            .ConvertAll(group => group.Select(nth => ids[nth]).OrderByDescending(column.Stored.CountOf).ToArray());

        // Spellings that differ only by padding, gremlins or doubled spaces are found by other checks, if those run.
        bool skipsInvisible =
            plan.Includes(AuditCheck.PadWhitespace) && plan.Includes(AuditCheck.Gremlin);
        string Look(string value) =>
            !skipsInvisible ? value
            : plan.Includes(AuditCheck.Spacing) ? SpacingCheck.Squeezed(column.Table.Cleaners.Cleaned(value))
            : column.Table.Cleaners.Cleaned(value);

        var caseOfId = new Dictionary<int, Case>();
        foreach (int[] group in groups.Where(group => column.IndexOf(group[0]) >= 0 && !IsSentence(held[group[0]])))
        {
            var spellings = new SpellingGroup(
                [.. group.Select(id => new TextCount(Utf8Text.Decode(held[id]), column.Stored.CountOf(id)))],
                column.Table.Cleaners
            );
            foreach (
                (int id, TextCount member) in group
                    .Zip(spellings.Members, (id, member) => (id, member))
                    .Where(each => Look(each.member.Text) != Look(spellings.Usual.Text))
            )
            {
                caseOfId[id] = CaseOf(column, member, spellings);
            }
        }

        // Groups with a case of their own come first.
        return caseOfId.Count == 0
            ? null
            : new(
                column,
                [.. groups.OrderByDescending(group => group.Any(caseOfId.ContainsKey))],
                caseOfId,
                plan.NewCases(this)
            );
    }

    private static Case CaseOf(Column column, TextCount member, SpellingGroup group)
    {
        double confidence = group.ConfidenceOf(member.Text);
        string reason =
            $"It occurs {Phrases.Times(member.Count)}; {Phrases.Quoted(group.Usual.Text)} occurs {Phrases.Times(group.Usual.Count)}";
        return new(null, null, column.Index + 1, member.Text, reason)
        {
            Suggested = confidence >= Evidence.LeastToSuggest ? group.Usual.Text : null,
            Confidence = confidence,
        };
    }

    private IEnumerable<Fault> MemoryLimitNote(Column[] columns)
    {
        List<string> names =
        [
            .. columns
                .Where(column =>
                    HasSpellings(column)
                    && !column.IsComplete
                    && (column.Filled - column.CountWhere(Traits.Digit)) * 10 > column.Filled
                )
                .Select(column => column.Name),
        ];
        string what =
            $"spellings were not compared in {Visible.Count(names.Count, "field")} with very many values ({Visible.List(names, 3)})";
        return names.Count == 0
            ? []
            : [AuditPlan.CutShort(this, what, new CommandLine("Find-PseudoDuplicate", Phrases.FieldArgument(names)))];
    }

    /// <param name="Groups">Dictionary ids, commonest first.</param>
    /// <param name="CaseOfId">For each spelling that is a fault, its case without a place.</param>
    private sealed record Variants(Column Column, List<int[]> Groups, Dictionary<int, Case> CaseOfId, Cases Cases);
}
