using DataCleaner.Editing;
using DataCleaner.Tables;
using DataCleaner.Tables.Records;
using DataCleaner.Text;

namespace DataCleaner.Transforms;

/// <summary>Chooses the fields of a table that is written anew, and their order.</summary>
public sealed class FieldChoiceFix : Fix
{
    private const string Cut = nameof(Cut);

    private readonly int[] _lostSurplus;

    public FieldChoiceFix(Table table, FieldPicker? fields)
        : base(table)
    {
        KeptFields = table.Pick(fields);
        table.KeepsOnlyChosenFields = !KeptFields.SequenceEqual(table.Fields.All());
        _lostSurplus = table.KeepsOnlyChosenFields ? [.. PipedSurplus.FieldsOf(table).Except(KeptFields)] : [];
    }

    internal override int[] KeptFields { get; }

    internal override int[] NeededFields => KeptFields;

    internal override EditList Plan(Batch batch)
    {
        var edits = new EditList();
        for (int row = 0; _lostSurplus.Length > 0 && row < batch.RowCount; row++)
        {
            if (batch.Rows[row].IsRecord && PipedSurplus.IsIn(batch, row, _lostSurplus[0]))
                edits.Note(Cut, batch, batch.CellOf(row, 0));
        }
        return edits;
    }

    internal override IEnumerable<string> Warnings(FixTotals totals)
    {
        if (totals.Noted(Cut) is ( > 0 and var count, var first))
        {
            yield return $"{Visible.Count(count, "piped record")} had too many fields. With -Field they come out looking whole, "
                + $"though their values may be in the wrong fields or left out. The first starts with {first}.";
        }
    }
}
