using DataCleaner.Checks;
using DataCleaner.Columns;
using DataCleaner.Columns.Store;
using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Profiles;

/// <summary>Describes each field.</summary>
public sealed class FieldProfileQuery(Table table, FieldPicker? fields, Emptiness emptiness)
    : Query<FieldProfile>(table)
{
    private readonly ColumnStore _store = ColumnStore.For(
        table,
        emptiness,
        table.Pick(fields),
        mostTexts: BlockEncoder.MostNumbers
    );

    internal override int[] NeededFields { get; } = table.Pick(fields);

    public override Action? Examine(Batch batch) => _store.Examine(batch);

    public override void Finish() => Array.ForEach(Describe(new ColumnSet(_store)), Emit);

    internal static FieldProfile[] Describe(ColumnSet table)
    {
        Column[] columns = table.All;
        ulong[][] rivals = table.Store.ForEachColumn(index =>
            columns[index].IsComplete ? [] : FieldSummary.RivalsOf(columns[index])
        );
        var lanes = new Lanes<FieldSummary[]>(() =>
            Array.ConvertAll(columns, column => new FieldSummary(column, rivals[column.Index]))
        );
        if (Array.Exists(columns, column => !column.IsComplete))
            table.Store.Scan(block => AddLoose(block, columns, lanes));

        FieldSummary[][] loose = lanes.TakeAll();
        return table.Store.ForEachColumn(index =>
        {
            var summary = new FieldSummary(columns[index], rivals[index]);
            Array.ForEach(loose, lane => summary.Add(lane[index]));
            return Describe(columns[index], summary);
        });
    }

    [MethodImpl(Hot)]
    private static Action? AddLoose(Block block, Column[] columns, Lanes<FieldSummary[]> lanes)
    {
        FieldSummary[] lane = lanes.Take();
        foreach (Column column in columns)
        {
            for (int record = 0, count = column.IsComplete ? 0 : block.Count; record < count; record++)
            {
                if (block.Ids(column.Index)[record] == Block.Loose)
                    lane[column.Index].Add(block.LooseText(record, column.Index), 1);
            }
        }
        lanes.Return(lane);
        return null;
    }

    [MethodImpl(Hot)]
    private static FieldProfile Describe(Column column, FieldSummary summary)
    {
        ValueDictionary held = column.Stored.Dictionary;
        (string? Value, long Count) commonest = default;
        for (int id = 0; id < held.Count; id++)
        {
            long count = column.Stored.CountOf(id);
            summary.Add(held[id], count);
            if (count > commonest.Count && !column.Table.Emptiness.IsEmpty(held[id]))
                commonest = (Utf8Text.Decode(held[id]), count);
        }
        commonest = summary.CommonestRival.Count > commonest.Count ? summary.CommonestRival : commonest;

        bool hasNumbers = column.Reader.IsNumeric && summary.Measured > 0;
        return new FieldProfile(
            column.Table.Table.Path,
            column.Table.Store.FieldIndexes[column.Index] + 1,
            column.Name,
            column.Type.ToString(),
            column.Reader.Format,
            summary.Filled,
            column.Table.RecordCount - summary.Filled,
            summary.Misfits,
            Math.Min(column.Distinct, summary.Filled),
            summary.Minimum,
            summary.Maximum,
            hasNumbers ? summary.Mean : null,
            hasNumbers ? summary.Median : null,
            summary.Filled == 0 ? null : summary.MinLength,
            summary.Filled == 0 ? null : summary.MaxLength,
            commonest.Value,
            commonest.Count,
            column.IsComplete
        );
    }
}
