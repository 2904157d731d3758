using DataCleaner.Reading;
using DataCleaner.Standards.Json;
using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Standards.Schemas;

/// <summary>What a data resource says about how its file is read.</summary>
internal sealed class DeclaredDialect(JsonPlace resource, JsonPlace dialect, IRunHost host)
{
    public bool SkipsInitialSpace => Option("skipInitialSpace").Truth == true;

    public string? NullSequence => Option("nullSequence").OptionalText;

    private JsonPlace Sheet => dialect["sheetName"].Exists ? dialect["sheetName"] : dialect["excel"]["sheet"];

    private int? HeaderRow =>
        dialect["headerRows"] is { Value: List<object?> { Count: 1 } } rows
        && int.TryParse(rows.Items.First().Written, NumberStyles.None, CultureInfo.InvariantCulture, out int row)
        && row > 0
            ? row
            : null;

    /// <summary>Null unless it is a character that our reader supports as a quote.</summary>
    private char? Quote =>
        Option("quoteChar").OptionalText is [> ' ' and < '\u007F' and var sign]
        && Option("delimiter").OptionalText?.IndexOf(sign) is null or < 0
            ? sign
            : null;

    /// <summary>Fills in the options that the user did not give.</summary>
    public ReadOptions Complete(ReadOptions given)
    {
        bool hasNoHeader = given.NoHeader || (dialect["header"].Truth == false && given.SeeksHeader);
        ReadOptions options = given with
        {
            Delimiter = given.Delimiter ?? DeclaredDelimiter(),
            Encoding = given.Encoding ?? DeclaredEncoding(),
            NoHeader = hasNoHeader,
            HeaderLine = given.SeeksHeader && !hasNoHeader ? HeaderRow : given.HeaderLine,
            Comment = given.Comment ?? (dialect["commentChar"].OptionalText is { Length: > 0 } mark ? mark : null),
            Entry = given.Entry ?? Sheet.Value as string ?? resource["innerpath"].OptionalText,
        };
        return given.Quoting is not null ? options
            : Option("quoteChar").OptionalText is "" ? options with { Quoting = Quoting.None }
            : Quote is '\'' ? options with { Quoting = Quoting.Single }
            : Quote is { } sign and not '"' ? options with { Quoting = Quoting.Rfc4180, Quote = (byte)sign }
            : options;
    }

    /// <summary>Warns of each option that would change the reading, but that we do not apply.</summary>
    public void WarnOfUnapplied()
    {
        (JsonPlace Option, bool IsApplied, string Advice)[] options =
        [
            (dialect["headerRows"], HeaderRow is not null, "Give -HeaderLine and -HeaderRowCount"),
            (dialect["commentRows"], dialect["commentRows"].Written == "[]", "Give -Comment or -SkipLast"),
            (dialect["headerCase"], dialect["headerCase"].Value is true, "Names are compared case-sensitively"),
            (dialect["skipBlankRows"], dialect["skipBlankRows"].Value is false, "Run Remove-BlankRecord first"),
            (dialect["sheetNumber"], dialect["sheetNumber"].Written == "1", "Give the sheet's name as -Sheet"),
            (Sheet, Sheet.Value is string || Sheet.Written == "1", "Give the sheet's name as -Sheet"),
            (Option("escapeChar"), false, "For backslashes, give -Quoting Backslash"),
            (Option("doubleQuote"), Option("doubleQuote").Value is true, "Two quotes in a value are read as one"),
            (Option("quoteChar"), Quote is not null || Option("quoteChar").Value is "", "Give -Quoting"),
            (
                Option("lineTerminator"),
                Option("lineTerminator").Value is "\n" or "\r" or "\r\n",
                "Records end at line breaks"
            ),
        ];
        foreach ((JsonPlace option, _, string advice) in options.Where(own => own.Option.Exists && !own.IsApplied))
            host.Warn(option.Describe($"is not applied. {advice}"));
    }

    /// <summary>The standard puts these options in the dialect itself, and frictionless under csv.</summary>
    private JsonPlace Option(string name) => dialect[name].Exists ? dialect[name] : dialect["csv"][name];

    private string? DeclaredDelimiter() =>
        Option("delimiter").OptionalText is not { } delimiter ? null
        : Delimiters.IsUsable(delimiter) ? delimiter
        : throw Option("delimiter").Bad("cannot be used to separate fields");

    private Encoding? DeclaredEncoding()
    {
        JsonPlace name = resource["encoding"];
        if (!name.Exists)
            return null;
        if (PythonCodecs.Find(name.Text) is { } encoding)
            return encoding;
        if (!PythonCodecs.IsUnsupported(name.Text))
            throw name.Bad("is not a known encoding");
        host.Warn(name.Describe($"is {name.Text}, which .NET does not support, so the encoding is detected instead. To choose one, give -Encoding"));
        return null;
    }
}
