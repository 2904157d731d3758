using DataCleaner.Conditions;
using DataCleaner.Standards.DarwinCore;
using DataCleaner.Standards.Schemas;
using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Standards;

public enum Standard
{
    DarwinCore,
}

/// <summary>The rules that a table is checked against.</summary>
public sealed record RuleSet(SchemaSource? Schema, Standard? Standard)
{
    public static IReadOnlyList<string> AllNames { get; } =
    [.. SchemaValidator.RuleNames.Union(DarwinCoreValidator.RuleNames)];

    /// <summary>The rules that run unless the user chooses others.</summary>
    public static IReadOnlyList<string> DefaultNames { get; } =
    [.. AllNames.Where(name => name != PlaceRules.CountryRule)];

    public IReadOnlyCollection<string> Names { get; init; } = DefaultNames;

    /// <summary>The user's own conditions. Each is checked, whatever <see cref="Names"/> holds.</summary>
    public IReadOnlyList<Condition> Conditions { get; init; } = [];

    /// <summary>For a standard and for conditions. A schema has its own missing values.</summary>
    public Emptiness Emptiness { get; init; } = Emptiness.Default;

    /// <summary>The names of all the rules that the schema and the standard can have.</summary>
    public IEnumerable<string> OwnNames =>
        (Schema is null ? [] : SchemaValidator.RuleNames).Union(Standard is null ? [] : DarwinCoreValidator.RuleNames);

    internal List<Validator> ValidatorsFor(Table table)
    {
        var validators = new List<Validator>();
        if (Schema is not null)
            validators.Add(new SchemaValidator(table, Schema.For(table), Names));
        if (Standard is not null)
            validators.Add(new DarwinCoreValidator(table, Emptiness, Names));
        if (Conditions.Count > 0)
            validators.Add(new ConditionValidator(table, Conditions, Emptiness));
        return validators;
    }
}
