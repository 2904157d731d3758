using DataCleaner.Checks;
using DataCleaner.Notation;
using DataCleaner.Profiling;
using DataCleaner.Reading;
using DataCleaner.Text;
using DataCleaner.Writing;

namespace DataCleaner.Fixes;

/// <summary>Mends one kind of odd value that needs no guess, in the fields where the audit would call it odd.</summary>
internal sealed class OddValueCleaner : ValueCleaner
{
    private const int LongestPlaceholder = 40;

    private readonly SafeFix _kind;
    private readonly FieldModel[] _fields;
    private readonly ValueTest?[] _tests;

    private OddValueCleaner(SafeFix kind, FieldModel[] fields, Func<FieldModel, ValueTest?> makeTest) =>
        (_kind, _fields, _tests) = (kind, fields, [.. fields.Select(makeTest)]);

    internal override string Reason => _kind.ToString();

    /// <summary>Reads the whole table, if any such fix is wanted.</summary>
    public static IEnumerable<ValueCleaner> For(IReadOnlyCollection<SafeFix> fixes, Table table, Emptiness emptiness)
    {
        (SafeFix Kind, Func<FieldModel, ValueTest?> MakeTest)[] inOrder =
        [
            (SafeFix.Markup, MarkupTest.For),
            (SafeFix.Combining, _ => CombiningTest.Always),
            (SafeFix.Spacing, SpacingTest.For),
            (
                SafeFix.Placeholder,
                field => NamedOr(emptiness, PlaceholderTest.For(field) ?? PlaceholderTest.Throughout)
            ),
        ];
        if (!inOrder.Any(step => fixes.Contains(step.Kind)))
            return [];
        var values = new TableValues(table, Emptiness.Default);
        table.Read(values.Examine);
        return
        [
            .. inOrder
                .Where(step => fixes.Contains(step.Kind))
                .Select(step => new OddValueCleaner(step.Kind, values.Models, step.MakeTest)),
        ];
    }

    internal override bool Empties(int field) =>
        _kind == SafeFix.Placeholder
        && _fields[field] is { Real: 0, Gathered.IsComplete: true }
        && Array.TrueForAll(_fields[field].Entries, entry => entry.Count == 0 || Judge(field, entry.Span) is not null);

    [MethodImpl(Hot)]
    internal override List<int> Sift(Batch batch)
    {
        var offsets = new List<int>();
        for (int row = 0; row < batch.RowCount; row++)
        {
            RowValues values = batch.Split(row);
            for (int field = 0; batch.Rows[row].IsRecord && field < Math.Min(values.Count, _tests.Length); field++)
            {
                if (Judge(field, values[field]) is not null)
                    offsets.Add(values.Start(field));
            }
        }
        return offsets;
    }

    internal override bool Clean(EditableValue value)
    {
        if (
            value.Field < 0
            || value.Field >= _tests.Length
            || Judge(value.Field, Utf8Text.Encode(value.Text)) is not { } oddity
        )
        {
            return false;
        }

        return _kind == SafeFix.Placeholder
            ? value.Replace("")
            : oddity.Suggested is { } mended && value.Replace(mended);
    }

    private static ValueTest NamedOr(Emptiness emptiness, ValueTest test) =>
        !emptiness.HasNullValues
            ? test
            : (in value) =>
                emptiness.IsEmpty(value.Text) ? new Oddity(OddKind.Placeholder, "-NullValue names it") : test(value);

    [MethodImpl(Hot)]
    private Oddity? Judge(int field, ReadOnlySpan<byte> text)
    {
        if (
            text.IsEmpty
            || _tests[field] is not { } test
            || (_kind == SafeFix.Placeholder && text.Length > LongestPlaceholder)
        )
        {
            return null;
        }

        if (_kind != SafeFix.Placeholder)
            return test(new SeenValue(text, Traits.Any, 1, default));
        text = Blanks.Trim(text);
        return text.IsEmpty ? null : test(new SeenValue(text, Traits.Any, 1, _fields[field].Reader.Read(text)));
    }
}
