using DataCleaner.Auditing;
using DataCleaner.Checks.Cells;
using DataCleaner.Columns;
using DataCleaner.Text;

namespace DataCleaner.Checks.Encodings;

internal sealed class CombiningCheck : CellCheck
{
    public override CheckInfo Info { get; } =
        new(AuditCheck.Combining, "Loose accents", Harm.Mismatch)
        {
            Finds = "A letter and its accent as two characters, in a table that elsewhere has them as one",
            Why = "These values look like others, but do not match them.",
            Fix = "Repair-Table -Fix Default, Combining",
        };

    public override (string One, string Several) Verb => ("has a separate accent character", "have a separate accent character");

    public override ValueRule[] ValueRules =>
        [
            new(
                Traits.NonAscii,
                column =>
                    (in value) => Judge(value) is { } claim && column.Table.Shared(AccentsOf).AreJoined ? claim : null
            ),
        ];

    /// <summary>No one types a name with a separate accent character, so a script would not find the field.</summary>
    public override Claim? JudgeName(in ColumnValue name, Column column) =>
        Judge(name) is { } claim ? claim with { Reason = "Its accent is stored as a separate character" } : null;

    /// <summary>Whatever the rest of the table does.</summary>
    public static Claim? Judge(in ColumnValue value) =>
        value.Span.IndexOfAny((byte)0xCC, (byte)0xCD) >= 0
        && value.ToString() is var text
        && Composed(text) is var composed
        && composed != text
            ? new(
                Evidence.Certain,
                "Its accent is stored as a separate character, unlike those elsewhere in the table",
                composed
            )
            : null;

    private static Accents AccentsOf(ColumnSet table) =>
        new(table.All.Any(column => column.With(Traits.NonAscii).Any(value => value.ToString().Any(IsAccented))));

    private static bool IsAccented(char letter) =>
        letter is (>= 'À' and < '\u0300') or (>= 'Ά' and <= 'ѯ') or (>= 'Ḁ' and <= 'ῼ')
        && char.IsLetter(letter)
        && letter.ToString().Normalize(NormalizationForm.FormD).Length > 1;

    /// <summary>Only accents are joined to their letters. Normalizing the whole would also change signs and other scripts.</summary>
    private static string Composed(string text)
    {
        var joined = new List<Splice>();
        for (int start = 0, end; start < text.Length; start = end)
        {
            for (end = start + 1; end < text.Length && text[end] is >= '\u0300' and <= '\u036F';)
                end++;
            if (end > start + 1 && Scripts.Of(text[start]) is Script.Latin or Script.Greek or Script.Cyrillic)
                joined.Add(new Splice(start, end, text[start..end].Normalize(NormalizationForm.FormC)));
        }
        return Splice.Apply(text, joined);
    }

    /// <param name="AreJoined">Whether some value of the table has a letter and its accent as one character.</param>
    private sealed record Accents(bool AreJoined);
}
