using System.Collections.Concurrent;
using DataCleaner.Matching.Values;

namespace DataCleaner.Matching.Names;

/// <summary>
/// Finds the few names of a list that share the rarest words and letters with another. Any thread may ask.
/// </summary>
internal sealed class TermIndex
{
    // A search looks at about this many entries, however long the list is, and keeps this many names.
    private const int MostEntries = 4000,
        MostFound = 16;

    // A longer list is indexed by the ends of its words, which takes less memory than all their triples of letters.
    private const int LongestByTriples = 100_000,
        EndLength = 4;

    private readonly Dictionary<ulong, List<int>> _namesByTerm = [];
    private readonly ConcurrentBag<float[]> _scores = [];
    private readonly float[] _lengths;

    public TermIndex(Word[][] names, CancellationToken cancellation)
    {
        _lengths = new float[names.Length];
        for (int name = 0; name < names.Length; name++)
        {
            cancellation.ThrowIfCancellationRequested();
            HashSet<ulong> terms = TermsOf(names[name]);
            _lengths[name] = (float)Math.Sqrt(terms.Count + 1);
            foreach (ulong term in terms)
                _namesByTerm.GetOrAdd(term, () => []).Add(name);
        }
    }

    public int[] Near(Word[] words)
    {
        float[] scores = _scores.TryTake(out float[]? spare) ? spare : new float[_lengths.Length];
        var met = new List<int>();
        int entries = 0;
        foreach (
            List<int> names in TermsOf(words)
                .Select(term => _namesByTerm.TryGetValue(term, out List<int>? names) ? names : [])
                .OrderBy(names => names.Count)
        )
        {
            if ((entries += names.Count) > MostEntries)
                break;
            float weight = (float)Math.Log(1 + (_lengths.Length / (names.Count + 1.0)));
            foreach (int name in names)
            {
                if (scores[name] == 0)
                    met.Add(name);
                scores[name] += weight;
            }
        }

        int[] best =
        [
            .. met.OrderByDescending(name => scores[name] / _lengths[name]).ThenBy(name => name).Take(MostFound),
        ];
        met.ForEach(name => scores[name] = 0);
        _scores.Add(scores);
        return best;
    }

    private HashSet<ulong> TermsOf(Word[] words)
    {
        var terms = new HashSet<ulong>();
        for (int nth = 0; nth < words.Length; nth++)
        {
            terms.Add(words[nth].Number == NumberWords.None ? words[nth].Key : (ulong)words[nth].Number);
            if (nth > 0)
                terms.Add(Word.KeyOf((words[nth - 1].Text + words[nth].Text).AsSpan()));
            ReadOnlySpan<char> text = $" {words[nth].Text} ".AsSpan();
            for (int at = 0; at + 3 <= text.Length && _lengths.Length <= LongestByTriples; at++)
                terms.Add(Word.KeyOf(text.Slice(at, 3)));
            if (_lengths.Length > LongestByTriples && text.Length > EndLength + 2)
                terms.UnionWith([Word.KeyOf(text[..(EndLength + 1)]), Word.KeyOf(text[^(EndLength + 1)..])]);
        }
        if (words.Length > 2)
            terms.Add(Word.KeyOf(words.Where(word => !word.IsLight).Select(word => word.Text[0]).ToArray()));
        return terms;
    }
}
