using System.Collections;
using DataCleaner.Editing;
using DataCleaner.Pipeline.Completion;
using DataCleaner.Transforms.Values;
using DataCleaner.Writing;

namespace DataCleaner.Commands;

[Cmdlet(VerbsData.Update, "FieldValue", SupportsShouldProcess = true, DefaultParameterSetName = nameof(Map))]
[OutputType(typeof(PSObject), typeof(ChangeSummary), typeof(Change))]
public sealed partial class UpdateFieldValueCommand : WritingCmdlet, IChangeListParameters
{
    private readonly ValueMap _map = new();
    private ComputedMap? _computed;
    private FieldPicker? _fields;
    private ValueScript? _script;

    [Parameter(Position = 1)]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(FieldCompleter))]
    public object[]? Field { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = nameof(Map))]
    [AllowNull]
    [AllowEmptyCollection]
    public object? Map { get; set; }

    [Parameter(ParameterSetName = nameof(Map))]
    public SwitchParameter IgnoreCase { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = nameof(FillDown))]
    [Alias("Fil", "Fill")]
    public SwitchParameter FillDown { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = nameof(FillMerged))]
    public SwitchParameter FillMerged { get; set; }

    protected override bool Streams => base.Streams && !FillDown && !FillMerged;

    protected override void Prepare()
    {
        base.Prepare();
        if (PipedRecords.Unwrap(Map) is ScriptBlock)
        {
            _computed = new ComputedMap(value => _script!.Run(value));
        }
        else if (PipedRecords.Unwrap(Map) is IDictionary dictionary)
        {
            if (dictionary.Count == 0)
                Warn(ValueMap.EmptyWarning);
            foreach (DictionaryEntry entry in dictionary)
            {
                string from = ValueText.Of(entry.Key);
                object? to = PipedRecords.Unwrap(entry.Value);
                _map.Add(
                    null,
                    from,
                    to is ScriptBlock own
                        ? new ValueScript(own, [], SessionState).Run(from) ?? from
                        : ValueScript.AsText(to, from)
                );
            }
        }
        else if (PipedRecords.Items(Map).Any())
        {
            using Table table = OpenSide(Map!);
            _map.Add(table);
        }
        else if (!FillDown && !FillMerged)
        {
            Warn(ValueMap.EmptyWarning);
        }
        _fields =
            _map.NeedsField || _computed is not null || FillDown
                ? Required(Field, nameof(Field))
                : FieldChoice.Of(Field);
    }

    protected override Fix MakeFix(Table table)
    {
        if (FillMerged)
            return new FillMergedFix(table, _fields);
        if (PipedRecords.Unwrap(Map) is ScriptBlock block)
            _script = new ValueScript(block, table.Fields.Names, SessionState);
        return FillDown
            ? new FillDownFix(table, _fields!)
            : new ValueMapFix(table, _fields, _computed?.For(table, _fields!) ?? _map, IgnoreCase && _computed is null);
    }
}
