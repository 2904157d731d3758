using System.Collections.Concurrent;
using DataCleaner.Formats.Containers;
using DataCleaner.Formats.Encodings;
using DataCleaner.Formats.Structured;
using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Formats.Parquet.Reading;

/// <summary>A Parquet file. Opening it reads only its footer. It has no lines, so a record's line is its number.</summary>
internal sealed class ParquetTable : StructuredTable
{
    private const int MostNameCharacters = 16 << 20;

    private readonly ParquetSource _source;
    private readonly List<(string Name, SchemaNode Node, ValueKinds Kinds)> _fields = [];
    private Footer _footer = null!;
    private long _nameCharacters;

    /// <summary>Takes ownership of <paramref name="file"/>, which wraps <paramref name="stream"/>, unless it fails.</summary>
    public ParquetTable(string path, SourceFile file, Stream stream, ReadOptions options, IRunHost host)
        : base(path, file, options, host)
    {
        _source = new ParquetSource(stream);
        Guard(() => AddFields((_footer = new Footer(_source)).Root, null));
        Fields = new FieldList(_fields.ConvertAll(field => field.Name));
        Kinds = [.. _fields.Select(field => field.Kinds)];
        WarnOfSharedNames();
        TellSize();
    }

    public override FieldList Fields { get; }

    public override string FormatName => "Parquet";

    internal override ValueKinds[] Kinds { get; }

    private protected override long StoredRecords => _footer.Rows;

    /// <summary>Only the reading is guarded: a failure to write what was read is not the file's fault.</summary>
    public void Guard(Action read)
    {
        try
        {
            read();
        }
        catch (Exception error) when (error is InvalidDataException or EndOfStreamException)
        {
            ThrowIfChanged();
            throw new TableException(ErrorId.BadArchive, $"{Name} is a damaged Parquet file: {error.Message.TrimEnd('.')}. Get a fresh copy.", error);
        }
        catch (UnreadableException error)
        {
            throw new TableException(error.Id, $"{Name} {error.Message}.", error);
        }
        catch (IOException error)
        {
            throw SourceFile.CannotRead(Path!, error);
        }
    }

    /// <summary>A column with a dictionary is counted by its ids, with no text made for any record.</summary>
    internal override bool TryCount(int field, ValueCounter count)
    {
        SchemaNode column = _fields[field].Node;
        bool isCountable = column is { IsColumn: true, IsRepeated: false } && Options.SkipLast == 0;
        Guard(() => isCountable = isCountable && _footer.Groups.TrueForAll(group => UsesDictionary(group.Chunks[column.FirstColumn])));
        if (!isCountable)
            return false;

        var allowance = new Allowance();
        var spare = new ConcurrentStack<ColumnReader>();
        long firstRecord = 1;
        Threads.InOrder(
            _footer.Groups.Count,
            index =>
            {
                RowGroup group = _footer.Groups[index];
                ColumnReader reader = spare.TryPop(out ColumnReader? used) ? used : Own(new ColumnReader(column, _source, allowance));
                (long Count, long FirstRow)[] tally = [];
                Guard(() =>
                {
                    Damage.Unless(group.Chunks[column.FirstColumn].Entries == group.Rows, "its counts of records disagree");
                    reader.Start(group.Chunks[column.FirstColumn]);
                    tally = reader.CountWords(Host.Cancellation);
                });
                return () =>
                {
                    HandOver(reader, tally, firstRecord, count);
                    firstRecord += group.Rows;
                    spare.Push(reader);
                    Host.Progress($"Reading {File.TableFileName}", (firstRecord - 1.0) / Math.Max(1, RecordCount));
                };
            },
            Host.Cancellation
        );
        ThrowIfChanged();
        return true;
    }

    private protected override void ReadRecords(BatchExaminer examine, bool[] isNeeded)
    {
        var allowance = new Allowance();
        using var stripes = new Stripes(
            this,
            [.. isNeeded.Select((needs, field) => needs ? new FieldReader(_fields[field].Node, _source, allowance) : null)]
        );
        foreach (RowGroup group in _footer.Groups)
            stripes.Read(group, examine);
    }

    private protected override string InvalidBytes(long line) =>
        $"{Name} has text that is not valid UTF-8, the first in record {line}. Those bytes were read as Windows-1252.";

    /// <summary>In the order of first sight, since null and the empty string are the same value.</summary>
    [MethodImpl(Hot)]
    private void HandOver(ColumnReader reader, (long Count, long FirstRow)[] tally, long firstRecord, ValueCounter count)
    {
        using var value = new TextBuffer();
        int[] ids = new int[tally.Length];
        long[] firstRows = new long[tally.Length];
        int used = 0;
        for (int id = 0; id < tally.Length; id++)
        {
            (ids[used], firstRows[used]) = (id, tally[id].FirstRow);
            used += tally[id].Count > 0 ? 1 : 0;
        }
        Array.Sort(firstRows, ids, 0, used);
        foreach (int id in ids.AsSpan(0, used))
        {
            value.Clear();
            value.Append(id < reader.WordCount ? reader.Word(id) : default);
            Transcoder.Utf8.Decode(value);
            if (value.Substitutions.Count > 0)
                WarnOfInvalidBytes(firstRecord + tally[id].FirstRow);
            count(value.Span, tally[id].Count, firstRecord + tally[id].FirstRow);
        }
    }

    private bool UsesDictionary(Chunk chunk)
    {
        for ((long at, long left) = (chunk.Start, chunk.Entries); left > 0;)
        {
            Host.Cancellation.ThrowIfCancellationRequested();
            PageHeader page = PageHeader.Read(_source, at);
            if (page.IsData ? !page.UsesDictionary : page.Length > MemoryBudget / 32)
                return false;
            (at, left) = (page.End, left - (page.IsData ? page.Entries : 0));
        }
        return true;
    }

    /// <summary>The members of a struct become fields, as those of a JSON object do.</summary>
    private void AddFields(SchemaNode group, string? prefix)
    {
        foreach (SchemaNode node in group.Children)
        {
            string name = prefix + node.Name;
            if ((_nameCharacters += name.Length) > MostNameCharacters)
                throw Footer.TooMany($"has over {MostNameCharacters >> 20} MiB of field names");
            ValueKinds kinds = (prefix is null ? 0 : ValueKinds.Member) | (node.Definition > 0 ? ValueKinds.Null : 0);
            if (node.IsColumn && !node.IsRepeated)
                _fields.Add((name, node, kinds | FieldReader.KindOf(node)));
            else if (node.IsRepeated || node.Meaning is Meaning.List or Meaning.Map or Meaning.Variant)
                _fields.Add((name, node, kinds | ValueKinds.List));
            else
                AddFields(node, name + ".");
        }
    }
}
