using DataCleaner.Formats.Structured;
using DataCleaner.Text;

namespace DataCleaner.Formats.Json;

/// <summary>Which part of the file's structure the text between two records belongs to.</summary>
internal enum JsonStage
{
    Start,

    /// <summary>Among objects that simply follow each other, as in JSON Lines.</summary>
    InSequence,
    InArray,
    AfterArray,
}

/// <summary>
/// Reads the records of a block one by one, and leaves the place of each value with its key. Records mostly have the
/// same keys in the same order, so it first compares the text with how the likely key was last spelled.
/// </summary>
internal sealed unsafe class RecordParser : JsonScanner, IDisposable
{
    public const string NoObject = "an object was expected";

    private readonly TextBuffer _name = new();
    private byte* _text;
    private int _offset,
        _stopsAfter,
        _neededLeft;

    public RecordParser(string tableName)
    {
        Tree = new KeyTree(tableName);
        AllowsNonFinite = true;
    }

    /// <summary>Whole records. <see cref="Begin"/> must be called when it has been filled.</summary>
    public TextBuffer Block { get; } = new();

    public KeyTree Tree { get; }

    public ByteBuffer Scratch { get; } = new();

    public JsonStage Stage { get; private set; }

    /// <summary>
    /// Counts the records of all blocks; a key has a value if its <see cref="JsonKey.SeenIn"/> is this.
    /// </summary>
    public long Record { get; private set; }

    /// <summary>The line breaks in the block above the present record.</summary>
    public int LinesAbove { get; private set; }

    public int FaultOffset { get; private set; }

    /// <param name="stopsAfter">
    /// For a block that is known to be sound, with each record on a line of its own: the rest of a line is skipped once
    /// this many <see cref="JsonKey.Needed"/> keys have been read.
    /// </param>
    public void Begin(JsonStage stage, int stopsAfter = int.MaxValue)
    {
        (Stage, _offset, Lines, _stopsAfter) = (stage, 0, 0, stopsAfter);
        Block.ClearSlack();
    }

    /// <returns>False at the end of the block, or at a <see cref="JsonScanner.Fault"/>.</returns>
    [MethodImpl(Hot)]
    public bool Next()
    {
        fixed (byte* text = Block.Bytes)
        {
            _text = text;
            byte* at = FindRecord(SkipSpace(text + _offset), text + Block.Length);
            (LinesAbove, Record, _neededLeft) = (Lines, Record + 1, _stopsAfter);
            if (at != null && (at = ReadObject(at, Tree.Root, 0)) != null)
                _offset = (int)(at - text);
            else if (Fault is not null)
                FaultOffset = (int)(FaultAt - text);
            return at != null;
        }
    }

    public void Dispose()
    {
        Block.Dispose();
        Scratch.Dispose();
        _name.Dispose();
    }

    [MethodImpl(Hot)]
    private byte* FindRecord(byte* at, byte* end)
    {
        if (at == end)
            return null;
        if (Stage == JsonStage.InArray || (Stage == JsonStage.Start && *at == '['))
        {
            bool isFirst = Stage == JsonStage.Start;
            Stage = JsonStage.InArray;
            byte* next = isFirst || *at == ',' ? SkipSpace(at + 1) : at;
            if (isFirst ? *next == ']' : next == at)
            {
                if ((at = SkipCloser(next, (byte)']')) == null)
                    return null;
                Stage = JsonStage.AfterArray;
                return (at = SkipSpace(at)) == end ? null : Fail(at, "there is text after the end of the array");
            }
            at = next;
        }
        else
        {
            // Joined files leave their byte order marks between the records.
            Stage = JsonStage.InSequence;
            while (at[0] == 0xEF && at[1] == 0xBB && at[2] == 0xBF)
                at = SkipSpace(at + 3);
            if (at == end)
                return null;
        }
        return *at == '{' ? at : Fail(at, NoObject);
    }

    [MethodImpl(Hot)]
    private byte* ReadObject(byte* at, JsonKey parent, int depth)
    {
        if (depth++ >= Deepest)
            return Fail(at, TooDeep);
        JsonKey? previous = null;
        (JsonKey? key, long record) = (parent.LikelyFirst, Record);
        do
        {
            at++;
            if (key is not null && key.IsSpelledAt(at) && key.SeenIn != record)
            {
                Lines += key.SpellingLines;
                at = SkipSpace(at + key.SpellingLength);
            }
            else
            {
                // A copy, so that the position itself can stay in a register.
                byte* after = at;
                key = ReadKey(ref after, parent, previous);
                if (key is null)
                    return after;
                at = after;
            }
            key.SeenIn = record;
            if ((at = *at == '"' ? ReadString(at, key) : ReadOther(at, key, depth)) == null)
                return null;
            key.Kinds |= key.Kind;
            if ((_neededLeft -= key.Needed) == 0 && depth == 1)
                return EndOfLine(at);
            (previous, key) = (key, key.LikelyNext);
        } while (*(at = SkipSpace(at)) == ',');
        return SkipCloser(at, (byte)'}');
    }

    private byte* EndOfLine(byte* at) =>
        Block.Span[(int)(at - _text)..].IndexOfAny((byte)'\n', (byte)'\r') is >= 0 and int length
            ? at + length
            : _text + Block.Length;

    [MethodImpl(Inline)]
    private byte* ReadString(byte* at, JsonKey key)
    {
        SawEscape = false;
        byte* end = SkipString(at);
        (key.Start, key.End, key.NeedsDecoding) = ((int)(at - _text) + 1, (int)(end - _text) - 1, SawEscape);
        key.Kind = end - at == 2 ? ValueKinds.EmptyText : ValueKinds.Text;
        return end;
    }

    [MethodImpl(Inline)]
    private byte* ReadOther(byte* at, JsonKey key, int depth)
    {
        ValueKinds kind = (char)*at switch
        {
            '{' => ValueKinds.Object,
            '[' => ValueKinds.List,
            'n' => ValueKinds.Null,
            't' or 'f' => ValueKinds.Boolean,
            _ => ValueKinds.Number,
        };
        byte* end =
            kind == ValueKinds.Object ? ReadObject(at, key, depth)
            : kind == ValueKinds.List ? SkipValue(at, depth)
            : SkipWord(at);
        (key.Start, key.End) = ((int)(at - _text), (int)((kind == ValueKinds.Null ? at : end) - _text));
        (key.Kind, key.NeedsDecoding) = (kind, kind is ValueKinds.Object or ValueKinds.List);
        return end;
    }

    /// <summary>Reads a key that was not foreseen, and moves on to its value.</summary>
    /// <returns>Null after an empty object, and at a fault.</returns>
    [MethodImpl(Hot)]
    private JsonKey? ReadKey(ref byte* at, JsonKey parent, JsonKey? previous)
    {
        byte* start = at;
        int linesBefore = Lines;
        byte* quote = SkipSpace(start);
        if (previous is null && *quote == '}')
        {
            at = quote + 1;
            return null;
        }
        SawEscape = false;
        byte* end = at = SkipName(quote);
        if (end == null || (at = SkipColon(end)) == null)
            return null;
        var name = new ReadOnlySpan<byte>(quote + 1, (int)(end - quote) - 2);
        if (SawEscape)
        {
            _name.Clear();
            JsonStrings.Unescape(Block, (int)(quote - _text) + 1, (int)(end - _text) - 1, _name);
            name = _name.Span;
        }

        JsonKey key = Tree.FindOrAdd(parent, name, 0, Lines, Scratch);
        if (key.SeenIn == Record)
        {
            key.Repeated = (Record, key.Repeated.Record == Record ? key.Repeated.Count + 1 : 1);
            return Tree.FindOrAdd(parent, name, key.Repeated.Count, Lines, Scratch);
        }

        // A spelling must not end in a CR, since the next time an LF may follow it.
        if (at[-1] != '\r')
            key.Spell(new ReadOnlySpan<byte>(start, (int)(at - start)), Lines - linesBefore);
        return previous is null ? parent.LikelyFirst = key : previous.LikelyNext = key;
    }
}
