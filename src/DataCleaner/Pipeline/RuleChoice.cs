using DataCleaner.Standards;
using DataCleaner.Standards.Schemas;
using DataCleaner.Tables.Filters;
using DataCleaner.Text;

namespace DataCleaner.Pipeline;

/// <summary>Turns -Schema, -Standard, -Rule and -ExcludeRule into the rules to hold a table to.</summary>
internal static class RuleChoice
{
    public static RuleSet Of(
        SchemaSource? schema,
        Standard? standard,
        string[]? chosen,
        string[] excluded,
        Emptiness emptiness
    )
    {
        if (schema is null && standard is null)
            throw Errors.Missing("-Schema, or -Standard DarwinCore; New-TableSchema infers a schema");
        var rules = new RuleSet(schema, standard)
        {
            Names = new HashSet<string>(
                (chosen?.SelectMany(Chosen) ?? RuleSet.DefaultNames).Except(excluded.SelectMany(Matching))
            ),
            Emptiness = emptiness,
        };
        return rules.OwnNames.Any(rules.Names.Contains)
            ? rules
            : throw new TableException(
                ErrorId.InvalidOption,
                "None of the chosen rules belongs to the -Schema or -Standard given, so nothing would be checked."
            );
    }

    /// <summary>A rule that is off by default must be named alone, so that a pattern such as * does not turn it on.</summary>
    private static IEnumerable<string> Chosen(string pattern) =>
        Matching(pattern) is var names && names.Count == 1 ? names : names.Intersect(RuleSet.DefaultNames);

    private static List<string> Matching(string pattern)
    {
        var wildcard = new WildcardPattern(
            pattern.Replace("[", "`["),
            WildcardOptions.IgnoreCase | WildcardOptions.CultureInvariant
        );
        return RuleSet.AllNames.Where(wildcard.IsMatch).ToList() is { Count: > 0 } names
            ? names
            : throw new TableException(
                ErrorId.InvalidOption,
                $"There is no rule '{pattern}'. The rules are {Visible.List([.. RuleSet.AllNames], 18)}."
            );
    }
}
