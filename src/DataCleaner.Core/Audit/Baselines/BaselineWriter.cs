using DataCleaner.Formats.Json;

namespace DataCleaner.Audit.Baselines;

/// <summary>One accepted case as it is stored.</summary>
/// <param name="Times">For a repeat, how many are accepted; otherwise 0.</param>
internal readonly record struct AcceptedCase(string Check, string Field, string Value, string Key, long Times);

/// <summary>
/// Writes a baseline with each case and correction on a line of its own, so that a diff shows what changed.
/// </summary>
internal static class BaselineWriter
{
    /// <param name="accepted">In order of check and field.</param>
    /// <returns>The text, piece by piece.</returns>
    public static IEnumerable<string> Write(BaselineHead head, IEnumerable<AcceptedCase> accepted)
    {
        var start = new Dictionary<string, object?>
        {
            ["version"] = new JsonNumber(BaselineReader.Version.ToString(CultureInfo.InvariantCulture)),
            ["key"] = head.Key.ToList<object?>(),
            ["profile"] = ProfileJson.Write(head.History),
        };
        yield return JsonWriter.Indented(start)[..^"\n}".Length] + ",\n  \"corrections\": [";

        string before = "\n";
        foreach (Correction each in head.Corrections.InOrder)
        {
            string confidence =
                each.Confidence < Correction.Chosen
                    ? FormattableString.Invariant($", \"confidence\": {each.Confidence}")
                    : "";
            yield return $"{before}    {{ \"check\": \"{each.Check}\", \"field\": {Quoted(each.Field)}, "
                + $"\"value\": {Quoted(each.Value)}, \"suggested\": {Quoted(each.Suggested)}{confidence} }}";
            before = ",\n";
        }
        yield return (before == "\n" ? "]" : "\n  ]") + ",\n  \"accepted\": {";

        AcceptedCase? last = null;
        foreach (AcceptedCase one in accepted)
        {
            string Check() => $"\n    {Quoted(one.Check)}: {{";
            string Field() => $"\n      {Quoted(one.Field)}: [";
            yield return last is not { } previous ? Check() + Field()
            : previous.Check != one.Check ? "\n      ]\n    }," + Check() + Field()
            : previous.Field != one.Field ? "\n      ]," + Field()
            : ",";
            yield return "\n        " + Line(one);
            last = one;
        }
        yield return (last is null ? "}" : "\n      ]\n    }\n  }") + "\n}";
    }

    private static string Line(AcceptedCase one) =>
        one.Times > 0 ? FormattableString.Invariant($"{{ \"value\": {Quoted(one.Value)}, \"times\": {one.Times} }}")
        : one.Key.Length > 0 ? $"{{ \"value\": {Quoted(one.Value)}, \"key\": {Quoted(one.Key)} }}"
        : Quoted(one.Value);

    private static string Quoted(string text) => JsonWriter.Compact(text);
}
