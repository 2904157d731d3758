using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Formats.Workbooks;

/// <summary>Where on its sheet a table stands. The first row is the header's, if there is one.</summary>
internal sealed record SheetLayout(int FirstRow, int LastRow, ColumnRange Columns, int? HeaderRow, Doubt? Doubt = null)
{
    public static SheetLayout Empty { get; } = new(1, 0, ColumnRange.None, null);

    public static SheetLayout Find(SheetSurvey survey, SheetOptions options, Table table)
    {
        int? header = options.Reading.HeaderLine;
        int rowCount = survey.Rows.Count == 0 ? 0 : survey.Rows[^1].Number;
        if (header > Math.Max(1, rowCount))
        {
            throw new TableException(
                ErrorId.HeaderNotFound,
                $"The sheet of {table.Name} has only {Visible.Count(rowCount, "row")}. Give a smaller -HeaderLine."
            );
        }
        var search = new HeaderSearch(table.Host);
        if (header is null && options.Reading.HasHeader && survey.Rows.Exists(row => !row.IsComment))
        {
            IEnumerable<SheetRow> rows = survey.Read().Where(row => !options.IsComment(row));
            header = search.Find(table.Path!, rows, survey.Filled);
        }

        // Titles and footers do not widen the table, so one in column A does not add a field to a table at B3.
        int headerIndex = survey.Rows.FindIndex(row => row.Number == header);
        ColumnRange columns = headerIndex < 0 ? ColumnRange.None : survey.Rows[headerIndex].Filled;
        int records = survey.Rows.Count(row => row.Number > (header ?? 0) && !row.IsComment) - options.SkipLast,
            first = header ?? int.MaxValue,
            last = header ?? 0;
        foreach ((int number, ColumnRange filled, bool isComment) in survey.Rows)
        {
            if (number > (header ?? 0) && !isComment && records-- > 0)
                (first, last, columns) = (Math.Min(first, number), number, columns.With(filled));
        }
        return columns.Count == 0 ? Empty : new SheetLayout(first, last, columns, header, search.Doubt);
    }

    /// <summary>
    /// Every column is a field, whatever the header names, as in the CSV that Excel would save. So no record is
    /// broken, and a cleaned copy has every value.
    /// </summary>
    public FieldList FieldsOf(SheetSurvey survey, IReadOnlyList<string>? givenNames)
    {
        List<string> names = [.. givenNames ?? NamesIn(survey)];
        names.AddRange(Enumerable.Repeat("", Math.Max(0, Columns.Count - names.Count)));
        var fields = new FieldList(names);

        // With no header, there is no blank name to find fault with.
        return HeaderRow is null || givenNames is not null ? new FieldList(fields.Names) : fields;
    }

    private string[] NamesIn(SheetSurvey survey)
    {
        SheetRow header = HeaderRow is null ? default : survey.Read().FirstOrDefault(row => row.Number >= HeaderRow);
        if (header.Number != HeaderRow)
            return [];
        using var builder = new SheetBatchBuilder(this, Columns.Count);
        builder.Add(header);
        return builder.Batch.StringsOf(0);
    }
}
