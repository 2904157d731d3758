using DataCleaner.Standards.Json;
using DataCleaner.Text;

namespace DataCleaner.Standards.Schemas.Types;

internal sealed class BooleanType(string[] trues, string[] falses)
    : SchemaType("one of " + Visible.List([.. trues, .. falses], 8))
{
    public static readonly string[] UsualTrues = ["true", "True", "TRUE", "1"],
        UsualFalses = ["false", "False", "FALSE", "0"];

    private readonly TextSet _trues = new(trues),
        _falses = new(falses);

    public override SchemaType Plain => field ??= new BooleanType(UsualTrues, UsualFalses);

    public static BooleanType For(JsonPlace field) =>
        new(Words(field["trueValues"]) ?? UsualTrues, Words(field["falseValues"]) ?? UsualFalses);

    [MethodImpl(Hot)]
    public override bool TryRead(ReadOnlySpan<byte> text, out LogicalValue value)
    {
        value = new LogicalValue { Extra = _trues.Contains(text) ? 1 : 0 };
        return value.Extra == 1 || _falses.Contains(text);
    }

    protected override bool TryReadTyped(ReadOnlySpan<byte> text, out LogicalValue value) =>
        Plain.TryRead(text, out value) && !Utf8Bytes.IsDigit(text[0]);

    private static string[]? Words(JsonPlace place) => place.Exists ? [.. place.Items.Select(word => word.Text)] : null;
}
