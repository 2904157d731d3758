using DataCleaner.Formats.Containers;
using DataCleaner.Formats.Delimited;
using DataCleaner.Formats.Encodings;
using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Formats.Json;

/// <summary>One reading of a JSON file, as blocks of whole records that are parsed on every core.</summary>
internal sealed class JsonBlocks(SourceFile file, ReadOptions options, Table table) : IDisposable
{
    private const int MostThreads = 8,
        LargestKept = 4 << 20;

    private readonly TextSource _source = new(file, options, table.Host.Cancellation);
    private readonly TextBuffer _more = new();

    public DetectedEncoding Encoding => _source.Encoding;

    /// <summary>Whether the last block has been handed out.</summary>
    public bool IsFinished { get; private set; }

    /// <summary>Whether the last block stops inside a record that is too large.</summary>
    public bool IsCutOff { get; private set; }

    /// <summary>Those that <see cref="Run"/> has made. Each sees its blocks in file order.</summary>
    public List<RecordParser> Parsers { get; } = [];

    /// <param name="prepare">
    /// Is given a parser with a new block. What it returns runs on any thread, and what that returns runs on this
    /// thread, in file order.
    /// </param>
    /// <param name="lengths">
    /// The length of each block, if an earlier reading has found them. The last may be any that is large.
    /// </param>
    public void Run(Func<RecordParser, Func<Action>> prepare, IEnumerable<int>? lengths = null)
    {
        var waiting = new Queue<(RecordParser Parser, Task<Action> Merge)>();
        var spare = new Stack<RecordParser>();
        using IEnumerator<int>? known = lengths?.GetEnumerator();
        try
        {
            while (!IsFinished)
            {
                if (spare.Count == 0)
                    Parsers.Add(new RecordParser(table.Name));
                RecordParser parser = spare.Count > 0 ? spare.Pop() : Parsers[^1];
                Load(parser.Block, known?.MoveNext() == true ? known.Current : null);
                Func<Action> work = prepare(parser);
                bool isAlone = options.Tuning.Threads == 1 || (IsFinished && waiting.Count == 0);
                waiting.Enqueue((parser, isAlone ? Task.FromResult(work()) : Task.Run(work)));
                bool drains = isAlone || IsFinished || parser.Block.HeldBytes > LargestKept;
                while (waiting.Count > (drains ? 0 : 2 * Math.Min(options.Tuning.Threads, MostThreads)))
                {
                    (RecordParser done, Task<Action> merge) = waiting.Dequeue();
                    merge.GetAwaiter().GetResult()();
                    if (done.Block.HeldBytes > LargestKept)
                        done.Block.Dispose();
                    spare.Push(done);
                    table.Host.Progress($"Reading {file.TableFileName}", file.Fraction);
                }
            }
        }
        finally
        {
            // After a failure, other threads may still be using the buffers.
            foreach ((_, Task merge) in waiting)
                Task.WaitAny(merge);
        }
    }

    public void Dispose()
    {
        Parsers.ForEach(parser => parser.Dispose());
        _more.Dispose();
        _source.Dispose();
    }

    /// <summary>
    /// The end of the last object that is in no other, or 0. In faulty JSON it may be wrong, but only beyond the
    /// first fault, where the parser stops.
    /// </summary>
    [MethodImpl(Hot)]
    private static unsafe int FindCut(TextBuffer block)
    {
        block.ClearSlack();
        int cut = 0,
            depth = 0;
        ulong inString = 0,
            escapesNext = 0;
        fixed (byte* text = block.Bytes)
        {
            for (int chunk = 0, length = block.Length; chunk < length; chunk += Bits.Width)
            {
                ulong escaped = escapesNext;
                escapesNext = 0;
                for (ulong slashes = Bits.Equal(text + chunk, (byte)'\\') & ~escaped; slashes != 0;)
                {
                    ulong slash = slashes & (0 - slashes);
                    (escaped, escapesNext) = (escaped | (slash << 1), slash >> 63);
                    slashes &= ~(slash | (slash << 1));
                }
                ulong quoted = Bits.PrefixXor(Bits.Equal(text + chunk, (byte)'"') & ~escaped) ^ inString,
                    opens = Bits.Equal(text + chunk, (byte)'{') & ~quoted,
                    closes = Bits.Equal(text + chunk, (byte)'}') & ~quoted;
                inString = (ulong)((long)quoted >> 63);

                // Only the last cut matters, so the first brace needs no branch, and a second in one chunk is rare.
                int after = depth + Bits.Count(opens) - Bits.Count(closes);
                do
                {
                    ulong before = (closes - 1) & ~closes;
                    depth -= closes != 0 ? 1 : 0;
                    cut = closes != 0 & depth + Bits.Count(opens & before) <= 0 ? chunk + Bits.Count(before) + 1 : cut;
                } while ((closes &= closes - 1) != 0);
                depth = after;
            }

            // A block of JSON Lines then leaves nothing over, so the next need not be copied behind the rest.
            while (cut > 0 && text[cut] is (byte)'\n' or (byte)'\r' && !(text[cut] == '\r' && cut + 1 == block.Length))
                cut++;
        }
        return cut;
    }

    private void Load(TextBuffer block, int? length)
    {
        TextBuffer rest = _source.Unused;
        block.Clear();
        block.Append(rest, 0, rest.Length);
        int cut = 0;
        for (long wanted = length ?? block.Length + 1; cut == 0; wanted = block.Length + (block.Length / 2) + 1)
        {
            while (block.Length < wanted && !_source.IsFinished && !IsTooLarge(block))
                ReadOn(block);
            cut = length is { } known ? Math.Min(known, block.Length) : FindCut(block);
            IsCutOff = length is null && cut == 0 && IsTooLarge(block);
            if (_source.IsFinished && (length is null || cut == block.Length) || IsCutOff)
            {
                IsFinished = true;
                return;
            }
            if (length is not null)
                break;
        }
        rest.Clear();
        rest.Append(block, cut, block.Length);
        block.Truncate(cut);
    }

    private bool IsTooLarge(TextBuffer block) =>
        block.Length > options.Tuning.RecordLimit || block.Substitutions.Count > Limits.InvalidBytesInRecord;

    private void ReadOn(TextBuffer block)
    {
        table.Host.Cancellation.ThrowIfCancellationRequested();
        TextBuffer target = block.Length == 0 ? block : _more;
        _source.ReadUndecoded(target);
        _source.Transcoder.Decode(target);
        if (target != block)
            block.Append(_more, 0, _more.Length);
    }
}
