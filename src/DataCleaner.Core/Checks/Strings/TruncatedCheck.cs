using DataCleaner.Auditing;
using DataCleaner.Checks.Cells;
using DataCleaner.Columns;
using DataCleaner.Columns.Types;
using DataCleaner.Text;

namespace DataCleaner.Checks.Strings;

internal sealed class TruncatedCheck : CellCheck
{
    private const int Shortest = 10,
        Neighbours = 6,
        MostCompared = 200;

    // Without spaces, only long values are texts. Short ones are codes.
    private const int ShortestUnspaced = 40;

    // How many times as common as its neighbours the greatest length must be, if it is a usual width and if it is not.
    private const int RatioAtUsualWidth = 3,
        RatioElsewhere = 5;

    // At any other width, it takes several texts among many lengths.
    private const int FewestCut = 4,
        FewestLengths = 8;

    private static readonly int[] ColumnWidths = [254, 255, 256, 500, 512, 1000, 1024, 2000, 4000, 8000, 32767];

    public override CheckInfo Info { get; } =
        new(AuditCheck.Truncated, "Cut values", Harm.LostData)
        {
            Finds = "Values that end at one exact length far more often than at similar lengths",
            Why = "Values that all stop at one length were probably cut to fit a column.",
        };

    public override (string One, string Several) Verb => ("seems to be truncated", "seem to be truncated");

    public override ValueRule[] ValueRules => [new(Traits.Letter, Learn), new(Traits.Letter, CutWords.Learn)];

    private static ValueJudge? Learn(Column column)
    {
        if (column.Type != FieldType.Text || !column.Traits.Has(Traits.Space) && column.MeanLength < ShortestUnspaced)
            return null;
        // In a field with very many values, the sample shows only a cut at a usual width.
        if (!column.IsComplete && !Array.Exists(column.Values, value => value.Length >= ColumnWidths[0]))
            return null;

        var lengths = new Dictionary<int, long>();
        for (int index = 0; index < column.Values.Length; index++)
        {
            ref ColumnValue value = ref column.Values[index];
            if (value.Count > 0)
            {
                lengths.Increase(
                    Utf8Text.CharacterCount(index < column.HeldCount ? column.Stored.Dictionary[index] : value.Span)
                );
            }
        }

        int longest = lengths.Count == 0 ? 0 : lengths.Keys.Max();
        if (longest < Shortest || (!column.IsComplete && !ColumnWidths.Contains(longest)))
            return null;

        long cut = lengths[longest],
            total = lengths.Values.Sum(),
            near = lengths
                .Where(length => length.Key < longest && length.Key >= longest - Neighbours)
                .Sum(length => length.Value);
        bool standsOut = ColumnWidths.Contains(longest)
            ? cut * Neighbours > near * RatioAtUsualWidth && cut < total
            : cut >= FewestCut
                && cut * Neighbours >= (near + 2) * RatioElsewhere
                && cut * 2 < total
                && lengths.Count >= FewestLengths
                && DifferInForm(column, longest);
        if (!standsOut)
            return null;
        string subject = cut == 1 ? "It stops" : $"{Visible.Count(cut, "text")} of the field stop";
        var claim = new Claim(
            cut == 1 ? Evidence.Possible : Evidence.Probable,
            $"{subject} at exactly {longest} characters, and none is longer"
        );
        return [MethodImpl(Hot)]
        (in value) => value.Span.Length >= longest && Utf8Text.CharacterCount(value.Span) == longest ? claim : null;
    }

    /// <summary>Texts that were cut have their spaces in many places, and many endings. Codes and set phrases do not.</summary>
    private static bool DifferInForm(Column column, int length)
    {
        string[] texts =
        [
            .. column
                .Values.Where(entry => entry.Count > 0 && entry.Length == length)
                .Take(MostCompared)
                .Select(entry => entry.ToString()),
        ];
        bool Vary<T>(Func<string, T> trait) => texts.GroupBy(trait).Max(group => group.Count()) * 2 <= texts.Length;
        return texts.Length > 0 && Vary(text => text.LastIndexOf(' ')) && Vary(text => text[^2..]);
    }
}
