using DataCleaner.Checks.Cells;
using DataCleaner.Checks.Findings;
using DataCleaner.Columns;
using DataCleaner.Columns.Store;
using DataCleaner.Text;

namespace DataCleaner.Audit.Baselines;

/// <summary>
/// Finds the cells whose values have a remembered correction, whether or not a check would claim them.
/// </summary>
internal sealed class CorrectedCells
{
    private readonly List<(Column Column, Dictionary<string, Correction> ByValue, Correction?[] ById)> _columns = [];
    private readonly Predicate<CellCheck> _isWanted;
    private readonly double _minConfidence;

    public CorrectedCells(
        ColumnSet columns,
        Corrections corrections,
        Predicate<CellCheck> isWanted,
        double minConfidence
    )
    {
        (_isWanted, _minConfidence) = (isWanted, minConfidence);
        foreach (Column column in columns.All)
        {
            if (corrections.In(column.Name) is not { } all || !all.Values.Any(each => each.FoundAs is not null))
                continue;
            ValueDictionary held = column.Stored.Dictionary;
            _columns.Add((column, all, [.. Enumerable.Range(0, held.Count).Select(id => Find(all, held[id]))]));
        }
    }

    /// <summary>Gives a block's odd cells with the corrected ones in their places. Any thread may call it.</summary>
    [MethodImpl(Hot)]
    public List<OddCell> AddTo(List<OddCell> cells, Block block)
    {
        var corrected = new List<OddCell>();
        foreach ((Column column, Dictionary<string, Correction> byValue, Correction?[] byId) in _columns)
        {
            ReadOnlySpan<int> ids = block.Ids(column.Index);
            for (int record = 0; record < ids.Length; record++)
            {
                Correction? correction =
                    ids[record] >= 0 ? byId[ids[record]]
                    : ids[record] == Block.Loose ? Find(byValue, block.LooseText(record, column.Index))
                    : null;
                if (correction is not null)
                {
                    string value = block.String(record, column.Index);
                    corrected.Add(
                        new(block.LineOf(record), block.FirstRecord + record, column, value, ClaimOf(correction))
                    );
                }
            }
        }
        if (corrected.Count == 0)
            return cells;

        // A cell has one kind, even if that kind is not wanted.
        HashSet<(long, int)> taken = [.. corrected.Select(cell => (cell.Record, cell.Column.Index))];
        return Move.WithoutHalves([
            .. cells
                .Where(cell => !taken.Contains((cell.Record, cell.Column.Index)))
                .Concat(corrected.Where(cell => _isWanted(cell.Check)))
                .OrderBy(cell => cell.Record)
                .ThenBy(cell => cell.Column.Index),
        ]);
    }

    private Correction? Find(Dictionary<string, Correction> byValue, ReadOnlySpan<byte> written) =>
        byValue.TryGetValue(Characters.TrimInvisible(Utf8Text.Decode(written)), out Correction? correction)
        && correction.FoundAs is not null
        && correction.Confidence >= _minConfidence
            ? correction
            : null;

    private static Claim ClaimOf(Correction correction) =>
        new(
            correction.Confidence,
            correction.Confidence == Correction.Chosen
                ? $"An earlier review corrected it to {Phrases.Quoted(correction.Suggested)}"
                : $"An earlier review suggested {Phrases.Quoted(correction.Suggested)}, and nobody objected",
            correction.Suggested
        )
        {
            Source = new(correction.FoundAs!, 0, IsWanted: true),
        };
}
