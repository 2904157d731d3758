using DataCleaner.Auditing;

namespace DataCleaner.Pipeline;

/// <summary>A cmdlet that runs the whole audit, or some of its checks.</summary>
public abstract class AuditCmdlet : EmptinessCmdlet
{
    [Parameter]
    [ValidateNotNullOrEmpty]
    public AuditCheck[]? Check { get; set; }

    [Parameter]
    [ValidateNotNull]
    public AuditCheck[] ExcludeCheck { get; set; } = [];

    protected AuditOptions Options =>
        new([.. (Check ?? (AuditCheck[])Enum.GetValues(typeof(AuditCheck))).Except(ExcludeCheck)])
        {
            Strict = Strict,
            NullValues = NullValue,
            Reading = Reading,
        };

    protected sealed override void OnFirstRecord()
    {
        if (Piped!.HasResults)
            Warn("The piped objects are results, and are checked as records. To check the table that they are about, give its path.");
    }
}
