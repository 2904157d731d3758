using DataCleaner.Checks;
using DataCleaner.Notation;
using DataCleaner.Profiling;
using DataCleaner.Reading;
using DataCleaner.Text;

namespace DataCleaner.Standards;

/// <summary>
/// Infers a Table Schema, as JSON text. One reading profiles the fields, and a second tries what that suggests.
/// </summary>
public sealed class SchemaInference : Check<string>
{
    private const int FewestToBelieve = 20,
        MostChoices = 12,
        FewestOfChoice = 5,
        LongestChoice = 60,
        MostMisfitPercent = 10;

    private static readonly string[] NullWords = ["NULL", "null", "N/A", "n/a", "#N/A", @"\N", "NA"];

    private readonly TableValues _values;
    private List<string> _missing = [];
    private FieldTrial[]? _trials;
    private bool _hasShortRecords,
        _hasLongRecords;

    public SchemaInference(Table table)
        : base(table) => _values = new TableValues(table, new Emptiness(strict: true));

    public override Action? Examine(Batch batch) => _values.Examine(batch);

    public override BatchExaminer? NextReading()
    {
        if (_trials is not null)
            return null;
        _missing =
        [
            "",
            .. _values.Models.SelectMany(MissingValuesOf).Distinct().OrderBy(text => text, StringComparer.Ordinal),
        ];
        var missing = new TextSet(_missing);
        long budget = Table.MemoryBudget / Math.Max(1, _values.Models.Count(FieldTrial.MayIdentify));
        _trials = Array.ConvertAll(_values.Models, field => new FieldTrial(field, missing, budget));
        return batch => _trials.Aggregate(NoteWidths(batch), (merges, trial) => merges + trial.Examine(batch));
    }

    public override void Finish()
    {
        FieldTrial[] trials = _trials!;
        if (trials.Length == 0)
            throw new TableException(ErrorId.NotATable, $"{Table.Name} has no fields, so there is no schema to infer.");
        Array.ForEach(trials, trial => trial.Finish());
        var schema = new Dictionary<string, object?>
        {
            ["fields"] = trials.Select(Describe).ToList<object?>(),
            ["missingValues"] = _missing.ToList<object?>(),
        };
        FieldTrial? key = trials
            .Where(trial =>
                IsRequired(trial) && trial.IsUnique && trials.Count(other => NameOf(other) == NameOf(trial)) == 1
            )
            .OrderBy(trial => !FieldNames.SaysIdentifier(trial.Field.Name))
            .FirstOrDefault();
        if (key is not null)
            schema["primaryKey"] = new List<object?> { NameOf(key) };
        if (_hasShortRecords || _hasLongRecords)
        {
            schema["fieldsMatch"] =
                !_hasLongRecords ? "superset"
                : _hasShortRecords ? "partial"
                : "subset";
            Table.Host.Warn(
                $"Some records of {Table.Name} have the wrong number of fields, so the schema's fieldsMatch "
                    + "allows that. Mend what Find-BrokenRecord lists, and infer it again."
            );
        }
        WarnOf(
            trials,
            HasFewMisfits,
            "A few odd values keep {0} from a type, so the schema says string. Find-OddValue lists them."
        );
        WarnOf(trials, IsAmbiguous, "No date in {0} tells the day from the month. Check the format in the schema.");
        Emit(JsonWriter.Indented(schema));
    }

    /// <summary>
    /// Other tools know missing values only for the whole table, so text gives none that could be an answer.
    /// </summary>
    private static IEnumerable<string> MissingValuesOf(FieldModel field) =>
        field
            .Entries.Where(entry =>
                entry.Count > 0 && entry.Placeholder is PlaceholderKind.Sign or PlaceholderKind.Unknown
            )
            .Select(entry => entry.ToString())
            .Where(text =>
                field.Type != FieldType.Text
                || (NullWords.Contains(text) && (text != "NA" || field.MeanLength > 2 || field.Real == 0))
            );

    private static bool HasFewMisfits(FieldTrial trial) =>
        trial is { Chosen: null, Present: > 0, Candidates.Count: > 0, Field.Type: not FieldType.Text }
        && trial.FewestMisfits <= Math.Max(1, trial.Present * MostMisfitPercent / 100);

    private static bool IsAmbiguous(FieldTrial trial) =>
        TypeCandidates.Exchanged(trial.Chosen?.Format) is { } other
        && trial.Fitting.Any(candidate => candidate.Format == other);

    private void WarnOf(FieldTrial[] trials, Func<FieldTrial, bool> applies, string message)
    {
        if (trials.Where(applies).Select(trial => $"'{trial.Field.Name}'").ToList() is { Count: > 0 } names)
            Table.Host.Warn(message.Replace("{0}", $"{Visible.List(names, 6)} of {Table.Name}"));
    }

    private Action NoteWidths(Batch batch)
    {
        int[] widths =
        [
            .. batch.Rows.Take(batch.RowCount).Where(row => row.IsRecord).Select(row => row.FieldCount).Distinct(),
        ];
        return () =>
        {
            _hasShortRecords |= widths.Any(width => width < Table.Fields.Count);
            _hasLongRecords |= widths.Any(width => width > Table.Fields.Count);
        };
    }

    /// <summary>The header as it is written, which is what other tools compare.</summary>
    private string NameOf(FieldTrial trial) =>
        Table.HeaderLine is null ? trial.Field.Name : Table.Fields.Headers[trial.Field.Column];

    private bool IsRequired(FieldTrial trial) =>
        trial.Present >= FewestToBelieve && trial.Present == _values.RecordCount;

    private Dictionary<string, object?> Describe(FieldTrial trial)
    {
        var field = new Dictionary<string, object?> { ["name"] = NameOf(trial), ["type"] = "string" };
        foreach (var property in trial.Chosen?.Properties ?? [])
            field[property.Key] = property.Value;
        var constraints = new Dictionary<string, object?>();
        if (IsRequired(trial))
            constraints["required"] = true;
        if (trial.IsUnique && trial.Present >= FewestToBelieve)
            constraints["unique"] = true;
        if (ChoicesOf(trial) is { } choices)
            constraints["enum"] = choices;
        if (constraints.Count > 0)
            field["constraints"] = constraints;
        return field;
    }

    private List<object?>? ChoicesOf(FieldTrial trial)
    {
        GatheredField gathered = trial.Field.Gathered;
        if (
            trial.Chosen is not null
            || trial.Field.Type != FieldType.Text
            || !trial.Field.Traits.Has(Traits.Letter)
            || trial.Present < FewestToBelieve
            || gathered.Held.Count > MostChoices + _missing.Count
        )
        {
            return null;
        }

        List<(string Text, long Count)> choices =
        [
            .. Enumerable
                .Range(0, gathered.Held.Count)
                .Select(id => (Text: Utf8Text.Decode(gathered.Held[id]), Count: gathered.CountOf(id)))
                .Where(value => !_missing.Contains(value.Text)),
        ];

        // One value alone is more likely this file's month or source than a rule.
        return
            choices.Count is > 1 and <= MostChoices
            && choices.TrueForAll(choice => choice.Count >= FewestOfChoice && choice.Text.Length <= LongestChoice)
            && choices.Sum(choice => choice.Count) == trial.Present
            ? [.. choices.Select(choice => choice.Text).OrderBy(text => text, StringComparer.Ordinal)]
            : null;
    }
}
