using DataCleaner.Columns;
using DataCleaner.Columns.Store;
using DataCleaner.Columns.Types;
using DataCleaner.Formats.Json;
using DataCleaner.Notation;
using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Standards.Inference;

/// <summary>
/// Infers a Table Schema, as JSON text. One reading profiles the fields, and a second tries what that suggests.
/// </summary>
public sealed class SchemaInference : Query<string>
{
    private const int FewestToBelieve = 20,
        MostChoices = 12,
        FewestOfChoice = 5,
        LongestChoice = 60,
        MostMisfitPercent = 10;

    private static readonly string[] NullWords = ["NULL", "null", "N/A", "n/a", "#N/A", @"\N", "NA"];

    private readonly ColumnSet _values;
    private List<string> _missing = [];
    private FieldTrial[]? _trials;
    private string[]? _names;
    private long _brokenRecords;

    public SchemaInference(Table table)
        : base(table) => _values = new(ColumnStore.For(table, new Emptiness(strict: true)));

    public override Action? Examine(Batch batch) => _values.Store.Examine(batch);

    public override BatchExaminer? NextReading()
    {
        if (_trials is not null)
            return null;
        _missing =
        [
            "",
            .. _values.All.SelectMany(MissingValuesOf).Distinct().OrderBy(text => text, StringComparer.Ordinal),
        ];
        var missing = new TextSet(_missing);
        long budget = Table.MemoryBudget / Math.Max(1, _values.All.Count(FieldTrial.MayIdentify));
        _trials = Array.ConvertAll(_values.All, field => new FieldTrial(field, missing, budget));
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
            .Where(trial => IsRequired(trial) && trial.IsUnique)
            .OrderBy(trial => !FieldNames.SaysIdentifier(trial.Field.Name))
            .FirstOrDefault();
        if (key is not null)
            schema["primaryKey"] = new List<object?> { NameOf(key) };
        if (_brokenRecords > 0)
        {
            Table.Host.Warn(
                $"The schema rejects {Visible.Count(_brokenRecords, "record")} of {Table.Name} for having the wrong "
                    + "number of fields. Repair the records that Find-BrokenRecord lists, and make the schema again."
            );
        }
        if (List(trials, HasFewMisfits, DescribeMisfits) is { } misfits)
        {
            Table.Host.Warn(
                $"These fields of {Table.Name} got the type string, "
                    + "because a few of their values are not written like the rest: "
                    + $"{misfits}. Correct those values, and make the schema again."
            );
        }
        if (List(trials, IsAmbiguous, trial => $"'{trial.Field.Name}'") is { } names)
        {
            Table.Host.Warn(
                $"The dates in {names} of {Table.Name} do not show whether the day or the month comes first. "
                    + "Check the format in the schema."
            );
        }
        Emit(JsonWriter.Indented(schema));
    }

    /// <summary>
    /// Other tools support missing values only for the whole table, so a text field adds none that could be a real
    /// answer.
    /// </summary>
    private static IEnumerable<string> MissingValuesOf(Column field) =>
        field
            .Values.Where(entry =>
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

    /// <summary>No other command is sure to list these values, so the warning says where they start.</summary>
    private static string DescribeMisfits(FieldTrial trial) =>
        $"'{trial.Field.Name}' ({Visible.Count(trial.FewestMisfits, "value")}, the first "
        + $"'{Visible.Shorten(trial.FirstMisfit!.Value, 40)}' in record {Visible.Number(trial.FirstMisfit.Record)})";

    private static string? List(
        FieldTrial[] trials,
        Func<FieldTrial, bool> applies,
        Func<FieldTrial, string> describe
    ) => trials.Where(applies).Select(describe).ToList() is { Count: > 0 } items ? Visible.List(items, 6) : null;

    private Action NoteWidths(Batch batch)
    {
        int broken = batch.Rows.Take(batch.RowCount).Count(row => row.IsRecord && row.FieldCount != Table.Fields.Count);
        return () => _brokenRecords += broken;
    }

    /// <summary>Other tools compare the trimmed header, and refuse a schema with a blank or repeated name.</summary>
    private string[] FieldNamesToWrite()
    {
        var taken = new HashSet<string>();
        return Array.ConvertAll(
            Table.Fields.All(),
            column =>
                Table.HeaderLine is not null
                && Table.Fields.Headers[column].Trim() is { Length: > 0 } header
                && taken.Add(header)
                    ? header
                    : Table.Fields.NameOf(column)
        );
    }

    private string NameOf(FieldTrial trial) => (_names ??= FieldNamesToWrite())[trial.Field.Index];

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
        StoredField stored = trial.Field.Stored;
        if (
            trial.Chosen is not null
            || trial.Field.Type != FieldType.Text
            || !trial.Field.Traits.Has(Traits.Letter)
            || trial.Present < FewestToBelieve
            || stored.Dictionary.Count > MostChoices + _missing.Count
        )
        {
            return null;
        }

        List<(string Text, long Count)> choices =
        [
            .. Enumerable
                .Range(0, stored.Dictionary.Count)
                .Select(id => (Text: Utf8Text.Decode(stored.Dictionary[id]), Count: stored.CountOf(id)))
                .Where(value => !_missing.Contains(value.Text)),
        ];

        // A single value is more likely this file's month or source than a rule. Other tools may skip a leading space.
        return
            choices.Count is > 1 and <= MostChoices
            && choices.TrueForAll(choice => choice.Count >= FewestOfChoice && choice.Text.Length <= LongestChoice)
            && !choices.Exists(choice => choice.Text is [' ', ..])
            && choices.Sum(choice => choice.Count) == trial.Present
            ? [.. choices.Select(choice => choice.Text).OrderBy(text => text, StringComparer.Ordinal)]
            : null;
    }
}
