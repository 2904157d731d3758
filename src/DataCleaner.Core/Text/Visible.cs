namespace DataCleaner.Text;

/// <summary>Makes users' text safe to print, and shows its invisible characters.</summary>
public static class Visible
{
    /// <summary>Replaces each invisible character but the space with its name: <c>Mt&lt;NBSP&gt;Field</c>.</summary>
    public static string Text(string? text)
    {
        text ??= "";
        var shown = new StringBuilder(text.Length);
        for (int index = 0; index < text.Length;)
        {
            int start = index,
                codePoint = Utf8Text.Next(text, ref index);
            if (codePoint != ' ' && Characters.IsInvisible(codePoint))
                shown.Append('<').Append(GremlinNames.Abbreviation(codePoint)).Append('>');
            else
                shown.Append(text, start, index - start);
        }
        return shown.ToString();
    }

    /// <summary>
    /// As <see cref="Text"/>, in brackets if the value is padded or has no characters: <c>[ Hobart]</c>.
    /// </summary>
    public static string Value(string? value)
    {
        if (value is null)
            return "";
        bool needsBrackets =
            value.Length == 0 || Characters.IsWhiteSpace(value[0]) || Characters.IsWhiteSpace(value[^1]);
        return needsBrackets ? "[" + Text(value) + "]" : Text(value);
    }

    /// <summary>
    /// Shortens a long value. It keeps the ends, where padding shows, or else the part around <paramref name="focus"/>.
    /// </summary>
    public static string Shorten(string value, int length, int focus = 0)
    {
        if (value.Length <= length)
            return value;
        int half = Math.Max(1, (length - 1) / 2);
        if (focus > 0 && focus < length - 8)
            return Whole(value, 0, length - 1) + "…";
        if (focus <= 0 || focus < half - 2 || focus >= value.Length - half)
            return Whole(value, 0, half) + "…" + Whole(value, value.Length - half, value.Length);
        return "…" + Whole(value, Math.Max(0, focus - half + 1), focus + half) + "…";
    }

    /// <summary>The first index at which two values differ, as a focus for <see cref="Shorten"/>.</summary>
    public static int FirstDifference(string left, string right)
    {
        int same = 0;
        while (same < left.Length && same < right.Length && left[same] == right[same])
            same++;
        return same;
    }

    /// <summary>A count with its noun: <c>1 record</c>, <c>2,500 records</c>.</summary>
    public static string Count(long count, string noun) => Number(count) + " " + noun + (count == 1 ? "" : "s");

    public static string Number(long number) => number.ToString("N0", CultureInfo.InvariantCulture);

    /// <summary>The first few of a list, and how many more there are.</summary>
    public static string List(IReadOnlyCollection<string> items, int most) =>
        string.Join(", ", items.Take(most)) + (items.Count > most ? $" and {Number(items.Count - most)} more" : "");

    private static string Whole(string value, int start, int end)
    {
        start += char.IsLowSurrogate(value[start]) ? 1 : 0;
        end -= end > start && char.IsHighSurrogate(value[end - 1]) ? 1 : 0;
        return value[start..end];
    }
}
