using DataCleaner.Conditions.Values;
using DataCleaner.Formats.Delimited;
using DataCleaner.Notation;
using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Transforms.Combining;

/// <summary>
/// Warns when text files that are read as one table write a field's numbers or dates differently. Only each file by itself
/// shows what its 1.250 or 03/04/2024 means.
/// </summary>
public sealed class NotationDifferences
{
    private const int SampleRecords = 200;

    // By field name, the first file that showed each way of writing.
    private readonly Dictionary<string, List<Usage>> _seen = new(StringComparer.OrdinalIgnoreCase);
    private readonly HashSet<string> _warned = new(StringComparer.OrdinalIgnoreCase);

    public void Compare(Table table, FieldPicker? fields, FieldRenames renames)
    {
        if (table is not FileTable { IsOneOfSeveral: true, CanReadAgain: true })
            return;

        int[] chosen = Array.FindAll(table.Fields.All(), IsChosen(table, fields));
        FieldSurvey[] surveys = Array.ConvertAll(chosen, field => new FieldSurvey(field, Emptiness.Default));
        table.ReadStart(batch =>
        {
            Array.ForEach(surveys, survey => survey.Take(batch, null, SampleRecords));
            return batch.FirstRecord + batch.RecordCount <= SampleRecords;
        });
        for (int nth = 0; nth < chosen.Length; nth++)
        {
            if (UsageOf(surveys[nth], table) is { } usage)
                Compare(table, renames.Of(table.Fields.NameOf(chosen[nth])), usage);
        }
    }

    /// <summary>A choice that fails here may name a field that only an archive's defaults have. The import reports it.</summary>
    private static Predicate<int> IsChosen(Table table, FieldPicker? fields)
    {
        try
        {
            return new HashSet<int>(table.Pick(fields)).Contains;
        }
        catch (TableException)
        {
            return _ => false;
        }
    }

    private static Usage? UsageOf(FieldSurvey survey, Table table)
    {
        if (survey.Kind == FieldKind.Number && (survey.HasAmbiguousNumbers || survey.Points + survey.Commas > 0))
        {
            bool hasPoint = survey.DecimalMark(table.Dialect.Delimiter == ";").Mark == WrittenNumber.Point;
            string style = hasPoint ? "a decimal point" : "a decimal comma, or points between thousands";
            return new(table.Name, style, survey.HasAmbiguousNumbers, "1.250", "Convert-FieldNumber");
        }
        if (survey.Kind != FieldKind.Date || survey.DayFirsts == survey.MonthFirsts)
            return null;

        string order = survey.DayFirsts > survey.MonthFirsts ? "the day first" : "the month first";
        return new(table.Name, order, survey.HasAmbiguousDates, "03/04/2024", "Convert-FieldDate");
    }

    private void Compare(Table table, string field, Usage own)
    {
        List<Usage> earlier = _seen.GetOrAdd(field, () => []);
        Usage? other = earlier.Find(each =>
            each.Fix == own.Fix && each.Style != own.Style && (each.HasAmbiguous || own.HasAmbiguous)
        );

        // One warning for each field is enough, however many files follow.
        if (other is not null && _warned.Add(field))
        {
            table.Host.Warn(
                $"The field '{Visible.Shorten(field, 60)}' seems to have {own.Style} in {own.File}, but {other.Style} in {other.File}. "
                    + $"Once the files are combined, a value such as {own.Example} can be misread. "
                    + $"Run {own.Fix} on each file first."
            );
        }

        if (!earlier.Exists(each => each.Style == own.Style && (each.HasAmbiguous || !own.HasAmbiguous)))
            earlier.Add(own);
    }

    /// <param name="HasAmbiguous">Whether the file has values that another file's style would read differently.</param>
    private sealed record Usage(string File, string Style, bool HasAmbiguous, string Example, string Fix);
}
