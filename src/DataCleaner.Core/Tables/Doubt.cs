namespace DataCleaner.Tables;

/// <summary>A sign that a file was misread: the cause, and an option that works.</summary>
/// <param name="Message">What follows the table's name in a sentence.</param>
internal sealed record Doubt(long Line, string Message)
{
    /// <summary>Whether it explains what the other warnings about the layout only guess at.</summary>
    public bool ReplacesWarnings { get; init; }

    /// <summary>Whether <see cref="Line"/> seems to be a further row of the header.</summary>
    public bool IsHeaderRow { get; init; }

    public string About(string tableName) => $"{tableName} {Message}";
}
