using DataCleaner.Collections;
using DataCleaner.Grouping;
using DataCleaner.Storage;
using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Checks.Relations;

/// <summary>Finds the keys that have more than one value.</summary>
public sealed class OneToManyQuery : Query<OneToMany>
{
    private readonly int[] _keyFields,
        _valueFields;
    private readonly KeyCounter _counter;

    public OneToManyQuery(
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
            table,
            (new KeyMaker(_keyFields, ignoresCase, emptiness), true),
            (new KeyMaker(_valueFields, ignoresCase, emptiness), skipsEmpty)
        );
    }

    internal override int[] NeededFields => [.. _keyFields, .. _valueFields];

    public override Action? Examine(Batch batch) => _counter.Examine(batch);

    public override void Finish()
    {
        // Count, first line and variants; then the key and the value, as spelled.
        var conflicts = new SortedEntries(Table, Order);
        _counter.Keys.Drain(pairs =>
        {
            using var entry = new ByteBuffer();
            foreach (List<int> group in Conflicts(pairs))
            {
                foreach (int pair in group)
                {
                    entry.Clear();
                    entry.Add(pairs.CountOf(pair));
                    entry.Add(pairs.FirstLineOf(pair) ?? -1);
                    entry.Add(group.Count);
                    Packed.Append(entry, Packed.Take(pairs.SpellingOf(group[0]), _keyFields.Length));
                    entry.Append(
                        pairs.SpellingOf(pair)[Packed.Take(pairs.SpellingOf(pair), _keyFields.Length).Length..]
                    );
                    conflicts.Add(entry.Span);
                }
            }
        });
        string keyField = Table.Fields.Join(_keyFields),
            valueField = Table.Fields.Join(_valueFields);
        foreach (ReadOnlySpan<byte> entry in conflicts.InOrder())
        {
            ReadOnlySpan<byte> value = entry.After(3);
            string key = Packed.Show(Packed.Read(ref value));
            Emit(
                new OneToMany(
                    Table.Path,
                    key,
                    Packed.Show(value),
                    entry.Number(0),
                    entry.Number(2),
                    entry.Line(1),
                    keyField,
                    valueField
                )
            );
        }
    }

    [MethodImpl(Hot)]
    private static int Order(ReadOnlySpan<byte> left, ReadOnlySpan<byte> right)
    {
        ReadOnlySpan<byte> ours = left.After(3),
            theirs = right.After(3);
        return Packed.Compare(Packed.Read(ref ours), Packed.Read(ref theirs)) is not 0 and int byKey ? byKey
            : right.Number(0).CompareTo(left.Number(0)) is not 0 and int byCount ? byCount
            : Packed.Compare(ours, theirs);
    }

    /// <summary>The pairs of each key that has several, in file order. Only pairs were counted, which spares a table of keys.</summary>
    [MethodImpl(Hot)]
    private List<List<int>> Conflicts(ValueTable pairs)
    {
        var groups = new Dictionary<int, List<int>>();
        var firstPairs = new HashSlots((int)(pairs.Count * 3L / 2) + 1);
        for (int pair = 0; pair < pairs.Count; pair++)
        {
            Table.Host.Cancellation.ThrowIfCancellationRequested();
            ReadOnlySpan<byte> key = Packed.Take(pairs.KeyOf(pair), _keyFields.Length);
            uint hash = (uint)Hash.Of(key);
            int slot = firstPairs.First(hash);
            int first;
            do
            {
                first = firstPairs.NextCandidate(hash, ref slot);
            } while (first >= 0 && !pairs.KeyOf(first).StartsWith(key));
            if (first < 0)
                firstPairs.Fill(slot, hash, pair);
            else if (groups.TryGetValue(first, out List<int>? group))
                group.Add(pair);
            else
                groups[first] = [first, pair];
        }
        return [.. groups.Values];
    }
}
