using DataCleaner.Text;

namespace DataCleaner.Columns.Types;

internal sealed class BooleanReader(long fitting, string yes, string no) : FieldReader(FieldType.Boolean, fitting)
{
    private const int Longest = 6,
        MostValues = 2000;

    private static readonly string[][] Pairs =
    [
        ["true", "false"],
        ["yes", "no"],
        ["y", "n"],
        ["t", "f"],
        ["ja", "nein"],
        ["oui", "non"],
        ["sí", "no"],
        ["si", "no"],
        ["sim", "não"],
        ["wahr", "falsch"],
        ["vrai", "faux"],
        ["1", "0"],
    ];

    public override string Format => $"{yes}/{no}";

    public override string Plural => $"{yes} or {no}";

    public string Yes => yes;

    public string No => no;

    public static BooleanReader? Learn(Column column)
    {
        if (column.Values.Length > MostValues || !column.Traits.Has(Traits.Letter))
            return null;
        List<ColumnValue> answers =
        [
            .. column
                .Values.Where(value =>
                    value.Count > 0 && value.Traits.Has(Traits.Letter) && TruthOf(value.Span) is not null
                )
                .OrderByDescending(value => value.Count),
        ];
        long fitting = answers.Sum(value => value.Count);
        string? Commonest(bool truth) =>
            answers.Where(value => TruthOf(value.Span) == truth).Select(value => value.ToString()).FirstOrDefault();
        (string? yes, string? no) = (Commonest(true), Commonest(false));

        // F by itself is likelier female, and N north. A third answer that is given often makes a field of categories.
        if (fitting * 2 <= column.Real || (yes is null || no is null) && (yes ?? no)!.Length == 1)
            return null;
        if (
            column.Values.Any(value =>
                value.Placeholder == 0 && value.Count > 2 && value.Count * 10 > fitting && TruthOf(value.Span) is null
            )
        )
        {
            return null;
        }

        // The rarer answer follows the spelling of the commoner, if the field has it so.
        string lead = answers[0].ToString();
        bool leadsWithYes = TruthOf(answers[0].Span) == true;
        string partner = PartnerOf(lead, leadsWithYes),
            other = (leadsWithYes ? no : yes) ?? partner;
        other =
            column.CountOf(partner) * 2 >= column.CountOf(other) || column.CountOf(other) * 20 < fitting
                ? partner
                : other;
        return leadsWithYes ? new(fitting, lead, other) : new(fitting, other, lead);
    }

    public override ValueReading Read(ReadOnlySpan<byte> text) =>
        TruthOf(text) is { } truth ? new(true, truth ? 1 : 0, Utf8Text.Decode(text) == (truth ? yes : no)) : default;

    public override string Rewrite(ReadOnlySpan<byte> text) => TruthOf(text) == true ? yes : no;

    public static bool? TruthOf(ReadOnlySpan<byte> text)
    {
        if (text.Length > Longest)
            return null;
        string word = Utf8Text.Decode(text).ToLowerInvariant();
        return Array.Find(Pairs, pair => pair.Contains(word)) is { } found ? found[0] == word : null;
    }

    private static string PartnerOf(string word, bool isYes)
    {
        string partner = Array.Find(Pairs, pair => pair.Contains(word.ToLowerInvariant()))![isYes ? 1 : 0];
        return word.All(char.IsUpper) ? partner.ToUpperInvariant()
            : char.IsUpper(word[0]) ? char.ToUpperInvariant(partner[0]) + partner[1..]
            : partner;
    }
}
