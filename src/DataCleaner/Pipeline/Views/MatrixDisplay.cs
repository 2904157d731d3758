using System.Globalization;
using DataCleaner.Text;

namespace DataCleaner.Pipeline.Views;

/// <summary>
/// Draws Get-FieldMatrix as a grid. The columns are headed by field names if those fit. Otherwise they are numbered,
/// with a legend above.
/// </summary>
internal static class MatrixDisplay
{
    public const string TypeName = "DataCleaner.FieldMatrixRow";

    private const int NameWidth = 22,
        MarksInGroup = 10;

    public static string Heading(PSObject row, int width)
    {
        string[] fields = FieldsOf(row);
        if (Fit(fields, width))
        {
            return Line("Table", string.Join(" ", fields))
                + Environment.NewLine
                + Line("-----", string.Join(" ", fields.Select(field => new string('-', field.Length))));
        }

        string[] keys = [.. fields.Select((field, i) => Number(i + 1).PadLeft(4) + " " + field)];
        int keyWidth = keys.Max(key => key.Length) + 1,
            perLine = Math.Max(1, width / keyWidth),
            height = (keys.Length + perLine - 1) / perLine;
        IEnumerable<string> key = Enumerable
            .Range(0, height)
            .Select(line =>
                string.Concat(keys.Where((_, i) => i % height == line).Select(entry => entry.PadRight(keyWidth)))
                    .TrimEnd()
            );
        IEnumerable<string> ruler = Enumerable
            .Range(0, (Math.Min(keys.Length, MarksInLine(width)) + MarksInGroup - 1) / MarksInGroup)
            .Select(group => ("+" + Number(group * MarksInGroup)).PadRight(MarksInGroup));
        return string.Join(Environment.NewLine, [.. key, "", Line("Table", "From " + string.Join(" ", ruler))]);
    }

    public static string Row(PSObject row, int width)
    {
        string[] fields = FieldsOf(row);
        string name = Visible.Shorten(Display.Source(row.Properties.First().Value), NameWidth);
        string marks = string.Concat(row.Properties.Skip(1).Select(property => property.Value is true ? 'x' : '.'));
        if (Fit(fields, width))
        {
            return Line(
                name,
                string.Join(" ", fields.Select((field, i) => marks[i].ToString().PadRight(field.Length)))
            );
        }

        return string.Join(
            Environment.NewLine,
            Pieces(marks, MarksInLine(width))
                .Select(
                    (line, i) =>
                        Line(
                            i == 0 ? name : "",
                            Number((i * MarksInLine(width)) + 1).PadLeft(4)
                                + " "
                                + string.Join(" ", Pieces(line, MarksInGroup))
                        )
                )
        );
    }

    private static string[] FieldsOf(PSObject row) =>
        [.. row.Properties.Skip(1).Select(property => Visible.Text(property.Name))];

    private static bool Fit(string[] fields, int width) => NameWidth + fields.Sum(field => field.Length + 1) <= width;

    /// <summary>Whole groups, after the name and the number of the line's first field.</summary>
    private static int MarksInLine(int width) =>
        Math.Max(1, (width - NameWidth - 5) / (MarksInGroup + 1)) * MarksInGroup;

    private static string Line(string name, string rest) => (name.PadRight(NameWidth) + " " + rest).TrimEnd();

    private static string Number(int number) => number.ToString(CultureInfo.InvariantCulture);

    private static IEnumerable<string> Pieces(string text, int length) =>
        Enumerable
            .Range(0, (text.Length + length - 1) / length)
            .Select(i => text.Substring(i * length, Math.Min(length, text.Length - (i * length))));
}
