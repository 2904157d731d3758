using System.Text;
using DataCleaner.Formats;
using DataCleaner.Formats.Delimited;
using DataCleaner.Formats.Workbooks;
using DataCleaner.Pipeline.Completion;
using DataCleaner.Reading;
using DataCleaner.Standards.Schemas;

namespace DataCleaner.Pipeline;

/// <summary>The options that say how a file is read.</summary>
public abstract class ReadingCmdlet : ModuleCmdlet
{
    private static readonly string[] TextOptions = [nameof(Delimiter), nameof(Encoding), nameof(Quoting)];

    private SchemaSource? _schema;

    [Parameter]
    [ArgumentCompleter(typeof(DelimiterCompleter))]
    public string? Delimiter { get; set; }

    [Parameter]
    [EncodingArgument]
    [ArgumentCompleter(typeof(EncodingCompleter))]
    public Encoding? Encoding { get; set; }

    [Parameter]
    public Quoting Quoting { get; set; }

    [Parameter]
    [ValidateNotNull]
    public string[]? Header { get; set; }

    [Parameter]
    public SwitchParameter NoHeader { get; set; }

    [Parameter]
    [ValidateRange(1, int.MaxValue)]
    public int HeaderLine { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Comment { get; set; }

    [Parameter]
    [ValidateRange(0, int.MaxValue)]
    public int SkipLast { get; set; }

    [Parameter]
    [Alias("Sheet")]
    [ValidateNotNullOrEmpty]
    public string? Entry { get; set; }

    protected ReadOptions Reading { get; set; } = new();

    /// <inheritdoc cref="ReadOptions.TakesAnyText"/>
    protected virtual bool TakesAnyText => false;

    protected virtual bool WritesTable => false;

    protected void TakeReadingOptions()
    {
        if (HeaderLine > 0 && NoHeader)
            throw Errors.Conflict("-HeaderLine", "-NoHeader");
        if (Comment?.IndexOfAny(['\r', '\n']) >= 0)
            throw new TableException(ErrorId.InvalidOption, "-Comment is how a line starts, so it has no line break.");
        string? delimiter = Delimiter is null ? null : Delimiters.ParseForReading(Delimiter);
        if ((Quoting, delimiter) is (Quoting.Single, ['\'', ..]) or (Quoting.Backslash, ['\\', ..]))
            throw Errors.Conflict($"-Delimiter {Delimiter}", $"-Quoting {Quoting}");
        Reading = new ReadOptions
        {
            Delimiter = delimiter,
            Encoding = Encoding,
            Quoting = IsBound(nameof(Quoting)) ? Quoting : null,
            Header = Header is null ? null : Array.ConvertAll(Header, name => name ?? ""),
            NoHeader = NoHeader,
            HeaderLine = HeaderLine > 0 ? HeaderLine : null,
            Comment = Comment,
            SkipLast = SkipLast,
            Entry = Entry,
            TakesAnyText = TakesAnyText,
        };
    }

    /// <summary>What the schema says of a file's dialect then counts when that file is opened.</summary>
    protected SchemaSource? ReadSchema(object? argument) => _schema = SchemaArgument.Read(argument, this);

    protected virtual Table Open(string path)
    {
        Table table = TableFormats.Open(path, _schema?.Complete(Reading, path) ?? Reading, this);
        try
        {
            if (table is WorkbookTable)
                WarnOfUnused(TextOptions, $"{table.Name} is a workbook");
            foreach (string warning in OptionWarnings.For(table, Reading, WritesTable))
                Warn(warning);
            return table;
        }
        catch
        {
            // -WarningAction Stop makes an error of a warning.
            table.Dispose();
            throw;
        }
    }

    /// <summary>Call when the first record is piped in.</summary>
    protected void WarnOfFileOptions() =>
        WarnOfUnused(
            [.. TextOptions, nameof(Header), nameof(NoHeader), nameof(HeaderLine), nameof(Entry)],
            "The records are piped in"
        );

    /// <summary>Whether a reading option has a use even where the input has none for it.</summary>
    protected virtual bool HasOtherUse(string parameter) => false;

    private void WarnOfUnused(string[] options, string why)
    {
        bool IsGiven(string name) =>
            MyInvocation.BoundParameters.TryGetValue(name, out object? value)
            && value is not (null or SwitchParameter { IsPresent: false });
        string[] unused = Array.FindAll(options, name => IsGiven(name) && !HasOtherUse(name));
        if (unused.Length == 0)
            return;
        Warn(
            $"{why}, so the reading {(unused.Length == 1 ? "option" : "options")} -{string.Join(" and -", unused)} had no effect."
                + (unused.Contains(nameof(Delimiter)) ? " To write another delimiter, give -ToDelimiter." : "")
                + (unused.Contains(nameof(Encoding)) ? " To write another encoding, give -ToEncoding." : "")
        );
    }
}
