using DataCleaner.Text;

namespace DataCleaner.Formats.Workbooks.Writing;

/// <summary>What Excel can hold.</summary>
internal static class SheetLimits
{
    public const int Rows = 1 << 20,
        Columns = ColumnRange.Most,
        Characters = 32_767;

    private const int NameLength = 31;

    /// <summary>Excel counts UTF-16 units.</summary>
    [MethodImpl(Inline)]
    public static bool IsTooLong(ReadOnlySpan<byte> value) =>
        value.Length > Characters && Utf8Text.Decode(value).Length > Characters;

    public static TableException TooLarge(string problem) =>
        new(ErrorId.TooLargeForWorkbook, $"{problem} Nothing was written. Write a .csv file, which has no such limit.");

    public static TableException TooManyRows(string tableName) =>
        TooLarge($"The records of {tableName} do not fit in the {Visible.Number(Rows)} rows of an Excel sheet.");

    /// <summary>Why Excel does not allow the name for a sheet; null if it does.</summary>
    public static string? ProblemWith(string name) =>
        name.Length > NameLength ? $"has more than {NameLength} characters"
        : name.Trim().Length == 0 ? "is blank"
        : name.IndexOfAny([':', '\\', '/', '?', '*', '[', ']']) >= 0 ? @"has one of the characters : \ / ? * [ ]"
        : name[0] == '\'' || name[^1] == '\'' ? "starts or ends with an apostrophe"
        : name.Equals("History", StringComparison.OrdinalIgnoreCase) ? "is reserved"
        : Utf8Text.Decode(Utf8Text.Encode(name)).Any(unit => unit is < ' ' or >= '\uFFFD')
            ? "has a character that cannot be shown"
        : null;
}
