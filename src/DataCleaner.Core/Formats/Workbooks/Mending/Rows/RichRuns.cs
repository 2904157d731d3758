using DataCleaner.Formats.Workbooks.Mending.References;
using DataCleaner.Formats.Workbooks.Mending.Syntax;

namespace DataCleaner.Formats.Workbooks.Mending.Rows;

/// <summary>Keeps the fonts within a changed text, such as the italics of a species name.</summary>
/// <param name="stringsPart">Null for a workbook with no shared strings.</param>
internal sealed class RichRuns(Book book, string? stringsPart)
{
    private const int MostComparisons = 1 << 20,
        MostBytes = 256 << 20;

    private Dictionary<int, byte[]>? _shared;

    /// <summary>The runs of a cell's text; none if it is all in the cell's own font.</summary>
    public List<Element> Of(Element cell)
    {
        Element? text = cell.Child("is");
        if (text is null && cell["t"] == "s" && Element.NumberIn(cell.Child("v")?.Text) is { } index)
            text = (_shared ??= ReadShared()).TryGetValue(index, out byte[]? item) ? Element.Parse(item).Root : null;
        return text?.Child("r") is null ? [] : [.. text.Children.Where(child => child.Name is "r" or "t")];
    }

    /// <summary>
    /// Writes a text into an inline string. Each character that stays keeps its run, and a new one joins its neighbour.
    /// </summary>
    public static void Write(string text, List<Element> runs, Element target)
    {
        if (runs.Count == 0)
        {
            AddText(text, target);
            return;
        }
        string[] texts = [.. runs.Select(run => (run.Name == "t" ? run : run.Child("t"))?.Text ?? "")];
        int[] oldRuns = [.. texts.SelectMany((piece, run) => Enumerable.Repeat(run, piece.Length))],
            newRuns =

            [
                .. Align(string.Concat(texts), text)
                    .Select(at => oldRuns.Length == 0 ? 0 : oldRuns[Math.Min(at, oldRuns.Length - 1)]),
            ];
        for (int start = 0, end = 1; start < text.Length; end++)
        {
            if (end < text.Length && (newRuns[end] == newRuns[start] || char.IsLowSurrogate(text[end])))
                continue;
            Element run = target.Add("r");
            if (runs[newRuns[start]].Child("rPr") is { } font)
                run.Add(font.CopyTags(target.Prefix));
            AddText(text[start..end], run);
            start = end;
        }
    }

    private static void AddText(string text, Element parent)
    {
        Element element = parent.Add("t");
        if (text[0] <= ' ' || text[^1] <= ' ' || text.IndexOfAny(['\n', '\t']) >= 0)
            element["xml:space"] = "preserve";
        element.Text = text;
    }

    /// <summary>
    /// For each new character, the old one that it corresponds to, by their longest common subsequence.
    /// </summary>
    private static int[] Align(string before, string after)
    {
        int[] places = new int[after.Length];
        int[,]? common = (long)before.Length * after.Length <= MostComparisons ? CommonLengths(before, after) : null;
        for (int old = 0, next = 0; next < after.Length;)
        {
            if (old < before.Length && before[old] == after[next])
            {
                places[next++] = old++;
                continue;
            }

            // Above 0 the old character was deleted, below 0 the new one was inserted, and at 0 it replaces the old
            // one. For a text that is too long to compare, the remaining lengths decide.
            int loss =
                old == before.Length ? -1
                : common is null ? (before.Length - old) - (after.Length - next)
                : common[old + 1, next + 1] == common[old, next] ? 0
                : common[old + 1, next] > common[old, next + 1] ? 1
                : -1;
            if (loss <= 0)
                places[next++] = loss == 0 ? old : Math.Max(0, old - 1);
            old += loss >= 0 ? 1 : 0;
        }
        return places;
    }

    private static int[,] CommonLengths(string before, string after)
    {
        int[,] lengths = new int[before.Length + 1, after.Length + 1];
        for (int old = before.Length - 1; old >= 0; old--)
        {
            for (int next = after.Length - 1; next >= 0; next--)
            {
                lengths[old, next] =
                    before[old] == after[next]
                        ? lengths[old + 1, next + 1] + 1
                        : Math.Max(lengths[old + 1, next], lengths[old, next + 1]);
            }
        }
        return lengths;
    }

    /// <summary>Holds only the strings that have runs, which few do.</summary>
    private Dictionary<int, byte[]> ReadShared()
    {
        var rich = new Dictionary<int, byte[]>();
        if (stringsPart is null)
            return rich;
        using var walker = new SheetWalker(book.Package.OpenBytes(stringsPart), book.Cancellation);
        for (long index = -1, bytes = 0; walker.Next();)
        {
            if (walker.Piece != SheetPiece.Setting || !Tokens.Is(walker.Bytes, "si"u8))
                continue;
            index++;
            if (walker.Bytes.IndexOf("rPr"u8) < 0)
                continue;
            if ((bytes += walker.Bytes.Length) > MostBytes)
                throw new OversizeException("has over 256 MiB of text with several fonts");
            rich[(int)index] = walker.Bytes.ToArray();
        }
        return rich;
    }
}
