using DataCleaner.Auditing;
using DataCleaner.Text;

namespace DataCleaner.Checks.Findings;

/// <summary>Values that belong together, such as one padded value or the spellings of one name.</summary>
internal sealed record Example(long? Line, IReadOnlyList<string> Values, string? Note = null, int Focus = 0);

/// <summary>The cases of one finding: how many, a few examples, and where in the file they lie.</summary>
/// <param name="list">Receives each case, if the user asked for them all.</param>
internal sealed class Cases(Check check, Severity severity, Action<Cases, Case>? list)
{
    private const int ExamplesKept = 3,
        UrgentKept = 10,
        LongestValue = 90;

    public Check Check => check;

    public Severity Severity => severity;

    /// <summary>The severity that the check gave, which the settings may have replaced.</summary>
    public Severity UsualSeverity { get; init; }

    public ICaseFilter? Filter { get; init; }

    /// <summary>How many cases the <see cref="Filter"/> left out.</summary>
    public long LeftOut { get; private set; }

    public bool AreAllLeftOut => Count == 0 && LeftOut > 0;

    /// <summary>The number of results that the finding's command gives. Most give one for each case.</summary>
    public long Count { get; set; }

    public long? FirstLine { get; set; }

    public List<Example> Examples { get; } = [];

    public Spread Spread { get; } = new();

    /// <summary>The first example's value in full.</summary>
    public string? FirstValue { get; private set; }

    /// <summary>Where in <see cref="FirstValue"/> the fault lies.</summary>
    public int FirstFocus { get; private set; }

    /// <summary>The cases that most deserve a look, most urgent first. No two have the same value.</summary>
    public List<Case> MostUrgent { get; } = [];

    public bool AreAllRepairable { get; private set; } = true;

    /// <summary>Set when the whole table shows that the cases are not faults after all.</summary>
    public bool AreWithdrawn { get; set; }

    public bool WantsExamples => Examples.Count < ExamplesKept;

    /// <returns>False if the case is left out. It must then play no part in the finding's message.</returns>
    public bool Add(Case one, bool isExample = true)
    {
        if (Filter?.Admits(check, one) == false)
        {
            LeftOut++;
            return false;
        }

        AddPlace(one.Line, one.Record);
        List(one);
        if (isExample && one.Value is not null && WantsExamples)
            Show(new Example(one.Line, [one.Value], one.Note, one.Focus));
        return true;
    }

    /// <summary>Counts a result of the finding's command, where those are not its cases.</summary>
    public void AddPlace(long? line, long? record)
    {
        Count++;
        FirstLine = line < FirstLine ? line : FirstLine ?? line;
        if ((line ?? record) is { } position)
            Spread.Add(position);
    }

    /// <summary>Takes a case without counting it.</summary>
    public void List(Case one)
    {
        Rank(one);

        list?.Invoke(this, one);
    }

    /// <summary>Lets a case compete for <see cref="MostUrgent"/>.</summary>
    public void Rank(Case one)
    {
        AreAllRepairable &= one.IsRepairable;
        if (MostUrgent.Count == UrgentKept && one.Urgency <= MostUrgent[^1].Urgency)
            return;

        int place = 0;
        for (; place < MostUrgent.Count && MostUrgent[place].Urgency >= one.Urgency; place++)
        {
            if (MostUrgent[place].Value == one.Value)
                return;
        }
        MostUrgent.Insert(place, one);
        for (int later = place + 1; later < MostUrgent.Count; later++)
        {
            if (later == UrgentKept || MostUrgent[later].Value == one.Value)
                MostUrgent.RemoveAt(later);
        }
    }

    /// <summary>Adds the cases of another field, and its examples while there is room.</summary>
    public void Add(Cases other, string? note)
    {
        Count += other.Count;
        FirstLine = other.FirstLine < FirstLine ? other.FirstLine : FirstLine ?? other.FirstLine;
        other.MostUrgent.ForEach(Rank);
        AreAllRepairable &= other.AreAllRepairable;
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
