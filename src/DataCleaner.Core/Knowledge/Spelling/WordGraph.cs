using DataCleaner.Text;

namespace DataCleaner.Knowledge.Spelling;

/// <summary>
/// The keys of all words and place names, each with a <see cref="WordInfo"/>, as a minimal acyclic automaton that is
/// searched in place.
/// </summary>
/// <remarks>
/// <para>
/// The file holds a count, the 3-byte offsets of that many much-used nodes, and then the nodes, root first. A node is a
/// run of arcs. An arc is one byte (label, <see cref="LastArc"/>, and in the top two bits a size) and a little-endian
/// number of that size. If the number is odd, half of it is an index into the offsets; if even, half of it is the
/// distance from the arc's end to its node. Where a key ends, the first arc has label 0 and its number is the value.
/// </para>
/// <para>
/// A node with many arcs has a table in their place: 32 bits, which hold <see cref="TableLabel"/> and then a bit for
/// each label, followed by 3 bytes for each bit that is set. Those give the distance from their own end to the node.
/// </para>
/// </remarks>
internal static unsafe class WordGraph
{
    public const string FileName = "words.bin";

    /// <summary>The characters that keys may have. Their labels count from 1.</summary>
    public const string Alphabet = "abcdefghijklmnopqrstuvwxyz'";

    public const int LabelBits = 5;
    public const int TableLabel = 31;
    public const int LastArc = 1 << LabelBits;
    public const int SizeShift = 6;

    private const int LabelMask = LastArc - 1;

    private static readonly byte* Offsets = EmbeddedData.Open(FileName, out _) + sizeof(int);
    private static readonly byte* Root = Offsets + (3 * *(int*)(Offsets - sizeof(int)));

    public static WordInfo Find(ReadOnlySpan<char> key) => new(ValueOf(Walk(Root, key)));

    /// <summary>
    /// Each stored key that is one insertion, deletion, substitution or swap of neighbours from this one, once.
    /// </summary>
    public static List<NearWord> Near(ReadOnlySpan<char> key)
    {
        var found = new List<NearWord>();
        byte* node = key.IsEmpty ? null : Root;
        for (int at = 0; node != null; at++)
        {
            AddEditsAt(node, key, at, found);
            node = at < key.Length ? Walk(node, key.Slice(at, 1)) : null;
        }
        return found;
    }

    /// <summary>Each stored key that starts with this one. It is slow for a start of only a letter or two.</summary>
    public static List<NearWord> Completions(string start)
    {
        var found = new List<NearWord>();
        AddCompletions(Walk(Root, start.AsSpan()), start, found);
        return found;
    }

    private static void AddCompletions(byte* node, string key, List<NearWord> found)
    {
        if (node == null)
            return;
        if (new WordInfo(ValueOf(node)) is { IsKnown: true } info)
            found.Add(new(key, info));
        for (int i = 0; i < Alphabet.Length; i++)
        {
            byte* child = Walk(node, Alphabet.AsSpan(i, 1));
            if (child != null)
                AddCompletions(child, key + Alphabet[i], found);
        }
    }

    /// <summary>In a run of one letter, only the last is deleted or doubled, so that no key is found twice.</summary>
    private static void AddEditsAt(byte* node, ReadOnlySpan<char> key, int at, List<NearWord> found)
    {
        ReadOnlySpan<char> rest = key[at..];
        for (int i = 0; i < Alphabet.Length; i++)
        {
            ReadOnlySpan<char> letter = Alphabet.AsSpan(i, 1);
            byte* child = !rest.IsEmpty && rest[0] == letter[0] ? null : Walk(node, letter);
            if (child == null)
                continue;
            TryEdit(child, key, at, 0, letter, found);
            if (!rest.IsEmpty)
                TryEdit(child, key, at, 1, letter, found);
            if (rest.Length > 1 && rest[1] == letter[0])
                TryEdit(Walk(child, rest[..1]), key, at, 2, new string([rest[1], rest[0]]).AsSpan(), found);
        }
        if (rest.Length == 1 || (rest.Length > 1 && rest[0] != rest[1]))
            TryEdit(node, key, at, 1, [], found);
    }

    /// <param name="node">Where the start of the key and the inserted letters lead.</param>
    private static void TryEdit(
        byte* node,
        ReadOnlySpan<char> key,
        int at,
        int removed,
        ReadOnlySpan<char> inserted,
        List<NearWord> found
    )
    {
        ReadOnlySpan<char> tail = key[(at + removed)..];
        if (ValueOf(Walk(node, tail)) is not 0 and int value)
            found.Add(new NearWord(key[..at].ToString() + inserted.ToString() + tail.ToString(), new WordInfo(value)));
    }

    /// <summary>The node that these characters lead to, or null.</summary>
    [MethodImpl(Hot)]
    private static byte* Walk(byte* node, ReadOnlySpan<char> characters)
    {
        for (int i = 0; i < characters.Length && node != null; i++)
        {
            char character = characters[i];
            if (character is (< 'a' or > 'z') and not '\'')
                return null;
            node = Child(node, character == '\'' ? Alphabet.Length : character - 'a' + 1);
        }
        return node;
    }

    [MethodImpl(Inline)]
    private static byte* Child(byte* arc, int label)
    {
        for (; (*arc & LabelMask) != label; arc = End(arc))
        {
            if ((*arc & LabelMask) == TableLabel)
                return ChildInTable(arc, label);
            if ((*arc & LastArc) != 0)
                return null;
        }
        int number = Number(arc);
        return (number & 1) == 0 ? End(arc) + (number >> 1) : Root + ThreeBytes(Offsets + (3 * (number >> 1)));
    }

    [MethodImpl(Inline)]
    private static byte* ChildInTable(byte* table, int label)
    {
        uint labels = *(uint*)table >> LabelBits,
            bit = 1u << (label - 1);
        byte* entry = table + sizeof(uint) + (3 * Bits.Count(labels & (bit - 1)));
        return (labels & bit) == 0 ? null : entry + 3 + ThreeBytes(entry);
    }

    /// <summary>0 if no key ends here.</summary>
    [MethodImpl(Inline)]
    private static int ValueOf(byte* node) => node != null && (*node & LabelMask) == 0 ? Number(node) : 0;

    [MethodImpl(Inline)]
    private static byte* End(byte* arc) => arc + 1 + (*arc >> SizeShift);

    [MethodImpl(Inline)]
    private static int Number(byte* arc) => ThreeBytes(arc + 1) & ((1 << (8 * (*arc >> SizeShift))) - 1);

    // The file ends in padding, so four bytes can always be read.
    [MethodImpl(Inline)]
    private static int ThreeBytes(byte* start) => *(int*)start & 0xFFFFFF;
}
