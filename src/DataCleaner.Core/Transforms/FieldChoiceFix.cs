using DataCleaner.Conditions;
using DataCleaner.Editing;
using DataCleaner.Tables;
using DataCleaner.Tables.Records;
using DataCleaner.Text;

namespace DataCleaner.Transforms;

/// <summary>Chooses the fields of a new table and their order, and optionally filters its records.</summary>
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

    /// <summary>If set, only the records that it keeps are written.</summary>
    public RecordFilter? Filter { get; init; }

    internal override int[] KeptFields { get; }

    internal override int[] NeededFields => [.. KeptFields.Union(Filter?.Fields ?? [])];

    internal override EditList Plan(Batch batch)
    {
        var edits = new EditList();
        bool[]? kept = Filter?.Select(batch, edits);
        for (int row = 0; (kept is not null || _lostSurplus.Length > 0) && row < batch.RowCount; row++)
        {
            if (!batch.Rows[row].IsRecord)
                continue;
            if (kept?[row] == false)
                edits.Edits.Add(Edit.OfRow(EditKind.RemovedRow, row, nameof(Filter)));
            else if (_lostSurplus.Length > 0 && PipedSurplus.IsIn(batch, row, _lostSurplus[0]))
                edits.Note(Cut, batch, batch.CellOf(row, 0));
        }
        return edits;
    }

    internal override IEnumerable<string> Warnings(FixTotals totals)
    {
        foreach (string warning in Filter?.Warnings(totals) ?? [])
            yield return warning;
        if (totals.Noted(Cut) is ( > 0 and var count, var first))
        {
            yield return $"{Visible.Count(count, "piped record")} had too many fields. With -Field they will look complete, "
                + $"but their values may be missing or in the wrong fields. The first starts with {first}.";
        }
    }
}
