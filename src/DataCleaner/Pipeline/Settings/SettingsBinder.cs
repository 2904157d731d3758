using System.Collections;
using System.Globalization;
using System.Management.Automation.Language;
using System.Reflection;

namespace DataCleaner.Pipeline.Settings;

/// <summary>
/// Gives each key of the settings to the cmdlet's parameter of that name, converted and validated as an argument is.
/// A new parameter of the audit needs no code here. If its type is <see cref="object"/>, it may be given script blocks,
/// alone or in a dictionary, and gets each as a <see cref="ScriptBlockAst"/>.
/// </summary>
internal sealed class SettingsBinder(AuditSettings settings, PSCmdlet cmdlet)
{
    private static readonly string[] AuditCmdlets = ["Invoke-TableAudit", "Test-Table"],
        NoKeys = ["Settings", "InputObject"],
        Inputs = ["Path", "LiteralPath", "InputObject"];

    // One file serves several cmdlets, so a key may be a parameter of either of the two that audit.
    private static readonly PropertyInfo[] Keys =
    [
        .. typeof(SettingsBinder)
            .Assembly.GetExportedTypes()
            .Where(type =>
                type.GetCustomAttribute<CmdletAttribute>() is { } name
                && AuditCmdlets.Contains($"{name.VerbName}-{name.NounName}")
            )
            .SelectMany(ParametersOf)
            .Where(parameter => !NoKeys.Contains(parameter.Name)),
    ];

    /// <param name="skipped">Keys that mean something else to this cmdlet.</param>
    /// <returns>The parameters that were set.</returns>
    public HashSet<string> Bind(IReadOnlyCollection<string> skipped)
    {
        Dictionary<string, object> bound = cmdlet.MyInvocation.BoundParameters;
        bool hasInput = cmdlet.MyInvocation.ExpectingInput || Inputs.Any(bound.ContainsKey);
        var set = new HashSet<string>();
        foreach ((string key, object? value) in settings.Parameters)
        {
            if (value is null && AuditSettings.OwnKeys.Contains(key, StringComparer.OrdinalIgnoreCase))
                continue;
            PropertyInfo known = Array.Find(Keys, parameter => IsNamed(parameter, key))
                ?? throw settings.Unknown(
                    "key",
                    key,
                    AuditSettings.OwnKeys.Concat(Keys.Select(parameter => parameter.Name))
                );
            if (value is null)
                continue;

            // A wrong value is an error even if this call does not use the key.
            object? argument = Convert(known, value);
            PropertyInfo? own = ParametersOf(cmdlet.GetType())
                .FirstOrDefault(parameter => parameter.Name == known.Name);
            if (
                own is null
                || bound.ContainsKey(own.Name)
                || skipped.Contains(own.Name)
                || (hasInput && Inputs.Contains(own.Name))
            )
            {
                continue;
            }
            own.SetValue(cmdlet, argument);
            bound[own.Name] = argument!;
            set.Add(own.Name);
        }
        return set;
    }

    private static IEnumerable<PropertyInfo> ParametersOf(Type cmdlet) =>
        cmdlet.GetProperties().Where(property => property.IsDefined(typeof(ParameterAttribute)));

    /// <summary>Aliases of one or two letters exist only to keep abbreviations working, so they are not keys.</summary>
    private static bool IsNamed(PropertyInfo parameter, string key) =>
        (parameter.GetCustomAttribute<AliasAttribute>()?.AliasNames ?? [])
            .Where(alias => !parameter.Name.StartsWith(alias, StringComparison.OrdinalIgnoreCase))
            .Append(parameter.Name)
            .Contains(key, StringComparer.OrdinalIgnoreCase);

    private static bool NamesFile(PropertyInfo parameter) =>
        parameter.Name is "Baseline" or "Schema" || parameter.Name.EndsWith("Path", StringComparison.Ordinal);

    private static bool Holds<T>(object? value) =>
        value is T || ((value as IDictionary)?.Values ?? value as IList)?.Cast<object?>().Any(Holds<T>) == true;

    private object? Convert(PropertyInfo parameter, object value)
    {
        Type type = parameter.PropertyType,
            item = type.GetElementType() ?? type;
        if (Holds<Ast>(value) && (type != typeof(object) || NamesFile(parameter)))
            throw settings.Bad($"{parameter.Name} cannot be a script block.");
        if (Holds<IDictionary>(value) && type != typeof(object))
            throw settings.Bad($"{parameter.Name} cannot be a hashtable.");
        if (value is IList && !type.IsArray && type != typeof(object))
            throw settings.Bad($"{parameter.Name} must be one value, and not a list.");
        if (type == typeof(SwitchParameter) && value is not (bool or SwitchParameter))
            throw settings.Bad($"{parameter.Name} must be $true or $false.");

        object? Prepared(object? one) =>
            item.IsEnum ? settings.Named(item, one)
            : one is string path && NamesFile(parameter)
                ? FromFolder(path, parameter.IsDefined(typeof(SupportsWildcardsAttribute)))
            : one;
        object? argument = value is object?[] items ? Array.ConvertAll(items, Prepared) : Prepared(value);
        try
        {
            foreach (
                ArgumentTransformationAttribute step in parameter.GetCustomAttributes<ArgumentTransformationAttribute>()
            )
            {
                argument = step.Transform((EngineIntrinsics)cmdlet.GetVariableValue("ExecutionContext"), argument);
            }
            argument = LanguagePrimitives.ConvertTo(argument, type, CultureInfo.InvariantCulture);

            // A variable is the only public way to run an attribute that validates.
            var variable = new PSVariable(parameter.Name, argument);
            foreach (ValidateArgumentsAttribute rule in parameter.GetCustomAttributes<ValidateArgumentsAttribute>())
            {
                variable.Attributes.Add(rule);
                variable.Value = argument;
            }
            return argument;
        }
        catch (Exception error) when (error is MetadataException or PSInvalidCastException)
        {
            string why = error is ValidationMetadataException ? "It is empty, or out of range." : error.Message;
            throw settings.Bad($"{parameter.Name} has a value that cannot be used. {why}", error);
        }
    }

    /// <summary>A schema may also be JSON text, and a URL has an error of its own.</summary>
    private string FromFolder(string path, bool takesWildcards)
    {
        if (
            settings.Folder is not { } folder
            || path.TrimStart() is "" or ['{' or '~' or '/' or '\\', ..]
            || path.Contains(":")
        )
        {
            return path;
        }
        bool isPattern = takesWildcards && path.IndexOfAny(['*', '?']) >= 0;
        return (isPattern ? WildcardPattern.Escape(folder) : folder).TrimEnd(Path.DirectorySeparatorChar)
            + Path.DirectorySeparatorChar
            + path;
    }
}
