using DataCleaner.Notation;
using DataCleaner.Profiling;
using DataCleaner.Text;

namespace DataCleaner.Checks;

/// <param name="Slips">How many edits away it is, case aside.</param>
internal readonly record struct NearValue(string Text, long Count, int Slips);

/// <summary>Finds the common values that are near a text, without comparing it with them all.</summary>
internal sealed class NearValues
{
    private const int MostInBucket = 48;

    private readonly List<(string Text, long Count)> _values;
    private readonly string[] _folded;

    // One edit leaves the first half or the second as it was.
    private readonly Dictionary<ulong, List<int>> _byHalf = [];

    /// <param name="values">Commonest first.</param>
    public NearValues(List<(string Text, long Count)> values)
    {
        _values = values;
        _folded = [.. values.Select(value => value.Text.ToUpperInvariant())];
        for (int index = 0; index < _folded.Length; index++)
        {
            foreach (bool isEnd in (bool[])[false, true])
            {
                List<int> bucket = _byHalf.GetOrAdd(KeyOf(_folded[index], _folded[index].Length, isEnd), () => []);
                if (bucket.Count < MostInBucket || _folded.Length <= 10 * MostInBucket)
                    bucket.Add(index);
            }
        }
    }

    public int Count => _values.Count;

    public long Most => _values[0].Count;

    /// <param name="most">Above 1, every value is compared.</param>
    [MethodImpl(Hot)]
    public List<NearValue> Near(string text, int most)
    {
        string folded = text.ToUpperInvariant();
        var found = new List<NearValue>();
        void Compare(int index)
        {
            if (
                EditDistance.Within(folded, _folded[index], most) is >= 0 and int slips
                && new NearValue(_values[index].Text, _values[index].Count, slips) is var near
                && !found.Contains(near)
            )
            {
                found.Add(near);
            }
        }

        for (int index = 0; most > 1 && index < _folded.Length; index++)
            Compare(index);
        for (int probe = 0; most == 1 && probe < 6; probe++)
        {
            if (
                _byHalf.TryGetValue(
                    KeyOf(folded, folded.Length - 1 + (probe / 2), probe % 2 == 1),
                    out List<int>? bucket
                )
            )
            {
                foreach (int index in bucket)
                    Compare(index);
            }
        }
        return found;
    }

    /// <summary>Those that become the text when one of their letters is always written as one other, as by a bad key or scan.</summary>
    public IEnumerable<NearValue> Smudged(string text) =>
        _values
            .Where(value => value.Text.Length == text.Length && Slips.IsOneLetterThroughout(text, value.Text))
            .Select(value => new NearValue(value.Text, value.Count, 2));

    [MethodImpl(Inline)]
    private static ulong KeyOf(string text, int length, bool isEnd)
    {
        int half = Math.Max(0, (length - 1) / 2);
        ulong key = (ulong)((2 * length) + (isEnd ? 1 : 0));
        foreach (char character in isEnd ? text.AsSpan(text.Length - half) : text.AsSpan(0, half))
            key = (key * 0x100000001B3) + character;
        return key;
    }
}
