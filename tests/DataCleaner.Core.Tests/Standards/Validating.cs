using DataCleaner.Standards;
using DataCleaner.Standards.Schemas;

namespace DataCleaner.Tests;

internal static class Validating
{
    /// <param name="json">With backticks for double quotes.</param>
    public static RuleSet Rules(this Scratch scratch, string json) =>
        new(SchemaSource.FromText(json.Replace('`', '"'), scratch.Folder, scratch), null);

    /// <summary>The results as <c>record field rule</c>, parted by commas.</summary>
    public static string Broken(this Table table, RuleSet rules) =>
        string.Join(
            ", ",
            new InvalidValueQuery(table, rules)
                .Results()
                .Select(invalid => $"{invalid.Record} {invalid.Field} {invalid.Rule}")
        );
}
