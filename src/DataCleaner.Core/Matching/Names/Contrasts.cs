using DataCleaner.Matching.Values;
using DataCleaner.Text;

namespace DataCleaner.Matching.Names;

/// <summary>
/// Learns from a list which words tell its entries apart. If it has both "Leeds football team" and "Leeds baseball
/// team", then a name with "football" is not one with "baseball". Any thread may ask.
/// </summary>
internal sealed class Contrasts
{
    // More examples than these add nothing, and the start of a long list has enough of them.
    private const int MostFrames = 64,
        MostEntries = 100_000;

    // An added word makes another entry if it does so this often, and in at least this share of its entries.
    private const int FewestAdditions = 2;
    private const double LeastShareOfAdditions = 0.1;

    // A frame is the hash of an entry without a word, or without two in a row. Each word has the frames that it fills
    // in one entry and other words fill in another.
    private readonly Dictionary<Word, List<ulong>> _frames = [];
    private readonly Dictionary<Word, long> _additions = [];

    /// <param name="hasBrackets">By entry. "Lee (poet)" beside "Lee" does not show that "poet" changes a name.</param>
    public Contrasts(Word[][] entries, List<bool> hasBrackets)
    {
        Word[][] names = [.. entries.Take(MostEntries).Select(words => Array.FindAll(words, word => !word.IsLight))];
        var firstFillers = new Dictionary<ulong, (Word, Word)>();
        var wholes = new HashSet<ulong>(names.Select(HashOf));
        for (int entry = 0; entry < names.Length; entry++)
        {
            Word[] words = names[entry];
            ulong whole = HashOf(words);
            for (int nth = 0; nth < words.Length && words.Length > 1; nth++)
            {
                ulong frame = whole - Hash.Mix(words[nth].Key);
                if (!hasBrackets[entry] && wholes.Contains(frame))
                    _additions.Increase(words[nth]);
                Fill(frame, words[nth], words[nth]);
                if (nth > 0 && words.Length > 3)
                    Fill(frame - Hash.Mix(words[nth - 1].Key), words[nth - 1], words[nth]);
            }
        }

        void Fill(ulong frame, Word start, Word end)
        {
            (Word firstStart, Word firstEnd) = firstFillers.GetOrAdd(frame, () => (start, end));
            if (start == firstStart || start == firstEnd || end == firstStart || end == firstEnd)
                return;
            foreach (Word word in (Word[])[start, end, firstStart, firstEnd])
                Add(word, frame);
        }
    }

    /// <summary>How many pairs of entries differ in only these two words.</summary>
    public int Count(Word one, Word other) =>
        _frames.TryGetValue(one, out List<ulong>? ours) && _frames.TryGetValue(other, out List<ulong>? theirs)
            ? ours.Count(theirs.Contains)
            : 0;

    /// <summary>Whether adding this word to one entry gives another, as with "Kansas" and "Kansas State".</summary>
    public bool MakesAnotherEntry(Word word) =>
        _additions.TryGetValue(word, out long count)
        && count >= Math.Max(FewestAdditions, LeastShareOfAdditions * word.Count);

    /// <summary>A sum, so that the order of the words does not matter and one of them can be taken out.</summary>
    private static ulong HashOf(Word[] words) => words.Aggregate(0UL, (sum, word) => sum + Hash.Mix(word.Key));

    private void Add(Word word, ulong frame)
    {
        if (_frames.GetOrAdd(word, () => []) is { Count: < MostFrames } frames && !frames.Contains(frame))
            frames.Add(frame);
    }
}
