using DataCleaner.Collections;
using DataCleaner.Standards.Json;
using DataCleaner.Standards.Schemas.Types;
using DataCleaner.Text;

namespace DataCleaner.Standards.Schemas.Constraints;

/// <summary>The rules enum and categories.</summary>
internal sealed class ChoiceConstraint : Constraint
{
    private readonly SchemaType _type;
    private readonly HashSet64 _choices;

    public ChoiceConstraint(string rule, SchemaType type, List<JsonPlace> choices)
        : base(
            rule,
            $"Is not one of {Visible.List(choices.ConvertAll(choice => Visible.Shorten(choice.Written, 30)), 6)}."
        )
    {
        (_type, _choices) = (type, new HashSet64(1, choices.Count * 2L));

        // A missing value is never tested, so null among the choices adds nothing.
        foreach (JsonPlace choice in choices.Where(choice => choice.Exists))
            _choices.Add(type.Literal(choice).Identity);
    }

    [MethodImpl(Hot)]
    public override bool Holds(ReadOnlySpan<byte> text, in LogicalValue value) =>
        _choices.Contains(_type.Identify(text, value));
}
