using DataCleaner.Text;

namespace DataCleaner.Transforms.Changes;

/// <summary>What a reviewer chose for a case.</summary>
internal enum Decision
{
    None,
    Fix,
    Keep,
    Clear,
}

/// <summary>One row of a change list, as its reviewer left it.</summary>
/// <param name="place">Where the row is, to start a message: <c>Row 5 of 'review.xlsx'</c>.</param>
internal sealed class ReviewedCase(string place, Func<string, string> cells)
{
    private Dictionary<string, string>? _replaced;

    public string Place => place;

    public Decision Decision { get; private set; }

    /// <summary>The audit's confidence, if the audit itself chose Fix and nobody has changed the row.</summary>
    public double? PresetConfidence { get; set; }

    public bool IsPreset => PresetConfidence is not null;

    /// <summary>Whether a person gave the decision.</summary>
    public bool IsAnswered => Decision != Decision.None && !IsPreset;

    public string Path => this["Path"];

    /// <summary>Find-OddValue has this in its Kind property.</summary>
    public string Check => this["Check"] is { Length: > 0 } check ? check : this["Kind"];

    public string Field => this["Field"];

    public string Key => this["Key"];

    public string KeyField => this["KeyField"];

    /// <summary>What the cell held when the list was made.</summary>
    public string Value => IsFromChanges ? this["Before"] : this["Value"];

    public string Suggested => IsFromChanges ? this["After"] : this["Suggested"];

    /// <summary>
    /// Whether the row covers all the cases of one safe fix in its field. Its value is then only an example.
    /// </summary>
    public bool IsForAllRecords =>
        this["Record"].Trim().Equals(ReviewLayout.AllRecords, StringComparison.OrdinalIgnoreCase);

    /// <summary>Equal for the rows that are about one cell.</summary>
    public (string Path, string Record, string Field) Cell => (Path, this["Record"], Field);

    private bool IsFromChanges => this["Before"].Length + this["After"].Length > 0;

    /// <summary>The row's value in a field of the list; empty if the list has no such field.</summary>
    public string this[string name]
    {
        get => _replaced is not null && _replaced.TryGetValue(name, out string? value) ? value : cells(name);
        set => (_replaced ??= [])[name] = value;
    }

    public void Answer(Decision decision) => (Decision, PresetConfidence) = (decision, null);

    public static Decision ParseDecision(string text, string place) =>
        text.Trim().ToUpperInvariant() switch
        {
            "" => Decision.None,
            "FIX" => Decision.Fix,
            "KEEP" => Decision.Keep,
            "CLEAR" => Decision.Clear,
            _ => throw new TableException(
                ErrorId.InvalidOption,
                $"{place} has the decision {CellChange.Quoted(Visible.Text(text))}. Nothing was changed. "
                    + "Choose Fix, Keep or Clear, or leave it empty. A new value belongs in Suggested."
            ),
        };
}
