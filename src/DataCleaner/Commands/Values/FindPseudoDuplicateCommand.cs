using DataCleaner.Checks.Spelling.VariantSpellings;
using DataCleaner.Pipeline.Completion;
using DataCleaner.Text;

namespace DataCleaner.Commands;

[Cmdlet(VerbsCommon.Find, "PseudoDuplicate")]
[OutputType(typeof(PseudoDuplicate))]
public sealed class FindPseudoDuplicateCommand : TableCmdlet
{
    private string[]? _reference;

    [Parameter(Position = 1)]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(FieldCompleter))]
    public object[]? Field { get; set; }

    [Parameter]
    [Alias("M")] // Released scripts may abbreviate it so.
    public FingerprintMethod Method { get; set; }

    [Parameter]
    [ValidateRange(0.0, 1.0)]
    public double MinConfidence { get; set; }

    [Parameter]
    public object?[]? Reference { get; set; }

    protected override void Prepare()
    {
        if (!IsBound(nameof(Reference)))
            return;
        if (IsBound(nameof(Method)))
            throw Errors.Conflict("-Reference", "-Method");
        if (Field is null)
            throw Errors.Missing("-Field, the field whose values should be in -Reference");
        _reference = [.. (Reference ?? []).Select(TextOf).Where(value => value.Length > 0)];
        if (_reference.Length == 0)
        {
            throw new TableException(ErrorId.InvalidOption, "-Reference is empty. Check the variable or the command that gave its values.");
        }

        if (_reference is not [var only])
            return;
        if (only.IndexOfAny(System.IO.Path.GetInvalidPathChars()) < 0 && File.Exists(System.IO.Path.Combine(SessionState.Path.CurrentFileSystemLocation.ProviderPath, only)))
        {
            Warn($"-Reference takes the values themselves, and '{only}' was taken as one. To use the lines of that file, give (Get-Content '{only}'). To use a field of a table, give (Import-Table '{only}').FieldName.");
        }
        else if (only.IndexOfAny([',', ';', '\n']) >= 0)
        {
            Warn($"-Reference has only one value, '{Visible.Text(only)}'. To give several, put each in its own quotes, with commas between them.");
        }
    }

    protected override void Process(Table table)
    {
        if (_reference is null)
        {
            Run(new PseudoDuplicateQuery(table, FieldChoice.Of(Field), Method) { MinConfidence = MinConfidence });
            return;
        }
        double? least = IsBound(nameof(MinConfidence)) ? MinConfidence : null;
        Run(new UnlistedValueQuery(table, FieldChoice.Of(Field)!, _reference) { MinConfidence = least });
    }

    /// <summary>
    /// A record with one field is treated as its value. With several fields, the user must choose one.
    /// </summary>
    private static string TextOf(object? item)
    {
        if (item is not null && PSObject.AsPSObject(item) is { BaseObject: PSCustomObject or System.Data.DataRow } record)
        {
            (string Name, object? Value)[] fields = record.BaseObject is System.Data.DataRow row
                ? [.. row.Table.Columns.Cast<System.Data.DataColumn>().Select(column => (column.ColumnName, (object?)row[column]))]
                : [.. record.Properties.Select(property => (property.Name, (object?)property.Value))];
            item = fields is [var only]
                ? only.Value
                : throw new TableException(
                    ErrorId.InvalidOption,
                    $"-Reference takes values, but was given records with the fields {Visible.List([.. fields.Select(field => field.Name)], 8)}. "
                        + "Give one field of them, as in (Import-Table list.csv).name."
                );
        }
        return LanguagePrimitives.ConvertTo<string>(item) ?? "";
    }
}
