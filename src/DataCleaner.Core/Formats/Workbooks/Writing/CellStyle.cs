namespace DataCleaner.Formats.Workbooks.Writing;

/// <summary>How a cell looks. Colours are six hexadecimal digits.</summary>
internal sealed record CellStyle
{
    public const string TextFormat = "@",
        General = "General";

    public static CellStyle Plain { get; } = new();

    public static CellStyle Header { get; } = new() { IsBold = true };

    /// <summary>
    /// The index of a style that the workbook has. Only the number format and the quote are then changed.
    /// </summary>
    public int? BasedOn { get; init; }

    /// <summary>Null for General, or for the format of <see cref="BasedOn"/>.</summary>
    public string? Format { get; init; }

    public bool IsBold { get; init; }

    public bool IsUnderlined { get; init; }

    /// <summary>In points; null for the workbook's usual size.</summary>
    public int? Size { get; init; }

    public string? Color { get; init; }

    public string? Fill { get; init; }

    /// <summary>The colour of a thin line round the cell.</summary>
    public string? Border { get; init; }

    public bool Wraps { get; init; }

    public bool IsAtTop { get; init; }

    /// <summary><c>left</c>, <c>center</c> or <c>right</c>; null to go by the type of the value.</summary>
    public string? Side { get; init; }

    /// <summary>Whether text stays text when someone edits the cell, even if it looks like a formula.</summary>
    public bool IsQuoted { get; init; }
}
