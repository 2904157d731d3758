using System.Collections.Specialized;
using System.Management.Automation.Language;
using System.Text.RegularExpressions;
using DataCleaner.Formats.Common;
using DataCleaner.Text;

namespace DataCleaner.Pipeline.Settings;

/// <summary>Reads a .psd1 file as data. Nothing in it is run: a script block comes back as its syntax tree.</summary>
internal static class SettingsFile
{
    public const int Deepest = 50;

    private const int MostBytes = 4 << 20;

    // PowerShell's parser acts on these two statements as it reads them: it loads modules and assemblies.
    private const string Keywords = "(?i)using|configuration";

    public static OrderedDictionary Read(string path)
    {
        string text = SmallTextFile.Read(path, "settings file", MostBytes, ErrorId.BadSettings);
        RefuseKeywords(text, path);
        ScriptBlockAst script = Parse(text, path);
        return
            script
                is
            {
                ParamBlock: null,
                BeginBlock: null,
                ProcessBlock: null,
                EndBlock: { Unnamed: true, Traps: null, Statements: [var only] }
            }
            && ValueOf(only, path, 0) is OrderedDictionary settings
            ? settings
            : throw new TableException(
                ErrorId.BadSettings,
                $"'{path}' must hold one hashtable and nothing else, such as @{{ NullValue = 'NA' }}."
            );
    }

    /// <summary>
    /// Parses a copy in which the keywords are misspelt. A statement that starts with one is then a harmless unknown
    /// command, which is refused.
    /// </summary>
    private static void RefuseKeywords(string text, string path)
    {
        string harmless = Regex.Replace(text, Keywords, word => "Q" + word.Value.Substring(1));
        if (harmless == text)
            return;

        ScriptBlockAst copy = Parser.ParseInput(harmless, out Token[] tokens, out ParseError[] errors);
        Token? keyword = Array.Find(tokens, token =>
            token.TokenFlags.HasFlag(TokenFlags.CommandName)
            && text[token.Extent.StartOffset] != harmless[token.Extent.StartOffset]
        );
        IScriptExtent? place = keyword?.Extent
            ?? copy.Find(
                node => node is CommandAst && text[node.Extent.StartOffset] != harmless[node.Extent.StartOffset],
                true
            )?.Extent;
        if (place is not null)
            throw NotData(text.Substring(place.StartOffset, place.EndOffset - place.StartOffset), place, path);
        RefuseErrors(errors, path);
    }

    private static ScriptBlockAst Parse(string text, string path)
    {
        ScriptBlockAst script = Parser.ParseInput(text, path, out _, out ParseError[] errors);
        RefuseErrors(errors, path);
        return script;
    }

    private static void RefuseErrors(ParseError[] errors, string path)
    {
        if (errors is [var first, ..])
        {
            throw new TableException(
                ErrorId.BadSettings,
                $"'{path}' has a mistake on line {first.Extent.StartLineNumber}. {first.Message.Split('\r', '\n')[0]}"
            );
        }
    }

    private static object? ValueOf(Ast node, string path, int depth)
    {
        object? Inner(Ast inner) => ValueOf(inner, path, depth + 1);
        return node switch
        {
            _ when depth > Deepest => throw new TableException(ErrorId.BadSettings, $"'{path}' is nested too deeply."),
            PipelineAst { PipelineElements: [CommandExpressionAst { Redirections: [] } only] } pipeline
                when !IsJob(pipeline) => ValueOf(only.Expression, path, depth),
            ConstantExpressionAst constant => constant.Value,
            VariableExpressionAst { Splatted: false } variable
                when variable.VariablePath.UserPath.ToUpperInvariant() is "TRUE" or "FALSE" or "NULL" => bool.TryParse(
                variable.VariablePath.UserPath,
                out bool truth
            )
                ? truth
                : null,
            ParenExpressionAst inBrackets => Inner(inBrackets.Pipeline),
            UnaryExpressionAst { TokenKind: TokenKind.Comma } single => new[] { Inner(single.Child) },
            ArrayLiteralAst list => list.Elements.Select(Inner).ToArray(),
            ArrayExpressionAst { SubExpression.Traps: null } array => array
                .SubExpression.Statements.Select(Inner)
                .SelectMany(item => item as object?[] ?? [item])
                .ToArray(),
            ConvertExpressionAst { Child: HashtableAst table } cast
                when cast.Type.TypeName.FullName.Equals("ordered", StringComparison.OrdinalIgnoreCase) => Inner(table),
            HashtableAst table => MembersOf(table, path, depth),
            ScriptBlockExpressionAst block => block.ScriptBlock,
            _ => throw NotData(node.Extent.Text, node.Extent, path),
        };
    }

    /// <summary>Whether it ends in an ampersand. Windows PowerShell has neither that syntax nor the property.</summary>
    private static bool IsJob(PipelineAst pipeline) =>
        typeof(PipelineAst).GetProperty("Background")?.GetValue(pipeline) is true;

    private static OrderedDictionary MembersOf(HashtableAst table, string path, int depth)
    {
        var members = new OrderedDictionary(StringComparer.OrdinalIgnoreCase);
        foreach (Tuple<ExpressionAst, StatementAst> pair in table.KeyValuePairs)
        {
            string name = pair.Item1 is ConstantExpressionAst key
                ? ValueText.Of(key.Value)
                : throw NotData(pair.Item1.Extent.Text, pair.Item1.Extent, path);
            members[name] = ValueOf(pair.Item2, path, depth + 1);
        }
        return members;
    }

    private static TableException NotData(string code, IScriptExtent place, string path) =>
        new(
            ErrorId.BadSettings,
            $"'{path}' has code on line {place.StartLineNumber}: '{Visible.Shorten(code, 60)}'. "
                + "A settings file is never run, so it can hold only text, numbers, $true, $false, "
                + "lists and hashtables."
        );
}
