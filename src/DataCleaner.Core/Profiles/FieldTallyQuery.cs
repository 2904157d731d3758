using DataCleaner.Checks;
using DataCleaner.Collections;
using DataCleaner.Conditions;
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
    int? Top = null,
    RecordFilter? Filter = null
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

    internal override int[] NeededFields => [.. _fields.Union(_options.Filter?.Fields ?? [])];

    public override Action? Examine(Batch batch) =>
        _options.Filter is { } filter
            ? filter.Examine(batch, kept => _counter.Examine(batch, kept))
            : _counter.Examine(batch);

    internal override bool TryWithoutReading() =>
        _options is { IgnoreCase: false, Filter: null }
        && _fields is [int field]
        && Table.TryCount(
            field,
            [MethodImpl(Hot)]
    (value, count, line) =>
            {
                if (!_options.SkipEmpty || !_options.Emptiness.IsEmpty(value))
                    _counter.Add(value, count, line);
            }
        );

    public override void Finish()
    {
        _options.Filter?.Warn();
        var tallies = new TallySorter(Table, _options);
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
        string name = Table.Fields.Join(_fields);
        foreach (ReadOnlySpan<byte> entry in tallies.InOrder())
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
