using DataCleaner.Standards.Json;
using DataCleaner.Standards.Schemas.Constraints;
using DataCleaner.Standards.Schemas.Types;

namespace DataCleaner.Standards.Schemas;

/// <summary>One field of a Table Schema.</summary>
internal sealed class SchemaField
{
    public static readonly string[] ConstraintNames =
    [
        "required",
        "unique",
        "minLength",
        "maxLength",
        "minimum",
        "maximum",
        "exclusiveMinimum",
        "exclusiveMaximum",
        "pattern",
        "enum",
    ];

    private static readonly string[] Properties =
    [
        "type",
        "format",
        "constraints",
        "categories",
        "missingValues",
        "decimalChar",
        "groupChar",
        "bareNumber",
        "trueValues",
        "falseValues",
        "itemType",
    ];

    public SchemaField(JsonPlace place, TextSet missing, ValueNotation notation, Action<string> warn)
    {
        Name = place["name"].Text;
        Type = notation.IsLenient ? SchemaTypes.Of(place).Lenient : SchemaTypes.Of(place);
        TypeName = place["type"].OptionalText ?? "any";
        Missing = MissingValuesOf(place) is { } own ? notation.Missing(own) : missing;
        JsonPlace constraints = place["constraints"];
        IsRequired = constraints["required"].Truth == true;
        IsUnique = constraints["unique"].Truth == true;

        // In the standard's order, because a hashtable has none.
        foreach (
            string rule in constraints.Exists
                ? ConstraintNames.Union(constraints.Members.Keys).Except(["required", "unique"])
                : []
        )
        {
            if (!constraints[rule].Exists)
                continue;
            if (MakeConstraint(rule, constraints[rule]) is { } constraint)
            {
                Constraints.Add(constraint);
            }
            else
            {
                warn(
                    constraints[rule]
                        .Describe(
                            "is not checked"
                                + (
                                    ConstraintNames.Contains(rule)
                                        ? $", because it does not apply to the type {TypeName}"
                                        : ""
                                )
                        )
                );
            }
        }
        if (place["categories"].Exists)
        {
            Constraints.Add(
                new ChoiceConstraint("categories", Type, [.. place["categories"].Items.Select(WithoutLabel)])
            );
        }

        foreach (string misplaced in place.Members.Keys.Intersect(ConstraintNames))
            warn(place[misplaced].Describe("is not checked, because it is outside 'constraints'. Move it there"));
        TableSchema.WarnOfMisspellings(place, Properties, warn);
    }

    public string Name { get; }

    public string TypeName { get; }

    public SchemaType Type { get; }

    public TextSet Missing { get; }

    public bool IsRequired { get; }

    public bool IsUnique { get; }

    public List<Constraint> Constraints { get; } = [];

    public static string[]? MissingValuesOf(JsonPlace owner) =>
        owner["missingValues"] is { Exists: true } values
            ? [.. values.Items.Select(item => WithoutLabel(item).Text)]
            : null;

    private static JsonPlace WithoutLabel(JsonPlace item) =>
        item.Value is not Dictionary<string, object?> ? item
        : item["value"] is { Exists: true } value ? value
        : throw item["value"].Bad("is missing");

    private Constraint? MakeConstraint(string rule, JsonPlace place) =>
        rule switch
        {
            "minLength" or "maxLength" when Type.HasLength => new LengthConstraint(rule, Type, place),
            "minimum" or "maximum" or "exclusiveMinimum" or "exclusiveMaximum" when Type.IsOrdered =>
                new RangeConstraint(rule, Type, place),
            "pattern" when Type is StringType => new PatternConstraint(place),
            "enum" => new ChoiceConstraint(rule, Type, [.. place.Items]),
            _ => null,
        };
}
