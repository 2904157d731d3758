using DataCleaner.Formats.Structured;
using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Formats.Json;

/// <summary>Turns the records of one parser's blocks into rows.</summary>
/// <param name="isNeeded">For each field up to the last that is needed.</param>
internal sealed class JsonBatcher(JsonTable table, RecordParser parser, bool[] isNeeded) : IDisposable
{
    /// <summary>Short records of a wide table make far more text than their block has.</summary>
    private const int MostBytes = 1 << 20;

    private readonly JsonKey?[] _keys = new JsonKey?[isNeeded.Length];
    private readonly int _needed = isNeeded.Count(needs => needs);
    private int _knownKeys;
    private long _nextRecord;
    private JsonBlock _block;

    public Batch Batch { get; } = table.NewBatch();

    /// <summary>Whether the block may have more records than the batch took.</summary>
    public bool HasMore { get; private set; }

    public void Begin(JsonBlock block)
    {
        (_block, _nextRecord) = (block, block.FirstRecord);
        parser.Begin(block.Stage, block.IsLines ? _needed : int.MaxValue);
    }

    [MethodImpl(Hot)]
    public void Fill()
    {
        RowText.Restart(Batch, _block.FirstLine, _nextRecord);
        int linesAbove = 0;
        while (!(HasMore = Batch.Text.Length >= MostBytes) && _nextRecord <= table.RecordCount && parser.Next())
        {
            if (_knownKeys < parser.Tree.Keys.Count)
                MatchNewKeys();
            if (Batch.RowCount == 0)
                Batch.FirstLine += linesAbove = parser.LinesAbove;
            Batch.LineCount = parser.LinesAbove - linesAbove;
            AddRow();
            _nextRecord++;
        }
        if (parser.Fault is not null)
            throw table.Changed();
    }

    public void Dispose() => Batch.Dispose();

    [MethodImpl(Inline)]
    private void AddRow()
    {
        (TextBuffer source, Batch batch, long record) = (parser.Block, Batch, parser.Record);
        bool isPlain = source.Substitutions.Count == 0;
        int start = batch.Text.Length;
        foreach (JsonKey? key in _keys)
        {
            if (key is not null && key.SeenIn == record)
            {
                if (isPlain && !key.NeedsDecoding)
                    RowText.Append(batch.Text, source.Bytes, key.Start, key.End);
                else
                    AppendDecoded(key);
            }
            RowText.EndValue(batch);
        }
        RowText.EndRow(batch, start, _keys.Length);
    }

    private void AppendDecoded(JsonKey key)
    {
        if (key.Kind is not (ValueKinds.List or ValueKinds.Object))
            JsonStrings.Unescape(parser.Block, key.Start, key.End, Batch.Text);
        else if (key.Kind == ValueKinds.List || !key.InFile!.HasChildren)
            JsonStrings.Compact(parser.Block, key.Start, key.End, Batch.Text);
    }

    private void MatchNewKeys()
    {
        KeyTree known = table.Survey.Tree;
        for (; _knownKeys < parser.Tree.Keys.Count; _knownKeys++)
        {
            JsonKey key = parser.Tree.Keys[_knownKeys];
            key.InFile = known.Find(key.Parent!.InFile ?? known.Root, key.Name, key.Repeat, parser.Scratch)
                ?? throw table.Changed();
            if (key.InFile.Field is >= 0 and int field && field < isNeeded.Length && isNeeded[field])
                (_keys[field], key.Needed) = (key, 1);
        }
    }
}
