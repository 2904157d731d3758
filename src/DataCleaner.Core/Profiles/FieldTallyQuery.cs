using DataCleaner.Checks;
using DataCleaner.Collections;
using DataCleaner.Grouping;
using DataCleaner.Storage;
using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Profiles;

public sealed record TallyOptions(
    Emptiness Emptiness,
    bool IgnoreCase = false,
    bool SkipEmpty = false,
    TallyOrder SortBy = TallyOrder.Count,
    int? Top = null
);

/// <summary>Counts each value of a field, or each combination of several.</summary>
public sealed class FieldTallyQuery : Query<FieldTally>
{
    private readonly TallyOptions _options;
    private readonly int[] _fields;
    private readonly KeyCounter _counter;

    public FieldTallyQuery(Table table, FieldPicker fields, TallyOptions options)
        : base(table)
    {
        _options = options;
        _fields = table.Pick(fields);
        _counter = new KeyCounter(
            table,
            (new KeyMaker(_fields, options.IgnoreCase, options.Emptiness), options.SkipEmpty)
        );
    }

    internal override int[] NeededFields => _fields;

    public override Action? Examine(Batch batch) => _counter.Examine(batch);

    internal override bool TryWithoutReading() =>
        !_options.IgnoreCase
        && _fields is [int field]
        && Table.TryCount(
            field,
            (value, count, line) =>
            {
                if (!_options.SkipEmpty || !_options.Emptiness.IsEmpty(value))
                    _counter.Add(value, count, line);
            }
        );

    public override void Finish()
    {
        // Count and first line; then the value, as spelled. -Top always means the commonest, however they are then sorted.
        var tallies = new SortedEntries(Table, _options is { Top: null, SortBy: TallyOrder.Value } ? ByValue : ByCount);
        _counter.Keys.Drain(values =>
        {
            using var entry = new ByteBuffer();
            foreach (
                int id in _options.Top < values.Count
                    ? Commonest(values, _options.Top.Value)
                    : Enumerable.Range(0, values.Count)
            )
            {
                entry.Clear();
                entry.Add(values.CountOf(id));
                entry.Add(values.FirstLineOf(id) ?? -1);
                entry.Append(values.SpellingOf(id));
                tallies.Add(entry.Span);
            }
        });
        IEnumerable<ArraySegment<byte>> listed = _options.Top is { } top
            ? tallies.InOrder().Take(top)
            : tallies.InOrder();
        if (_options is { Top: not null, SortBy: TallyOrder.Value })
        {
            tallies = new SortedEntries(Table, ByValue);
            foreach (ArraySegment<byte> entry in listed)
                tallies.Add(entry);
            listed = tallies.InOrder();
        }
        string name = Table.Fields.Join(_fields);
        foreach (ReadOnlySpan<byte> entry in listed)
        {
            Emit(
                new FieldTally(
                    Table.Path,
                    name,
                    Packed.Show(entry.After(2)),
                    entry.Number(0),
                    Percent(entry.Number(0), _counter.Total),
                    entry.Line(1)
                )
            );
        }
    }

    [MethodImpl(Hot)]
    private static int ByValue(ReadOnlySpan<byte> left, ReadOnlySpan<byte> right) =>
        Packed.Compare(left.After(2), right.After(2));

    [MethodImpl(Hot)]
    private static int ByCount(ReadOnlySpan<byte> left, ReadOnlySpan<byte> right) =>
        right.Number(0).CompareTo(left.Number(0)) is not 0 and int order ? order : ByValue(left, right);

    [MethodImpl(Hot)]
    private SortedSet<int> Commonest(ValueTable values, int top)
    {
        [MethodImpl(Hot)]
        int Order(int left, int right) =>
            values.CountOf(right).CompareTo(values.CountOf(left)) is not 0 and int order
                ? order
                : Packed.Compare(values.SpellingOf(left), values.SpellingOf(right));

        var kept = new SortedSet<int>(Enumerable.Range(0, top), Comparer<int>.Create(Order));
        for (int id = top, last = kept.Max; id < values.Count; id++)
        {
            if (Order(id, last) > 0)
                continue;
            Table.Host.Cancellation.ThrowIfCancellationRequested();
            kept.Remove(last);
            kept.Add(id);
            last = kept.Max;
        }
        return kept;
    }
}
