using DataCleaner.Auditing;
using DataCleaner.Standards;
using DataCleaner.Standards.Schemas;

namespace DataCleaner.Pipeline;

/// <summary>A cmdlet that runs the whole audit, or some of its checks.</summary>
public abstract partial class AuditCmdlet : TableCmdlet, IEmptinessParameters
{
    private SchemaSource? _schema;

    [Parameter]
    [ValidateNotNullOrEmpty]
    public AuditCheck[]? Check { get; set; }

    [Parameter]
    [ValidateNotNull]
    public AuditCheck[] ExcludeCheck { get; set; } = [];

    [Parameter]
    [ValidateNotNullOrEmpty]
    public object? Schema { get; set; }

    [Parameter]
    public Standard Standard { get; set; }

    protected override bool ReadsIsoDates => Declared.Any();

    protected AuditOptions Options =>
        new([.. (Check ?? (AuditCheck[])Enum.GetValues(typeof(AuditCheck))).Union(Declared).Except(ExcludeCheck)])
        {
            Schema = _schema,
            Standard = IsBound(nameof(Standard)) ? Standard : null,
            Strict = Strict,
            NullValues = NullValue,
            Reading = Reading,
        };

    /// <summary>Rules that are given are checked, whatever else -Check names.</summary>
    private IEnumerable<AuditCheck> Declared
    {
        get
        {
            if (Schema is not null)
                yield return AuditCheck.Schema;
            if (IsBound(nameof(Standard)))
                yield return AuditCheck.DarwinCore;
        }
    }

    protected override void Prepare()
    {
        if (Check is [AuditCheck.Schema] && Schema is null)
            throw Errors.Missing("the -Schema to check against");
        _schema = ReadSchema(Schema);
    }

    protected sealed override void OnFirstRecord()
    {
        if (Piped!.HasResults)
        {
            Warn(
                "The piped objects are results, and are checked as records. "
                    + "To check the table that they are about, give its path."
            );
        }
    }
}
