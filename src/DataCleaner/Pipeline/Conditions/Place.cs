using System.Management.Automation.Language;
using DataCleaner.Text;

namespace DataCleaner.Pipeline.Conditions;

/// <summary>
/// Builds the errors and warnings about a part of one condition, each with the position of that part.
/// </summary>
/// <param name="label">What messages call the condition.</param>
internal sealed class Place(Ast condition, string label, IRunHost host)
{
    public TableException Bad(Ast part, string fault) => Bad(part.Extent, fault);

    public TableException Bad(IScriptExtent part, string fault) =>
        new(
            ErrorId.BadCondition,
            $"{Describe(part, fault)} To run any other PowerShell code on records, pipe them to Where-Object."
        );

    public TableException Unsupported(Ast part, string what) => Bad(part, $"is {what}, which a condition cannot use.");

    public void Warn(Ast part, string doubt) => host.Warn(Describe(part.Extent, doubt));

    /// <summary>
    /// For a condition in a file, the position is counted from the start of the file, and otherwise from the start of
    /// the script block.
    /// </summary>
    private string Describe(IScriptExtent part, string fault)
    {
        IScriptExtent whole = condition.Extent;
        int line = part.StartLineNumber - whole.StartLineNumber + 1,
            column = part.StartColumnNumber - (line == 1 ? whole.StartColumnNumber - 1 : 0);
        string place = string.IsNullOrEmpty(part.File)
            ? $"line {line}, column {column} of {label}"
            : $"line {part.StartLineNumber}, column {part.StartColumnNumber} of '{part.File}', in {label}";
        return $"At {place}, '{Visible.Shorten(part.Text.Split('\r', '\n')[0], 60)}' {fault}";
    }
}
