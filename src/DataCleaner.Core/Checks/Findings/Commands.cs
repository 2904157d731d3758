using DataCleaner.Editing;
using DataCleaner.Tables;
using DataCleaner.Tables.Filters;
using DataCleaner.Text;

namespace DataCleaner.Checks.Findings;

/// <summary>Makes the commands that the findings of one audit name.</summary>
internal sealed class Commands(Table table, AuditOptions options)
{
    /// <summary>The arguments that make a command agree with the audit on what is empty, each after a space.</summary>
    public string Emptiness { get; } =
        (options.Strict ? " -Strict" : "")
        + (options.NullValues.Count > 0 ? " -NullValue " + CommandText.List(options.NullValues) : "");

    /// <summary>A call that takes the audit's options for what is empty.</summary>
    public CommandLine WithEmptiness(string name, string arguments = "", string? filter = null) =>
        new(name, (arguments + Emptiness).TrimStart(), filter);

    /// <summary>A call for one field, by number from 1. Surplus values and text outside any field (0) cannot be chosen with -Field.</summary>
    public CommandLine ForField(string name, int fieldNumber, string? filter = null)
    {
        if (fieldNumber >= 1 && fieldNumber <= table.Fields.Count)
            return new CommandLine(name, Phrases.FieldArgument(table.Fields.NameOf(fieldNumber - 1)), filter);

        string byNumber =
            "FieldNumber -eq " + (fieldNumber == 0 ? "$null" : fieldNumber.ToString(CultureInfo.InvariantCulture));
        return new CommandLine(name, "", filter is null ? byNumber : $"{byNumber} | Where-Object {filter}");
    }

    /// <summary>A call that changes the table. The report adds where it writes.</summary>
    public CommandLine Fix(string name, int fieldNumber = 0, string arguments = "") =>
        new(name, arguments.TrimStart())
        {
            Fields =
                fieldNumber >= 1 && fieldNumber <= table.Fields.Count ? [table.Fields.NameOf(fieldNumber - 1)] : [],
        };

    /// <summary>A fix that takes the results of another command as a parameter.</summary>
    public CommandLine FixFromList(string name, string parameter, CommandLine lists) =>
        Fix(name, arguments: parameter) with
        {
            Inner = lists,
            Label = $"{lists.Name}, then {name}",
        };
}
