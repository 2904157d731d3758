using DataCleaner.Editing;
using DataCleaner.Formats.Common;
using DataCleaner.Formats.Containers;
using DataCleaner.Formats.Delimited;
using DataCleaner.Storage;
using DataCleaner.Tables;

namespace DataCleaner.Formats.Json;

/// <summary>An array of objects, or one object to a line, also inside gzip and zip.</summary>
internal sealed class JsonFormat : IWritableFormat
{
    private const int SampleBytes = 16 << 10;

    public static string[] Extensions { get; } = [".JSON", ".JSONL", ".NDJSON"];

    public static bool NamesLines(string name) => FileExtensions.ExtensionOf(name) is ".JSONL" or ".NDJSON";

    public Table? TryOpen(string path, ref Stream file, byte[] start, ReadOptions options, IRunHost host)
    {
        bool isNamedSo = Extensions.Contains(FileExtensions.ExtensionOf(path));

        // JSON under the name of a delimited table is usually a failed download, which that format reports.
        if (
            !isNamedSo
            && (
                JsonSniffer.StartsLikeText(start)
                || DelimitedFormat.Extensions.Contains(FileExtensions.ExtensionOf(path))
            )
        )
        {
            return null;
        }

        // JSON is read twice, so a pipe is taken into memory. One that may hold delimited text must stream on.
        if (
            !file.CanSeek
            && !isNamedSo
            && start is not [(byte)'{', ..] and not [(byte)'[', <= (byte)' ' or (byte)'{', ..]
        )
        {
            return null;
        }
        file = SourceFile.Rewound(file, start);
        var source = new SourceFile(path, file, options.Entry, start);
        if (source.IsZip && !(isNamedSo = Extensions.Contains(FileExtensions.ExtensionOf(source.TableFileName))))
            return null;
        if (!HoldsJson(source, options, isNamedSo, host))
            return null;
        if (TextOption(options) is { } option)
        {
            host.Warn($"'{path}' holds JSON, but was read as delimited text because {option} was given.");
            return null;
        }
        if (options.Json == JsonReading.Text)
        {
            WarnOfEscapes(source, options, host);
            return null;
        }
        try
        {
            return new JsonTable(path, source, options, host);
        }
        catch (TableException error) when (options.Json == JsonReading.TableOrText && IsNoTable(error))
        {
            host.Verbose($"{error.Message} It was read as text.");
            return null;
        }
    }

    public bool CanChangeInPlace(Table table) => false;

    public void RequireWritable(string path) { }

    public Fix Adapt(Fix fix, SaveTarget target, ExportOptions export) => fix;

    public ITableWriter CreateWriter(Fix fix, SaveTarget target, ExportOptions export) =>
        new JsonTableWriter(fix, target, export);

    private static bool IsNoTable(TableException error) =>
        error.Id is ErrorId.NotATable or ErrorId.RecordTooLarge or ErrorId.TooManyFields;

    /// <summary>These have always made JSON readable as lines of text.</summary>
    private static string? TextOption(ReadOptions options) =>
        options.Delimiter is not null ? "-Delimiter"
        : options.NoHeader ? "-NoHeader"
        : options.Header is not null ? "-Header"
        : options.HeaderLine is not null ? "-HeaderLine"
        : null;

    private static bool HoldsJson(SourceFile file, ReadOptions options, bool isNamedSo, IRunHost host)
    {
        using var text = new TextSource(
            file,
            options with
            {
                Tuning = options.Tuning with { BlockSize = SampleBytes },
            },
            host.Cancellation
        );
        text.ReadAhead(SampleBytes);
        while (
            JsonSniffer.SkipBlanks(text.Unused.Span).Length < SampleBytes / 2
            && text.Unused.Length < Limits.SampleBytes
            && text.TryReadFurther()
        )
        {
            // Blank lines may come first.
        }
        return JsonSniffer.IsJson(text.Unused, text.IsFinished, isNamedSo);
    }

    /// <summary>A fix that copies the text does not see the characters that are written as escapes.</summary>
    private static void WarnOfEscapes(SourceFile file, ReadOptions options, IRunHost host)
    {
        using var text = new TextSource(file, options, host.Cancellation);
        while (!text.IsFinished)
        {
            text.Unused.RemoveStart(Math.Max(0, text.Unused.Length - JsonStrings.LongestEscape));
            text.ReadAhead(text.Unused.Length + 1);
            for (
                ReadOnlySpan<byte> rest = text.Unused.Span;
                rest.IndexOf(@"\u"u8) is >= 0 and int at;
                rest = rest[(at + 2)..]
            )
            {
                if (JsonStrings.ReadEscape(rest[at..], out char character) > 0 && character is < ' ' or > '~')
                {
                    host.Warn(
                        $"{file.Name} is cleaned as text, so that its JSON stays as it is. Characters that it "
                            + "writes as "
                            + $"escapes, such as \\u{(int)character:x4}, are left alone. To clean those too, "
                            + "write the table to a name that ends in .csv."
                    );
                    return;
                }
            }
        }
    }
}
