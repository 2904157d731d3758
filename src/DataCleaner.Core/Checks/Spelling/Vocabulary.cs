using DataCleaner.Columns;
using DataCleaner.Columns.Store;
using DataCleaner.Text;

namespace DataCleaner.Checks.Spelling;

/// <summary>Goes through the words of a value that are long enough to be judged: runs of letters and digits.</summary>
internal ref struct WordScanner(ReadOnlySpan<byte> text)
{
    public const int Shortest = 4,
        Longest = 30;

    // Each letter and digit in lower case, and 0 for what parts words.
    private static readonly byte[] Folded = MakeTable();

    private readonly ReadOnlySpan<byte> _text = text;

    public int Start { get; private set; }

    public int End { get; private set; }

    /// <summary>Equal for words that differ only in the case of ASCII letters.</summary>
    public ulong Hash { get; private set; }

    public readonly ReadOnlySpan<byte> Word => _text[Start..End];

    [MethodImpl(Inline)]
    public unsafe bool MoveNext()
    {
        ReadOnlySpan<byte> text = _text;
        fixed (byte* folded = Folded)
        {
            for (int start = End, end; start < text.Length; start = end + 1)
            {
                ulong hash = 0;
                for (end = start; (uint)end < (uint)text.Length && folded[text[end]] is not 0 and var letter; end++)
                    hash = ((hash << 7) | (hash >> 57)) ^ letter;
                if (end - start is < Shortest or > Longest)
                    continue;

                (Start, End, Hash) = (start, end, Text.Hash.Mix(hash + ((ulong)(end - start) << 59)));
                return true;
            }
        }
        return false;
    }

    private static byte[] MakeTable()
    {
        byte[] table = new byte[256];
        for (int value = 0; value < table.Length; value++)
            table[value] = (byte)(
                value >= 0x80 || Utf8Bytes.IsDigit((byte)value) ? value
                : Utf8Bytes.IsAsciiLetter(value) ? value | 0x20
                : 0
            );
        return table;
    }
}

/// <summary>The words of a column's known values. A loose value of the sample counts once.</summary>
internal sealed class Vocabulary
{
    private const int MostWords = 200_000;

    private readonly ValueDictionary _words;
    private long[] _counts = new long[16];

    [MethodImpl(Hot)]
    private Vocabulary(Column column)
    {
        _words = column.Table.Table.Own(new ValueDictionary());
        for (int index = 0; index < column.Values.Length; index++)
        {
            ref ColumnValue value = ref column.Values[index];
            if (!value.IsReal || !value.Has(Traits.Letter))
                continue;

            for (var words = new WordScanner(value.Span); words.MoveNext();)
                Add(words.Hash, words.Word, index < column.HeldCount ? value.Count : 1);
        }
    }

    public int Count => _words.Count;

    /// <summary>How often its commonest word occurs.</summary>
    public long Most { get; private set; }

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

    /// <summary>Each word as it was first written, with its count, but for numbers and codes.</summary>
    public IEnumerable<TextCount> Terms() =>
        Enumerable
            .Range(0, Count)
            .Select(word => new TextCount(Utf8Text.Decode(_words[word]), _counts[word]))
            .Where(term => IsWord(term.Text));

    /// <summary>Letters, with at most one digit that may stand for one.</summary>
    public static bool IsWord(string text) =>
        text.All(char.IsLetterOrDigit)
        && text.Count(char.IsDigit) is 0 or 1
        && char.IsLetter(text[0])
        && char.IsLetter(text[^1]);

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
