using System.Collections.Concurrent;
using DataCleaner.Formats.Containers;
using DataCleaner.Formats.Encodings;
using DataCleaner.Formats.Structured;
using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Formats.Parquet.Reading;

/// <summary>
/// A Parquet file. Opening it reads only its footer. It has no lines, so a record's line is its number.
/// </summary>
internal sealed class ParquetTable : StructuredTable
{
    private const int MostNameCharacters = 16 << 20;

    private readonly ParquetSource _source;
    private readonly List<(string Name, SchemaNode Node, ValueKinds Kinds)> _fields = [];
    private Footer _footer = null!;
    private long _nameCharacters;

    /// <summary>
    /// Takes ownership of <paramref name="file"/>, which wraps <paramref name="stream"/>, unless it fails.
    /// </summary>
    public ParquetTable(string path, SourceFile file, Stream stream, ReadOptions options, IRunHost host)
        : base(path, file, options, host)
    {
        _source = new ParquetSource(stream);
        Guard(() => AddFields((_footer = new Footer(_source)).Root, null));
        Fields = new FieldList(_fields.ConvertAll(field => field.Name));
        Kinds = [.. _fields.Select(field => field.Kinds)];
        WarnOfSharedNames();
        ReportSize();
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
            throw new TableException(
                ErrorId.BadArchive,
                $"{Name} is a damaged Parquet file: {error.Message.TrimEnd('.')}. Get a fresh copy.",
                error
            );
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

    internal override bool TryCount(int field, ValueCounter count)
    {
        SchemaNode column = _fields[field].Node;
        bool isCountable = column is { IsColumn: true, IsRepeated: false } && Options.SkipLast == 0;
        Guard(() =>
            isCountable =
                isCountable
                && _footer.Groups.TrueForAll(group =>
                    ColumnReader.IsCountable(
                        group.Chunks[column.FirstColumn],
                        _source,
                        MemoryBudget / 16,
                        Host.Cancellation
                    )
                )
        );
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
                ColumnReader reader = spare.TryPop(out ColumnReader? used)
                    ? used
                    : Own(new ColumnReader(column, _source, allowance));
                List<CountedWord> tally = [];
                Guard(() =>
                {
                    Damage.Unless(
                        group.Chunks[column.FirstColumn].Entries == group.Rows,
                        "its counts of records disagree"
                    );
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
            [
                .. isNeeded.Select(
                    (needs, field) => needs ? new FieldReader(_fields[field].Node, _source, allowance) : null
                ),
            ]
        );
        foreach (RowGroup group in _footer.Groups)
            stripes.Read(group, examine);
    }

    private protected override string InvalidBytes(long line) =>
        $"{Name} has text that is not valid UTF-8, the first in record {line}. Those bytes were read as Windows-1252.";

    [MethodImpl(Hot)]
    private void HandOver(ColumnReader reader, List<CountedWord> tally, long firstRecord, ValueCounter count)
    {
        using var value = new TextBuffer();
        foreach (CountedWord one in tally)
        {
            ReadOnlySpan<byte> word = one.Word < 0 ? default : reader.Word(one.Word);
            if (!IsAscii(word) && !Utf8Text.IsValid(word))
            {
                WarnOfInvalidBytes(firstRecord + one.FirstRow);
                value.Clear();
                value.Append(word);
                Transcoder.Utf8.Decode(value);
                word = value.Span;
            }
            count(word, one.Count, firstRecord + one.FirstRow);
        }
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
