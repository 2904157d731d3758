using System.Text.RegularExpressions;
using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Identity;

/// <summary>What the first records of a table show: its evident identifier, and which ids and records repeat.</summary>
internal sealed class TableStart
{
    // The share of records that must have a value of their own, for a field to be the identifier.
    private const double LeastUnique = 0.9;

    // An identifier may have a few faults. A field that falls further behind the best one identifies something else.
    private const double NearlyAsUnique = 0.99;

    private readonly Dictionary<ulong, int> _records = [];
    private readonly Dictionary<uint, int> _ids = [];

    public TableStart(Table table)
    {
        int[] candidates = CandidatesIn(table.Fields);
        Dictionary<uint, int>[] ids = Array.ConvertAll(candidates, _ => new Dictionary<uint, int>());
        int count = 0;
        table.ReadStart(batch =>
        {
            for (int row = 0; row < batch.RowCount && count < RecordIdentifier.SampleRecords; row++)
            {
                if (!batch.Rows[row].IsRecord || HashOfRecord(batch, row) is not (not 0 and var record))
                    continue;
                count++;
                _records[record] = (_records.TryGetValue(record, out int twins) ? twins : 0) + 1;
                for (int nth = 0; nth < candidates.Length; nth++)
                {
                    if (HashOfId(batch, row, candidates[nth]) is not 0 and var id)
                        ids[nth][id] = (ids[nth].TryGetValue(id, out int seen) ? seen : 0) + 1;
                }
                LastRecord = batch.RecordOf(row) ?? 0;
            }
            return count < RecordIdentifier.SampleRecords;
        });
        int most = ids.Select(values => values.Count).Append(1).Max();
        double needed = Math.Max(most * NearlyAsUnique, count * LeastUnique);
        int chosen = Array.FindIndex(ids, values => values.Count >= needed);
        if (chosen >= 0)
            (IdField, _ids) = (candidates[chosen], ids[chosen]);
    }

    /// <summary>Of the fields that are named like an identifier, the first of the most unique; or null.</summary>
    public int? IdField { get; }

    private long LastRecord { get; set; }

    /// <summary>A name is required, since an unnamed row number is often renumbered when the table is sorted.</summary>
    public static int[] CandidatesIn(FieldList fields) =>
        Array.FindAll(fields.All(), field => IsNamedLikeId(fields.NameOf(field), isFirst: field == 0));

    /// <summary>Equal for ids that differ only in padding or leading zeros, and 0 for an empty one.</summary>
    [MethodImpl(Inline)]
    public static uint HashOfId(Batch batch, int row, int field)
    {
        ReadOnlySpan<byte> id = batch.Value(batch.CellOf(row, field));
        bool isPlain = true;
        foreach (byte character in id)
            isPlain &= character is > (byte)' ' and <= (byte)'~';
        if (!isPlain)
            id = Utf8Text.Encode(StableText.Clean(Utf8Text.Decode(id)));
        while (id is [(byte)'0', _, ..])
            id = id[1..];
        return id.IsEmpty ? 0 : Math.Max(1, (uint)(Hash.Stable(id) >> 32));
    }

    public bool RepeatsId(Batch batch, int row, uint id) =>
        _ids.TryGetValue(id, out int count) && count > OwnCount(batch, row);

    public bool HasTwin(Batch batch, int row) =>
        _records.TryGetValue(HashOfRecord(batch, row), out int count) && count > OwnCount(batch, row);

    private int OwnCount(Batch batch, int row) => batch.RecordOf(row) <= LastRecord ? 1 : 0;

    /// <summary>0 for a record with no values.</summary>
    private static ulong HashOfRecord(Batch batch, int row)
    {
        RowValues values = batch.Split(row);
        ulong sum = 0;
        for (int field = 0; field < values.Count; field++)
        {
            if (values[field] is { IsEmpty: false } value)
                sum += Hash.Mix(Hash.Stable(value) + (ulong)field);
        }
        return sum;
    }

    private static bool IsNamedLikeId(string name, bool isFirst)
    {
        string[] words = Regex
            .Replace(name, @"(?<=\p{Ll})(?=\p{Lu})|[\W_]+", " ")
            .ToUpperInvariant()
            .Split([' '], StringSplitOptions.RemoveEmptyEntries);
        return words switch
        {
            [] or ["ROW" or "LINE", ..] => false,
            [.., "ID" or "UID" or "UUID" or "GUID" or "IDENTIFIER" or "OBJECTID" or "RECORDID" or "UNIQUEID"] => true,
            ["ID", ..] or [.., "KEY" or "CODE" or "SKU" or "BARCODE"] or [_, .., "NO" or "NR" or "NUMBER"] => isFirst,
            _ => false,
        };
    }
}
