using DataCleaner.Fixes;
using DataCleaner.Reading;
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
        _values = new FieldValues(_fields);
    }

    public override Action? Examine(Batch batch) => _values.Examine(batch);

    public override void Finish()
    {
        var groups = new List<List<int>>[_fields.Length];
        Parallel.For(
            0,
            groups.Length,
            new ParallelOptions { CancellationToken = Table.Host.Cancellation },
            column => groups[column] = Spellings.Group(_values[column].Count, id => Utf8Text.Decode(_values[column].KeyOf(id)), _method, Table.Host.Cancellation)
        );
        long number = 0;
        for (int column = 0; column < groups.Length; column++)
        {
            foreach (List<int> group in groups[column])
                EmitGroup(++number, Table.Fields.NameOf(_fields[column]), _values[column], group);
        }
    }

    private void EmitGroup(long number, string field, ValueTable values, List<int> group)
    {
        // Among spellings that are equally common, a tidy one is the better suggestion.
        (int Id, string Value)[] members =
        [
            .. group
                .Select(id => (Id: id, Value: Utf8Text.Decode(values.KeyOf(id))))
                .OrderByDescending(member => values.CountOf(member.Id))
                .ThenBy(member => Visible.Value(member.Value) != member.Value || member.Value.Contains("  ")),
        ];
        string suggested = members
            .GroupBy(member => _cleaners.Cleaned(member.Value), member => values.CountOf(member.Id))
            .OrderBy(spelling => spelling.Key.Any(character => Characters.IsC1(character) || character == '\uFFFD'))
            .ThenByDescending(spelling => spelling.Sum())
            .First()
            .Key;
        foreach ((int id, string value) in members)
        {
            Emit(
                new PseudoDuplicate(
                    Table.Path,
                    number,
                    field,
                    value,
                    values.CountOf(id),
                    suggested,
                    values.FirstLineOf(id)
                )
            );
        }
    }
}
