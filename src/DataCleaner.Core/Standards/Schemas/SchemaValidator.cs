using DataCleaner.Standards.Keys;
using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Standards.Schemas;

/// <summary>Checks a table against a Table Schema.</summary>
internal sealed class SchemaValidator : Validator
{
    private readonly TableSchema _schema;
    private readonly IReadOnlyCollection<string> _rules;
    private readonly int[] _columns;
    private readonly FieldValidator?[] _fields;
    private readonly FieldValidator[] _busyFields;
    private readonly List<(int[] Columns, KeyRule Rule)> _keys = [];
    private readonly bool _refusesShort,
        _refusesLong,
        _checksFields;
    private bool _warnedOfAllowedRecord;

    public SchemaValidator(Table table, Resource resource, IReadOnlyCollection<string> rules)
        : base(table)
    {
        (_schema, _rules) = (resource.Schema, rules);
        _checksFields = rules.Contains(FieldsMatch.Rule);
        _columns = _schema.Match.Map(_schema.Fields, table, _checksFields ? HeaderFaults : []);

        // fieldsMatch is only about the header. A record with the wrong number of fields has its values in the wrong
        // fields.
        bool allowsBroken = _schema.IsInferredFromBrokenTable && _columns.SequenceEqual(table.Fields.All());
        _refusesShort = !(allowsBroken && _schema.Match.AllowsFewer);
        _refusesLong = !(allowsBroken && _schema.Match.AllowsMore);
        _fields = new FieldValidator?[_columns.Length];
        for (int index = 0; index < _fields.Length; index++)
        {
            SchemaField field = _schema.Fields[index];
            bool isPrimary = _schema.PrimaryKey?.Contains(index) == true;
            if (_columns[index] >= 0)
            {
                _fields[index] = new FieldValidator(field, _columns[index], isPrimary, rules);
            }
            else if ((field.IsRequired || isPrimary) && _schema.Match.AllowsFewer && rules.Contains("required"))
            {
                HeaderFaults.Add(
                    new(
                        table.Path,
                        table.HeaderLine,
                        0,
                        null,
                        field.Name,
                        null,
                        "required",
                        "Is required, but is not in the table."
                    )
                );
            }

            if (field.IsUnique)
                AddKey([index], "unique", "Repeats an earlier value.");
        }
        if (_schema.PrimaryKey is { } primary)
            AddKey(primary, "primaryKey", $"Repeats the primary key ({NamesOf(primary)}) of an earlier record.");
        foreach (int[] key in _schema.UniqueKeys)
            AddKey(key, "uniqueKeys", $"Repeats the key ({NamesOf(key)}) of an earlier record.");
        foreach (ForeignKey key in rules.Contains("foreignKeys") ? _schema.ForeignKeys : [])
            AddForeignKey(key, resource);
        _busyFields = [.. _fields.OfType<FieldValidator>().Where(field => field.HasWork)];
    }

    public static IEnumerable<string> RuleNames =>
        [
            FieldsMatch.Rule,
            "type",
            .. SchemaField.ConstraintNames,
            "categories",
            "primaryKey",
            "uniqueKeys",
            "foreignKeys",
        ];

    /// <summary>The fieldsMatch that would allow what the schema's own does, and extra fields too.</summary>
    public string MatchForExtraFields => _schema.Match.AllowsFewer ? "partial" : "subset";

    /// <summary>The schema's fields that the table has.</summary>
    public IEnumerable<FieldValidator> Fields => _fields.OfType<FieldValidator>();

    [MethodImpl(Hot)]
    public override Action? Judge(Batch batch, List<Violation> found)
    {
        int width = Table.Fields.Count;
        ulong[] hashes = new ulong[width];
        ulong[][] keys = [.. _keys.Select(_ => KeyRule.NewKeys(batch))];
        CancellationToken cancellation = Table.Host.Cancellation;
        bool isPlainText = !batch.HasTypedValues && !_schema.Notation.SkipsInitialSpace;
        long? allowedRecord = null;
        for (int row = 0; row < batch.RowCount; row++)
        {
            if (!batch.Rows[row].IsRecord)
                continue;
            cancellation.ThrowIfCancellationRequested();
            RowValues values = batch.Split(row);
            if (values.Count != width && _checksFields)
            {
                if (values.Count < width ? _refusesShort : _refusesLong)
                    found.Add(new Violation(row, WrongWidth(values.Count, width)));
                else
                    allowedRecord ??= batch.RecordOf(row);
            }
            foreach (FieldValidator field in _busyFields)
            {
                int column = field.Column;
                bool isAbsent = column >= values.Count,
                    isTyped = !isPlainText && batch.IsTyped(row, column);
                ReadOnlySpan<byte> text =
                    isPlainText || isAbsent
                        ? values[column]
                        : _schema.Notation.TextOf(batch, new(row, column, values.Start(column), values.End(column)));
                hashes[column] = field.Judge(text, isAbsent, isTyped, row, found);
            }
            for (int key = 0; key < keys.Length; key++)
                keys[key][row] = Combine(hashes, _keys[key].Columns);
        }
        Action judgeKeys = JudgeKeys(_keys.ConvertAll(key => key.Rule), batch, keys, found);
        return allowedRecord is { } record ? judgeKeys + (() => WarnOfAllowed(record)) : judgeKeys;
    }

    /// <summary>The hash of a key with one more part.</summary>
    [MethodImpl(Inline)]
    public static ulong Extend(ulong key, ulong part) => Hash.Mix(key) ^ part;

    /// <returns>0 if any part is missing or unreadable: as in SQL, such a key equals no other.</returns>
    [MethodImpl(Inline)]
    private static ulong Combine(ulong[] hashes, int[] columns)
    {
        ulong key = 0;
        foreach (int column in columns)
        {
            if (hashes[column] <= FieldValidator.Unreadable)
                return 0;
            key = Extend(key, hashes[column]);
        }
        return key;
    }

    private static Breach WrongWidth(int count, int width) =>
        new(Math.Min(count, width), FieldsMatch.Rule, $"The record has {Visible.Count(count, "field")}, not {width}.");

    private void WarnOfAllowed(long record)
    {
        if (_warnedOfAllowedRecord)
            return;
        _warnedOfAllowedRecord = true;
        Table.Host.Warn(
            $"Record {Visible.Number(record)} of {Table.Name} has the wrong number of fields. The schema allows that, "
                + "because it looks like one that was inferred from such a table. To reject these records, remove its fieldsMatch, "
                + "or move that to the top of the schema."
        );
    }

    private string NamesOf(int[] key) => Visible.List(Array.ConvertAll(key, index => _schema.Fields[index].Name), 4);

    private void AddKey(int[] key, string rule, string message, AllowedKeys? allowed = null)
    {
        // A field that the table lacks is missing in every record.
        if (!_rules.Contains(rule) || key.Any(index => _fields[index] is null))
            return;
        Array.ForEach(key, index => _fields[index]!.IsInKey = true);
        int[] columns = Array.ConvertAll(key, index => _columns[index]);
        var breach = new Breach(columns[0], rule, message) { Key = columns };
        _keys.Add((columns, allowed is null ? new UniqueRule(breach) : new ReferenceRule(breach, allowed)));
    }

    private void AddForeignKey(ForeignKey key, Resource own)
    {
        if ((key.Resource is null ? own : own.Relative(key)) is not { } target)
            return;
        int[] wanted = target.Schema.KeyOf(key.Reference["fields"]);
        SchemaField[] referring = Array.ConvertAll(key.Fields, index => _schema.Fields[index]);
        var allowed = new AllowedKeys(
            Table,
            read =>
            {
                if (target == own)
                    ReferredKeys.Offer(Table, target.Schema, wanted, referring, read);
                else
                    target.ForEachPart(part => ReferredKeys.Offer(part, target.Schema, wanted, referring, read));
            }
        );
        string names = Visible.List(Array.ConvertAll(wanted, index => target.Schema.Fields[index].Name), 4);
        AddKey(
            key.Fields,
            "foreignKeys",
            $"Is not in {names} of {(target == own ? "this table" : key.Resource)}.",
            allowed
        );
    }
}
