using DataCleaner.Editing;
using DataCleaner.Formats.Common;
using DataCleaner.Storage;
using DataCleaner.Tables;
using DataCleaner.Tables.Records;
using DataCleaner.Text;
using DataCleaner.Writing;

namespace DataCleaner.Formats.Structured;

/// <param name="Types">One bit for each of the format's types that all its values fit; 0 for text.</param>
/// <param name="Source">What its source said of it, if that was JSON, Parquet or piped decimals.</param>
internal sealed record TypedField(string Name, ulong Types, ValueKinds Source)
{
    /// <summary>Whether each empty value was a null in the source, and so should be one again.</summary>
    public bool HadOnlyNulls => (Source & (ValueKinds.Null | ValueKinds.EmptyText)) == ValueKinds.Null;
}

/// <summary>
/// Writes a format that has types. It reads the table twice, since a field's type depends on all its values.
/// </summary>
internal abstract class StructuredWriter(Fix fix, SaveTarget target, ExportOptions export) : ITableWriter
{
    /// <summary>Stays among a field's types until a value is seen.</summary>
    private const ulong NoValues = 1UL << 63;

    private readonly int[] _kept = fix.KeptFields;
    private int _width;

    public bool PreservesSource => false;

    protected SaveTarget Target => target;

    protected Table Table => fix.Table;

    protected List<string> Notes { get; } = [];

    protected abstract string FormatName { get; }

    protected virtual bool HasLines => false;

    protected virtual bool Compresses => target.Path.EndsWith(".gz", StringComparison.OrdinalIgnoreCase);

    public FixTotals Write(Action<Change>? listChange, Action<AtomicFile> commit)
    {
        using var file = new AtomicFile(target, Compresses);
        var totals = new FixTotals();
        List<TypedField> fields = Survey(totals, listChange);
        WriteTo(file, fields);
        file.Close();
        commit(file);
        string[] untyped =
        [
            .. fields
                .Where(field => IsText(field) && (field.Source & ValueKinds.Typed) != 0 && CouldKeepType(field.Source))
                .Select(field => $"'{Visible.Shorten(field.Name, 40)}'"),
        ];
        if (untyped.Length > 0)
        {
            Notes.Add(
                $"The values of {Visible.List(untyped, 5)} had a type, but were written to '{target.Path}' as text, "
                    + "because no single type could hold them all unchanged."
            );
        }
        return totals;
    }

    public IEnumerable<string> Warnings()
    {
        string to = export.Converts ? "-To" : "-";

        // Where a file is the source, -Delimiter and -Encoding say how it is read.
        bool isForOutput = export.Converts || Table.Path is null;
        (bool IsGiven, string Name)[] options =
        [
            (isForOutput && export.Delimiter is not null, to + "Delimiter"),
            (isForOutput && export.Encoding is { } encoding && encoding.CodePage != CodePages.Utf8, to + "Encoding"),
            (export.LineEnding is not null && !HasLines, "-LineEnding"),
            (export.QuoteAll, "-QuoteAll"),
            (export.NoHeader, "-NoHeader"),
            (export.ForExcel, "-ForExcel"),
        ];
        string unused = string.Join(" and ", options.Where(option => option.IsGiven).Select(option => option.Name));
        return unused.Length == 0
            ? Notes
            :
            [
                .. Notes,
                $"'{target.Path}' is {FormatName}, which is always in UTF-8 and names its fields, so {unused} had "
                    + "no effect.",
            ];
    }

    /// <summary>The types in which a value, which is not empty, reads back the same. Called on any thread.</summary>
    /// <param name="possible">The types that are still worth testing.</param>
    protected abstract ulong TypesOf(ReadOnlySpan<byte> value, ulong possible);

    /// <summary>The types to consider for a field.</summary>
    protected abstract ulong TypesFor(ValueKinds source);

    protected abstract void WriteTo(AtomicFile file, IReadOnlyList<TypedField> fields);

    protected virtual bool IsText(TypedField field) => field.Types == 0;

    protected virtual bool CouldKeepType(ValueKinds source) => true;

    protected virtual ValueKinds SourceKinds(int field, string name) =>
        Table switch
        {
            StructuredTable source when field >= 0 => source.Kinds[field],
            RecordTable piped when piped.HasFractions(field) => ValueKinds.Number,
            _ => ValueKinds.None,
        };

    protected virtual string Spelled(string name) => name;

    /// <summary>
    /// The second reading. <paramref name="examine"/> runs on any thread, and what it returns in file order.
    /// </summary>
    /// <param name="keepsPages">Whether the caller disposes of the pages.</param>
    protected void ReadPages(Func<RecordPage, Action> examine, bool keepsPages = false) =>
        Table.ReadFields(
            batch =>
            {
                var page = RecordPage.Of(fix, _kept, batch, fix.Plan(batch), _width);
                using (keepsPages ? null : page)
                    return examine(page);
            },
            fix.NeededFields
        );

    private List<TypedField> Survey(FixTotals totals, Action<Change>? listChange)
    {
        List<string> names = Names();
        ValueKinds[] sources =
        [
            .. names.Select((name, column) => SourceKinds(column < _kept.Length ? _kept[column] : -1, name)),
        ];

        // What the source held as text stays text, even if it is all digits.
        ulong[] types = Array.ConvertAll(sources, kinds =>
            (kinds & ValueKinds.Untyped) != 0 ? 0 : TypesFor(kinds) | NoValues
        );
        _width = names.Count;
        Table.ReadFields(
            batch =>
            {
                EditList edits = fix.Plan(batch);
                using var page = RecordPage.Of(fix, _kept, batch, edits, 0);
                ulong[] found = Narrow(page, [.. types]);
                int width = page.Width;
                return () =>
                {
                    for (int column = 0; column < found.Length; column++)
                        types[column] &= found[column];
                    _width = Math.Max(_width, width);
                    totals.Add(edits);
                    FixOutput.List(fix, batch, edits, listChange);
                };
            },
            fix.NeededFields
        );

        var all = new FieldList(names);
        List<TypedField> fields = [];
        for (int column = 0; column < _width; column++)
        {
            bool hasNoType =
                column >= names.Count || ((types[column] & NoValues) != 0 && (sources[column] & ValueKinds.Typed) == 0);
            fields.Add(
                column < names.Count
                    ? new(Spelled(names[column]), hasNoType ? 0 : types[column] & ~NoValues, sources[column])
                    : new(all.NameOf(column), 0, ValueKinds.None)
            );
        }
        return fields;
    }

    [MethodImpl(Hot)]
    private ulong[] Narrow(RecordPage page, ulong[] types)
    {
        for (int column = 0; column < types.Length; column++)
        {
            for (int row = 0; row < page.RowCount && types[column] != 0; row++)
            {
                if (page[row, column] is { IsEmpty: false } value)
                    types[column] &= TypesOf(value, types[column]);
            }
        }
        return types;
    }

    /// <summary>Each header as it is written, unless it is blank or repeats another.</summary>
    private List<string> Names()
    {
        FieldList source = fix.FixedFields;
        string HeaderOf(int field) =>
            Characters.TrimInvisible(source.Headers[field]) == source.Names[field]
                ? source.Headers[field]
                : source.Names[field];
        var fields = new FieldList([.. _kept.Select(HeaderOf), .. fix.AddedFields]);
        return
        [
            .. fields.Names.Select(
                (name, field) => Characters.TrimInvisible(fields.Headers[field]) == name ? fields.Headers[field] : name
            ),
        ];
    }
}
