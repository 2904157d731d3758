using DataCleaner.Columns;
using DataCleaner.Columns.Store;

namespace DataCleaner.Checks.Cells;

/// <summary>A cell of a block, with the claim on it that wins so far.</summary>
internal readonly record struct ClaimedCell(int Record, Column Column, Claim Claim);

/// <summary>The claims on the cells of one block. A record rule adds its own, and may weigh those of its value rules again.</summary>
internal sealed class Claims(Block block, ValueClaims[] values)
{
    private readonly Dictionary<int, ClaimedCell> _cells = [];

    /// <summary>The check whose record rule is running.</summary>
    public RankedCheck Judge { get; set; } = null!;

    public Claim? On(int record, Column column) =>
        _cells.TryGetValue(KeyOf(record, column), out ClaimedCell cell)
            ? cell.Claim
            : values[column.Index].On(block, record);

    /// <summary>Whether the cell has no reportable claim against it, so that it can serve as evidence.</summary>
    public bool IsSound(int record, Column column) => On(record, column) is not { IsReportable: true };

    public void Add(int record, Column column, Claim claim)
    {
        if (Resolver.Pick(On(record, column), Judge.Sign(claim)) is { } winner)
            Set(record, column, winner);
    }

    /// <summary>The cells that the running check has won so far, in file order.</summary>
    public List<ClaimedCell> Own() => Where(claim => claim.Source == Judge);

    /// <summary>Replaces a claim, whatever the resolver would say.</summary>
    public void Set(int record, Column column, Claim claim) =>
        _cells[KeyOf(record, column)] = new(record, column, claim);

    /// <summary>In file order.</summary>
    public List<ClaimedCell> Where(Predicate<Claim> isWanted)
    {
        var cells = new List<ClaimedCell>();
        foreach (ClaimedCell cell in _cells.Values)
        {
            if (isWanted(cell.Claim))
                cells.Add(cell);
        }
        cells.Sort((left, right) => KeyOf(left.Record, left.Column) - KeyOf(right.Record, right.Column));
        return cells;
    }

    private int KeyOf(int record, Column column) => (record * values.Length) + column.Index;
}
