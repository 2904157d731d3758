using DataCleaner.Collections;
using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Grouping;

/// <summary>Packs some fields of a row into bytes that are equal exactly when the values are.</summary>
internal sealed class KeyMaker(int[] fields, bool ignoresCase, Emptiness emptiness)
{
    // For up to this many fields, finding each one is quicker than splitting the row.
    private const int FewFields = 4;

    public int[] Fields => fields;

    public bool IgnoresCase => ignoresCase;

    /// <returns>False if every one of the values is empty.</returns>
    [MethodImpl(Hot)]
    public bool Append(Batch batch, int row, ByteBuffer key, bool asSpelled = false)
    {
        bool isFilled = false,
            splits = fields.Length > FewFields;
        RowValues values = splits ? batch.Split(row) : default;
        foreach (int field in fields)
        {
            ReadOnlySpan<byte> value = splits ? values[field] : batch.Value(batch.CellOf(row, field));
            isFilled = isFilled || !emptiness.IsEmpty(value);
            Packed.Append(key, ignoresCase && !asSpelled ? FoldCase(value) : value);
        }
        return isFilled;
    }

    // Converted to upper case first, so that the two Greek sigmas become equal.
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static ReadOnlySpan<byte> FoldCase(ReadOnlySpan<byte> value) =>
        Utf8Text.Encode(Utf8Text.Decode(value).ToUpperInvariant().ToLowerInvariant());
}
