using DataCleaner.Auditing;
using DataCleaner.Checks.Cells;
using DataCleaner.Columns.Dependencies;
using DataCleaner.Columns.Store;

namespace DataCleaner.Checks.Relations;

internal sealed class MissingCheck : CellCheck
{
    // A key with this many records and never a value shows that the field is left empty by rule.
    private const int FewestBlankByRule = 3;
    private const double NearlyFull = 0.85;

    public override CheckInfo Info { get; } =
        new(AuditCheck.Missing, "Missing values", Harm.Mismatch)
        {
            Finds = "An empty cell where the other records with the same key all have one value",
            Why = "The other records with the same key show which value is missing.",
            Fix = FromSuggestions,
        };

    public override (string One, string Several) Verb => ("is missing", "are missing");

    public override Func<TableEvidence, RecordJudge?> RecordRule =>
        table =>
        {
            List<Relation> all = Relation.In(table),
                gapped = all.FindAll(relation =>
                    relation.HasScatteredBlanks && relation.Value.Filled < table.Columns.RecordCount
                );
            return all.Count == 0
                ? null
                : (block, claims) => gapped.ForEach(relation => Judge(relation, table.Dependencies, block, claims));
        };

    private static void Judge(Relation relation, DependencyGraph graph, Block block, Claims claims)
    {
        Dependency dependency = relation.Dependency;
        foreach ((int record, int key, int value) in relation.ExceptionsIn(block))
        {
            KeyGroup group = dependency.Groups[key];
            bool isClear = relation.IsDisputed
                ? group.Most >= 3 && group.Most > group.Second
                : group.Most >= 2 && group.Most * 10 >= group.Filled * 8;
            if (
                value != Block.Empty
                || !isClear
                || group.Filled < group.Blank
                || graph.Deciding(relation.Value).Any(other => IsBlankByRule(other, block, record))
            )
            {
                continue;
            }

            // Where the key only tends to decide, the cell may have been left empty because the usual value does not apply.
            double confidence = relation.IsDisputed
                    ? Evidence.Likely
                    : Math.Max(Evidence.Possible, Evidence.FromOdds(relation.RuleOdds * 3)),
                ifWrong = relation.IsDisputed
                    ? Evidence.Likely
                    : dependency.ChanceOfUsual(key) * (group.Most / (group.Most + 0.2));

            // Where a field is often empty, that may mean something, unless the key is just another name for the value.
            bool isOftenEmpty = relation.Value.Filled < NearlyFull * relation.Value.Table.RecordCount;
            if (isOftenEmpty && !relation.IsDisputed && !dependency.IsSpecific)
                confidence = Evidence.Doubtful;
            else if (group.Blank * 4 > group.Filled && group.Blank > 2)
                confidence = Math.Min(confidence, Evidence.Likely);

            claims.Add(
                record,
                relation.Value,
                new Claim(confidence, relation.Reason(key), relation.UsualText(key), ifWrong)
            );
        }
    }

    private static bool IsBlankByRule(Dependency other, Block block, int record) =>
        other.Key.IndexAt(block, record) is >= 0 and int key
        && other.Groups[key] is { Filled: 0, Blank: >= FewestBlankByRule };
}
