using DataCleaner.Checks.Cells;
using DataCleaner.Checks.Findings;
using DataCleaner.Checks.WellFormed;
using DataCleaner.Columns;
using DataCleaner.Columns.Store;
using DataCleaner.Columns.Types;
using DataCleaner.Knowledge.Spelling;
using DataCleaner.Text;

namespace DataCleaner.Checks.Positions;

/// <summary>Finds a cell that ends with the value of the empty cell after it, as <c>Madison WI</c> does beside a state.</summary>
internal static class JoinedCells
{
    // As in "District of Columbia".
    private const int MostWords = 3;

    public static RecordJudge? Learn(ColumnSet table)
    {
        (Column Source, Column Target)[] pairs =
        [
            .. table
                .All.Zip(table.All.Skip(1), (source, target) => (source, target))
                .Where(pair =>
                    pair.target.Filled < table.RecordCount
                    && pair.target.Real >= MovedCells.FewestValues
                    && pair.source is { Type: FieldType.Text, IsProse: false }
                    && pair.source.Traits.Has(Traits.Space)
                    && MovedCells.IsNearlyFull(pair.target)
                    && FieldSort.Of(pair.target) is not null
                    && !IsHabit(pair.source, pair.target)
                ),
        ];
        return pairs.Length == 0
            ? null
            : (block, claims) => Array.ForEach(pairs, pair => Judge(pair.Source, pair.Target, block, claims));
    }

    /// <summary>Whether the field often has both parts, so that the empty cell is merely missing.</summary>
    private static bool IsHabit(Column source, Column target) =>
        FieldSort.Probe(source) is var probe
        && probe.Where(value => Split(value.ToString(), target) is not null).Sum(value => value.Count) * 5
            > probe.Sum(value => value.Count);

    private static void Judge(Column source, Column target, Block block, Claims claims)
    {
        ReadOnlySpan<int> ids = block.Ids(target.Index);
        for (int record = 0; record < ids.Length; record++)
        {
            if (
                target.IndexOf(ids[record]) != Block.Empty
                || source.ValueAt(block, record) is var value && !value.Has(Traits.Space)
            )
            {
                continue;
            }

            string text = value.ToString();
            if (
                Split(text, target) is not var (head, tail)
                || IsPlace(text)
                || !(source.CountOf(head) > 0 || IsPlace(head))
            )
            {
                continue;
            }

            var claim = new Claim(
                Evidence.Likely,
                $"{source.Name} ends with {Phrases.Quoted(tail)}, which fits {target.Name}, and that is empty"
            );
            Move.Claim(claims, record, [(source, head), (target, tail)], claim);
        }
    }

    private static bool IsPlace(string text) => Places.Lookup(text.AsSpan()) != PlaceKinds.None;

    /// <summary>The longest end that fits, so that West Virginia is not taken for Virginia.</summary>
    private static (string Head, string Tail)? Split(string text, Column target)
    {
        string[] words = text.Split(' ');
        for (int count = Math.Min(MostWords, words.Length - 1); count > 0; count--)
        {
            string tail = string.Join(" ", words.Skip(words.Length - count));
            if (
                tail.Length > 0
                && char.IsLetterOrDigit(tail[0])
                && FieldSort.Of(target)!.Fits(target.Describe(new(Utf8Text.Encode(tail))))
            )
            {
                return (text[..^tail.Length].TrimEnd(' ', ','), tail);
            }
        }
        return null;
    }
}
