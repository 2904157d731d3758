using DataCleaner.Auditing;
using DataCleaner.Checks.Cells;
using DataCleaner.Checks.Findings;
using DataCleaner.Columns;
using DataCleaner.Columns.Types;
using DataCleaner.Knowledge;
using DataCleaner.Knowledge.Codes;
using DataCleaner.Knowledge.Spelling;
using DataCleaner.Tables.Filters;
using DataCleaner.Text;

namespace DataCleaner.Checks.Spelling;

internal sealed class StrayCodeCheck : CellCheck
{
    // A list is closed if a few values fill nearly all of many cells.
    private const int FewestCells = 50,
        LongestList = 12,
        MostValues = 200;
    private const double RareShare = 0.01,
        MostStrayShare = 0.05;

    // A longer value is a word or a name, and no code.
    private const int LongestCode = 3;

    private const Traits Classes = Traits.Digit | Traits.Lower | Traits.Upper;

    public override CheckInfo Info { get; } =
        new(AuditCheck.StrayCode, "Stray codes", Harm.Mismatch)
        {
            Finds =
                "A rare value that does not belong in a short list of codes, or in a field that is otherwise constant",
            Why = "It is probably a mistake, or belongs in another field. Every count shows it as a separate group.",
        };

    public override (string One, string Several) Verb =>
        ("does not belong in the field's list", "do not belong in the field's list");

    public override ValueRule[] ValueRules => [new(Traits.Any, Learn)];

    public override bool Judges(Column column) => column.Type is FieldType.Text or FieldType.Boolean;

    private ValueJudge? Learn(Column column)
    {
        if (!Judges(column) || !column.IsComplete || column.Real < FewestCells || column.HeldCount > MostValues)
            return null;

        double mostOfRare = Math.Max(1, RareShare * column.Real);
        ColumnValue[] list =
        [
            .. column
                .Values.Where(value => value.IsReal && value.Count > mostOfRare)
                .OrderByDescending(value => value.Count),
        ];
        long listed = list.Sum(value => value.Count);
        if (list.Length is 0 or > LongestList || column.Real - listed > MostStrayShare * column.Real)
            return null;

        string[] names = Array.ConvertAll(list, value => value.ToString());
        string reason =
            $"{Phrases.Share(listed, column.Real)} are {(names.Length > 1 ? "one of " : "")}{Visible.List([.. names.Select(Phrases.Quoted)], 4)}";
        HashSet<string> spellings = [.. names.Select(Fingerprint.InOrder)];
        return (in value) =>
            value.IsReal && value.Count <= mostOfRare && !spellings.Contains(Fingerprint.InOrder(value.ToString()))
                ? new(ConfidenceOf(value, list), reason) { IsGarbled = true }
                : null;
    }

    private static double ConfidenceOf(ColumnValue value, ColumnValue[] list)
    {
        string text = value.ToString();
        Traits classes = list.Aggregate(Traits.None, (all, each) => all | each.Traits);
        bool areCodes = list.All(each => each.Length <= LongestCode);
        if (IsMeaningful(text, areCodes))
            return 0;

        // Among words, an unknown one may be a name. Among codes, one of the same form may be just rare.
        bool isOfOtherForm = areCodes
            ? value.Has(Classes & ~classes) || !value.Has(Classes | Traits.NonAscii)
            : !value.Has(Traits.Letter) && !classes.Has(Traits.Digit);
        bool isJunk = !areCodes && value.IsOnly(Traits.Lower) && value.Length <= LongestCode + 1;
        return isOfOtherForm ? Evidence.Likely
            : list.Length == 1 || isJunk || IsCompletePair(list) ? Evidence.Possible
            : Evidence.Doubtful;
    }

    /// <summary>M and F leave no third letter to guess, whereas D and R may have an I beside them.</summary>
    private static bool IsCompletePair(ColumnValue[] list) =>
        list is [{ Length: 1 } one, { Length: 1 } other]
        && $"{one}{other}".ToUpperInvariant() is "MF" or "FM" or "YN" or "NY" or "TF" or "FT" or "JN" or "NJ";

    /// <summary>Words, names, codes of places, and the letters that mean "unknown" or "other".</summary>
    private static bool IsMeaningful(string text, bool areCodes)
    {
        const int Everyday = 20;
        if (text.Length == 1)
            return "UXOuxo".Contains(text);
        if (
            text.All(char.IsUpper)
            && (!areCodes || Country.Find(text.AsSpan()).Count + Subdivision.Find(text.AsSpan()).Count > 0)
        )
        {
            return true;
        }

        return Words.In(text).Any(word => word.End - word.Start > LongestCode)
            ? Lexicon.Familiarity(text) >= Lexicon.Obscure || char.IsUpper(text[0]) || text.Contains(" ")
            : EnglishWords.Lookup(text.AsSpan()).Level <= Everyday;
    }
}
