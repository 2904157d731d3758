using DataCleaner.Editing;
using DataCleaner.Formats.Common;
using DataCleaner.Formats.Delimited;
using DataCleaner.Formats.Delimited.Writing;
using DataCleaner.Tables;
using DataCleaner.Tables.Filters;
using DataCleaner.Text;

namespace DataCleaner.Transforms.Combining;

/// <summary>Adds piped records to the end of a file, under its own fields.</summary>
public sealed class AppendFix : Fix
{
    private readonly Table _records;
    private readonly ExportOptions _options;
    private readonly int[] _sources;
    private readonly string _ending;
    private readonly bool _lacksEnding;

    public AppendFix(FileTable table, Table records, ExportOptions options)
        : base(table)
    {
        (_records, _options, _ending) = (records, options, Lines.TextOf(table.Dialect.LineEnding));
        bool byName = table.HeaderLine is not null;
        _sources = [.. table.Fields.Names.Select((name, field) => byName ? records.Fields.IndexOf(name) : field)];
        if (records.Fields.All().Except(_sources).ToList() is { Count: > 0 } strangers)
        {
            throw new TableException(
                ErrorId.FieldNotFound,
                $"{table.Name} has no field for {Visible.List(strangers.ConvertAll(records.Fields.NameOf), 5)}, whose values would be lost. "
                    + $"Nothing was added. Its fields are {Visible.List(table.Fields.Names, 8)}; choose among them with Select-Object."
            );
        }
        table.FooterAdvice =
            "The new records go below it. Delete it from the file, or correct it and move it to the end.";
        _lacksEnding = LacksLastEnding(table);
    }

    /// <summary>Opens the file to append to. -NoHeader may mean no more than that its header is not to be repeated.</summary>
    public static FileTable Open(string path, Table records, ExportOptions options)
    {
        RefuseOtherEncoding(path, options.Encoding);
        var reading = new ReadOptions { Delimiter = options.Delimiter, Encoding = options.Encoding };
        if (options.NoHeader)
        {
            using var headed = FileTable.Open(path, reading, new SilentHost());
            reading = reading with { NoHeader = !records.Fields.Names.All(name => headed.Fields.IndexOf(name) >= 0) };
        }
        return FileTable.Open(path, reading, records.Host);
    }

    internal override Table Appended => _records;

    internal override EditList Plan(Batch batch)
    {
        var edits = new EditList();
        for (int row = 0; row < batch.RowCount && batch.FirstLine is null; row++)
        {
            if (batch.Text.FindInvalid(batch.Rows[row].Start, batch.Rows[row].End) >= 0)
                throw ExportRenderer.HalfCharacterIn(batch, row);
            string[] values = batch.StringsOf(row);
            var record = new NewRecord(
                [.. _sources.Select(source => ValueOf(source >= 0 && source < values.Length ? values[source] : ""))],
                _ending,
                _lacksEnding && batch.RecordOf(row) == 1 ? _ending : ""
            );
            edits.Edits.Add(
                batch.Rows[row].IsRecord
                    ? Edit.OfRow(EditKind.Record, row, "Append") with
                    {
                        Record = record,
                    }
                    : Edit.OfRow(EditKind.RemovedRow, row, "Append")
            );
        }
        return edits;
    }

    private static void RefuseOtherEncoding(string path, Encoding? given)
    {
        if (given is null or { CodePage: CodePages.Utf8 })
            return;
        using var found = FileTable.Open(path, new ReadOptions(), new SilentHost());
        bool isAscii = true,
            isValid = true;
        if (found.Transcoder.IsUtf8)
        {
            found.Read(batch =>
                () =>
                    (isAscii, isValid) = (
                        isAscii && Polyfills.IsAscii(batch.Text.Span),
                        isValid && batch.Text.Substitutions.Count == 0
                    )
            );
        }

        if (!isAscii && isValid)
        {
            throw new TableException(
                ErrorId.InvalidOption,
                $"{found.Name} is in UTF-8, so records in {given.WebName} cannot be added to it. Leave out -Encoding."
            );
        }
    }

    private NewValue ValueOf(string text)
    {
        Dialect dialect = Table.Dialect;
        bool mustQuote =
            _options.QuoteAll
            || (_options.ForExcel && text.IndexOfAny([',', ';', '\t']) >= 0)
            || (
                dialect is { HasQuotes: true, HasEscapes: false }
                && (
                    text.Contains("\r")
                    || text.Contains(dialect.Delimiter)
                    || (!dialect.IsTab && text.IndexOf((char)dialect.Quote) >= 0)
                )
            );
        return new NewValue(
            new EditableValue(_options.ForExcel ? ExcelGuard.Defuse(text) : text),
            MustQuote: mustQuote
        );
    }

    /// <summary>Whether the last line has no line ending. It fails if that line closes the table.</summary>
    internal static bool LacksLastEnding(Table table)
    {
        long? closingLine = null;
        bool lacksEnding = false;
        table.Read(batch =>
            () =>
            {
                int last = batch.RowCount - 1;
                lacksEnding = batch.Rows[last].LineEnd == batch.EndOfLine(last);
                while (last >= 0 && batch.Rows[last].Kind == RowKind.EmptyLine)
                    last--;
                if (last >= 0)
                {
                    closingLine =
                        batch.Rows[last].Kind == RowKind.Filler
                        || (batch.Rows[last].Kind == RowKind.Remark && batch.Dialect.Comment is null)
                            ? batch.LineOf(last)
                            : null;
                }
            }
        );
        if (closingLine is not null)
        {
            throw new TableException(
                ErrorId.InvalidOption,
                $"Line {closingLine} of {table.Name} closes the table, so no record can follow it. Nothing was added; make it a plain table with Convert-Table."
            );
        }
        return lacksEnding;
    }
}
