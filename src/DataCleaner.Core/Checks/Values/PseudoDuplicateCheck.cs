using DataCleaner.Fixes;
using DataCleaner.Reading;
using DataCleaner.Spilling;
using DataCleaner.Text;

namespace DataCleaner.Checks;

public sealed record PseudoDuplicate(
    string? Path,
    long Group,
    string Field,
    string Value,
    long Count,
    string Suggested,
    long? FirstLine
);

/// <summary>Finds different spellings of one value, in each field by itself.</summary>
public sealed class PseudoDuplicateCheck : Check<PseudoDuplicate>
{
    private readonly int[] _fields;
    private readonly FingerprintMethod _method;
    private readonly FieldValues _values;
    private readonly CleanerChain _cleaners;

    public PseudoDuplicateCheck(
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
            EmitGroup(++number, Table.Fields.NameOf(_fields[group.Number(0)]), group.After(2));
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

    private void EmitGroup(long number, string field, ReadOnlySpan<byte> rest)
    {
        var members = new List<(long Count, long Line, string Value)>();
        while (!rest.IsEmpty)
        {
            (long count, long line) = (rest.Number(0), rest.Number(1));
            rest = rest.After(2);
            members.Add((count, line, Utf8Text.Decode(Packed.Read(ref rest))));
        }

        // Among spellings that are equally common, a tidy one is the better suggestion.
        members =
        [
            .. members
                .OrderByDescending(member => member.Count)
                .ThenBy(member => Visible.Value(member.Value) != member.Value || member.Value.Contains("  ")),
        ];
        string suggested = members
            .GroupBy(member => _cleaners.Cleaned(member.Value), member => member.Count)
            .OrderBy(spelling => spelling.Key.Any(character => Characters.IsC1(character) || character == '\uFFFD'))
            .ThenByDescending(spelling => spelling.Sum())
            .First()
            .Key;
        foreach ((long count, long line, string value) in members)
        {
            Emit(
                new PseudoDuplicate(
                    Table.Path,
                    number,
                    field,
                    value,
                    count,
                    suggested,
                    Table.Path is null ? null : line
                )
            );
        }
    }
}
