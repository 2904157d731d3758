using DataCleaner.Audit.Baselines;
using DataCleaner.Auditing;
using DataCleaner.Conditions;
using DataCleaner.Formats;
using DataCleaner.Pipeline.Conditions;
using DataCleaner.Pipeline.Settings;
using DataCleaner.Standards;
using DataCleaner.Standards.Schemas;

namespace DataCleaner.Pipeline;

/// <summary>A cmdlet that runs the whole audit, or some of its checks.</summary>
public abstract partial class AuditCmdlet : TableCmdlet, IEmptinessParameters
{
    private SchemaSource? _schema;
    private IReadOnlyList<Condition> _conditions = [];
    private AuditSettings? _settings;
    private HashSet<string> _fromSettings = [];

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

    [Parameter]
    [ValidateNotNull]
    public object? Condition { get; set; }

    // Declared again for the abbreviations that worked before -Condition was added.
    [Parameter]
    [Alias("Co")]
    [ValidateNotNullOrEmpty]
    public new string? Comment
    {
        get => base.Comment;
        set => base.Comment = value;
    }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Baseline { get; set; }

    [Parameter]
    [ValidateNotNull]
    public object? Settings { get; set; }

    protected override bool ReadsIsoDates => Declared.Any();

    /// <summary>The baseline that -Baseline names, once it has been read.</summary>
    protected Baseline? Known { get; private set; }

    /// <summary>The keys of the settings that mean something else to this cmdlet.</summary>
    private protected virtual IReadOnlyCollection<string> SkippedSettings => [];

    protected AuditOptions Options =>
        new([.. (Check ?? (AuditCheck[])Enum.GetValues(typeof(AuditCheck))).Union(Declared).Except(ExcludeCheck)])
        {
            Schema = _schema,
            Standard = IsBound(nameof(Standard)) ? Standard : null,
            Conditions = _conditions,
            Strict = Strict,
            NullValues = NullValue,
            Reading = Reading,
            Severities = _settings?.Severities,
            Ignores = _settings?.Ignores,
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
            if (Condition is not null)
                yield return AuditCheck.Condition;
        }
    }

    protected bool IsFromSettings(string parameter) => _fromSettings.Contains(parameter);

    protected override bool TakeDefaults()
    {
        if (Settings is null)
            return true;
        _settings = new AuditSettings(Settings, SessionState);
        _fromSettings = new SettingsBinder(_settings, this).Bind(SkippedSettings);

        // Parameters win, so a check that the call asks for runs even if the settings exclude it.
        if (IsFromSettings(nameof(ExcludeCheck)) && !IsFromSettings(nameof(Check)))
            ExcludeCheck = [.. ExcludeCheck.Except(Check ?? [])];
        return true;
    }

    /// <summary>
    /// Prevents an output file from replacing the settings, or any other file that is read along with the table.
    /// </summary>
    protected void RefuseToReplace(string path, string parameter, params IEnumerable<string?> inputs)
    {
        if (inputs.Append(_settings?.File).Any(file => file is not null && Destinations.AreSameFile(file, path)))
        {
            throw new TableException(
                ErrorId.DestinationIsSource,
                $"-{parameter} names the input '{path}' itself. Give another name."
            );
        }
    }

    protected virtual void UseBaseline(string argument) => Known = new(SessionState.Target(argument), this);

    protected override void Prepare()
    {
        if (Check is [AuditCheck.Schema] && Schema is null)
            throw Errors.Missing("the -Schema to check against");
        if (Check is [AuditCheck.Drift] && Baseline is null)
            throw Errors.Missing("the -Baseline to compare with; New-TableBaseline makes one");
        if (Check is [AuditCheck.Condition] && Condition is null)
            throw Errors.Missing("the -Condition that each record must meet");
        _conditions = ConditionArgument.Rules(Condition, this);
        _schema = ReadSchema(Schema);
        if (Baseline is not null)
            UseBaseline(Baseline);
    }

    protected sealed override void OnFirstRecord()
    {
        if (Piped!.HasResults)
        {
            Warn(
                "The piped objects are the results of another command, and are checked as if they were a table. "
                    + "To check the table that they are about, give its path."
            );
        }
    }
}
