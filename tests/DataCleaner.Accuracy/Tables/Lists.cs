using System.Globalization;

namespace DataCleaner.Accuracy.Tables;

/// <summary>Reads the compact lists that the tables are made from. Each list runs from common to rare.</summary>
internal static class Lists
{
    /// <summary>Items are separated by semicolons or line breaks.</summary>
    public static string[] Items(string text) =>
        text.Split([';', '\n'], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);

    /// <summary>Items whose parts are separated by bars.</summary>
    public static string[][] Rows(string text) => [.. Items(text).Select(item => item.Split('|'))];

    public static decimal Number(string text) => decimal.Parse(text, CultureInfo.InvariantCulture);
}
