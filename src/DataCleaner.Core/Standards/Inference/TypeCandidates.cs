using DataCleaner.Columns;
using DataCleaner.Columns.Types;
using DataCleaner.Notation;
using DataCleaner.Standards.Json;
using DataCleaner.Standards.Schemas.Types;

namespace DataCleaner.Standards.Inference;

/// <summary>A way to describe a field: the properties to write, and the type that they mean.</summary>
internal sealed class TypeCandidate(Dictionary<string, object?> properties)
{
    public Dictionary<string, object?> Properties => properties;

    public SchemaType Type { get; } = SchemaTypes.Of(new JsonPlace(properties, "the inferred schema"));

    public string Name => (string)properties["type"]!;

    public string? Format => properties.TryGetValue("format", out object? format) ? (string?)format : null;

    /// <summary>A narrower type that every value must also have before this one is inferred.</summary>
    public SchemaType? Evidence { get; set; }

    private bool HasZoneDirective { get; } =
        properties.TryGetValue("format", out object? format) && ((string)format!).Contains("%z");

    /// <summary>Whether other programs take the value too. Python's %z needs minutes, though ours does not.</summary>
    [MethodImpl(Inline)]
    public bool Fits(ReadOnlySpan<byte> text, out LogicalValue value) =>
        Type.TryRead(text, out value)
        && !(HasZoneDirective && text is [.., (byte)'+' or (byte)'-', _, _])
        && Evidence?.TryRead(text, out _) != false;
}

/// <summary>
/// The types that a field's profile suggests, the best first. The table must be read again to see which fit.
/// </summary>
internal static class TypeCandidates
{
    private const int FewestForFormat = 5;

    public static List<TypeCandidate> For(Column field) =>
        [
            .. field.Reader switch
            {
                BooleanReader => [Boolean(field)],
                NumberReader { Unit: null } reader => Numbers(reader),
                DateReader reader => Dates(reader),
                { Type: FieldType.Text } when field.Real >= FewestForFormat => Texts(field),
                _ => [],
            },
        ];

    /// <summary>The format with its day and month exchanged, if both are numbers before the year.</summary>
    public static string? Exchanged(string? format) =>
        format is ['%', 'd' or 'm', _, '%', 'd' or 'm', ..]
            ? $"%{format[4]}{format[2]}%{format[1]}{format[5..]}"
            : null;

    private static TypeCandidate Make(string type, params (string Name, object? Value)[] others)
    {
        var properties = new Dictionary<string, object?> { ["type"] = type };
        foreach ((string name, object? value) in others.Where(other => other.Value is not null))
            properties[name] = value;
        return new TypeCandidate(properties);
    }

    private static TypeCandidate Boolean(Column field)
    {
        var reader = (BooleanReader)field.Reader;
        List<object?> Spellings(string usual, double truth) =>
            [
                .. field
                    .Values.Where(entry =>
                        entry.Count > 0 && reader.Read(entry.Span) is { Fits: true } read && read.Magnitude == truth
                    )
                    .Select(entry => entry.ToString())
                    .Prepend(usual)
                    .Distinct(),
            ];
        (List<object?> trues, List<object?> falses) = (Spellings(reader.Yes, 1), Spellings(reader.No, 0));
        return trues.All(BooleanType.UsualTrues.Contains) && falses.All(BooleanType.UsualFalses.Contains)
            ? Make("boolean")
            : Make("boolean", ("trueValues", trues), ("falseValues", falses));
    }

    // Version 1 has no groupChar for integers, so those with groups are numbers.
    private static IEnumerable<TypeCandidate> Numbers(NumberReader reader)
    {
        string? point = reader.DecimalMark == WrittenNumber.Comma ? "," : null;
        yield return Make("integer");
        yield return Make("number", ("decimalChar", point));
        if (reader.Format is ['1', not '2' and var group, ..])
        {
            foreach (char mark in group == ' ' ? " \u00A0\u202F" : group.ToString())
                yield return Make("number", ("decimalChar", point), ("groupChar", mark.ToString()));
        }
    }

    private static IEnumerable<TypeCandidate> Dates(DateReader reader)
    {
        string type = reader.Type.ToString().ToLowerInvariant();
        string? format = ToStrptime(reader.Format);
        if (reader.Type == FieldType.Date)
            yield return Make("yearmonth");

        // Version 1 wants a Z in a datetime of the default format, so a pattern comes first where one fits.
        if (reader.Type != FieldType.DateTime || format?.EndsWith("Z", StringComparison.Ordinal) == true)
            yield return Make(type);
        if (
            format is not null
            && Strptime.For(format) is not null
            && (reader.Type == FieldType.Time || format.Contains("%d"))
        )
        {
            yield return Make(type, ("format", format));
            if (Exchanged(format) is { } exchanged)
                yield return Make(type, ("format", exchanged));
        }
        if (reader.Type == FieldType.DateTime)
            yield return Make(type);

        // No pattern reads the +01 that PostgreSQL writes. With the year first, the format "any" has nothing to guess.
        if (reader.Type == FieldType.DateTime && format?.EndsWith("%z", StringComparison.Ordinal) == true)
        {
            TypeCandidate any = Make(type, ("format", "any"));
            any.Evidence = Make(type).Type.Lenient;
            yield return any;
        }
    }

    private static IEnumerable<TypeCandidate> Texts(Column field)
    {
        ColumnValue first = field.Values.FirstOrDefault(entry =>
            entry.Count > 0 && entry.Placeholder == PlaceholderKind.None
        );
        string? format =
            StringFormats.IsUuid(first.Span) ? "uuid"
            : first.Span.StartsWith("http"u8) && StringFormats.IsUri(first.Span) ? "uri"
            : StringFormats.IsEmail(first.Span) ? "email"
            : null;
        if (format is null)
        {
            return first.Span is [(byte)'{', ..] ? [Make("object")]
                : first.Span is [(byte)'[', ..] ? [Make("array")]
                : [];
        }
        TypeCandidate candidate = Make("string", ("format", format));
        candidate.Evidence = format == "email" ? new StringType("an email address", StringFormats.IsPlainEmail) : null;
        return [candidate];
    }

    private static string? ToStrptime(string dotNetFormat)
    {
        string?[] parts = [.. FormatToken.Split(dotNetFormat).Select(ToDirective)];
        return parts.Contains(null) ? null : string.Concat(parts);
    }

    private static string? ToDirective(FormatToken token) =>
        (token.Letter, token.Text.Length) switch
        {
            ('\0' or 'T' or 'Z', _) => token.Text.Trim('\'').Replace("%", "%%"),
            ('y', 4) => "%Y",
            ('y', 2) => "%y",
            ('M', <= 2) => "%m",
            ('M', 3) => "%b",
            ('M', 4) => "%B",
            ('d', <= 2) => "%d",
            ('d', 3) => "%a",
            ('d', 4) => "%A",
            ('H', _) => "%H",
            ('h', _) => "%I",
            ('m', _) => "%M",
            ('s', _) => "%S",
            ('f' or 'F', _) => "%f",
            ('t', _) => "%p",
            ('z' or 'K', _) => "%z",
            _ => null,
        };
}
