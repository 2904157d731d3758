using DataCleaner.Checks;
using DataCleaner.Text;

namespace DataCleaner.Auditing;

/// <summary>Values that belong together, such as one padded value or the spellings of one name.</summary>
internal sealed record Example(long? Line, IReadOnlyList<string> Values, string? Note = null, int Focus = 0);

/// <summary>The cases of one fault: how many, a few examples, and where in the file they lie.</summary>
internal sealed class Cases
{
    private const int ExamplesKept = 3,
        LongestValue = 90;

    public long Count { get; set; }

    public long? FirstLine { get; set; }

    public List<Example> Examples { get; } = [];

    public Spread Spread { get; } = new();

    /// <summary>The first example's value in full.</summary>
    public string? FirstValue { get; private set; }

    /// <summary>Where in <see cref="FirstValue"/> the fault lies.</summary>
    public int FirstFocus { get; private set; }

    /// <summary>False once there is a case that the safe fix would leave, so that the finding names no fix.</summary>
    public bool AreFixable { get; set; } = true;

    public bool WantsExamples => Examples.Count < ExamplesKept;

    public void Add(long? line, long? record)
    {
        Count++;
        FirstLine = line < FirstLine ? line : FirstLine ?? line;
        Spread.Add(line ?? record ?? 0);
    }

    public void Add(long? line, long? record, string value, string? note = null, int focus = 0)
    {
        Add(line, record);
        if (WantsExamples)
            Show(new Example(line, [value], note, focus));
    }

    /// <summary>Adds the cases of another field, and its examples while there is room.</summary>
    public void Add(Cases other, string? note)
    {
        Count += other.Count;
        FirstLine = other.FirstLine < FirstLine ? other.FirstLine : FirstLine ?? other.FirstLine;
        Spread.Add(other.Spread);
        foreach (Example example in other.Examples)
            Show(example with { Note = note });
    }

    public void Show(Example example)
    {
        if (FirstValue is null)
            (FirstValue, FirstFocus) = (example.Values[0], example.Focus);
        string[] values = [.. example.Values.Select(value => Visible.Shorten(value, LongestValue, example.Focus))];
        if (WantsExamples && !Examples.Exists(shown => shown.Values.SequenceEqual(values)))
            Examples.Add(example with { Values = values });
    }
}
