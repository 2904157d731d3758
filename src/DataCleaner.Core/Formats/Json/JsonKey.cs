using DataCleaner.Formats.Structured;

namespace DataCleaner.Formats.Json;

/// <summary>A key of the records, or of an object inside them, with its value in the record that last had it.</summary>
/// <param name="repeat">0, or how often the same object had this name before.</param>
internal sealed unsafe class JsonKey(JsonKey? parent, int id, byte[] name, int repeat)
{
    /// <summary>Less than the slack of a buffer, so that a comparison may run past the end of the text.</summary>
    private const int LongestSpelling = 120;

    private byte[] _spelling = [];

    // The first 16 bytes of the spelling. Until there is one, these match nothing.
    private ulong _first = 1,
        _firstMask,
        _second,
        _secondMask;

    public JsonKey? Parent { get; } = parent;

    public int Id { get; } = id;

    public byte[] Name { get; } = name;

    public int Repeat { get; } = repeat;

    /// <summary>The length of its name after those of its parents.</summary>
    public long PathLength { get; } = parent is null ? 0 : parent.PathLength + name.Length + 1;

    public bool HasChildren { get; set; }

    /// <summary>The key that came first inside this one the last time, and so probably will again.</summary>
    public JsonKey? LikelyFirst { get; set; }

    /// <summary>The key that came after this one the last time.</summary>
    public JsonKey? LikelyNext { get; set; }

    /// <summary>The number of the record that last had the key.</summary>
    public long SeenIn { get; set; }

    /// <summary>The record that last repeated the key, and how often it has done so.</summary>
    public (long Record, int Count) Repeated { get; set; }

    public int Start { get; set; }

    public int End { get; set; }

    public ValueKinds Kind { get; set; }

    /// <summary>Whether the value has escapes to undo or space to drop.</summary>
    public bool NeedsDecoding { get; set; }

    /// <summary>The union of the kinds of all its values.</summary>
    public ValueKinds Kinds { get; set; }

    /// <summary>Where it was first seen: in a thread's tree, as lines above it in its block.</summary>
    public long Line { get; set; }

    /// <summary>For a key in a thread's own tree, the same key in that of the whole file.</summary>
    public JsonKey? InFile { get; set; }

    /// <summary>-1 for a key that only holds others.</summary>
    public int Field { get; set; } = -1;

    /// <summary>1 if the present reading needs its field, and otherwise 0.</summary>
    public int Needed { get; set; }

    public int SpellingLength { get; private set; }

    /// <summary>The line breaks in the spelling.</summary>
    public int SpellingLines { get; private set; }

    /// <summary>Remembers the text from the comma or brace before the key up to its value.</summary>
    public void Spell(ReadOnlySpan<byte> spelling, int lines)
    {
        if (spelling.Length > LongestSpelling || spelling.SequenceEqual(_spelling))
            return;
        (_spelling, SpellingLength, SpellingLines) = (spelling.ToArray(), spelling.Length, lines);
        ulong* words = stackalloc ulong[4];
        new Span<ulong>(words, 4).Clear();
        for (int at = 0; at < Math.Min(spelling.Length, 16); at++)
            (((byte*)words)[at], ((byte*)words)[16 + at]) = (spelling[at], byte.MaxValue);
        (_first, _second, _firstMask, _secondMask) = (words[0], words[1], words[2], words[3]);
    }

    [MethodImpl(Inline)]
    public bool IsSpelledAt(byte* at) =>
        (((*(ulong*)at & _firstMask) ^ _first) | ((*(ulong*)(at + 8) & _secondMask) ^ _second)) == 0
        && (SpellingLength <= 16 || new ReadOnlySpan<byte>(at, SpellingLength).SequenceEqual(_spelling));
}
