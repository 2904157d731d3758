using DataCleaner.Formats.Containers;
using DataCleaner.Standards.Schemas;
using DataCleaner.Tables;

namespace DataCleaner.Standards;

/// <param name="Record">0 for the header.</param>
/// <param name="FieldNumber">Null for a field that the table lacks.</param>
public sealed record InvalidValue(
    string? Path,
    long? Line,
    long Record,
    int? FieldNumber,
    string Field,
    string? Value,
    string Rule,
    string Message
)
{
    /// <summary>Whether the value is in an extension of the archive whose core table is being read.</summary>
    internal bool IsInRelative { get; init; }
}

/// <summary>Lists each broken rule, in file order.</summary>
public sealed class InvalidValueQuery : Query<InvalidValue>
{
    private readonly List<Validator> _validators;
    private readonly FieldFilter _filter;
    private bool _reportedHeader;

    /// <summary>Reads the tables that foreign keys refer to, which may be this one.</summary>
    public InvalidValueQuery(Table table, RuleSet rules, FieldPicker? fields = null)
        : base(table) => (_filter, _validators) = (new FieldFilter(table, fields), rules.ValidatorsFor(table));

    internal InvalidValueQuery(Table table, Validator validator)
        : base(table) => (_filter, _validators) = (new FieldFilter(table, null), [validator]);

    internal IEnumerable<InvalidValue> HeaderFaults => _validators.SelectMany(validator => validator.HeaderFaults);

    internal SchemaValidator? Schema => _validators.OfType<SchemaValidator>().FirstOrDefault();

    internal bool JudgesRelatives { get; init; } = true;

    public override Action? Examine(Batch batch)
    {
        var found = new List<Violation>();
        Action? merges = _validators.Aggregate((Action?)null, (all, validator) => all + validator.Judge(batch, found));
        return merges + (Action)(() => EmitFound(batch, found));
    }

    public override void Finish()
    {
        EmitHeaderFaults();
        _validators.ForEach(validator => validator.Finish());
        if (JudgesRelatives && _filter.IncludesAll)
            _validators.ForEach(validator => validator.JudgeRelatives(Emit));
    }

    private void EmitHeaderFaults()
    {
        if (_reportedHeader)
            return;
        _reportedHeader = true;
        foreach (InvalidValue fault in HeaderFaults.Where(fault => _filter.Includes(fault.FieldNumber - 1 ?? -1)))
            Emit(fault);
    }

    private void EmitFound(Batch batch, List<Violation> found)
    {
        EmitHeaderFaults();
        if (found.Count == 0)
            return;
        foreach (
            (int row, Breach breach) in found.OrderBy(violation => ((long)violation.Row << 32) + violation.Breach.Field)
        )
        {
            if (!_filter.Includes(breach.Field))
                continue;
            bool isStored = breach.Field >= 0;
            string value = isStored ? ValueOf(batch, row, breach) : "";
            DeclaredTerm? fallback = value.Length == 0 ? breach.Default : null;
            Emit(
                new InvalidValue(
                    Table.Path,
                    batch.LineOf(row),
                    batch.RecordOf(row) ?? 0,
                    isStored ? breach.Field + 1 : null,
                    isStored ? Table.Fields.NameOf(breach.Field) : fallback?.Name ?? "",
                    fallback?.Default ?? value,
                    breach.Rule,
                    fallback is null ? breach.Message : breach.Message + " The value is the default in meta.xml."
                )
            );
        }
    }

    private static string ValueOf(Batch batch, int row, Breach breach) =>
        breach.Key is { Length: > 1 } key
            ? string.Join(", ", key.Select(field => batch.String(batch.CellOf(row, field))))
            : batch.String(batch.CellOf(row, breach.Field));
}
