using DataCleaner.Tables;

namespace DataCleaner.Checks.Findings;

/// <summary>A call that the user can paste. The input and its reading options are put in when it is written out.</summary>
internal sealed record CommandLine(string Name, string Arguments = "", string? Filter = null)
{
    /// <summary>The value of -Field, kept apart because an earlier fix may rename a field.</summary>
    public IReadOnlyList<string> Fields { get; init; } = [];

    /// <summary>A call whose results are the value of the last of <see cref="Arguments"/>.</summary>
    public CommandLine? Inner { get; init; }

    /// <summary>The value of -Baseline: its full path, and its path from the table's folder.</summary>
    public (string Full, string FromTable)? Baseline { get; init; }

    /// <summary>What a message calls it.</summary>
    public string Label { get; init; } = Name;

    public string For(string? path, ReadOptions options)
    {
        string call = path is null
            ? $"$records | {Name}"
            : $"{Name} -LiteralPath {CommandText.Quote(path)}{ReadingArguments.Of(options)}";
        string fields = Fields.Count == 0 ? "" : " " + Phrases.FieldArgument(Fields);
        return $"{call}{fields} {Arguments}".TrimEnd()
            + (
                Baseline is (string full, string near)
                    ? " -Baseline " + CommandText.Quote(path is null || Path.IsPathRooted(path) ? full : near)
                    : ""
            )
            + (Inner is null ? "" : $" ({Inner.For(path, options)})")
            + (Filter is null ? "" : " | Where-Object " + Filter);
    }
}
