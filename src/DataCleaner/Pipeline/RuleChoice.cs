using DataCleaner.Conditions;
using DataCleaner.Standards;
using DataCleaner.Standards.Schemas;
using DataCleaner.Tables.Filters;
using DataCleaner.Text;

namespace DataCleaner.Pipeline;

/// <summary>
/// Turns -Schema, -Standard, -Condition, -Rule and -ExcludeRule into the rules to check a table against.
/// </summary>
internal static class RuleChoice
{
    public static RuleSet Of(
        IRuleParameters given,
        SchemaSource? schema,
        bool hasStandard,
        IReadOnlyList<Condition> conditions
    )
    {
        Standard? standard = hasStandard ? given.Standard : null;

        if (schema is null && standard is null && conditions.Count == 0)
            throw Errors.Missing("-Schema, -Condition, or -Standard DarwinCore; New-TableSchema infers a schema");
        string[] own = [.. conditions.Select(condition => condition.Name)],
            all = [.. own.Union(RuleSet.AllNames)],
            usual = [.. own.Union(RuleSet.DefaultNames)];

        // A rule that is off by default must be named alone, so that a pattern such as * does not turn it on.
        IEnumerable<string> Chosen(string pattern) =>
            Matching(pattern, all) is var matches && matches.Count == 1 ? matches : matches.Intersect(usual);
        var names = new HashSet<string>(
            (given.Rule?.SelectMany(Chosen) ?? usual).Except(
                given.ExcludeRule.SelectMany(pattern => Matching(pattern, all))
            )
        );
        var rules = new RuleSet(schema, standard)
        {
            Names = names,
            Conditions = [.. conditions.Where(condition => names.Contains(condition.Name))],
            Emptiness = given.ToEmptiness(),
        };
        return rules.Conditions.Count > 0 || rules.OwnNames.Any(rules.Names.Contains)
            ? rules
            : throw new TableException(
                ErrorId.InvalidOption,
                "None of the chosen rules belongs to the -Schema, -Standard or -Condition given, so nothing would be checked."
            );
    }

    private static List<string> Matching(string pattern, string[] all)
    {
        var wildcard = new WildcardPattern(
            pattern.Replace("[", "`["),
            WildcardOptions.IgnoreCase | WildcardOptions.CultureInvariant
        );
        return all.Where(name => name == pattern || wildcard.IsMatch(name)).ToList() is { Count: > 0 } names
            ? names
            : throw new TableException(
                ErrorId.InvalidOption,
                $"There is no rule '{pattern}'. The rules are {Visible.List(all, 18)}."
            );
    }
}
