using DataCleaner.Cleaners;
using DataCleaner.Collections;
using DataCleaner.Columns.Store;
using DataCleaner.Storage;
using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Checks.Spelling.VariantSpellings;

/// <summary>Finds different spellings of one value, in each field by itself.</summary>
public sealed class PseudoDuplicateQuery : Query<PseudoDuplicate>
{
    private readonly int[] _fields;
    private readonly FingerprintMethod _method;
    private readonly FieldValues _values;
    private readonly CleanerChain _cleaners;

    public PseudoDuplicateQuery(
        Table table,
        FieldPicker? fields = null,
        FingerprintMethod method = FingerprintMethod.Fingerprint
    )
        : base(table)
    {
        _fields = table.Pick(fields);
        _method = method;
        _cleaners = CleanerChain.Safe(table);
        _values = new FieldValues(table, _fields, Emptiness.Default, value => FingerprintHash.Of(value, method));
    }

    /// <summary>A spelling is listed only if its suggestion is this sure. The usual spelling is listed with the others.</summary>
    public double MinConfidence { get; init; }

    public override Action? Examine(Batch batch) => _values.Examine(batch);

    public override void Finish()
    {
        // Column and first line; then for each spelling its count, its first line and itself.
        var groups = new SortedEntries(Table, SortedEntries.ByNumbers);
        _values.Keys.Drain(values =>
        {
            List<int>[] columns = Array.ConvertAll(_fields, _ => new List<int>());
            for (int id = 0; id < values.Count; id++)
                columns[FieldValues.ColumnOf(values.KeyOf(id))].Add(id);
            Threads.For(
                columns.Length,
                column => AddGroups(values, column, columns[column], groups),
                Table.Host.Cancellation
            );
        });
        long number = 0;
        foreach (ReadOnlySpan<byte> group in groups.InOrder())
            number += EmitGroup(number + 1, Table.Fields.NameOf(_fields[group.Number(0)]), group.After(2)) ? 1 : 0;
    }

    private void AddGroups(ValueTable values, int column, List<int> ids, SortedEntries groups)
    {
        using var entry = new ByteBuffer();
        foreach (
            List<int> group in Spellings.Group(
                ids.Count,
                nth => FieldValues.ValueIn(values.KeyOf(ids[nth])),
                _method,
                Table.Host.Cancellation
            )
        )
        {
            entry.Clear();
            entry.Add(column);
            entry.Add(values.FirstLineOf(ids[group[0]]) ?? 0);
            foreach (int id in group.Select(nth => ids[nth]))
            {
                entry.Add(values.CountOf(id));
                entry.Add(values.FirstLineOf(id) ?? 0);
                Packed.Append(entry, FieldValues.ValueIn(values.KeyOf(id)));
            }
            groups.Add(entry.Span);
        }
        Table.Host.Cancellation.ThrowIfCancellationRequested();
    }

    /// <returns>False if no spelling of the group is to be changed with enough confidence.</returns>
    private bool EmitGroup(long number, string field, ReadOnlySpan<byte> rest)
    {
        var members = new List<(long Count, long Line, string Value)>();
        while (!rest.IsEmpty)
        {
            (long count, long line) = (rest.Number(0), rest.Number(1));
            rest = rest.After(2);
            members.Add((count, line, Utf8Text.Decode(Packed.Read(ref rest))));
        }

        var group = new SpellingGroup(
            members.ConvertAll(member => new TextCount(member.Value, member.Count)),
            _cleaners
        );
        List<PseudoDuplicate> listed =
        [
            .. members
                .OrderByDescending(member => member.Count)
                .ThenBy(member => SpellingGroup.IsUntidy(member.Value))
                .Select(member => new PseudoDuplicate(
                    Table.Path,
                    number,
                    field,
                    member.Value,
                    member.Count,
                    group.Usual.Text,
                    Table.Path is null ? null : member.Line
                )
                {
                    Confidence = group.ConfidenceOf(member.Value),
                })
                .Where(spelling => spelling.Confidence >= MinConfidence),
        ];
        if (listed.TrueForAll(spelling => spelling.Value == spelling.Suggested))
            return false;

        listed.ForEach(Emit);
        return true;
    }
}
