using DataCleaner.Editing;
using DataCleaner.Formats.Common;
using DataCleaner.Formats.Structured;
using DataCleaner.Storage;
using DataCleaner.Text;

namespace DataCleaner.Formats.Parquet.Writing;

/// <summary>Writes a table as Parquet, holding one row group at a time.</summary>
internal sealed class ParquetWriter(Fix fix, SaveTarget target, ExportOptions export)
    : StructuredWriter(fix, target, export)
{
    private const int GroupRows = 120_000;

    protected override string FormatName => "Parquet";

    protected override ulong TypesOf(ReadOnlySpan<byte> value, ulong possible) => ColumnTypes.Of(value, possible);

    protected override ulong TypesFor(ValueKinds source) => ColumnTypes.All;

    protected override bool IsText(TypedField field) => ColumnTypes.Choose(field).Type == ColumnType.Text;

    protected override void WriteTo(AtomicFile file, IReadOnlyList<TypedField> fields)
    {
        if (fields.Count == 0)
        {
            Notes.Add($"'{Target.Path}' is an empty file, because Parquet cannot hold a table with no fields.");
            return;
        }
        NoteMixedScales(fields);
        IParquetEncoder encoder = Libraries.Create<IParquetEncoder>("Parquet.ParquetEncoder");
        encoder.Start([.. fields.Select(ColumnTypes.Choose)], file.Write);
        var group = new List<RecordPage>();
        (long rows, long bytes) = (0, 0);
        void Flush()
        {
            try
            {
                if (rows > 0)
                    encoder.WriteGroup(group);
            }
            catch (Exception error) when (error is FormatException or OverflowException)
            {
                // The first reading found that every value fits its type.
                Table.ThrowIfChanged();
                throw;
            }
            group.ForEach(page => page.Dispose());
            group.Clear();
            (rows, bytes) = (0, 0);
        }

        ReadPages(
            page =>
                () =>
                {
                    group.Add(page);
                    (rows, bytes) = (rows + page.RowCount, bytes + page.Bytes);
                    if (rows >= GroupRows || bytes >= Table.MemoryBudget / 2)
                        Flush();
                },
            keepsPages: true
        );
        Flush();
        encoder.Finish();
    }

    private void NoteMixedScales(IReadOnlyList<TypedField> fields)
    {
        // A field that had a type in its source gets the warning about lost types.
        string[] names =
        [
            .. fields
                .Where(field => (field.Source & ValueKinds.Typed) == 0 && ColumnTypes.HasMixedScales(field))
                .Select(field => $"'{Visible.Shorten(field.Name, 40)}'"),
        ];
        if (names.Length > 0)
        {
            Notes.Add(
                $"The numbers in {Visible.List(names, 5)} were written to '{Target.Path}' as text, because they differ in "
                    + "their decimal places, as 1.5 and 2.50 do. To store them as numbers, first give them all the same "
                    + "places with Convert-FieldNumber -Decimals."
            );
        }
    }
}
