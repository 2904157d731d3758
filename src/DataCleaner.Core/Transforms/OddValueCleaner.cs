using DataCleaner.Checks;
using DataCleaner.Checks.Cells;
using DataCleaner.Checks.Encodings;
using DataCleaner.Checks.MissingData;
using DataCleaner.Checks.Strings;
using DataCleaner.Checks.Whitespace;
using DataCleaner.Cleaners;
using DataCleaner.Columns;
using DataCleaner.Columns.Store;
using DataCleaner.Editing;
using DataCleaner.Fixes;
using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Transforms;

/// <summary>
/// Fixes one kind of odd value whose correction is certain, in the fields where its check would find it.
/// </summary>
internal sealed class OddValueCleaner : ValueCleaner
{
    private const int LongestPlaceholder = 40;

    private readonly SafeFix _kind;
    private readonly Column[] _columns;
    private readonly ValueJudge?[] _judges;

    private OddValueCleaner(SafeFix kind, Column[] columns, Func<Column, ValueJudge?> learn) =>
        (_kind, _columns, _judges) = (kind, columns, [.. columns.Select(learn)]);

    internal override string Reason => _kind.ToString();

    /// <summary>Reads the whole table, if any such fix is wanted.</summary>
    public static IEnumerable<ValueCleaner> For(IReadOnlyCollection<SafeFix> fixes, Table table, Emptiness emptiness)
    {
        (SafeFix Kind, Func<Column, ValueJudge?> Learn)[] inOrder =
        [
            (SafeFix.Markup, MarkupCheck.Learn),
            (SafeFix.Combining, _ => CombiningCheck.Judge),
            (SafeFix.Spacing, SpacingCheck.Learn),
            (
                SafeFix.Placeholder,
                column => NamedOr(emptiness, PlaceholderCheck.Learn(column) ?? PlaceholderCheck.Throughout)
            ),
        ];
        if (!inOrder.Any(step => fixes.Contains(step.Kind)))
            return [];

        var columns = new ColumnSet(ColumnStore.For(table, Emptiness.Default));
        table.Read(columns.Store.Examine);
        return
        [
            .. inOrder
                .Where(step => fixes.Contains(step.Kind))
                .Select(step => new OddValueCleaner(step.Kind, columns.All, step.Learn)),
        ];
    }

    internal override bool Empties(int field) =>
        _kind == SafeFix.Placeholder
        && _columns[field] is { Real: 0, IsComplete: true }
        && _columns[field].With(Traits.Any).All(value => Mended(field, value.Span) is not null);

    [MethodImpl(Hot)]
    internal override List<int> FindCandidates(Batch batch)
    {
        var offsets = new List<int>();
        for (int row = 0; row < batch.RowCount; row++)
        {
            RowValues values = batch.Split(row);
            for (int field = 0; batch.Rows[row].IsRecord && field < Math.Min(values.Count, _judges.Length); field++)
            {
                if (Mended(field, values[field]) is not null)
                    offsets.Add(values.Start(field));
            }
        }
        return offsets;
    }

    internal override bool Clean(EditableValue value) =>
        value.Field >= 0
        && value.Field < _judges.Length
        && Mended(value.Field, Utf8Text.Encode(value.Text)) is { } mended
        && value.Replace(mended);

    private static ValueJudge NamedOr(Emptiness emptiness, ValueJudge judge) =>
        !emptiness.HasNullValues
            ? judge
            : (in value) => emptiness.IsEmpty(value.Span) ? new(Evidence.Certain, "-NullValue names it") : judge(value);

    /// <summary>
    /// The user asked for this fix, so it applies to free text too, where the check is less sure that it matters.
    /// </summary>
    [MethodImpl(Hot)]
    private string? Mended(int field, ReadOnlySpan<byte> text)
    {
        if (text.IsEmpty || _judges[field] is not { } judge)
            return null;

        if (_kind == SafeFix.Placeholder)
        {
            return
                text.Length <= LongestPlaceholder
                && _columns[field].Describe(new(text.ToArray())) is { Count: > 0 } value
                && judge(value) is { } claim
                && PlaceholderCheck.IsToBeEmptied(claim)
                ? ""
                : null;
        }

        Traits traits = ValueTraits.Of(text);
        return traits.Has(Traits.StartsMarkup | Traits.NonAscii | Traits.DoubledSpace | Traits.Control)
            ? judge(
                new ColumnValue
                {
                    Text = new(text.ToArray()),
                    Count = 1,
                    Traits = traits,
                }
            )?.Candidate
            : null;
    }
}
