using System.Runtime.InteropServices;
using DataCleaner.Knowledge.Spelling;
using DataCleaner.Text;

namespace DataCleaner.Matching.Values;

/// <summary>A word of some values, with what it counts for when they are compared.</summary>
internal sealed class Word
{
    // These say little even where they are rare, as they are in a short list.
    private const double LightShare = 0.2;

    private static readonly HashSet<string> LightWords =
    [
        .. (
            "the and of a an in on at for de la le du des der die das und et y inc incorporated ltd limited llc llp plc "
            + "co company corp corporation gmbh ag sa bv nv pty mr mrs ms miss dr prof"
        ).Split(' '),
    ];

    // Like numbers, these tell the members of a series apart.
    private static readonly HashSet<string> Markers =
    [
        .. (
            "north south east west northern southern eastern western upper lower men women mens womens jr sr mr mrs "
            + "january february march april june july august september october november december"
        ).Split(' '),
    ];

    private int _info = -1;

    public Word(string text)
    {
        (Text, Key, IsLight) = (text, KeyOf(text.AsSpan()), LightWords.Contains(text));
        foreach (char character in text)
        {
            Letters |= 1u << (character & 31);
            HasDigit |= NormalForm.IsDigit(character);
        }
        Number = (sbyte)NumberWords.Read(text);
        IsMarker = Markers.Contains(text) || (Number != NumberWords.None && !HasDigit);
    }

    public string Text { get; }

    public ulong Key { get; }

    /// <summary>A bit for each of its characters. Words whose bits differ much cannot be near.</summary>
    public uint Letters { get; }

    public bool HasDigit { get; }

    public bool IsLight { get; }

    /// <summary>Whether it is a number written in letters, a point of the compass or the like.</summary>
    public bool IsMarker { get; }

    /// <summary>The number under 100 that it stands for, or <see cref="NumberWords.None"/>.</summary>
    public sbyte Number { get; }

    /// <summary>What the lists of words and places say of it.</summary>
    public WordInfo Info => new(_info >= 0 ? _info : _info = EnglishWords.Lookup(Text.AsSpan()).Bits);

    /// <summary>How many of the things that are listed have it.</summary>
    public int Count { get; set; }

    public float Weight { get; private set; } = 1;

    public static ulong KeyOf(ReadOnlySpan<char> text) => Hash.Stable(MemoryMarshal.AsBytes(text));

    /// <summary>The rarer it is among the listed things, the more it weighs.</summary>
    public void Weigh(int total, double share = 1) =>
        Weight = (float)(Math.Log(1 + ((total + 1.0) / (Math.Max(1, Count) + 1))) * (IsLight ? LightShare : share));
}

/// <summary>The distinct words of some values, and the words of each of those values in turn.</summary>
internal sealed class WordLists
{
    public const int MostWords = 48;

    private readonly Dictionary<ulong, Word> _words = [];
    private readonly List<int> _starts = [0];
    private Word[] _all = new Word[16];

    public IEnumerable<Word> Words => _words.Values;

    public ReadOnlySpan<Word> this[int value] => _all.AsSpan(_starts[value], _starts[value + 1] - _starts[value]);

    /// <summary>Adds the next value, which is in its normal form.</summary>
    public void Add(ReadOnlySpan<char> text)
    {
        int end = _starts[^1];
        if (end + MostWords > _all.Length)
            Array.Resize(ref _all, 2 * (end + MostWords));
        for (int most = end + MostWords; end < most && !text.IsEmpty; end++)
        {
            ReadOnlySpan<char> word = Next(ref text);
            if (!_words.TryGetValue(Word.KeyOf(word), out Word? known))
                _words.Add(Word.KeyOf(word), known = new(word.ToString()));
            _all[end] = known;
        }
        _starts.Add(end);
    }

    /// <summary>The words of a value that is not added. One that no value has gets a count of 0.</summary>
    public Word[] Split(ReadOnlySpan<char> text, Action<Word> weigh)
    {
        var words = new List<Word>();
        while (words.Count < MostWords && !text.IsEmpty)
        {
            ReadOnlySpan<char> word = Next(ref text);
            if (!_words.TryGetValue(Word.KeyOf(word), out Word? known))
                weigh(known = new(word.ToString()));
            words.Add(known);
        }
        return [.. words];
    }

    private static ReadOnlySpan<char> Next(scoped ref ReadOnlySpan<char> text)
    {
        int space = text.IndexOf(' ');
        ReadOnlySpan<char> word = space < 0 ? text : text[..space];
        text = space < 0 ? default : text[(space + 1)..];
        return word;
    }
}
