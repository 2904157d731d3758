using DataCleaner.Editing;
using DataCleaner.Formats.Workbooks.Writing;
using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Formats.Workbooks.Exporting;

/// <summary>Where on a sheet new records go: below its last value, and each field under its own name.</summary>
/// <param name="Arrangement">The records, with their fields in the order of the sheet's.</param>
/// <param name="FirstColumn">From 0.</param>
internal sealed record AppendPlace(Fix Arrangement, int FirstColumn, int LastRow)
{
    public bool NeedsHeader { get; init; }

    /// <summary>Whether the last row is a record, whose looks the new rows should have.</summary>
    public bool EndsInRecord { get; init; }

    public IEnumerable<int> FieldsWithCodes { get; init; } = [];

    /// <param name="noHeader">May mean no more than that the header is not to be repeated.</param>
    public static AppendPlace Find(string path, string sheet, Table records, bool noHeader)
    {
        var reading = new ReadOptions { Entry = sheet };
        using (Table headed = TableFormats.Open(path, reading, new SilentHost()))
        {
            if (headed.Fields.Count == 0)
                return new AppendPlace(new Fix(records), 0, 0) { NeedsHeader = !noHeader };
            reading = reading with
            {
                NoHeader = noHeader && !records.Fields.Names.All(name => headed.Fields.IndexOf(name) >= 0),
            };
        }

        using var table = (SheetTable)TableFormats.Open(path, reading, records.Host);
        table.FooterAdvice =
            "The new records go below it. Delete it from the sheet, or correct it and move it to the end.";
        int SourceOf(string name, int field) =>
            table.HeaderLine is null ? field
            : records.Fields.IndexOf(name) is >= 0 and int source ? source
            : records.Fields.Count;
        int[] sources = [.. table.Fields.Names.Select(SourceOf)];
        if (records.Fields.All().Except(sources).ToList() is { Count: > 0 } unknownFields)
        {
            throw new TableException(
                ErrorId.FieldNotFound,
                $"The sheet '{Visible.Text(sheet)}' of {table.Name} has no field for "
                    + $"{Visible.List(unknownFields.ConvertAll(records.Fields.NameOf), 5)}, whose values would be lost. "
                    + $"Nothing was added. Its fields are {Visible.List(table.Fields.Names, 8)}; choose among them "
                    + "with Select-Object."
            );
        }
        return new AppendPlace(new Arranged(records, sources), table.Layout.Columns.First, table.Layout.LastRow)
        {
            EndsInRecord = table.Layout.LastRow != table.HeaderLine,
            FieldsWithCodes = FindCodes(table),
        };
    }

    private static HashSet<int> FindCodes(Table table)
    {
        var fields = new HashSet<int>();
        table.Read(batch =>
            () =>
            {
                for (int row = 0; row < batch.RowCount; row++)
                {
                    RowValues values = batch.Split(row);
                    for (int field = 0; batch.Rows[row].IsRecord && field < values.Count; field++)
                    {
                        if (!batch.IsTyped(row, field) && CellKinds.Of(values[field], isTyped: false) == CellKind.Code)
                            fields.Add(field);
                    }
                }
            }
        );
        return fields;
    }

    /// <param name="sources">An index past the last field means a field that the records lack.</param>
    private sealed class Arranged(Table records, int[] sources) : Fix(records)
    {
        internal override int[] KeptFields => sources;
    }
}
