using DataCleaner.Reading;
using DataCleaner.Text;

namespace DataCleaner.Checks;

public sealed record FieldTally(string? Path, string Field, string Value, long Count, double Percent, long? FirstLine);

public enum TallyOrder
{
    Count,
    Value,
}

public sealed record TallyOptions(
    Emptiness Emptiness,
    bool IgnoreCase = false,
    bool SkipEmpty = false,
    TallyOrder SortBy = TallyOrder.Count,
    int? Top = null
);

/// <summary>Counts each value of a field, or each combination of several.</summary>
public sealed class FieldTallyCheck : Check<FieldTally>
{
    private readonly TallyOptions _options;
    private readonly int[] _fields;
    private readonly KeyCounter _counter;

    public FieldTallyCheck(Table table, FieldPicker fields, TallyOptions options)
        : base(table)
    {
        _options = options;
        _fields = table.Pick(fields);
        _counter = new KeyCounter((new KeyMaker(_fields, options.IgnoreCase, options.Emptiness), options.SkipEmpty));
    }

    public override Action? Examine(Batch batch) => _counter.Examine(batch);

    public override void Finish()
    {
        ValueTable values = _counter.Keys;
        int ByValue(int left, int right) => Packed.Compare(values.SpellingOf(left), values.SpellingOf(right));

        [MethodImpl(Hot)]
        int ByCount(int left, int right) =>
            values.CountOf(right).CompareTo(values.CountOf(left)) is not 0 and int order ? order : ByValue(left, right);

        // -Top always means the commonest, however they are then sorted.
        List<int> ids = _options.Top is { } top
            ? Commonest(values.Count, top, ByCount)
            : [.. Enumerable.Range(0, values.Count)];
        Sort(ids, _options.SortBy == TallyOrder.Count ? ByCount : ByValue);
        string name = Table.Fields.Join(_fields);
        foreach (int id in ids)
        {
            Emit(
                new FieldTally(
                    Table.Path,
                    name,
                    Packed.Show(values.SpellingOf(id)),
                    values.CountOf(id),
                    Percent(values.CountOf(id), _counter.Total),
                    values.FirstLineOf(id)
                )
            );
        }
    }

    private List<int> Commonest(int count, int top, Comparison<int> order)
    {
        var kept = new SortedSet<int>(Comparer<int>.Create(order));
        for (int id = 0; id < count; id++)
        {
            Table.Host.Cancellation.ThrowIfCancellationRequested();
            if (kept.Count == top && order(id, kept.Max) > 0)
                continue;
            kept.Add(id);
            if (kept.Count > top)
                kept.Remove(kept.Max);
        }
        return [.. kept];
    }
}
