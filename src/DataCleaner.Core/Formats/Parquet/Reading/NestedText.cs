using DataCleaner.Formats.Json;
using DataCleaner.Formats.Structured;
using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Formats.Parquet.Reading;

/// <summary>
/// Builds the JSON text of a list, a map or a variant from its columns. The first column under a node shows whether the
/// node is present and whether it repeats, and the other columns must agree with it.
/// </summary>
/// <param name="firstColumn">The number in the file of the first of <paramref name="columns"/>.</param>
internal sealed partial class NestedText(ColumnReader[] columns, int firstColumn, ByteBuffer text)
{
    private const string OutOfStep = "the columns of a nested field do not fit together";

    private int _start;

    /// <summary>A null is left empty.</summary>
    [MethodImpl(Hot)]
    public void AppendRecord(SchemaNode field)
    {
        _start = text.Length;
        if (field.IsRepeated && First(field).Definition < field.Definition - 1)
            Skip(field);
        else
            Append(field);
        if (text.Span[_start..].SequenceEqual("null"u8))
            text.Length = _start;
        foreach (ColumnReader column in columns)
            Damage.Unless(column.Repetition == 0, OutOfStep);
    }

    private ColumnReader First(SchemaNode node) => columns[node.FirstColumn - firstColumn];

    private bool IsThere(SchemaNode node) => First(node).Definition >= node.Definition;

    /// <summary>
    /// A node that is not there has one entry in each of its columns. For a null array of fixed size, DuckDB writes one
    /// for each item.
    /// </summary>
    private void Skip(SchemaNode node)
    {
        foreach (ColumnReader column in columns.AsSpan(node.FirstColumn - firstColumn, node.ColumnCount))
        {
            int entries = 0;
            do
            {
                Damage.Unless(column.Definition < node.Definition && entries++ < Limits.RecordBytes, OutOfStep);
                column.Take(text);
            } while (column.Repetition > node.Repetition);
        }
    }

    [MethodImpl(Hot)]
    private void Append(SchemaNode node)
    {
        if (node.IsRepeated)
        {
            AppendEach(node, "[]"u8, static (own, item) => own.AppendPresent(item));
        }
        else if (IsThere(node))
        {
            AppendPresent(node);
        }
        else
        {
            Skip(node);
            text.Append("null"u8);
        }
    }

    [MethodImpl(Hot)]
    private void AppendPresent(SchemaNode node)
    {
        switch (node)
        {
            case { IsColumn: true }:
                const ValueKinds Bare = ValueKinds.Boolean | ValueKinds.Number | ValueKinds.Float;
                int start = text.Length;
                Damage.Unless(First(node).HasValue, OutOfStep);
                First(node).Take(text);
                RequireRoom();
                ValueText.MakeJson(text, start, mayBeBare: (FieldReader.KindOf(node) & Bare) != 0);
                break;
            case { Meaning: Meaning.Map, Children: [{ IsRepeated: true, Children: [_, _] } pairs] }:
                AppendEach(pairs, "{}"u8, static (own, pair) => own.AppendPair(pair));
                break;

            // Old writers make the repeated group itself the item, and name it so.
            case { Meaning: Meaning.List or Meaning.Map, Children: [{ IsRepeated: true } items] }:
                if (
                    items is { Children: [{ IsRepeated: false }], Name: not "array" }
                    && !items.Name.EndsWith("_tuple", StringComparison.Ordinal)
                )
                {
                    AppendEach(items, "[]"u8, static (own, item) => own.Append(item.Children[0]));
                }
                else
                {
                    Append(items);
                }
                break;
            case { Meaning: Meaning.Variant }:
                AppendVariant(node);
                break;
            default:
                AppendStruct(node);
                break;
        }
    }

    [MethodImpl(Hot)]
    private void AppendEach(SchemaNode repeated, ReadOnlySpan<byte> brackets, Action<NestedText, SchemaNode> append)
    {
        text.Append(brackets[0]);
        if (!IsThere(repeated))
        {
            Skip(repeated);
        }
        else
        {
            for (append(this, repeated); First(repeated).Repetition == repeated.Repetition; append(this, repeated))
            {
                RequireRoom();
                text.Append((byte)',');
            }
        }
        text.Append(brackets[1]);
    }

    private void AppendPair(SchemaNode pair)
    {
        int start = text.Length;
        Append(pair.Children[0]);
        if (text.Bytes[start] != '"')
            ValueText.MakeJson(text, start, mayBeBare: false);
        text.Append((byte)':');
        Append(pair.Children[1]);
    }

    private void AppendStruct(SchemaNode node)
    {
        foreach (SchemaNode member in node.Children)
        {
            text.Append(member == node.Children[0] ? (byte)'{' : (byte)',');
            AppendName(member);
            Append(member);
        }
        text.Append((byte)'}');
    }

    private void AppendName(SchemaNode member)
    {
        RequireRoom();
        JsonStrings.Quote(Utf8Text.Encode(member.Name), text);
        text.Append((byte)':');
    }

    private void RequireRoom()
    {
        if (text.Length - _start > Limits.RecordBytes)
            throw FieldReader.TooLarge();
    }
}
