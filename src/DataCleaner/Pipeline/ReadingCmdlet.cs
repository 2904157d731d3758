using System.Text;
using DataCleaner.Standards;

namespace DataCleaner.Pipeline;

/// <summary>The options that say how a file is read.</summary>
public abstract class ReadingCmdlet : ModuleCmdlet
{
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

    protected virtual Table Open(string path) => TableFile.Open(path, _schema?.Complete(Reading, path) ?? Reading, this);
}
