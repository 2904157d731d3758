using DataCleaner.Auditing;
using DataCleaner.Checks.Findings;
using DataCleaner.Columns;
using DataCleaner.Columns.Types;

namespace DataCleaner.Checks.Duplicates;

internal sealed class DuplicateFieldCheck : Check
{
    public override CheckInfo Info { get; } =
        new(AuditCheck.DuplicateField, "Duplicate fields", Harm.Untidy)
        {
            Finds = "Fields that equal another in every record",
            Why = "A field that equals another in every record adds nothing, or was filled by mistake.",
        };

    public override void Plan(AuditPlan plan)
    {
        ColumnSet columns = plan.UseColumns();
        plan.Conclude(() =>
            CopiesIn(columns).ConvertAll(Admitted).FindAll(group => group.Length > 1) is [_, ..] groups
                ? [Describe(plan, groups)]
                : []
        );

        Column[] Admitted(Column[] group) =>
            [group[0], .. group.Skip(1).Where(copy => plan.Admits(this, CaseOf(copy, group[0])))];
    }

    private static Case CaseOf(Column copy, Column first) =>
        new(null, null, copy.Index + 1, null, $"The field equals {first.Name} in every record");

    private static List<Column[]> CopiesIn(ColumnSet columns) =>
        [
            .. Enumerable
                .Range(0, columns.Store.Fields.Length)
                .GroupBy(index => columns.Store.Fields[index].Totals.Checksum)
                .Where(copies => copies.Key != 0 && copies.Count() > 1)
                .Select(copies => copies.Select(index => columns.All[index]).ToArray())
                .Where(copies => Varies(copies[0])),
        ];

    /// <summary>Two fields that hardly vary may be equal by chance, and numbers more easily than words.</summary>
    private static bool Varies(Column column)
    {
        (int fewestValues, int fewestOthers) = column.Type == FieldType.Text ? (3, 2) : (5, 10);
        return column.Distinct >= fewestValues
            && column.Filled - column.Values.Max(value => value.Count) >= fewestOthers;
    }

    private Fault Describe(AuditPlan plan, List<Column[]> groups)
    {
        string[] names = [.. groups.SelectMany(group => group).Select(column => column.Name)];
        Cases cases = plan.NewCases(this);
        foreach (Column[] group in groups)
        {
            cases.Show(new Example(null, Array.ConvertAll(group, column => column.Name)));
            foreach (Column copy in group.Skip(1))
                cases.List(CaseOf(copy, group[0]));
        }
        cases.Count = names.Length;
        return new Fault(
            cases,
            names.Length == 2 ? names[1] : null,
            $"{names.Length} fields hold the same values as another field: {names[1]} equals {names[0]} in every record.",
            new CommandLine("Get-Field", Phrases.FieldArgument(names))
        );
    }
}
