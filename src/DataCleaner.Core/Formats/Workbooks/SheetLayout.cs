using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Formats.Workbooks;

/// <summary>The position of a table on its sheet. The first row is the header's, if there is one.</summary>
internal sealed record SheetLayout(int FirstRow, int LastRow, ColumnRange Columns, int? HeaderRow, Doubt? Doubt = null)
{
    public static SheetLayout Empty { get; } = new(1, 0, ColumnRange.None, null);

    public int HeaderRowCount { get; init; } = 1;

    public bool IsInHeader(int row) => row >= HeaderRow && row < HeaderRow + HeaderRowCount;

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
            header = search.Find(table.Path!, rows, survey.Filled, options.Reading.HeaderRowCount);
        }

        int height = options.Reading.HeaderRowCount ?? 1,
            headerEnd = header + height - 1 ?? 0;
        if (height > 1 && rowCount > 0 && headerEnd > rowCount)
            throw TallHeader.CutShort(table.Name, rowCount - header!.Value + 1);

        // Titles and footers do not widen the table, so one in column A does not add a field to a table at B3.
        ColumnRange columns = survey
            .Rows.TakeWhile(row => row.Number <= headerEnd)
            .Where(row => row.Number >= header)
            .Aggregate(ColumnRange.None, (range, row) => range.With(row.Filled));
        int records = survey.Rows.Count(row => row.Number > headerEnd && !row.IsComment) - SkippedValueRows(survey, options.SkipLast),
            first = header ?? int.MaxValue,
            last = headerEnd;
        foreach ((int number, ColumnRange filled, bool isComment) in survey.Rows)
        {
            if (number > headerEnd && !isComment && records-- > 0)
                (first, last, columns) = (Math.Min(first, number), number, columns.With(filled));
        }
        return columns.Count == 0
            ? Empty
            : new SheetLayout(first, last, columns, header, search.Doubt) { HeaderRowCount = height };
    }

    /// <summary>
    /// Every column is a field, whatever the header names, as in the CSV that Excel would save. So no record is
    /// broken, and a cleaned copy has every value.
    /// </summary>
    public FieldList FieldsOf(SheetSurvey survey, IReadOnlyList<string>? givenNames, TallHeader? tall)
    {
        List<string> names = [.. givenNames ?? tall?.Names ?? HeaderIn(survey).FirstOrDefault() ?? []];
        names.AddRange(Enumerable.Repeat("", Math.Max(0, Columns.Count - names.Count)));
        var fields = new FieldList(names);

        // With no header, there is no blank name to find fault with.
        return HeaderRow is null || givenNames is not null ? new FieldList(fields.Names) : fields;
    }

    /// <summary>Null unless the header has several rows.</summary>
    public TallHeader? TallHeaderOf(SheetSurvey survey)
    {
        if (HeaderRow is not { } top || HeaderRowCount == 1)
            return null;
        int left = Columns.First;
        return new TallHeader(
            HeaderIn(survey),
            from range in survey.Features.Merges
            where IsInHeader(range.Top) && range.Columns.First >= left
            select new HeaderMerge(
                range.Top - top,
                range.Bottom - top,
                range.Columns.First - left,
                range.Columns.Last - left
            )
        );
    }

    /// <summary>A row of totals with no stored results has no value, but is still one of the last rows.</summary>
    private static int SkippedValueRows(SheetSurvey survey, int skipLast)
    {
        if (skipLast == 0 || survey.Formulas.UncalculatedCount == 0)
            return skipLast;
        HashSet<int> onlyFormulas = [.. survey.Formulas.Uncalculated.Select(cell => cell.Row)];
        onlyFormulas.ExceptWith(survey.Rows.Select(row => row.Number));
        return survey
            .Rows.Where(row => !row.IsComment)
            .Select(row => row.Number)
            .Concat(onlyFormulas)
            .OrderByDescending(row => row)
            .Take(skipLast)
            .Count(row => !onlyFormulas.Contains(row));
    }

    private string[][] HeaderIn(SheetSurvey survey)
    {
        if (HeaderRow is not { } top)
            return [];
        string[][] rows = [.. Enumerable.Repeat<string[]>([], HeaderRowCount)];
        using var builder = new SheetBatchBuilder(this, Columns.Count);
        foreach (
            SheetRow row in survey.Read().SkipWhile(row => row.Number < top).TakeWhile(row => IsInHeader(row.Number))
        )
        {
            builder.Add(row);
            rows[row.Number - top] = builder.Batch.StringsOf(builder.Batch.RowCount - 1);
        }
        return rows;
    }
}
