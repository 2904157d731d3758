using System.Collections;
using System.Management.Automation.Language;
using DataCleaner.Standards;
using DataCleaner.Text;

namespace DataCleaner.Pipeline;

/// <summary>Turns -Schema, -Standard, -Rule and -ExcludeRule into rules.</summary>
internal static class RuleChoice
{
    public static RuleSet Of(
        ModuleCmdlet cmdlet,
        object? schema,
        Standard? standard,
        string[]? rule,
        string[] excludeRule
    )
    {
        if (schema is null && standard is null)
            throw Errors.Missing("-Schema, or -Standard DarwinCore; New-TableSchema infers a schema");
        var rules = new RuleSet(SchemaArgument.Read(schema, cmdlet), standard);
        HashSet<string> names =
        [
            .. (rule?.SelectMany(Matching) ?? RuleSet.AllNames).Except(excludeRule.SelectMany(Matching)),
        ];
        return rules.OwnNames.Any(names.Contains)
            ? rules with
            {
                Names = names,
            }
            : throw new TableException(
                ErrorId.InvalidOption,
                "None of the chosen rules belongs to the -Schema or -Standard given, so nothing would be checked."
            );
    }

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

public sealed class RuleCompleter : WordCompleter
{
    protected override IEnumerable<string> Words(string parameter, CommandAst command, IDictionary bound) =>
        RuleSet.AllNames;
}
