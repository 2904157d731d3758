using DataCleaner.Conditions.Values;
using DataCleaner.Editing;
using DataCleaner.Formats.Containers;
using DataCleaner.Formats.Delimited;
using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Conditions;

/// <summary>
/// The fields of one table that some conditions, or a sum, read. It also words the warnings about them.
/// </summary>
internal sealed class NamedFields(Table table, Emptiness emptiness)
{
    private readonly List<FieldNotation> _fields = [];

    public Table Table => table;

    /// <summary>Those that the table stores, from 0.</summary>
    public IEnumerable<int> Stored => _fields.Select(each => each.Index).Where(index => index < table.Fields.Count);

    /// <summary>Finds a field. As in an import, the terms that a Darwin Core Archive declares are fields too.</summary>
    public FieldNotation Add(FieldPicker picker)
    {
        List<DeclaredTerm> terms = (table as FileTable)?.File.Meta?.Terms ?? [];
        List<DeclaredTerm> added = terms.FindAll(term =>
            table.Fields.IndexOf(term.Name) < 0 && (term.Default is not null || term.Field < table.Fields.Count)
        );
        FieldList all = added.Count == 0 ? table.Fields : new([.. table.Fields.Names, .. added.Select(term => term.Name)]);

        // A table with no fields has no records either, and nothing is picked from it.
        int picked = picker(all, table.Name).FirstOrDefault();
        DeclaredTerm? declared =
            picked >= table.Fields.Count
                ? added.ElementAtOrDefault(picked - table.Fields.Count)
                : terms.Find(term => term.Field == picked && term.Default is not null);
        int index = picked < table.Fields.Count ? picked : declared?.Field ?? int.MaxValue;
        string name = all.NameOf(picked);
        if (_fields.Find(field => field.Name == name) is { } known)
            return known;
        _fields.Add(
            new(table, emptiness, index, name, _fields.Count)
            {
                Default = declared?.Default is { } text ? Utf8Text.Encode(text) : null,
            }
        );
        return _fields[^1];
    }

    /// <summary>
    /// Call after the last field is added. A file of text is surveyed only when a value calls for it.
    /// </summary>
    public void Survey()
    {
        if (table.CanReadStartOnAnyThread || !table.CanReadAgain || _fields.Count == 0)
            return;
        _fields.ForEach(field => field.Survey = new FieldSurvey(field.Index, emptiness));
        table.ReadStart(batch => _fields.Aggregate(false, (wants, field) => field.Survey!.Take(batch, null) || wants));
    }

    public Scope NewScope(Batch batch) => new(batch, emptiness, _fields.Count, table.Host.Cancellation);

    /// <param name="outcome">A sentence on what became of the values that could not be read.</param>
    public IEnumerable<string> Warnings(FixTotals totals, string outcome)
    {
        foreach (FieldNotation field in _fields)
        {
            foreach (Trouble trouble in (Trouble[])Enum.GetValues(typeof(Trouble)))
            {
                if (
                    totals.Noted(Scope.KeyOf(field, trouble)) is ( > 0 and var count, { } first)
                    && Describe(field, trouble, count, first, outcome) is { } warning
                )
                {
                    yield return $"In the field '{Visible.Shorten(field.Name, 60)}' of {table.Name}, {warning}";
                }
            }
        }
    }

    private static string? Describe(FieldNotation field, Trouble trouble, long count, string first, string outcome)
    {
        string values = Visible.Count(count, "value"),
            were = count == 1 ? "was" : "were",
            example = count == 1 ? $"It is {first}." : $"The first is {first}.";
        string Not(string one, string many) => $"{values} {(count == 1 ? $"is not {one}" : $"are not {many}")}. {example} {outcome}";
        return trouble switch
        {
            Trouble.NotNumber => Not("a number", "numbers"),
            Trouble.NotDate => Not("a date", "dates"),
            Trouble.NotTime => Not("a time of day", "times of day"),
            Trouble.NotTruth => Not("true or false", "true or false"),
            Trouble.NotPattern => Not("a valid pattern", "valid patterns"),
            Trouble.PartialDate => Not("a complete date", "complete dates"),
            Trouble.CodeAsText => $"{values} {were} compared as text because of leading zeros, and would give a different "
                + $"result if compared as numbers. {example} To compare numbers, add 0 to the field in the condition.",
            Trouble.OrderedAsText => $"{values} {were} compared in alphabetical order, because only one side of the "
                + $"comparison is a number, or only one is a date. {example}",
            Trouble.AmbiguousNumber when field.DoubtfulMark is { } mark =>
                $"some numbers could have decimals or thousands, such as {first}. "
                    + (mark == '.' ? "1.234 was read with decimals, and 1,234 as 1234" : "1.234 was read as 1234, and 1,234 with decimals")
                    + $", because the field seems to have a decimal {(mark == '.' ? "point" : "comma")}. "
                    + "If that is wrong, rewrite the field with Convert-FieldNumber first.",
            Trouble.AmbiguousDate when field.HasDoubtfulOrder =>
                $"it is not clear whether the day or the month comes first. Dates such as {first}, were read with the "
                    + $"{(field.ReadDayFirst(first) ? "day" : "month")} first. If that is wrong, "
                    + (
                        first.EndsWith("condition", StringComparison.Ordinal)
                            ? "write the date with its year first, as in '2024-01-31'."
                            : "rewrite the field with Convert-FieldDate first."
                    ),
            _ => null,
        };
    }
}
