using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Checks.MissingData;

/// <summary>Lists the records that fill some of a set of fields but not all.</summary>
public sealed class UnpairedRecordQuery(Table table, FieldPicker fields, Emptiness emptiness)
    : Query<UnpairedRecord>(table)
{
    private readonly FillPatterns _patterns = new(table, fields, emptiness);

    [MethodImpl(Hot)]
    public override Action? Examine(Batch batch)
    {
        var found = new List<UnpairedRecord>();
        var described = new Dictionary<string, UnpairedRecord>();
        byte[] marks = new byte[_patterns.Width];
        for (int row = 0; row < batch.RowCount; row++)
        {
            if (
                !batch.Rows[row].IsRecord
                || (_patterns.Read(batch, row, marks) is var filled && (filled == 0 || filled == marks.Length))
            )
            {
                continue;
            }

            string pattern = Utf8Text.Decode(marks);
            if (!described.TryGetValue(pattern, out UnpairedRecord? alike))
                described[pattern] = alike = Describe(pattern);
            found.Add(alike with { Line = batch.LineOf(row), Record = batch.RecordOf(row) ?? 0 });
        }
        return EmitInTurn(found);
    }

    private UnpairedRecord Describe(string pattern) =>
        new(
            Table.Path,
            null,
            0,
            _patterns.NameOf(pattern),
            string.Join(", ", _patterns.NamesWhere(pattern, '1')),
            string.Join(", ", _patterns.NamesWhere(pattern, '0'))
        );
}
