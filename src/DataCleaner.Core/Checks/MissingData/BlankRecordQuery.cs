using DataCleaner.Cleaners;
using DataCleaner.Tables;
using DataCleaner.Tables.Filters;
using DataCleaner.Text;

namespace DataCleaner.Checks.MissingData;

/// <summary>Lists the records that are blank or nearly blank.</summary>
public sealed class BlankRecordQuery(Table table, Emptiness emptiness, int maxFilled = 1) : Query<BlankRecord>(table)
{
    public const string Blank = nameof(BlankKind.Blank),
        PseudoBlank = nameof(BlankKind.PseudoBlank);

    private readonly Blankness _blankness = new(emptiness, table.Fields.Count);
    private readonly DoubtfulBytes _doubtful = new(table);

    [MethodImpl(Hot)]
    public override Action? Examine(Batch batch)
    {
        var found = new List<BlankRecord>();
        for (int row = 0; row < batch.RowCount; row++)
        {
            BlankKind kind = _blankness.KindOf(batch, row, maxFilled);
            if (kind == BlankKind.None)
                continue;
            (int filled, int suspect) = _blankness.Count(batch, row);
            found.Add(
                new BlankRecord(
                    Table.Path,
                    batch.LineOf(row),
                    batch.RecordOf(row),
                    kind == BlankKind.Blank ? Blank : PseudoBlank,
                    filled,
                    suspect,
                    batch.TextOf(row)
                )
                {
                    IsSafeToRemove = !_doubtful.AreIn(batch, batch.Rows[row].Start, batch.Rows[row].End),
                }
            );
        }
        return EmitInTurn(found);
    }
}
