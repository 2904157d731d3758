using DataCleaner.Formats.Containers;
using DataCleaner.Formats.Encodings;
using DataCleaner.Formats.Structured;
using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Formats.Json;

/// <summary>An array of objects, or JSON Lines. Opening it reads it once, to find its fields.</summary>
public sealed class JsonTable : StructuredTable
{
    private int _readings;

    /// <summary>Takes ownership of <paramref name="file"/>, unless it fails.</summary>
    internal JsonTable(string path, SourceFile file, ReadOptions options, IRunHost host)
        : base(path, file, options, host)
    {
        using (var blocks = new JsonBlocks(file, options, this))
            (Survey, Encoding) = (new JsonSurvey(blocks, Name), blocks.Encoding);
        if (Survey is { IsArray: false, Records: 1 } && !JsonFormat.NamesLines(file.TableFileName))
            JudgeLoneObject();
        Fields = new FieldList(Survey.FieldKeys.ConvertAll(JsonSurvey.PathOf));
        Kinds = [.. Survey.FieldKeys.Select(key => key.Kinds | (key.Parent!.Parent is null ? 0 : ValueKinds.Member))];
        EncodingWarnings.Warn(this, Encoding, options.Encoding);
        if (Survey.Tree.Keys.Find(key => key.Repeat > 0) is { } repeated)
        {
            host.Warn(
                $"An object on line {repeated.Line} of {Name} has the key "
                    + $"'{Visible.Shorten(JsonSurvey.PathOf(repeated), 40)}' "
                    + "more than once. Each of its values was kept, in a field of its own; Get-Field lists the fields."
            );
        }
        else
        {
            WarnOfSharedNames();
        }
        ReportSize();
    }

    public override FieldList Fields { get; }

    public override string FormatName => Survey.IsArray ? "JSON" : "JSON Lines";

    internal JsonSurvey Survey { get; }

    internal override DetectedEncoding Encoding { get; }

    internal override ValueKinds[] Kinds { get; }

    internal override bool CanReadMeanwhile => File.CanOpenAgain;

    private protected override long StoredRecords => Survey.Records;

    private protected override void ReadRecords(BatchExaminer examine, bool[] isNeeded)
    {
        // A reading within another needs a place in the file of its own.
        using SourceFile? again = _readings > 0 ? SourceFile.Open(Path!, Options.Entry) : null;
        using var blocks = new JsonBlocks(again ?? File, Options, this);
        _readings++;
        var batchers = new Dictionary<RecordParser, JsonBatcher>();
        int next = 0;
        try
        {
            blocks.Run(
                parser =>
                {
                    if (next == Survey.Blocks.Count || parser.Block.Length != Survey.Blocks[next].Length)
                        throw Changed();
                    if (!batchers.TryGetValue(parser, out JsonBatcher? batcher))
                        batchers[parser] = batcher = new JsonBatcher(this, parser, isNeeded);
                    batcher.Begin(Survey.Blocks[next++]);
                    return () => Examine(batcher, examine);
                },
                Survey.Blocks.Select((block, index) => index + 1 < Survey.Blocks.Count ? block.Length : int.MaxValue)
            );
        }
        finally
        {
            _readings--;
            foreach (JsonBatcher batcher in batchers.Values)
                batcher.Dispose();
        }
    }

    private Action Examine(JsonBatcher batcher, BatchExaminer examine)
    {
        Action? Next()
        {
            batcher.Fill();
            return batcher.Batch.RowCount > 0 ? examine(batcher.Batch) : null;
        }
        Action? first = Next();
        return () =>
        {
            for (first?.Invoke(); batcher.HasMore; Next()?.Invoke())
                Host.Cancellation.ThrowIfCancellationRequested();
        };
    }

    /// <summary>
    /// One object is usually a server's message, or a wrapper around the table. But DuckDB writes JSON Lines to a
    /// .json, so one whole line with no array in it may be a table of one record.
    /// </summary>
    private void JudgeLoneObject()
    {
        JsonKey? list = Survey.FieldKeys.Find(key => (key.Kinds & ValueKinds.List) != 0);
        if (list is null && Survey.LastLine == 2)
        {
            Host.Warn($"{Name} holds a single JSON object, which was read as a table of one record.");
            return;
        }
        throw new TableException(
            ErrorId.NotATable,
            $"{Name} holds a single JSON object, not an array of objects. "
                + (
                    list is null
                        ? ""
                        : $"If the table is its '{Visible.Shorten(JsonSurvey.PathOf(list), 40)}', get that with "
                            + "ConvertFrom-Json and pipe it in. "
                )
                + "To read the object as one record, end the file's name in .jsonl."
        );
    }
}
