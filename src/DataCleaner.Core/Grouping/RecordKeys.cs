using DataCleaner.Collections;
using DataCleaner.Editing;
using DataCleaner.Storage;
using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Grouping;

/// <summary>
/// Compares records for duplicates, with a quick hash that equal records share, and an exact key that only equal
/// records share.
/// </summary>
internal sealed class RecordKeys
{
    private readonly int _width;
    private readonly int[] _fields;
    private readonly bool _comparesSurplus,
        _ignoresCase,
        _comparesWholeRow;

    public RecordKeys(Table table, FieldPicker? fields = null, FieldPicker? excluded = null, bool ignoresCase = false)
    {
        _width = table.Fields.Count;
        _fields = [.. table.Pick(fields).Except(excluded is null ? [] : table.Pick(excluded))];
        if (_fields.Length == 0 && table.Fields.Count > 0)
        {
            throw new TableException(
                ErrorId.InvalidOption,
                $"-ExcludeField leaves no field of {table.Name} to compare. Exclude fewer fields."
            );
        }

        _comparesSurplus = fields is null;
        _ignoresCase = ignoresCase;
        _comparesWholeRow = fields is null && excluded is null && !ignoresCase;
    }

    public bool Compares(int field) => Array.IndexOf(_fields, field) >= 0;

    /// <summary>Hashes the values joined by the delimiter and without quotes, which is nearly the row itself.</summary>
    [MethodImpl(Hot)]
    public ulong[] HashRows(Batch batch, EditList? edits = null)
    {
        ulong[] hashes = new ulong[batch.RowCount];
        ReadOnlySpan<byte> delimiter = batch.Dialect.DelimiterBytes;
        bool onlyQuotesDiffer = batch.Dialect is { HasEscapes: false, SplitsAtBlanks: false };
        using ByteBuffer joined = new(),
            bare = new();
        for (int index = 0; index < hashes.Length; index++)
        {
            ref Row row = ref batch.Rows[index];
            RowEdits? edited = edits?.Take(index);
            ReadOnlySpan<byte> text =
                _comparesWholeRow && edited is null && (onlyQuotesDiffer || batch.Quoted.Count(row.Start, row.End) == 0)
                    ? batch.Text.Span[row.Start..row.End]
                    : Join(batch, index, edited, joined, delimiter);
            text = Without(batch.Dialect.Quote, text, bare);
            while (text.Length > 0 && text[^1] == delimiter[^1] && (delimiter.Length == 1 || text.EndsWith(delimiter)))
                text = text[..^delimiter.Length];
            hashes[index] = Hash.Of(text);
        }
        return hashes;
    }

    /// <returns>The merge step that adds the batch's records.</returns>
    public Action HashInto(RepeatFilter filter, Batch batch, EditList? edits = null)
    {
        ulong[] hashes = HashRows(batch, edits);
        return [MethodImpl(Hot)]
        () =>
        {
            for (int row = 0; row < hashes.Length; row++)
            {
                if (batch.Rows[row].IsRecord)
                    filter.Add(hashes[row]);
            }
        };
    }

    /// <summary>Empty if every compared value is empty.</summary>
    public ReadOnlySpan<byte> Of(Batch batch, int row, ByteBuffer buffer, RowEdits? edits = null) =>
        Join(batch, row, edits, buffer, default);

    /// <summary>May read and write past the end of both buffers, into their spare bytes.</summary>
    [MethodImpl(Hot)]
    private static unsafe ReadOnlySpan<byte> Without(byte quote, ReadOnlySpan<byte> text, ByteBuffer bare)
    {
        if (text.IndexOf(quote) < 0)
            return text;
        fixed (
            byte* source = text,
                first = bare.Reserve(text.Length)
        )
        {
            byte* target = first;
            for (int block = 0; block < text.Length; block += Bits.Width)
            {
                int length = Math.Min(Bits.Width, text.Length - block),
                    done = 0;
                for (ulong quotes = Bits.Equal(source + block, quote) & Bits.Below(length); ; quotes &= quotes - 1)
                {
                    int end = quotes == 0 ? length : Bits.Lowest(quotes);
                    Bits.Copy(source + block + done, target);
                    target += end - done;
                    done = end + 1;
                    if (quotes == 0)
                        break;
                }
            }
            return bare.Bytes.AsSpan(0, (int)(target - first));
        }
    }

    /// <summary>The compared values up to the last that is not empty; packed, if no delimiter is given.</summary>
    [MethodImpl(Hot)]
    private ReadOnlySpan<byte> Join(
        Batch batch,
        int row,
        RowEdits? edits,
        ByteBuffer joined,
        ReadOnlySpan<byte> delimiter
    )
    {
        RowValues values = batch.Split(row);
        int surplus = _comparesSurplus ? Math.Max(0, values.Count - _width) : 0,
            length = 0;
        joined.Length = 0;
        for (int i = 0; i < _fields.Length + surplus; i++)
        {
            int field = i < _fields.Length ? _fields[i] : _width + i - _fields.Length;
            ReadOnlySpan<byte> value = edits?.Apply(field, null) is string after
                ? Utf8Text.Encode(after)
                : values[field];
            value = _ignoresCase ? KeyMaker.FoldCase(value) : value;
            if (delimiter.IsEmpty)
                Packed.Append(joined, value);
            else
                joined.Append(value);
            length = value.IsEmpty ? length : joined.Length;
            joined.Append(delimiter);
        }
        return joined.Span[..length];
    }
}
