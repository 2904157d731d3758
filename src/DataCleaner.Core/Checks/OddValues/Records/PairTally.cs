using DataCleaner.Profiling;
using DataCleaner.Reading;
using DataCleaner.Text;

namespace DataCleaner.Checks;

/// <summary>Counts the pairs of a key and a value, as written. It holds each key's first value, and counts apart only what differs.</summary>
internal sealed class PairTally(FieldJudge key, FieldJudge value)
{
    private const int MostOthers = 200_000;

    private readonly (int First, int Last, long Count)[] _keys = new (int, int, long)[key.Field.HeldEntries];
    private readonly Dictionary<(int Key, int Value), long> _others = [];

    public FieldJudge Key => key;

    public FieldJudge Value => value;

    /// <summary>How often a key's value differs from the one that it had last.</summary>
    public long Changes { get; private set; }

    /// <summary>So many pairs show that the key decides nothing.</summary>
    public bool IsHopeless => _others.Count >= MostOthers;

    public IEnumerable<(int Key, int Value, long Count)> Pairs =>
        _keys
            .Select((known, id) => (Key: id, Value: known.First, known.Count))
            .Where(pair => pair.Count > 0)
            .Concat(_others.Select(other => (other.Key.Key, other.Key.Value, other.Value)));

    [MethodImpl(Hot)]
    public void Add(int[] keys, int[] values, int count)
    {
        for (int record = 0; record < count && !IsHopeless; record++)
        {
            if (keys[record] < 0)
                continue;
            ref (int First, int Last, long Count) known = ref _keys[keys[record]];
            int id = values[record];
            if (known.Count == 0)
                known = (id, value.SoundEntryOf(id) < 0 ? -1 : id, 0);
            if (id == known.First)
                known.Count++;
            else
                _others.Increase((keys[record], id));
            if (id != known.Last && value.SoundEntryOf(id) >= 0)
            {
                Changes += known.Last >= 0 && value.Field.EntryOf(id) != value.Field.EntryOf(known.Last) ? 1 : 0;
                known.Last = id;
            }
        }
    }
}
