using DataCleaner.Text;
using DataCleaner.Writing;

namespace DataCleaner.Pipeline.Views;

/// <summary>Fits users' text to the columns of a view.</summary>
internal static class Display
{
    public static string Text(object? text) => Visible.Text(text?.ToString());

    public static string Source(object? path) => path is null ? "(piped records)" : Text(path);

    public static string Within(object? what, object? path) =>
        Text(what) + (path is null ? "" : $" ({Text(Path.GetFileName(path.ToString()))})");

    public static string KeyOf(PSObject result) =>
        Within(
            $"{result.Get("KeyField")} {Value(result.Get("Key"), 30)}, by {result.Get("ValueField")}",
            result.Get("Path")
        );

    /// <summary>
    /// A value in at most <paramref name="width"/> characters, keeping its ends or the part at
    /// <paramref name="position"/>.
    /// </summary>
    public static string Value(object? value, int width, int position)
    {
        if (value?.ToString() is not { } text)
            return "";
        for (int length = width; ; length--)
        {
            string shown = Visible.Value(Visible.Shorten(text, length, position - 1));
            if (Window.Cells(shown) <= width || length <= 3)
                return shown;
        }
    }

    public static string Value(object? value, int width) => Value(value, width, 1);

    /// <summary>A value, keeping the part where it first differs from another.</summary>
    public static string Beside(object? value, object? other, int width) =>
        Value(value, width, Visible.FirstDifference(value?.ToString() ?? "", other?.ToString() ?? "") + 1);

    public static string Wrap(object? text, int width) => Window.Wrap(Text(text), width);

    public static string Labelled(object? label, object? text, int width) =>
        Wrap(label is null ? text : $"{label}: {text}", width);

    /// <summary>
    /// The field, its value and its suggestion, with the reason on the next line. Some cases have no value.
    /// </summary>
    public static string Oddity(PSObject odd, int width) =>
        odd.Get("Value") is null
            ? Labelled(odd.Get("Field"), odd.Get("Reason"), width)
            : Over(Cell(odd.Get("Field"), odd.Get("Value"), odd.Get("Suggested"), width), odd.Get("Reason"), width);

    /// <summary>A changed cell, or a whole record, after its key if it has one.</summary>
    public static string Change(PSObject change, int width)
    {
        (object? before, object? after) = (change.Get("Before"), change.Get("After"));
        string label = string.Join(", ", ((object?[])[change.Get("Key"), change.Get("Field")]).OfType<string>());
        return before is null && after is null
            ? Wrap(label, width)
            : Cell(label, before ?? after, before is null ? null : after, width);
    }

    /// <summary>The field and its value, with the rule that it breaks on the next line.</summary>
    public static string Invalid(PSObject invalid, int width) =>
        Over(
            Cell(invalid.Get("Field"), invalid.Get("Value"), null, width),
            $"{invalid.Get("Rule")}: {invalid.Get("Message")}",
            width
        );

    /// <summary>
    /// A profile's minimum and maximum if its type has an order, and otherwise its most common value.
    /// </summary>
    public static string Extent(PSObject profile, int width)
    {
        if (profile.Get("Type") is "Text" or "Boolean" or "Empty" || profile.Get("Minimum") is null)
            return Value(profile.Get("Commonest"), width);
        (string least, string most) = (Value(profile.Get("Minimum"), width - 3), Value(profile.Get("Maximum"), width));
        return least + (least.Length + most.Length + 4 > width ? " to\n" : " to ") + most;
    }

    public static string Delimiter(object? delimiter) =>
        delimiter is null ? "" : Text(Delimiters.NameOf(delimiter.ToString()!));

    /// <summary>A label and a value, with any new value. A long label gets a line to itself.</summary>
    private static string Cell(object? label, object? value, object? newValue, int width)
    {
        string start = Text(label) is { Length: > 0 } text ? text + ": " : "";
        int room = width - Window.Cells(start);
        if (room < width / 2)
            (start, room) = (Window.Wrap(start, width) + "\n  ", width - 2);
        if (newValue is null)
            return start + Value(value, room);

        // If one value is short, the other gets the space that is left.
        room -= " -> ".Length;
        string first = Beside(value, newValue, Math.Max(room / 2, room - Window.Cells(Value(newValue, room))));
        return $"{start}{first} -> {Beside(newValue, value, room - Window.Cells(first))}";
    }

    private static string Over(string line, object? note, int width) =>
        line + "\n  " + Wrap(note, width - 2).Replace("\n", "\n  ");

    private static object? Get(this PSObject result, string property) => result.Properties[property]?.Value;
}
