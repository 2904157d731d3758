using DataCleaner.Profiling;
using DataCleaner.Reading;
using DataCleaner.Text;

namespace DataCleaner.Checks;

public sealed record FieldProfile(
    string? Path,
    int FieldNumber,
    string Field,
    string Type,
    string? Format,
    long FilledCount,
    long EmptyCount,
    long MisfitCount,
    long DistinctCount,
    string? Minimum,
    string? Maximum,
    double? Mean,
    double? Median,
    long? MinLength,
    long? MaxLength,
    string? Commonest,
    long CommonestCount,
    bool IsExact
)
{
    internal FieldModel? Model { get; init; }
}

/// <summary>Describes each field. One with more values than can be held is read again, once its type is known.</summary>
public sealed class FieldProfileCheck : Check<FieldProfile>
{
    private readonly TableValues _values;
    private readonly bool _gathers;
    private Lanes<FieldSummary[]>? _lanes;
    private FieldModel[] _large = [];

    public FieldProfileCheck(Table table, FieldPicker? fields, Emptiness emptiness)
        : this(new TableValues(table, emptiness, table.Pick(fields), mostTexts: Gathering.MostNumbers), true) { }

    /// <param name="gathers">False if the values are gathered for other checks too, by their owner.</param>
    internal FieldProfileCheck(TableValues values, bool gathers)
        : base(values.Table) => (_values, _gathers) = (values, gathers);

    public override Action? Examine(Batch batch) => _gathers ? _values.Examine(batch) : null;

    public override BatchExaminer? NextReading()
    {
        if (_lanes is not null)
            return null;
        _large = Array.FindAll(_values.Models, field => !field.Gathered.IsComplete);
        ulong[][] rivals = _values.ForEachColumn(column =>
            _values.Models[column].Gathered.IsComplete ? [] : FieldSummary.RivalsOf(_values.Models[column])
        );
        _lanes = new(() => [.. _large.Select(field => new FieldSummary(field, rivals[field.Column]))]);
        int[] fields = Array.ConvertAll(_large, field => _values.Fields[field.Column]);
        return _large.Length == 0 ? null : batch => Summarize(batch, fields);
    }

    public override void Finish() => Array.ForEach(_values.ForEachColumn(Describe), Emit);

    [MethodImpl(Hot)]
    private Action? Summarize(Batch batch, int[] fields)
    {
        using var grid = new CellGrid(batch, fields);
        FieldSummary[] lane = _lanes!.Take();
        for (int column = 0; column < lane.Length; column++)
        {
            for (int record = 0; record < grid.Count; record++)
                lane[column].Add(grid[record, column], 1);
        }
        _lanes.Return(lane);
        return null;
    }

    [MethodImpl(Hot)]
    private FieldProfile Describe(int column)
    {
        FieldModel field = _values.Models[column];
        HeldValues held = field.Gathered.Held;
        int large = Array.IndexOf(_large, field);
        var summary = new FieldSummary(field, large < 0 ? [] : _lanes!.All.First()[large].Rivals);
        foreach (FieldSummary[] lane in large < 0 ? [] : _lanes!.All)
            summary.Add(lane[large]);

        (string? Value, long Count) commonest = default;
        for (int id = 0; id < held.Count; id++)
        {
            long count = field.Gathered.CountOf(id);
            if (large < 0)
                summary.Add(held[id], count);
            if (count > commonest.Count && !_values.Emptiness.IsEmpty(held[id]))
                commonest = (Utf8Text.Decode(held[id]), count);
        }
        commonest = summary.CommonestRival.Count > commonest.Count ? summary.CommonestRival : commonest;
        bool hasNumbers = field.Reader.IsNumeric && summary.Measured > 0;
        return new FieldProfile(
            Table.Path,
            _values.Fields[column] + 1,
            field.Name,
            field.Type.ToString(),
            field.Reader.Format,
            summary.Filled,
            _values.RecordCount - summary.Filled,
            summary.Misfits,
            Math.Min(field.Distinct, summary.Filled),
            summary.Minimum,
            summary.Maximum,
            hasNumbers ? summary.Mean : null,
            hasNumbers ? summary.Median : null,
            summary.Filled == 0 ? null : summary.MinLength,
            summary.Filled == 0 ? null : summary.MaxLength,
            commonest.Value,
            commonest.Count,
            large < 0
        )
        {
            Model = _gathers ? null : field,
        };
    }
}
