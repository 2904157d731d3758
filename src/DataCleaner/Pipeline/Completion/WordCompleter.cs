using System.Collections;
using System.Management.Automation.Language;
using DataCleaner.Auditing;
using DataCleaner.Checks.Findings;
using DataCleaner.Text;

namespace DataCleaner.Pipeline.Completion;

/// <summary>Offers the words that start with what was typed, quoted where they need it.</summary>
public abstract class WordCompleter : IArgumentCompleter
{
    public IEnumerable<CompletionResult> CompleteArgument(
        string commandName,
        string parameterName,
        string wordToComplete,
        CommandAst commandAst,
        IDictionary fakeBoundParameters
    )
    {
        string start = wordToComplete.Trim('\'', '"');
        return Words(parameterName, commandAst, fakeBoundParameters)
            .Where(word => word.StartsWith(start, StringComparison.OrdinalIgnoreCase))
            .Select(word => new CompletionResult(
                CommandText.Argument(word),
                Visible.Text(word),
                CompletionResultType.ParameterValue,
                Visible.Text(word)
            ));
    }

    protected abstract IEnumerable<string> Words(string parameter, CommandAst command, IDictionary bound);
}

public sealed class DelimiterCompleter : WordCompleter
{
    protected override IEnumerable<string> Words(string parameter, CommandAst command, IDictionary bound) =>
        Delimiters
            .Detectable.Select(Delimiters.NameOf)
            .Concat(
                "Export-Table".Equals(command.GetCommandName(), StringComparison.OrdinalIgnoreCase)
                    ? []
                    : [Delimiters.Whitespace]
            );
}

public sealed class EncodingCompleter : WordCompleter
{
    protected override IEnumerable<string> Words(string parameter, CommandAst command, IDictionary bound) =>
        [
            "utf8",
            "utf8BOM",
            "utf-16",
            "utf-16BE",
            "utf-32",
            "windows-1252",
            "windows-1250",
            "windows-1251",
            "latin1",
            "macintosh",
            "ibm850",
            "shift_jis",
            "gb18030",
            "ascii",
        ];
}

public sealed class GremlinCompleter : WordCompleter
{
    protected override IEnumerable<string> Words(string parameter, CommandAst command, IDictionary bound) =>
        GremlinNames.Abbreviations;
}

public sealed class CheckCompleter : WordCompleter
{
    protected override IEnumerable<string> Words(string parameter, CommandAst command, IDictionary bound) =>
        Enum.GetNames(typeof(AuditCheck)).OrderBy(name => name, StringComparer.Ordinal);
}
