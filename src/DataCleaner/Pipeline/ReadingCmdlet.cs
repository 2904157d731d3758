using System.Text;

namespace DataCleaner.Pipeline;

/// <summary>The options that say how a file is read.</summary>
public abstract class ReadingCmdlet : ModuleCmdlet
{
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
    public string? Entry { get; set; }

    protected ReadOptions Reading { get; set; } = new();

    protected void TakeReadingOptions()
    {
        if (HeaderLine > 0 && (NoHeader || Header is not null))
            throw Errors.Conflict("-HeaderLine", NoHeader ? "-NoHeader" : "-Header");
        Reading = new ReadOptions
        {
            Delimiter = ParseDelimiter(),
            Encoding = Encoding,
            Quoting = IsBound(nameof(Quoting)) ? Quoting : null,
            Header = Header is null ? null : Array.ConvertAll(Header, name => name ?? ""),
            NoHeader = NoHeader,
            HeaderLine = HeaderLine > 0 ? HeaderLine : null,
            Entry = Entry,
        };
    }

    protected virtual string? ParseDelimiter() => Delimiter is null ? null : Delimiters.Parse(Delimiter);

    protected virtual Table Open(string path) => TableFile.Open(path, Reading, this);
}
