namespace DataCleaner.Knowledge;

/// <summary>
/// The keys of all words and place names, each with a <see cref="WordInfo"/>, as a minimal acyclic automaton that is
/// searched in place.
/// </summary>
/// <remarks>
/// The file holds a count, the 3-byte offsets of that many much-used nodes, and then the nodes, root first. A node is a
/// run of arcs. An arc is one byte (label, <see cref="LastArc"/>, and in the top two bits a size) and a little-endian
/// number of that size. If the number is odd, half of it is an index into the offsets; if even, half of it is the
/// distance from the arc's end to its node. Where a key ends, the first arc has label 0 and its number is the value.
/// </remarks>
internal static unsafe class WordGraph
{
    public const string FileName = "words.bin";
    public const int LabelMask = 0x1F;
    public const int LastArc = 0x20;
    public const int SizeShift = 6;

    private const int Apostrophe = 27;
    private const int NoLabel = LabelMask;

    private static readonly byte* Offsets = EmbeddedData.Open(FileName, out _) + sizeof(int);
    private static readonly byte* Root = Offsets + (3 * *(int*)(Offsets - sizeof(int)));

    public static bool CanStore(char character) => LabelOf(character) != NoLabel;

    [MethodImpl(Inline)]
    public static int LabelOf(char character) =>
        (uint)(character - 'a') < 26 ? character - 'a' + 1
        : character == '\'' ? Apostrophe
        : NoLabel;

    public static WordInfo Find(ReadOnlySpan<char> key) => new(ValueAfter(Root, key));

    /// <summary>Each stored key that is one insertion, deletion, substitution or swap of neighbours from this one, once.</summary>
    public static List<NearWord> Near(ReadOnlySpan<char> key)
    {
        var found = new List<NearWord>();
        byte* node = key.IsEmpty ? null : Root;
        for (int at = 0; node != null; at++)
        {
            AddEditsAt(node, key, at, found);
            node = at < key.Length ? Child(node, key[at]) : null;
        }
        return found;
    }

    /// <summary>In a run of one letter, only the last is deleted or doubled, so that no key is found twice.</summary>
    [MethodImpl(Hot)]
    private static void AddEditsAt(byte* node, ReadOnlySpan<char> key, int at, List<NearWord> found)
    {
        ReadOnlySpan<char> rest = key[at..];
        int value;
        for (byte* arc = node; arc != null; arc = (*arc & LastArc) != 0 ? null : End(arc))
        {
            int label = *arc & LabelMask;
            char letter = label == Apostrophe ? '\'' : (char)('a' + label - 1);
            if (label == 0 || (!rest.IsEmpty && letter == rest[0]))
                continue;
            byte* child = Target(arc);
            if ((value = ValueAfter(child, rest)) != 0)
                found.Add(Edited(key, at, 0, letter.ToString(), value));
            if (rest.IsEmpty)
                continue;
            if ((value = ValueAfter(child, rest[1..])) != 0)
                found.Add(Edited(key, at, 1, letter.ToString(), value));
            if (rest.Length > 1 && letter == rest[1] && (value = ValueAfter(Child(child, rest[0]), rest[2..])) != 0)
                found.Add(Edited(key, at, 2, new string([rest[1], rest[0]]), value));
        }
        if (!rest.IsEmpty && (rest.Length == 1 || rest[0] != rest[1]) && (value = ValueAfter(node, rest[1..])) != 0)
            found.Add(Edited(key, at, 1, "", value));
    }

    private static NearWord Edited(ReadOnlySpan<char> key, int at, int removed, string inserted, int value) =>
        new(key[..at].ToString() + inserted + key[(at + removed)..].ToString(), new WordInfo(value));

    /// <summary>0 if no key ends after these characters.</summary>
    [MethodImpl(Hot)]
    private static int ValueAfter(byte* node, ReadOnlySpan<char> characters)
    {
        for (int i = 0; i < characters.Length && node != null; i++)
            node = Child(node, characters[i]);
        return node != null && (*node & LabelMask) == 0 ? Number(node) : 0;
    }

    [MethodImpl(Inline)]
    private static byte* Child(byte* node, char character)
    {
        int label = LabelOf(character);
        for (; (*node & LabelMask) != label; node = End(node))
        {
            if ((*node & LastArc) != 0)
                return null;
        }
        return Target(node);
    }

    [MethodImpl(Inline)]
    private static byte* Target(byte* arc)
    {
        int number = Number(arc);
        return (number & 1) == 0 ? End(arc) + (number >> 1) : Root + (*(int*)(Offsets + (3 * (number >> 1))) & 0xFFFFFF);
    }

    [MethodImpl(Inline)]
    private static byte* End(byte* arc) => arc + 1 + (*arc >> SizeShift);

    // The file ends in padding, so four bytes can always be read.
    [MethodImpl(Inline)]
    private static int Number(byte* arc) => (int)(*(uint*)arc >> 8) & ((1 << (8 * (*arc >> SizeShift))) - 1);
}
