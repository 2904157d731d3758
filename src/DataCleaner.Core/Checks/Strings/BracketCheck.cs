using DataCleaner.Auditing;
using DataCleaner.Checks.Cells;
using DataCleaner.Columns;
using DataCleaner.Columns.Store;
using DataCleaner.Text;

namespace DataCleaner.Checks.Strings;

internal sealed class BracketCheck : CellCheck
{
    private const string Opening = "([{",
        Closing = ")]}";

    public override CheckInfo Info { get; } =
        new(AuditCheck.Bracket, "Unmatched brackets", Harm.Mismatch)
        {
            Finds = "A bracket that has no partner, outside free text",
            Why = "The value may be mistyped or truncated.",
        };

    public override (string One, string Several) Verb => ("has an unmatched bracket", "have an unmatched bracket");

    public override ValueRule[] ValueRules => [new(Traits.Bracket, Learn)];

    public override Func<TableEvidence, RecordJudge?> RecordRule => _ => PairAcrossFields;

    /// <summary>Catalogues open a bracket in one field and close it in another.</summary>
    private static void PairAcrossFields(Block block, Claims claims)
    {
        foreach (IGrouping<int, ClaimedCell> record in claims.Own().GroupBy(cell => cell.Record))
        {
            if (string.Concat(record.Select(cell => cell.Claim.Detail)) is not ("[]" or "]["))
                continue;
            foreach (ClaimedCell cell in record)
                claims.Set(cell.Record, cell.Column, cell.Claim with { Confidence = Evidence.Doubtful });
        }
    }

    private static ValueJudge? Learn(Column column)
    {
        long unmatched = column.CountWhere(Traits.Bracket, (in value) => FirstUnmatched(value.Span) != 0);
        if (column.IsProse || column.IsHabit(unmatched))
            return null;

        double confidence = column.IsFreeText ? Evidence.Doubtful : Evidence.Likely;
        return (in value) =>
            FirstUnmatched(value.Span) is not '\0' and var bracket
                ? new(confidence, $"Its {bracket} has no partner")
                {
                    Focus = value.ToString().LastIndexOf(bracket),
                    Detail = bracket,
                }
                : null;
    }

    private static char FirstUnmatched(ReadOnlySpan<byte> text)
    {
        if (IsInterval(text))
            return '\0';
        Span<int> open = stackalloc int[3];
        open.Clear();
        for (int at = 0; at < text.Length; at++)
        {
            char here = (char)text[at];
            if (here is '(' or '[' or '{' && !IsFace(text, at))
                open[Opening.IndexOf(here)]++;
            else if (here is ')' or ']' or '}' && open[Closing.IndexOf(here)] > 0)
                open[Closing.IndexOf(here)]--;
            else if (here is ')' or ']' or '}' && !IsFace(text, at) && !(here == ')' && EndsLabel(text, at)))
                return here;
        }
        return open[0] > 0 ? '('
            : open[1] > 0 ? '['
            : open[2] > 0 ? '{'
            : '\0';
    }

    private static bool IsInterval(ReadOnlySpan<byte> text) =>
        text is [(byte)'(' or (byte)'[' or (byte)']', .. var inside, (byte)')' or (byte)']' or (byte)'[']
        && inside.IndexOfAny(",;-"u8) > 0
        && ValueTraits.Of(inside) is var traits
        && traits.Has(Traits.Digit)
        && !traits.Has(Traits.Bracket)
        && (!traits.Has(Traits.Lower | Traits.Upper) || inside.IndexOf("nf"u8) >= 0 || inside.IndexOf("e+"u8) >= 0);

    private static bool IsFace(ReadOnlySpan<byte> text, int at) =>
        (at + 1 == text.Length || (char)text[at + 1] is ' ' or '.' or '!' or ',' or ')' or '(' or '\n')
        && text[..(at > 0 && text[at - 1] == text[at] ? at - 1 : at)]
            is [.., (byte)':' or (byte)';' or (byte)'=']
                or [.., (byte)':' or (byte)';', (byte)'-' or (byte)'\'' or (byte)'o' or (byte)'^'];

    /// <summary>The <c>1)</c> or <c>b)</c> of a list.</summary>
    private static bool EndsLabel(ReadOnlySpan<byte> text, int at)
    {
        int start = text[..at].LastIndexOfAny(" \n;,:"u8) + 1;
        ReadOnlySpan<byte> label = text[start..at];
        label = label is [_, .., (byte)'.'] ? label[..^1] : label;
        bool isLabel =
            label.Length == 1
            || (label.Length == 2 && ValueTraits.Of(label) == Traits.Digit)
            || (label.Length <= 4 && label.Length > 0 && Utf8Text.Decode(label).Trim('i', 'v', 'x').Length == 0);
        return isLabel && (start == 0 || at + 1 < text.Length);
    }
}
