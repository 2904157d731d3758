using System.Collections;
using System.Management.Automation.Language;
using DataCleaner.Formats;
using DataCleaner.Reading;
using DataCleaner.Text;

namespace DataCleaner.Pipeline.Completion;

/// <summary>
/// Offers the field names of the file on the command line, or of the one at the start of the pipeline.
/// </summary>
public sealed class FieldCompleter : WordCompleter
{
    protected override IEnumerable<string> Words(string parameter, CommandAst command, IDictionary bound)
    {
        var session = (SessionState)ScriptBlock.Create("$ExecutionContext.SessionState").Invoke()[0].BaseObject;
        bool isOfLookup = parameter is "LookupOn" or "Field" && bound.Contains("Lookup");
        object? source = isOfLookup
            ? bound["Lookup"]
            : bound["Path"] ?? bound["LiteralPath"] ?? UpstreamFile(command, session);
        try
        {
            object? first = PipedRecords.Items(source).FirstOrDefault();
            if (
                (
                    PipedRecords.Unwrap(first) is string pattern
                        ? session.Expand(pattern)[0]
                        : SideTable.PathOf(first, session)
                )
                is not { } path
            )
            {
                return [];
            }

            using Table table = TableFormats.Open(
                path,
                isOfLookup ? new ReadOptions() : OptionsIn(bound),
                new SilentHost()
            );
            return table.Fields.Names;
        }
        catch (TableException)
        {
            return [];
        }
    }

    private static string? UpstreamFile(CommandAst command, SessionState session)
    {
        if (
            command.Parent is not PipelineAst pipeline
            || pipeline.PipelineElements[0] is not CommandAst first
            || first == command
        )
        {
            return null;
        }

        string folder = session.Path.CurrentFileSystemLocation.ProviderPath;
        return first
            .CommandElements.Skip(1)
            .OfType<StringConstantExpressionAst>()
            .Select(word => word.Value)
            .FirstOrDefault(word =>
                word.IndexOfAny(Path.GetInvalidPathChars()) < 0 && File.Exists(Path.Combine(folder, word))
            );
    }

    private static ReadOptions OptionsIn(IDictionary bound) =>
        new()
        {
            Delimiter = bound["Delimiter"] is { } delimiter
                ? Delimiters.ParseForReading(ValueText.Of(delimiter))
                : null,
            Encoding = bound["Encoding"] is { } encoding ? EncodingArgumentAttribute.From(encoding) : null,
            Header = bound["Header"] is { } names ? [.. PipedRecords.Items(names).Select(ValueText.Of)] : null,
            NoHeader = LanguagePrimitives.IsTrue(bound["NoHeader"]),
            HeaderLine = int.TryParse(ValueText.Of(bound["HeaderLine"]), out int line) && line > 0 ? line : null,
            HeaderRowCount =
                int.TryParse(ValueText.Of(bound["HeaderRowCount"]), out int rows) && rows is > 0 and <= 100
                    ? rows
                    : null,
            Quoting = Enum.TryParse(ValueText.Of(bound["Quoting"]), true, out Quoting quoting) ? quoting : null,
            Comment = ValueText.Of(bound["Comment"]) is { Length: > 0 } comment ? comment : null,
            Entry = bound["Entry"] is { } entry ? ValueText.Of(entry) : null,
        };
}
