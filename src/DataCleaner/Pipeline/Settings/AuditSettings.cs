using System.Collections;
using System.Collections.Specialized;
using System.Management.Automation.Language;
using DataCleaner.Auditing;
using DataCleaner.Text;

namespace DataCleaner.Pipeline.Settings;

/// <summary>The argument of -Settings. Wherever it has a script block, this has the block's syntax tree.</summary>
internal sealed class AuditSettings
{
    private const string SeverityKey = "CheckSeverity",
        IgnoreKey = "Ignore";
    private const int MostParts = 1_000_000;

    private readonly Dictionary<AuditCheck, List<Predicate<string>>> _ignored = [];
    private readonly HashSet<AuditCheck> _whollyIgnored = [];
    private int _parts;

    public AuditSettings(object argument, SessionState session)
    {
        object? given = PipedRecords.Unwrap(argument);
        if (given is not IDictionary)
        {
            File = SideTable.PathOf(argument, session)
                ?? throw new TableException(
                    ErrorId.BadSettings,
                    "-Settings must be a hashtable, or the path of one .psd1 file."
                );
        }

        foreach (
            DictionaryEntry entry in (IDictionary)(File is null ? WithSyntaxTrees(given, 0)! : SettingsFile.Read(File))
        )
        {
            string key = ValueText.Of(entry.Key);
            if (entry.Value is null)
                Parameters.Add((key, null));
            else if (key.Equals(SeverityKey, StringComparison.OrdinalIgnoreCase))
                ForEachCheck(SeverityKey, entry.Value, "Arithmetic = 'Error'", AddSeverity);
            else if (key.Equals(IgnoreKey, StringComparison.OrdinalIgnoreCase))
                ForEachCheck(IgnoreKey, entry.Value, "Outlier = 'amount'", AddIgnored);
            else
                Parameters.Add((key, entry.Value));
        }
    }

    /// <summary>The keys that are not parameters.</summary>
    public static IReadOnlyList<string> OwnKeys { get; } = [SeverityKey, IgnoreKey];

    /// <summary>The other keys, which <see cref="SettingsBinder"/> gives to the parameters of those names.</summary>
    public List<(string Key, object? Value)> Parameters { get; } = [];

    public Dictionary<AuditCheck, Severity> Severities { get; } = [];

    /// <inheritdoc cref="AuditOptions.Ignores"/>
    public Func<AuditCheck, string?, bool>? Ignores => _ignored.Count == 0 ? null : IsIgnored;

    /// <summary>Null for a hashtable.</summary>
    public string? File { get; }

    /// <summary>
    /// Where relative paths start. It is null for a hashtable, whose paths start at the current location.
    /// </summary>
    public string? Folder => Path.GetDirectoryName(File);

    public TableException Bad(string fault, Exception? cause = null) =>
        new(ErrorId.BadSettings, $"In {(File is null ? "the settings" : $"'{File}'")}, {fault}", cause);

    public TableException Unknown(string what, string name, IEnumerable<string> known) =>
        Bad(
            $"there is no {what} '{Visible.Shorten(name, 60)}'. "
                + $"The nearest is {FieldChoice.ByNearness(name, known).First()}."
        );

    /// <summary>A member of an enum, by its whole name.</summary>
    public object Named(Type type, object? value)
    {
        string name = ValueText.Of(value);

        // Find-OddValue has another name for one check.
        if (type == typeof(AuditCheck) && name.Equals(nameof(OddKind.Conflict), StringComparison.OrdinalIgnoreCase))
            return AuditCheck.OneToMany;
        return
            Array.Find(Enum.GetNames(type), each => each.Equals(name, StringComparison.OrdinalIgnoreCase)) is { } found
            ? Enum.Parse(type, found)
            : throw Unknown(
                type == typeof(AuditCheck) ? "check" : type.Name.ToLowerInvariant(),
                name,
                Enum.GetNames(type)
            );
    }

    /// <summary>Import-PowerShellDataFile wraps each script block in a second one.</summary>
    private static ScriptBlockAst Unwrapped(ScriptBlockAst block) =>
        block.EndBlock?.Statements
            is [PipelineAst { PipelineElements: [CommandExpressionAst { Expression: ScriptBlockExpressionAst inner }] }]
            ? inner.ScriptBlock
            : block;

    private object? WithSyntaxTrees(object? value, int depth)
    {
        if (depth > SettingsFile.Deepest || ++_parts > MostParts)
            throw Bad("a value is too large or too deeply nested, or contains itself.");
        switch (PipedRecords.Unwrap(value))
        {
            case ScriptBlock block:
                return Unwrapped(block.Ast as ScriptBlockAst ?? ((FunctionDefinitionAst)block.Ast).Body);
            case IDictionary members:
                var copy = new OrderedDictionary();
                foreach (DictionaryEntry member in members)
                    copy[member.Key] = WithSyntaxTrees(member.Value, depth + 1);
                return copy;
            case IList items:
                return items.Cast<object?>().Select(item => WithSyntaxTrees(item, depth + 1)).ToArray();
            default:
                return PipedRecords.Unwrap(value);
        }
    }

    private void ForEachCheck(string key, object value, string example, Action<AuditCheck, object?> take)
    {
        foreach (
            DictionaryEntry entry in value as IDictionary
                ?? throw Bad($"{key} must be a hashtable, such as @{{ {example} }}.")
        )
        {
            take((AuditCheck)Named(typeof(AuditCheck), entry.Key), entry.Value);
        }
    }

    private void AddSeverity(AuditCheck check, object? severity) =>
        Severities[check] = (Severity)Named(typeof(Severity), severity);

    private void AddIgnored(AuditCheck check, object? fields)
    {
        List<Predicate<string>> tests = _ignored.TryGetValue(check, out List<Predicate<string>>? known)
            ? known
            : _ignored[check] = [];
        foreach (object? field in fields as object?[] ?? [fields])
        {
            if (field is null or bool or Ast or IDictionary or IList)
                throw Bad($"{IgnoreKey} must give the names of fields for {check}, or '*' for all.");
            string pattern = ValueText.Of(field);
            if (pattern == "*")
                _whollyIgnored.Add(check);
            tests.Add(name =>
                name.Equals(pattern, StringComparison.OrdinalIgnoreCase) || FieldChoice.IsLike(name, pattern)
            );
        }
    }

    private bool IsIgnored(AuditCheck check, string? field) =>
        _whollyIgnored.Contains(check)
        || (
            field is not null
            && _ignored.TryGetValue(check, out List<Predicate<string>>? tests)
            && tests.Exists(test => test(field))
        );
}
