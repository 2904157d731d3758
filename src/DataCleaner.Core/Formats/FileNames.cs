using DataCleaner.Formats.Common;
using DataCleaner.Formats.Delimited;
using DataCleaner.Tables;

namespace DataCleaner.Formats;

/// <summary>Keeps a schema or a report from being written under the name of another format.</summary>
public static class FileNames
{
    /// <summary>Refuses a name that promises something other than a JSON document. JSON is valid YAML too.</summary>
    public static void RequireJson(string path, IRunHost host) => Require(path, host, "JSON", ".JSON", ".YAML", ".YML");

    public static void RequireHtml(string path, IRunHost host) => Require(path, host, "a web page", ".HTML", ".HTM");

    /// <summary>The name of a delimited table is that of some text, so it gets only a warning.</summary>
    private static void Require(string path, IRunHost host, string content, params string[] fitting)
    {
        string extension = Delimiters.ExtensionOf(path),
            advice = $"End the name in {fitting[0].ToLowerInvariant()}{(fitting[0] == ".HTML" ? ", or in .xlsx, .json, .md or .xml for another kind of report" : "")}.";
        if (fitting.Contains(extension))
            return;
        ITableFormat? format = TableFormats.Named(extension);
        if (format is DelimitedFormat)
        {
            host.Warn($"'{path}' will hold {content}, not a table. {advice}");
        }
        else if (
            format is not null
            || FileExtensions.IsDocument(extension)
            || FileExtensions.IsBinary(extension)
            || extension == ".GZ"
        )
        {
            throw Refusal(path, content, advice);
        }
    }

    internal static TableException Refusal(string path, string content, string advice) =>
        new(
            ErrorId.InvalidOption,
            $"'{path}' would hold {content}, but its extension belongs to a different format. Nothing was written. "
                + $"{advice}"
        );
}
