namespace DataCleaner.Formats.Workbooks;

/// <param name="Part">Where the workbook keeps the sheet's cells. Null for a sheet with none, such as a chart.</param>
/// <param name="HasData">Null if the sheet must be read to find out.</param>
internal sealed record Sheet(string Name, bool IsHidden, string? Part, bool? HasData = null);

/// <summary>All that a format of workbook must provide. <see cref="SheetTable"/> makes the table from it.</summary>
internal interface IWorkbook : IDisposable
{
    /// <summary>What a message calls a file of this format.</summary>
    string FormatName { get; }

    List<Sheet> Sheets { get; }

    /// <summary>How far through the file the last read was.</summary>
    double Fraction { get; }

    /// <param name="dropsZeros">Whether a formula whose stored result is 0 is read as empty.</param>
    ISheetReader Read(Sheet sheet, bool dropsZeros = false);
}

/// <summary>One reading of a sheet, which gives the rows that have a value.</summary>
internal interface ISheetReader : IDisposable
{
    FormulaTally Formulas { get; }

    /// <summary>Complete only at the end of the sheet.</summary>
    SheetFeatures Features { get; }

    /// <summary>How much has been read, after unpacking. The rows may not be out of all proportion to it.</summary>
    long BytesRead { get; }

    /// <returns>Null at the end.</returns>
    SheetRow? Next();
}
