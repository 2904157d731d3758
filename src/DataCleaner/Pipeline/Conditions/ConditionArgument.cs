using System.Collections;
using System.Management.Automation.Language;
using DataCleaner.Conditions;

namespace DataCleaner.Pipeline.Conditions;

/// <summary>Reads -Where and -Condition. A script block is only looked at, and never run.</summary>
internal static class ConditionArgument
{
    private const string Unnamed = "Condition";

    public static Condition? Where(ScriptBlock? block, ModuleCmdlet cmdlet) =>
        block is null ? null : Translate(block, Unnamed, "-Where", cmdlet);

    /// <param name="argument">
    /// One script block, or a dictionary of them. In settings, they are syntax trees instead.
    /// </param>
    public static IReadOnlyList<Condition> Rules(object? argument, ModuleCmdlet cmdlet)
    {
        if (PipedRecords.Unwrap(argument) is not IDictionary named)
            return argument is null ? [] : [Translate(argument, Unnamed, "-Condition", cmdlet)];

        // A hashtable has no order, and results must not differ from run to run.
        IEnumerable<(string Name, object? Block)> rules = named.Keys.Cast<object>().Select(key => (ValueText.Of(key), (object?)named[key]));
        if (named is Hashtable)
            rules = rules.OrderBy(rule => rule.Name, StringComparer.OrdinalIgnoreCase);
        List<Condition> conditions = [.. rules.Select(rule => Translate(rule.Block, rule.Name, $"the condition '{rule.Name}'", cmdlet))];
        return conditions.Count > 0 && conditions.Select(condition => condition.Name).Distinct().Count() == conditions.Count
            ? conditions
            : throw new TableException(
                ErrorId.BadCondition,
                "The hashtable of -Condition must hold at least one condition, and each must have a name of its own."
            );
    }

    private static Condition Translate(object? argument, string name, string label, ModuleCmdlet cmdlet)
    {
        var block = PipedRecords.Unwrap(argument) as ScriptBlock;
        ScriptBlockAst tree = (block?.Ast ?? argument) switch
        {
            ScriptBlockAst whole => whole,
            FunctionDefinitionAst function => function.Body,
            _ => throw new TableException(
                ErrorId.BadCondition,
                $"The value of {label} is not a script block. Write a condition in braces and without quotes, as in {{ $_.qty -gt 0 }}. "
                    + "For several, give a hashtable, as in @{ positive = { $_.qty -gt 0 }; named = { $null -ne $_.name } }."
            ),
        };

        // Import-PowerShellDataFile wraps each script block in a second one.
        if (tree.EndBlock?.Statements is [PipelineAst { PipelineElements: [CommandExpressionAst { Expression: ScriptBlockExpressionAst inner }] }])
            tree = inner.ScriptBlock;

        // A closure, or a block from a module, has variables of its own.
        var place = new Place(tree, label, cmdlet);
        var translator = new Translator(place, new Variables(block?.Module?.SessionState ?? cmdlet.SessionState, place));
        Term body = translator.Translate(tree);
        return new(name, tree.EndBlock!.Statements[0].Extent.Text, body);
    }
}
