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
        : this(table, table.Pick(fields), method, null) { }

    /// <param name="surveyLimit">See <see cref="FieldValues"/>. The results' counts are then not to be used.</param>
    internal PseudoDuplicateCheck(Table table, int[] fields, FingerprintMethod method, long? surveyLimit)
        : base(table)
    {
        _fields = fields;
        _method = method;
        _cleaners = CleanerChain.Safe(table);
        _values = new FieldValues(fields, surveyLimit);
    }

    internal IEnumerable<int> FieldsGivenUp => _values.GivenUp;

    public override Action? Examine(Batch batch) => _values.Examine(batch);

    public override void Finish()
    {
        var groups = new List<List<int>>[_fields.Length];
        Parallel.For(
            0,
            groups.Length,
            new ParallelOptions { CancellationToken = Table.Host.Cancellation },
            column => groups[column] = Group(_values[column])
        );
        long number = 0;
        for (int column = 0; column < groups.Length; column++)
        {
            foreach (List<int> group in groups[column])
                EmitGroup(++number, Table.Fields.NameOf(_fields[column]), _values[column]!, group);
        }
    }

    /// <summary>The values that share a fingerprint, in order of first appearance. Only the fingerprints' hashes are held.</summary>
    private List<List<int>> Group(ValueTable? values)
    {
        var groups = new List<List<int>>();
        if (values is null)
            return groups;
        string ValueOf(int id) => Utf8Text.Decode(values.KeyOf(id));
        string FingerprintOf(int id) => Fingerprint.Of(ValueOf(id), _method);
        long[] hashed = new long[values.Count];
        for (int id = 0; id < hashed.Length && !Table.Host.Cancellation.IsCancellationRequested; id++)
            hashed[id] = ((long)FingerprintOf(id).GetHashCode() << 32) | (uint)id;
        Array.Sort(hashed);
        for (int start = 0, end; start < hashed.Length && !Table.Host.Cancellation.IsCancellationRequested; start = end)
        {
            for (end = start + 1; end < hashed.Length && hashed[end] >> 32 == hashed[start] >> 32;)
                end++;
            if (end - start > 1)
            {
                IEnumerable<int> ids = Enumerable.Range(start, end - start).Select(i => (int)hashed[i]);
                groups.AddRange(
                    ids.GroupBy(FingerprintOf)
                        .SelectMany(group =>
                            _method == FingerprintMethod.NGram
                                ?
                                [
                                    [.. group],
                                ]
                                : WordOrder.Split([.. group], ValueOf)
                        )
                        .Where(group => group.Count > 1)
                );
            }
        }
        return [.. groups.OrderBy(group => group[0])];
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
