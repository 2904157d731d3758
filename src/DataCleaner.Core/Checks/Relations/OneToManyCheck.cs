using DataCleaner.Reading;
using DataCleaner.Text;

namespace DataCleaner.Checks;

public sealed record OneToMany(
    string? Path,
    string Key,
    string Value,
    long Count,
    long Variants,
    long? FirstLine,
    string KeyField,
    string ValueField
);

/// <summary>Finds the keys that have more than one value.</summary>
public sealed class OneToManyCheck : Check<OneToMany>
{
    private readonly int[] _keyFields,
        _valueFields;
    private readonly KeyCounter _counter;

    public OneToManyCheck(
        Table table,
        FieldPicker key,
        FieldPicker value,
        Emptiness emptiness,
        bool ignoresCase = false,
        bool skipsEmpty = false
    )
        : base(table)
    {
        _keyFields = table.Pick(key);
        _valueFields = table.Pick(value);
        _counter = new KeyCounter(
            (new KeyMaker(_keyFields, ignoresCase, emptiness), true),
            (new KeyMaker(_valueFields, ignoresCase, emptiness), skipsEmpty)
        );
    }

    private ValueTable Pairs => _counter.Keys;

    public override Action? Examine(Batch batch) => _counter.Examine(batch);

    public override void Finish()
    {
        List<List<int>> groups = Conflicts();
        Sort(groups, (left, right) => Packed.Compare(SpelledKey(left[0]), SpelledKey(right[0])));
        string keyField = Table.Fields.Join(_keyFields),
            valueField = Table.Fields.Join(_valueFields);
        foreach (List<int> group in groups)
        {
            string key = Packed.Show(SpelledKey(group[0]));
            Sort(group, (left, right) =>
                Pairs.CountOf(right).CompareTo(Pairs.CountOf(left)) is not 0 and int order
                    ? order
                    : Packed.Compare(SpelledValue(left), SpelledValue(right))
            );
            foreach (int pair in group)
            {
                Emit(
                    new OneToMany(
                        Table.Path,
                        key,
                        Packed.Show(SpelledValue(pair)),
                        Pairs.CountOf(pair),
                        group.Count,
                        Pairs.FirstLineOf(pair),
                        keyField,
                        valueField
                    )
                );
            }
        }
    }

    /// <summary>The pairs of each key that has several, in file order. Only pairs were counted, which spares a table of keys.</summary>
    [MethodImpl(Hot)]
    private List<List<int>> Conflicts()
    {
        var groups = new Dictionary<int, List<int>>();
        var firstPairs = new HashSlots((int)(Pairs.Count * 3L / 2) + 1);
        for (int pair = 0; pair < Pairs.Count; pair++)
        {
            Table.Host.Cancellation.ThrowIfCancellationRequested();
            ReadOnlySpan<byte> key = Packed.Take(Pairs.KeyOf(pair), _keyFields.Length);
            uint hash = (uint)Hash.Of(key);
            int slot = firstPairs.First(hash);
            int first;
            do
            {
                first = firstPairs.NextCandidate(hash, ref slot);
            } while (first >= 0 && !Pairs.KeyOf(first).StartsWith(key));
            if (first < 0)
                firstPairs.Fill(slot, hash, pair);
            else if (groups.TryGetValue(first, out List<int>? group))
                group.Add(pair);
            else
                groups[first] = [first, pair];
        }
        return [.. groups.Values];
    }

    private ReadOnlySpan<byte> SpelledKey(int pair) => Packed.Take(Pairs.SpellingOf(pair), _keyFields.Length);

    private ReadOnlySpan<byte> SpelledValue(int pair) => Pairs.SpellingOf(pair)[SpelledKey(pair).Length..];
}
