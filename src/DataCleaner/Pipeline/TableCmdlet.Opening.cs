using DataCleaner.Formats;
using DataCleaner.Formats.Delimited;
using DataCleaner.Formats.Json;
using DataCleaner.Formats.Structured;
using DataCleaner.Formats.Workbooks;
using DataCleaner.Standards.Schemas;

namespace DataCleaner.Pipeline;

// How a file is opened, and the warnings about reading options that had no effect.
public abstract partial class TableCmdlet
{
    private static readonly string[] TextOptions = [nameof(Delimiter), nameof(Encoding), nameof(Quoting)];

    private static readonly string[] LayoutOptions = [nameof(Quoting), nameof(Header), nameof(NoHeader), nameof(HeaderLine), nameof(HeaderRowCount), nameof(Comment)];

    private SchemaSource? _schema;

    protected ReadOptions Reading { get; set; } = new();

    /// <inheritdoc cref="ReadOptions.TakesAnyText"/>
    protected virtual bool TakesAnyText => false;

    protected virtual bool WritesTable => false;

    /// <summary>
    /// Reads the schema, and remembers it so that a dialect which it declares is used when the file is opened.
    /// </summary>
    protected SchemaSource? ReadSchema(object? argument) => _schema = SchemaArgument.Read(argument, this);

    protected virtual JsonReading JsonReadingOf(string path) => TakesAnyText ? JsonReading.TableOrText : JsonReading.Table;

    protected virtual Table Open(string path)
    {
        ReadOptions options = Reading with { Json = JsonReadingOf(path) };
        Table table = TableFormats.Open(path, _schema?.Complete(options, path) ?? options, this);
        try
        {
            if (table is SheetTable)
                WarnOfUnused(TextOptions, $"{table.Name} is a workbook");
            if (table is StructuredTable structured)
                WarnOfUnused(table is JsonTable ? LayoutOptions : [.. LayoutOptions, nameof(Delimiter), nameof(Encoding)], $"{table.Name} is {structured.FormatName}");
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
    private void WarnOfFileOptions() =>
        WarnOfUnused(
            [.. TextOptions, nameof(Header), nameof(NoHeader), nameof(HeaderLine), nameof(HeaderRowCount), nameof(Entry)],
            "The records are piped in"
        );

    /// <summary>Whether a reading option is used for something else, even if it does not apply to the input.</summary>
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
