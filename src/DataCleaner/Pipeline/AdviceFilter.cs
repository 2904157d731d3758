using System.Reflection;
using System.Text.RegularExpressions;

namespace DataCleaner.Pipeline;

/// <summary>
/// Fits the advice in a message to the cmdlet that gives it. The engine serves every cmdlet, and does not know which
/// parameters the running one has.
/// </summary>
internal sealed class AdviceFilter(Type cmdlet)
{
    private static readonly Lazy<Dictionary<string, HashSet<string>>> ParametersByCmdlet = new(() =>
        typeof(AdviceFilter)
            .Assembly.GetExportedTypes()
            .Where(type => type.IsDefined(typeof(CmdletAttribute)))
            .ToDictionary(NameOf, ParametersOf)
    );

    private readonly List<string> _sideFiles = [];

    /// <summary>Notes a lookup, map or change list, to which the cmdlet's reading options do not apply.</summary>
    public void AddSideFile(string path) => _sideFiles.Add($"'{path}'");

    /// <summary>
    /// Leaves out each clause, after the first, that names a parameter which only other cmdlets have.
    /// </summary>
    public string Fit(string message)
    {
        if (!message.Contains(" -"))
            return message;

        // Paths and values are in quotes, and may hold anything.
        string masked = Regex.Replace(message, @"(?<!\w)'.*?'(?=[\s.,;:)]|$)", run => new string('_', run.Length));
        HashSet<string> own = ParametersByCmdlet.Value[NameOf(cmdlet)];
        string kept = "";
        bool advisesReading = false;
        foreach (Match clause in Regex.Matches(masked, ".+?([.;] |$)", RegexOptions.Singleline))
        {
            List<string> named = ParametersIn(clause.Value);
            if (kept.Length > 0 && !named.TrueForAll(own.Contains))
            {
                kept = Regex.Replace(kept, "; $", ". ");
                continue;
            }
            string text = message.Substring(clause.Index, clause.Length);
            bool startsSentence = kept.EndsWith(". ", StringComparison.Ordinal) && masked[clause.Index - 2] == ';';
            kept += startsSentence ? Capitalized(text) : text;
            advisesReading |= _sideFiles.Count > 0 && ParametersOf(typeof(IReadingParameters)).Overlaps(named);
        }
        return advisesReading && _sideFiles.Exists(message.Contains)
            ? $"{kept.TrimEnd()} For this file, give that option to Import-Table, "
                + "and pass its records in place of the path."
            : kept.TrimEnd();
    }

    /// <summary>Those of this module's parameters that do not belong to a cmdlet which the clause names.</summary>
    private static List<string> ParametersIn(string clause)
    {
        Dictionary<string, HashSet<string>> cmdlets = ParametersByCmdlet.Value;
        return
        [
            .. Regex
                .Matches(clause, @"(?<![\w-])-([A-Z][A-Za-z]+)")
                .Cast<Match>()
                .Select(match => match.Groups[1].Value)
                .Where(name =>
                    cmdlets.Values.Any(parameters => parameters.Contains(name))
                    && !cmdlets.Any(other => other.Value.Contains(name) && clause.Contains(other.Key))
                ),
        ];
    }

    private static string Capitalized(string text) => char.ToUpperInvariant(text[0]) + text.Substring(1);

    private static string NameOf(Type type) =>
        type.GetCustomAttribute<CmdletAttribute>() is { } name ? $"{name.VerbName}-{name.NounName}" : type.Name;

    private static HashSet<string> ParametersOf(Type type) =>
        [
            .. type.GetProperties()
                .Where(property => property.IsDefined(typeof(ParameterAttribute)))
                .SelectMany(property =>
                    (property.GetCustomAttribute<AliasAttribute>()?.AliasNames ?? []).Append(property.Name)
                ),
        ];
}
