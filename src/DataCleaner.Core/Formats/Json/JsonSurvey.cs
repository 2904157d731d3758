using DataCleaner.Formats.Structured;
using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Formats.Json;

/// <summary>What a later reading must know to parse a block by itself.</summary>
/// <param name="IsLines">Whether each record has a line to itself, and nothing else is on that line.</param>
internal readonly record struct JsonBlock(int Length, JsonStage Stage, long FirstLine, long FirstRecord, bool IsLines);

/// <summary>
/// The first reading of a JSON file. It checks the syntax and finds every key, since the last record may bring a new
/// one.
/// </summary>
internal sealed class JsonSurvey
{
    /// <summary>A fault this near the end may be a word or an escape that was cut in two.</summary>
    private const int LongestWord = 9;

    private readonly string _name;

    public JsonSurvey(JsonBlocks blocks, string tableName)
    {
        (_name, Tree) = (tableName, new KeyTree(tableName));
        JsonStage stage = JsonStage.Start;
        blocks.Run(parser =>
        {
            (JsonStage start, bool isLast, bool isCutOff) = (stage, blocks.IsFinished, blocks.IsCutOff);
            if (stage == JsonStage.Start)
            {
                stage = JsonSniffer.SkipBlanks(parser.Block.Span) is [(byte)'[', ..]
                    ? JsonStage.InArray
                    : JsonStage.InSequence;
            }
            return () =>
            {
                int knownKeys = parser.Tree.Keys.Count;
                (int records, bool isLines) = Scan(parser, start);
                return () =>
                {
                    if (parser.Fault is not null || isCutOff || (isLast && parser.Stage == JsonStage.InArray))
                        throw Refusal(parser, isLast, isCutOff);
                    Blocks.Add(new JsonBlock(parser.Block.Length, start, LastLine, Records + 1, isLines));
                    Add(parser, records, knownKeys);
                };
            };
        });
        IsArray = stage == JsonStage.InArray;
        foreach (JsonKey key in blocks.Parsers.SelectMany(parser => parser.Tree.Keys))
            key.InFile!.Kinds |= key.Kinds;

        // A key that is only ever an object or null is no field: its members are.
        const ValueKinds NoValue = ValueKinds.Object | ValueKinds.Null;
        FieldKeys = Tree.Keys.FindAll(key => !key.HasChildren || (key.Kinds & ~NoValue) != 0);
        for (int field = 0; field < FieldKeys.Count; field++)
            FieldKeys[field].Field = field;
    }

    public KeyTree Tree { get; }

    public List<JsonKey> FieldKeys { get; }

    public List<JsonBlock> Blocks { get; } = [];

    public bool IsArray { get; }

    public long Records { get; private set; }

    /// <summary>The line that the text ends on.</summary>
    public long LastLine { get; private set; } = 1;

    public static string PathOf(JsonKey key) =>
        (key.Parent!.Parent is null ? "" : PathOf(key.Parent) + ".") + Utf8Text.Decode(key.Name);

    [MethodImpl(Hot)]
    private static (int Records, bool IsLines) Scan(RecordParser parser, JsonStage stage)
    {
        (int records, int lastLine, bool isLines) = (0, -1, true);
        for (parser.Begin(stage); parser.Next(); records++)
        {
            (isLines, lastLine) = (
                isLines && parser.LinesAbove > lastLine && parser.Lines == parser.LinesAbove,
                parser.Lines
            );
        }
        return (records, isLines && parser.Stage == JsonStage.InSequence);
    }

    private void Add(RecordParser parser, int records, int knownKeys)
    {
        foreach (JsonKey key in parser.Tree.Keys.Skip(knownKeys))
        {
            JsonKey parent = key.Parent!.InFile ?? Tree.Root;
            key.InFile = Tree.FindOrAdd(parent, key.Name, key.Repeat, LastLine + key.Line, parser.Scratch);
        }
        (LastLine, Records) = (LastLine + parser.Lines, Records + records);
    }

    private TableException Refusal(RecordParser parser, bool isLast, bool isCutOff)
    {
        ReadOnlySpan<byte> rest = parser.Fault is null ? default : parser.Block.Span[parser.FaultOffset..];
        long line = LastLine + parser.Lines;
        if (isCutOff && rest.Length < LongestWord)
        {
            return new TableException(
                ErrorId.RecordTooLarge,
                $"The object on line {LastLine + parser.LinesAbove} of {_name} is over {Limits.RecordBytes >> 20} MiB, "
                    + "which is too large for a record. If it holds the whole table, save the array in it as a "
                    + "file by itself."
            );
        }

        string shown = Utf8Text.Decode(rest[..Math.Min(rest.Length, 200)]).Split('\r', '\n')[0];
        string message =
            isLast && JsonSniffer.SkipBlanks(rest).IsEmpty
                ? $"{_name} ends on line {line}, before its JSON is complete. It may have been truncated; get a "
                    + "fresh copy."
            : parser.Fault == JsonScanner.TooDeep ? $"{_name} is not a table: on line {line}, {parser.Fault}."
            : parser.Fault == RecordParser.NoObject
                ? $"{_name} is not a table: line {line} has '{Visible.Shorten(shown, 30)}' where a record should "
                    + "start. "
                    + "A table in JSON is an array of objects, or has one object on each line."
            : $"{_name} is not valid JSON: on line {line}, {parser.Fault}"
                + (shown.Length == 0 ? "" : $" at '{Visible.Shorten(shown, 30)}'")
                + ". Correct it there, or get a fresh copy.";
        return new TableException(ErrorId.NotATable, message);
    }
}
