using DataCleaner.Checks;
using DataCleaner.Reading;
using DataCleaner.Text;
using DataCleaner.Writing;

namespace DataCleaner.Fixes;

/// <summary>Adds piped records to the end of a file, under its own fields.</summary>
public sealed class AppendFix : Fix
{
    private readonly Table _records;
    private readonly ExportOptions _options;
    private readonly int[] _sources;
    private readonly string _ending;
    private bool _lacksEnding;

    public AppendFix(FileTable table, Table records, ExportOptions options)
        : base(table)
    {
        (_records, _options, _ending) = (records, options, Lines.TextOf(table.Dialect.LineEnding));
        _sources = [.. table.Fields.Names.Select((name, field) => options.NoHeader ? field : records.Fields.IndexOf(name))];
        if (records.Fields.All().Except(_sources).ToList() is { Count: > 0 } strangers)
        {
            throw new TableException(
                ErrorId.FieldNotFound,
                $"{table.Name} has no field for {Visible.List(strangers.ConvertAll(records.Fields.NameOf), 5)}, whose values would be lost. "
                    + $"Nothing was added. Its fields are {Visible.List(table.Fields.Names, 8)}; choose among them with Select-Object."
            );
        }
        ExamineEnd();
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
            edits.Edits.Add(batch.Rows[row].IsRecord ? Edit.OfRow(EditKind.Record, row, "Append") with { Record = record } : Edit.OfRow(EditKind.RemovedRow, row, "Append"));
        }
        return edits;
    }

    private NewValue ValueOf(string text)
    {
        Dialect dialect = Table.Dialect;
        bool mustQuote =
            _options.QuoteAll
            || (_options.ForExcel && text.IndexOfAny([',', ';', '\t']) >= 0)
            || (dialect is { HasQuotes: true, HasEscapes: false } && (text.Contains("\r") || (!dialect.IsTab && text.IndexOf((char)dialect.Quote) >= 0)));
        return new NewValue(new EditableValue(_options.ForExcel ? ExcelGuard.Defuse(text) : text), MustQuote: mustQuote);
    }

    private void ExamineEnd()
    {
        long? closingLine = null;
        Table.Read(batch =>
            () =>
            {
                int last = batch.RowCount - 1;
                _lacksEnding = batch.Rows[last].LineEnd == batch.EndOfLine(last);
                while (last >= 0 && batch.Rows[last].Kind == RowKind.EmptyLine)
                    last--;
                if (last >= 0)
                    closingLine = batch.Rows[last].Kind == RowKind.Filler || (batch.Rows[last].Kind == RowKind.Remark && batch.Dialect.Comment is null) ? batch.LineOf(last) : null;
            }
        );
        if (closingLine is not null)
        {
            throw new TableException(
                ErrorId.InvalidOption,
                $"Line {closingLine} of {Table.Name} closes the table, so no record can follow it. Nothing was added; make it a plain table with Convert-Table."
            );
        }
    }
}
