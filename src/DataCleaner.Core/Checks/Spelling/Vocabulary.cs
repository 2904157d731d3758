using DataCleaner.Columns;
using DataCleaner.Columns.Store;
using DataCleaner.Text;

namespace DataCleaner.Checks.Spelling;

/// <summary>The words of a column's known values. A loose value of the sample counts once.</summary>
internal sealed class Vocabulary
{
    private const int MostWords = 200_000,
        MostSurveyed = 200;

    // With a smaller share of plain words, a word with a capital is likely a name.
    private const double LeastPlainShare = 0.7;

    private readonly ValueDictionary _words;
    private long[] _counts = new long[16];
    private double? _plainShare;

    [MethodImpl(Hot)]
    private Vocabulary(Column column)
    {
        _words = column.Table.Table.Own(new ValueDictionary());
        for (int index = 0; index < column.Values.Length; index++)
        {
            ref ColumnValue value = ref column.Values[index];
            if (!value.IsReal || !value.Has(Traits.Letter))
                continue;

            for (var words = new WordScanner(value.Text); words.MoveNext();)
                Add(words.Hash, words.Word, index < column.HeldCount ? value.Count : 1);
        }
    }

    public int Count => _words.Count;

    /// <summary>How often its commonest word occurs.</summary>
    public long Most { get; private set; }

    /// <summary>The share of its distinct words that are plain English, and not names, jargon or another language.</summary>
    public double PlainShare => _plainShare ??= ShareOf(Lexicon.IsPlainEnglish);

    /// <summary>A word as it was first written.</summary>
    public ReadOnlySpan<byte> this[int word] => _words[word];

    public static Vocabulary Of(Column column) =>
        column
            .Table.Shared(table => Array.ConvertAll(table.All, each => new Lazy<Vocabulary>(() => new(each))))[
                column.Index
            ]
            .Value;

    /// <returns>The word's number, or a negative one.</returns>
    [MethodImpl(Inline)]
    public int Find(ulong hash) => _words.Find(hash);

    [MethodImpl(Inline)]
    public long CountOf(int word) => word < 0 ? 0 : _counts[word];

    public bool MayBeName(string word) => char.IsUpper(word[0]) && !IsPlain;

    /// <summary>Whether most of its words are everyday English.</summary>
    public bool IsPlain => PlainShare >= LeastPlainShare;

    public long CountOf(string word) =>
        new WordScanner(new(Utf8Text.Encode(word))) is var scanner
        && scanner.MoveNext()
        && Find(scanner.Hash) is >= 0 and int found
            ? CountOf(found)
            : 0;

    /// <summary>Estimates the share of its distinct words that pass a test.</summary>
    public double ShareOf(Func<string, bool> test)
    {
        int count = Math.Min(Count, MostSurveyed);
        string[] words =
        [
            .. Enumerable
                .Range(0, count)
                .Select(nth => Utf8Text.Decode(_words[(int)((long)nth * Count / count)]))
                .Where(IsWord),
        ];
        return (double)words.Count(test) / Math.Max(1, words.Length);
    }

    /// <summary>Each word as it was first written, with its count, but for numbers and codes.</summary>
    public IEnumerable<TextCount> Terms() =>
        Enumerable
            .Range(0, Count)
            .Select(word => new TextCount(Utf8Text.Decode(_words[word]), _counts[word]))
            .Where(term => IsWord(term.Text));

    /// <summary>Letters, with at most one digit that may stand for one.</summary>
    public static bool IsWord(string text)
    {
        int digits = 0;
        foreach (char character in text)
        {
            if (!char.IsLetter(character) && (!char.IsDigit(character) || ++digits > 1))
                return false;
        }
        return char.IsLetter(text[0]) && char.IsLetter(text[^1]);
    }

    [MethodImpl(Inline)]
    private void Add(ulong hash, ReadOnlySpan<byte> text, long count)
    {
        int word = _words.Find(hash);
        if (word < 0)
        {
            if (Count == MostWords || Utf8Bytes.IsDigit(text[^1]))
                return;
            if ((word = _words.Add(hash, text, 0)) == _counts.Length)
                Array.Resize(ref _counts, 2 * word);
        }
        Most = Math.Max(Most, _counts[word] += count);
    }
}
