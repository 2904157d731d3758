using DataCleaner.Collections;
using DataCleaner.Columns.Store;
using DataCleaner.Matching.Names;
using DataCleaner.Storage;
using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Checks.Spelling.VariantSpellings;

/// <summary>Lists the values that are not in the user's own list, each with the listed value that it surely means.</summary>
public sealed class UnlistedValueQuery : Query<PseudoDuplicate>
{
    private readonly int[] _fields;
    private readonly FieldValues _values;
    private readonly string[] _reference;

    public UnlistedValueQuery(Table table, FieldPicker fields, IEnumerable<string> reference)
        : base(table)
    {
        (_fields, _reference) = (table.Pick(fields), [.. reference.Distinct()]);
        _values = new FieldValues(table, _fields, Emptiness.Default, Hash.Of);
    }

    /// <summary>If set, only values with a suggestion this sure are listed. Otherwise all are, and only sure ones have one.</summary>
    public double? MinConfidence { get; init; }

    public override Action? Examine(Batch batch) => _values.Examine(batch);

    public override void Finish()
    {
        var listed = new HashSet<string>(_reference);
        var names = new Lazy<NearNames>(() => new(_reference.Select(value => (string[])[value]), Table.Host.Cancellation));

        // Column, first line, count, the suggestion's place or -1, and its confidence in percent; then the value.
        var unlisted = new SortedEntries(Table, SortedEntries.ByNumbers);
        _values.Keys.Drain(values => Threads.For(values.Count, id => Judge(values, id), Table.Host.Cancellation));
        var groups = new Dictionary<(long, long), long>();
        long count = 0;
        foreach (ReadOnlySpan<byte> entry in unlisted.InOrder())
        {
            long nearest = entry.Number(3);
            Emit(
                new PseudoDuplicate(
                    Table.Path,
                    nearest < 0 ? ++count : groups.GetOrAdd((entry.Number(0), nearest), () => ++count),
                    Table.Fields.NameOf(_fields[entry.Number(0)]),
                    Utf8Text.Decode(entry.After(5)),
                    entry.Number(2),
                    nearest < 0 ? "" : _reference[nearest],
                    Table.Path is null ? null : entry.Number(1)
                )
                {
                    Confidence = entry.Number(4) / 100.0,
                }
            );
        }

        void Judge(ValueTable values, int id)
        {
            ReadOnlySpan<byte> value = FieldValues.ValueIn(values.KeyOf(id));
            if (Utf8Text.Decode(value) is var text && listed.Contains(text))
                return;
            NearName near = names.Value.Find([text]);
            double confidence = Evidence.Rounded(Math.Min(near.Confidence, Evidence.Certain));
            bool isSuggested = confidence > 0 && confidence >= (MinConfidence ?? Evidence.LeastToApply);
            if (!isSuggested && MinConfidence > 0)
                return;

            using var entry = new ByteBuffer();
            entry.Add(FieldValues.ColumnOf(values.KeyOf(id)));
            entry.Add(values.FirstLineOf(id) ?? 0);
            entry.Add(values.CountOf(id));
            entry.Add(isSuggested ? near.Index : -1);
            entry.Add(isSuggested ? (long)Math.Round(confidence * 100) : 0);
            entry.Append(value);
            lock (unlisted)
                unlisted.Add(entry.Span);
        }
    }
}
