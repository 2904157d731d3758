using System.Globalization;
using System.Text;

namespace DataCleaner.Accuracy.Planting;

/// <summary>Ways to spoil a value. Each gives null or the same value where it cannot apply.</summary>
internal static class Edits
{
    private static readonly string[] Keyboard = ["qwertyuiop", "asdfghjkl", "zxcvbnm"];

    public static string? DropLetter(Cell cell) => InWord(cell, (text, at) => text.Remove(at, 1));

    public static string? DoubleLetter(Cell cell) => InWord(cell, (text, at) => text.Insert(at, $"{text[at]}"));

    public static string? SwapLetters(Cell cell) =>
        InWord(cell, (text, at) => $"{text[..at]}{text[at + 1]}{text[at]}{text[(at + 2)..]}");

    public static string? HitNextKey(Cell cell) =>
        InWord(
            cell,
            (text, at) =>
            {
                string row = Keyboard.First(keys => keys.Contains(text[at]));
                int key = row.IndexOf(text[at]);
                return $"{text[..at]}{row[key == 0 ? 1 : key - 1]}{text[(at + 1)..]}";
            }
        );

    public static Func<Cell, string?> InsertInWord(string inserted) =>
        cell => InWord(cell, (text, at) => text.Insert(at, inserted));

    public static Func<Cell, string?> OneOf(params string[] values) => cell => cell.Dice.Any(values);

    /// <summary>Replaces the first occurrence only.</summary>
    public static Func<Cell, string?> Replace(string old, string replacement) =>
        cell =>
            cell.Value.IndexOf(old, StringComparison.Ordinal) is >= 0 and int at
                ? cell.Value.Remove(at, old.Length).Insert(at, replacement)
                : null;

    public static Func<Cell, string?> ReplaceAccents(Func<char, string> replacement) =>
        cell => string.Concat(cell.Value.Select(letter => char.IsAscii(letter) ? $"{letter}" : replacement(letter)));

    public static Func<Cell, string?> Multiply(decimal factor) => cell => $"{cell.Number * factor}";

    public static Func<Cell, string?> CutAt(int length) => cell => cell.Value[..Math.Min(length, cell.Value.Length)];

    public static Func<Cell, string?> RewriteDate(string from, string to) =>
        cell => Date(cell.Value, from).ToString(to, CultureInfo.InvariantCulture);

    public static DateOnly Date(string text, string format = "yyyy-MM-dd") =>
        DateOnly.ParseExact(text, format, CultureInfo.InvariantCulture);

    /// <summary>UTF-8 that was read in another code page.</summary>
    public static string Misread(string text, int codePage) =>
        (CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage)).GetString(
            Encoding.UTF8.GetBytes(text)
        );

    /// <summary>Edits at a small letter that is neither the first nor the last of its word.</summary>
    private static string? InWord(Cell cell, Func<string, int, string> edit)
    {
        string text = cell.Value;
        int[] places =
        [
            .. Enumerable
                .Range(1, Math.Max(0, text.Length - 2))
                .Where(at => char.IsAsciiLetterLower(text[at]))
                .Where(at => char.IsLetter(text[at - 1]) && char.IsLetter(text[at + 1])),
        ];
        return places.Length == 0 ? null : edit(text, cell.Dice.Any(places));
    }
}
