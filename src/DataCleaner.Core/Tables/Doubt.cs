namespace DataCleaner.Tables;

/// <summary>A sign that a file was misread, with its cause and an option that reads it correctly.</summary>
/// <param name="Message">The text that goes after the table's name in a message.</param>
internal sealed record Doubt(long Line, string Message)
{
    /// <summary>
    /// Whether it explains the problem better than the other warnings about the layout, which are then left out.
    /// </summary>
    public bool ReplacesWarnings { get; init; }

    /// <summary>Whether <see cref="Line"/> seems to be a further row of the header.</summary>
    public bool IsHeaderRow { get; init; }

    public string About(string tableName) => $"{tableName} {Message}";
}
