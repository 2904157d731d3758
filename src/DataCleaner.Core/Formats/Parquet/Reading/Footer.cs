using DataCleaner.Formats.Json;
using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Formats.Parquet.Reading;

/// <summary>Where the pages of one column lie, for one row group.</summary>
/// <param name="Entries">The values and nulls in them.</param>
internal readonly record struct Chunk(long Start, long Entries, int Codec);

internal sealed record RowGroup(long Rows, List<Chunk> Chunks);

/// <summary>The end of a file, which describes its columns and its row groups.</summary>
internal sealed class Footer
{
    private const int MostBytes = 256 << 20,
        TailBytes = 8;

    private List<SchemaNode> _nodes = [];

    public Footer(ParquetSource file)
    {
        using var bytes = new ByteBuffer();
        ByteReader tail = file.Read(Math.Max(0, file.Length - TailBytes), TailBytes, bytes);
        long length = (uint)tail.Int32();
        ReadOnlySpan<byte> mark = tail.Take(4);
        if (mark.SequenceEqual("PARE"u8))
            throw Encrypted();
        Damage.Unless(mark.SequenceEqual("PAR1"u8) && length <= file.Length - TailBytes, "its end is missing");
        if (length > MostBytes)
            throw TooMany($"has metadata of over {MostBytes >> 20} MiB");

        long rows = ReadDescription(new ThriftReader(file.Read(file.Length - TailBytes - length, (int)length, bytes)));
        Damage.Unless(_nodes is [{ IsColumn: false }, ..], "it has no schema");
        int next = 1;
        Link(Root, ref next, 0);
        Damage.Unless(next == _nodes.Count, "its schema is malformed");
        foreach (RowGroup group in Groups)
        {
            Damage.Unless(group.Rows >= 0 && group.Rows <= rows - Rows, "its counts of records disagree");
            Damage.Unless(group.Chunks.Count == Columns.Count, "a row group lacks columns");
            Rows += group.Rows;
        }
        Damage.Unless(Rows == rows, "its counts of records disagree");
    }

    public SchemaNode Root => _nodes[0];

    public List<SchemaNode> Columns { get; } = [];

    public List<RowGroup> Groups { get; private set; } = [];

    public long Rows { get; }

    public static UnreadableException TooMany(string fault) =>
        new(ErrorId.TooManyFields, $"{fault}. Export fewer fields");

    private static UnreadableException Encrypted() =>
        new(ErrorId.NotATable, "is encrypted. Export it again without encryption");

    private static RowGroup ReadGroup(ThriftReader thrift)
    {
        var group = new RowGroup(-1, []);
        for (int id = 0; thrift.Next(ref id);)
        {
            if (id == 1)
                group = group with { Chunks = thrift.List(ReadChunk) };
            else if (id == 3)
                group = group with { Rows = thrift.Integer() };
            else
                thrift.Skip();
        }
        Damage.Unless(group.Rows >= 0, "a row group has no count of records");
        return group;
    }

    private static Chunk ReadChunk(ThriftReader thrift)
    {
        Chunk? chunk = null;
        for (int id = 0; thrift.Next(ref id);)
        {
            if (id == 1 && !thrift.Binary().IsEmpty)
            {
                throw new UnreadableException(
                    ErrorId.NotATable,
                    "only describes other Parquet files. Name those files"
                );
            }
            if (id == 8)
                throw Encrypted();
            if (id == 3)
                chunk = ReadPlace(thrift);
            else if (id != 1)
                thrift.Skip();
        }
        return chunk ?? throw Damage.Of("a column is not described");
    }

    private static Chunk ReadPlace(ThriftReader thrift)
    {
        var chunk = new Chunk(0, -1, -1);
        for (int id = 0; thrift.Next(ref id);)
        {
            // Some writers give 0 for a dictionary that is not there, or for the data of an empty column.
            if (id is 9 or 11)
            {
                chunk =
                    thrift.Integer() is > 0 and long at && (chunk.Start == 0 || at < chunk.Start)
                        ? chunk with
                        {
                            Start = at,
                        }
                        : chunk;
            }
            else if (id == 4)
            {
                chunk = chunk with { Codec = thrift.Count() };
            }
            else if (id == 5)
            {
                chunk = chunk with { Entries = thrift.Integer() };
            }
            else
            {
                thrift.Skip();
            }
        }
        Damage.Unless(chunk is { Entries: >= 0, Codec: >= 0 }, "a column is not described");
        return chunk;
    }

    /// <returns>The number of records that it claims.</returns>
    private long ReadDescription(ThriftReader thrift)
    {
        long rows = -1;
        int nodes = 0;

        // A list takes three nodes.
        SchemaNode ReadNode(ThriftReader reader) =>
            ++nodes <= 4 * Limits.Fields ? SchemaNode.Read(reader) : throw TooManyColumns();
        for (int id = 0; thrift.Next(ref id);)
        {
            if (id == 2)
                _nodes = thrift.List(ReadNode);
            else if (id == 3)
                rows = thrift.Integer();
            else if (id == 4)
                Groups = thrift.List(ReadGroup);
            else
                thrift.Skip();
        }
        return rows;
    }

    private static UnreadableException TooManyColumns() => TooMany($"has over {Visible.Number(Limits.Fields)} fields");

    /// <summary>The nodes are listed depth first, each group before its children.</summary>
    private void Link(SchemaNode node, ref int next, int depth)
    {
        if (depth > 2 * JsonScanner.Deepest)
            throw new UnreadableException(ErrorId.NotATable, "is nested too deeply for a table. Export it with less nesting");
        node.FirstColumn = Columns.Count;
        if (node.IsColumn)
            Columns.Add(Columns.Count < Limits.Fields ? node : throw TooManyColumns());
        for (int index = 0; index < node.ChildCount; index++)
        {
            Damage.Unless(next < _nodes.Count, "its schema is malformed");
            SchemaNode child = _nodes[next++];
            child.Definition = node.Definition + (child.IsOptional || child.IsRepeated ? 1 : 0);
            child.Repetition = node.Repetition + (child.IsRepeated ? 1 : 0);
            node.Children.Add(child);
            Link(child, ref next, depth + 1);
        }
        node.ColumnCount = Columns.Count - node.FirstColumn;
        Damage.Unless(depth == 0 || node.ColumnCount > 0, "its schema has an empty group");
    }
}
