using DataCleaner.Checks.Spelling.VariantSpellings;
using DataCleaner.Pipeline.Completion;
using DataCleaner.Text;

namespace DataCleaner.Commands;

[Cmdlet(VerbsCommon.Find, "PseudoDuplicate")]
[OutputType(typeof(PseudoDuplicate))]
public sealed class FindPseudoDuplicateCommand : TableCmdlet
{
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
    [AllowEmptyString]
    public string?[]? Reference { get; set; }

    protected override void Prepare()
    {
        if (!IsBound(nameof(Reference)))
            return;
        if (IsBound(nameof(Method)))
            throw Errors.Conflict("-Reference", "-Method");
        if (Field is null)
            throw Errors.Missing("-Field, the field whose values should be in -Reference");
        Reference = Array.FindAll(Reference ?? [], value => !string.IsNullOrEmpty(value));
        if (Reference.Length == 0)
            throw new TableException(ErrorId.InvalidOption, "-Reference is empty. Check the variable or the command that gave its values.");
        if (Reference is [{ } only] && only.IndexOfAny(System.IO.Path.GetInvalidPathChars()) < 0 && File.Exists(System.IO.Path.Combine(SessionState.Path.CurrentFileSystemLocation.ProviderPath, only)))
            Warn($"-Reference takes the values themselves, and '{only}' was taken as one. To use the lines of that file, give (Get-Content '{only}').");
    }

    protected override void Process(Table table)
    {
        if (Reference is null)
        {
            Run(new PseudoDuplicateQuery(table, FieldChoice.Of(Field), Method) { MinConfidence = MinConfidence });
            return;
        }
        double? least = IsBound(nameof(MinConfidence)) ? MinConfidence : null;
        Run(new UnlistedValueQuery(table, FieldChoice.Of(Field)!, Reference.OfType<string>()) { MinConfidence = least });
    }
}
